import { type Actor, FlexLayout } from 'troupe-engine';
import { Button, Dialog, Label, ProgressBar, showToast } from 'troupe-engine/widgets';
import type { FrontEnd } from '../front-end.ts';
import { column, styledText } from '../parts.ts';

/** Pretends to load the game. */
async function play(parent: Actor): Promise<void> {
  const dialog = new Dialog<boolean>(parent, { title: 'Lighting the lanterns' });
  new Label(dialog, { text: 'The road to Emberfall is being made.' });
  const loading = new ProgressBar(dialog, { accessibleName: 'Loading' }).animate(
    { value: 100 },
    { duration: 1600, essential: true },
  );
  loading.on('completed', () => dialog.close(true));
  new Button(dialog, { text: 'Cancel' }).on('clicked', () => dialog.close(false));
  if (await dialog.show()) showToast(parent.stage, 'The game itself is yours to write.');
  dialog.destroy();
}

/** The game's name, and a button for each screen. */
export function buildTitle(screen: Actor, frontEnd: FrontEnd): void {
  screen.layout = new FlexLayout({ direction: 'column', alignItems: 'center', gap: 6 });
  styledText(screen, 'logo', { text: 'Emberfall', role: 'heading', accessibleState: { level: 2 } });
  styledText(screen, 'note', { text: `Welcome back, ${frontEnd.profile.name}`, marginBottom: 18 });
  const menu = column(screen, { width: 260 });
  new Button(menu, { text: 'Play', variant: 'primary' }).on('clicked', () => play(screen));
  for (const name of frontEnd.screenNames)
    new Button(menu, { name, text: name }).on('clicked', () => frontEnd.show(name));
}

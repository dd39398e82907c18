import { Actor, FlexLayout } from 'troupe-engine';
import { Button, Dialog } from 'troupe-engine/widgets';

/** Asks a question in a modal dialog. Resolves to whether the user agrees. */
export async function confirm(parent: Actor, title: string): Promise<boolean> {
  const dialog = new Dialog<boolean>(parent, { title, role: 'alertdialog' });
  const answers = new Actor(dialog, { layout: new FlexLayout({ gap: 12, justifyContent: 'flex-end' }) });
  new Button(answers, { text: 'Cancel' }).on('clicked', () => dialog.close(false));
  new Button(answers, { text: 'Yes' }).on('clicked', () => dialog.close(true));
  const agreed = await dialog.show();
  dialog.destroy();
  return agreed === true;
}

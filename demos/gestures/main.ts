import { Actor, BinLayout, BoxLayout, createStage, GridLayout } from 'troupe-engine';
import { Button, setTheme } from 'troupe-engine/widgets';
import { createShell, palette } from '../shell/index.ts';
import { widgetTheme } from '../shell/widget-theme.ts';
import { buildChest } from './chest.ts';
import { buildDeck } from './deck.ts';
import { confirm } from './dialog.ts';
import { buildList } from './list.ts';
import { fill, label, region, shrinkToFit } from './parts.ts';
import { buildPicture } from './picture.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink, layout: new BinLayout() });
setTheme(stage, widgetTheme);
const column = new Actor(stage, {
  ...fill,
  margin: 12,
  layout: new BoxLayout({ orientation: 'vertical', spacing: 12 }),
});
const layout = new GridLayout({ columnSpacing: 12, rowSpacing: 12, columnHomogeneous: true, rowHomogeneous: true });
const grid = new Actor(column, { ...fill, layout });
const footer = new Actor(column, { xExpand: true, yExpand: false, layout: new BoxLayout({ spacing: 12 }) });
const status = label(footer, 'Ready', palette.amber).set({ role: 'status', xExpand: true, yAlign: 'center' });
const say = (text: string) => status.set({ text });

const drag = region(grid, 'Drag', 'Drop a gem in the chest.', { column: 0, row: 0 });
const pinch = region(grid, 'Pinch', 'Two fingers, Ctrl and the wheel, or + − R.', { column: 1, row: 0 });
const swipe = region(grid, 'Swipe', 'Or press the card, or hold it.', { column: 0, row: 1 });
const scroll = region(grid, 'Scroll', 'Fling it, or use the arrows.', { column: 1, row: 1 });
const resets = [
  buildChest(shrinkToFit(drag, 140), say),
  buildPicture(shrinkToFit(pinch, 132)),
  buildDeck(shrinkToFit(swipe, 150), say),
  buildList(scroll, say),
];

new Button(footer, { text: 'Reset' }).on('clicked', async () => {
  if (!(await confirm(stage, 'Put everything back?'))) return;
  for (const reset of resets) reset();
  say('Everything is back');
});

panel.note('Tab and the arrows move the focus, and Enter or Space presses. On a gamepad, use the pad and A.');
panel.toggle('Hover', true, (motionEvents) => stage.set({ motionEvents }));
if (stage.supports('fullscreen')) panel.button('Full screen', () => stage.set({ fullscreen: true }));

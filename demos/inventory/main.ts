import { type Actor, BinLayout, createStage } from 'troupe-engine';
import { createShell, palette } from '../shell/index.ts';
import { arabic } from './languages/arabic.ts';
import { english } from './languages/english.ts';
import { Game } from './rules/game.ts';
import { createItems } from './rules/items.ts';
import { shapeOf } from './view/context.ts';
import { buildScreen } from './view/screen.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink, layout: new BinLayout() });
stage.set({ reducedMotion: 'auto', focusRing: false });

const game = new Game(createItems(5000));
for (const kind of ['sword', 'cuirass', 'boots', 'shield']) {
  const item = game.items.findLast(
    (each) => each.kind === kind && each.material === 'silver' && each.rarity === 'rare',
  );
  if (item) game.use(item);
}

let shape = shapeOf(stage);
let screen: Actor | undefined;

function rebuild(): void {
  const words = rightToLeft.value ? arabic : english;
  shape = shapeOf(stage);
  canvas.parentElement?.setAttribute('lang', words.code);
  screen?.destroy();
  screen = buildScreen(stage, { game, words, shape }, () => {
    rightToLeft.value = !rightToLeft.value;
    rebuild();
    screen?.findByName('language')?.focus();
  });
}

const rightToLeft = panel.toggle('Arabic, right to left', false, rebuild);
stage.on('allocation-changed', () => shape !== shapeOf(stage) && rebuild());
rebuild();

panel.heading('Mouse and touch');
panel.note(
  'Fling the bag up and down. Drag an item sideways, or hold it first, and drop it on the hero. Tap one for more.',
);
panel.legend('Keyboard', { Move: 'Tab, arrows', Open: 'Enter', 'Equip or drink': 'E', Search: '/', Back: 'Esc' });
panel.legend('Gamepad', {
  'Open, back': 'A, B',
  'Equip or drink': 'X',
  Sort: 'Y',
  'Tabs, pages': 'Bumpers, triggers',
  Search: 'Select',
});

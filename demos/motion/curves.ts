import { Actor, type Easing, FlexLayout, spring, Text, Timeline } from 'troupe-engine';
import { fonts, jewels, palette } from '../shell/index.ts';
import { HEIGHT, type Scene, WIDTH } from './scene.ts';

const shapes = ['quad', 'cubic', 'quart', 'quint', 'sine', 'expo', 'circ', 'elastic', 'back', 'bounce'] as const;
const named = (direction: 'in' | 'out' | 'in-out'): [string, Easing][] => [
  ['linear', 'linear'],
  ...shapes.map((shape): [string, Easing] => [shape, `ease-${direction}-${shape}`]),
  [`CSS ease-${direction}`, `ease-${direction}`],
];

const families: Record<string, [label: string, easing: Easing][]> = {
  'Ease out': named('out'),
  'Ease in': named('in'),
  'Ease in and out': named('in-out'),
  'Springs and CSS': [
    ['gentle spring', spring()],
    ['lively spring', spring({ stiffness: 200, damping: 14 })],
    ['loose spring', spring({ stiffness: 200, damping: 10 })],
    ['heavy spring', spring({ damping: 80, mass: 2 })],
    ['ease', 'ease'],
    ['cubic-bezier', 'cubic-bezier(0.7, -0.5, 0.3, 1.5)'],
    ['steps(5)', 'steps(5)'],
    ['jump-both', 'steps(3, jump-both)'],
    ['step-start', 'step-start'],
    ['linear()', 'linear(0, 0.8 25%, 0.3 60%, 1)'],
    ['a wave', (time) => time + Math.sin(time * 6 * Math.PI) / 10],
    ['a root', Math.sqrt],
  ],
};

const DOTS = 48;
const PLOT = { x: 16, y: 120, width: 116, height: 76 };

function addCard(root: Actor, index: number, label: string, easing: Easing): void {
  const color = jewels[index % jewels.length];
  const card = new Actor(root, {
    width: 171,
    height: 171,
    backgroundColor: palette.surface,
    cornerRadius: 12,
  });
  new Text(card, { x: 16, y: 143, text: label, font: `16px ${fonts.body}`, color: palette.muted });
  const plot = new Actor(card, { x: PLOT.x, y: PLOT.y });
  for (const y of [0, -PLOT.height])
    new Actor(plot, { y, width: PLOT.width, height: 1, backgroundColor: palette.line });
  const dot = (side: number, backgroundColor: string, x = 0, y = 0) =>
    new Actor(plot, {
      x,
      y,
      width: side,
      height: side,
      translationX: -side / 2,
      translationY: -side / 2,
      cornerRadius: side,
      backgroundColor,
    });

  // A timeline that is sought, and never played, tells the curve's values.
  const curve = new Timeline(card, { duration: DOTS, easing });
  for (let i = 0; i <= DOTS; i++) dot(3, color, (i / DOTS) * PLOT.width, -curve.seek(i).progress * PLOT.height);
  curve.stop();

  const timing = { duration: 1600, repeat: Infinity, autoReverse: true };
  const runner = dot(9, palette.text);
  runner.animate({ x: PLOT.width }, { ...timing, easing: 'linear' });
  for (const rider of [runner, dot(14, color, PLOT.width + 22)])
    rider.animate({ y: -PLOT.height }, { ...timing, easing });
}

/** Easing curves, plotted with dots and played. */
export const curves: Scene = (root, panel) => {
  const { stage } = root;
  root.layout = new FlexLayout({ wrap: true, gap: 12, alignContent: 'flex-start' });
  // An upright stage shows the cards larger with three in a row.
  const turn = () =>
    root.set(stage.height > stage.width ? { width: HEIGHT, height: WIDTH } : { width: WIDTH, height: HEIGHT });
  root.on('destroy', stage.on('allocation-changed', turn));
  turn();
  const show = (family: string) => {
    for (const card of root.children) card.destroy();
    for (const [index, [label, easing]] of families[family].entries()) addCard(root, index, label, easing);
  };
  panel.select('Curves', Object.keys(families), show);
  show('Ease out');
};

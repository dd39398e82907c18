import { Actor, CanvasContent, Ellipse, type Rect, Shape } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import { disc, drawShapes, type Part } from './drawing.ts';

/** The size in which the hero is drawn. */
export const FIGURE = { width: 200, height: 320 };

const HERO: Part[] = [
  ['cloak', 'M-32 86C-60 140-66 230-80 286q22-10 38 2 20-10 42 0 22-10 42 0 16-12 38-2C66 230 60 140 32 86z'],
  ['shade', 'M-30 110q-16 90-12 178 20-10 42 0 22-10 42 0 4-88-12-178z'],
  ['cloth', 'M2 180h25l-4 60 0 44H7L5 240z', 'pair'],
  ['wood', 'M6 256h18l-1 26 12 12v6H6z', 'pair'],
  ['cloth', 'M30 90q14 2 18 18l12 60-13 3-19-52z', 'pair'],
  ['cloth', 'M-32 90Q0 78 32 90l-8 66 10 52L0 214l-34-6 10-52z'],
  ['cloak', 'M-11 160h22l2 66L0 236l-13-10z'],
  ['trim', 'M0 196l6 10-6 10-6-10z'],
  ['wood', 'M-25 152h50v9h-50z'],
  ['trim', 'M-6 150H6v13H-6z'],
  ['wood', `M44 152l15-4 3 20-15 4z${disc(54, 175, 8)}`, 'pair'],
  ['cloak', 'M0 26C-22 34-28 60-25 80l-13 12Q0 116 38 92L25 80C28 60 22 34 0 26z'],
  ['dark', 'M0 46c-14 6-18 22-13 34Q0 90 13 80c5-12 1-28-13-34z'],
  ['shine', 'M3 66l8-2-2 4z', 'pair'],
  ['trim', disc(0, 98, 4.5)],
];

/** The hero without gear. */
export const heroArt = new CanvasContent({
  draw({ context, width, height }) {
    context.scale(width / FIGURE.width, height / FIGURE.height);
    context.translate(FIGURE.width / 2, 0);
    drawShapes(context, HERO, FIGURE.height, [], []);
  },
});

/** A number from 0 to 1 that looks random, and is the same for the same `n`. */
const noise = (n: number) => Math.abs(Math.sin(n * 127.1) * 43_758.5) % 1;

function ridge(width: number, base: number, rise: number): string {
  let path = '';
  for (let x = 0; x < width + 18; x += 18)
    path += `L${x} ${base - rise * (Math.abs(Math.sin(x / 130 + rise)) * -0.8 + 0.9 + 0.16 * noise(x + rise))}`;
  return path;
}

function pines(width: number, base: number, tall: number): string {
  let path = `V${base}`;
  for (let x = 0; x < width; x += tall / 5) {
    const size = tall * (0.45 + 0.55 * noise(x));
    for (const tier of [1, 0.75, 0.5]) {
      const spread = size * (0.36 - 0.22 * tier);
      path += `H${x}v${-size * tier}l${spread} ${size / 2}h${-2 * spread}l${spread} ${-size / 2}V${base}`;
    }
  }
  return `${path}H${width}`;
}

/** A moonlit valley, composed round the box in which the hero stands. It never changes, so it is kept as one image. */
export function addValley(parent: Actor, hero: Rect): void {
  const { width, height } = parent;
  const [x, y, tall] = [hero.x + hero.width / 2, hero.y + hero.height * 0.2, hero.height];
  const level = (share: number) => hero.y + tall * share;
  const backgroundGradient = `linear-gradient(#0d0e24, #1f1d4d, #58397a, #d9787a ${level(0.7)}px)`;
  const valley = new Actor(parent, { width, height, backgroundGradient, offscreenRedirect: 'always' });
  const light = (x: number, y: number, radius: number, fill: string) =>
    new Ellipse(valley, { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, fill });
  const land = (outline: string, colors: string, from: number, to: number) => {
    const fill = `linear-gradient(${colors.replace(',', ` ${level(from)}px,`)} ${level(to)}px)`;
    new Shape(valley, { width, height, path: `M0 ${height}${outline}V${height}`, fill });
  };
  for (let star = 1; star < width / 5; star++) {
    const color = `rgb(255 244 224 / ${0.15 + 0.6 * noise(star + 0.7)})`;
    light(noise(star) * width, noise(star + 0.3) * y * 1.2, 0.4 + 0.7 * noise(star + 0.5), color);
  }
  light(x, y, tall * 0.65, 'radial-gradient(closest-side, #ffd9b066, transparent)');
  light(x, y, tall * 0.22, 'linear-gradient(#fff4dc, #f5ae8c)');
  land(ridge(width, level(0.62), tall * 0.3), '#4a3573, #8a5280', 0.32, 0.77);
  land(ridge(width, level(0.74), tall * 0.21), '#2c2655, #4c3568', 0.53, 0.85);
  land(pines(width, level(0.86), Math.max(tall * 0.2, 10)), `#1d1c3d, #111226, ${palette.ink}`, 0.66, 1.06);
}

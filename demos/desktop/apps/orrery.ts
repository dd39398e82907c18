import { Actor, Ellipse } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import { around, scatter, still } from '../art/drawing.ts';
import type { App } from './app.ts';

const size = { width: 350, height: 276 };
const [middleX, middleY] = [size.width / 2, size.height / 2];
const planets = [
  { orbit: 44, radius: 5, color: '#e8c9a0', start: 200 },
  { orbit: 68, radius: 8, color: palette.turquoise, start: 320 },
  { orbit: 94, radius: 7, color: palette.ruby, start: 110 },
  { orbit: 124, radius: 13, color: palette.amethyst, start: 10 },
];

function addSky(content: Actor): void {
  for (let star = 0; star < 90; star++) {
    const [x, y] = [scatter(star) * size.width, scatter(star + 0.5) * size.height];
    new Ellipse(content, { ...around(x, y, scatter(star + 0.2)), fill: '#ffffffa0' });
  }
  const light = (radius: number, colors: string) =>
    new Ellipse(content, { ...around(middleX, middleY, radius), fill: `radial-gradient(closest-side, ${colors})` });
  for (const { orbit } of planets) new Ellipse(content, { ...around(middleX, middleY, orbit), stroke: '#ffffff26' });
  light(138, '#ff9a4780, #a879f524, #4f8dff10, #4f8dff00');
  light(22, `#fffbe8, #ffe09a, ${palette.amber}`);
}

/** Planets on turning arms. */
export const orrery: App = {
  title: 'Orrery',
  size,
  home: { x: 0.07, y: 0.02 },
  icon: {
    path: 'M32 50a18 18 0 1 0 36 0a18 18 0 1 0-36 0M31 50C8 68 24 72 54 57S90 28 65 38',
    colors: ['#b78cff', '#5b3fd0'],
  },
  build(content) {
    addSky(new Actor(content, still));
    for (const { orbit, radius, color, start } of planets) {
      const arm = new Actor(content, { x: middleX, y: middleY, rotation: start });
      // The ball is lit from the left, where its arm keeps the sun.
      new Ellipse(arm, {
        ...around(orbit, 0, radius),
        fill: `radial-gradient(circle at 14% 50%, white, ${color}, #1c1740)`,
      });
      // Kepler's third law.
      arm.animate({ rotation: start + 360 }, { duration: 18 * orbit ** 1.5, easing: 'linear', repeat: Infinity });
    }
  },
};

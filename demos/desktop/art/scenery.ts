import { Actor, Ellipse, Shape, type Size } from 'troupe-engine';
import { around, scatter, still } from './drawing.ts';

const SKY = 'linear-gradient(#14163c, #2c2463, #653784, #c9577f, #ffb069 70%)';
const HALO = 'radial-gradient(closest-side, #ffd9a0b0, #ffb06930, #ffb06900)';
const RIDGES = ['#a8527f', '#743c78', '#4a2b66', '#2b1d4d', '#171233'];

/** Mountains at dusk. */
export function addDusk(parent: Actor, { width, height }: Size): Actor {
  const dusk = new Actor(parent, { width, height, backgroundGradient: SKY, clipToAllocation: true, ...still });
  for (let star = 0; star < (width * height) / 5000; star++) {
    const [x, y] = [scatter(star) * width, scatter(star + 0.3) ** 2 * height * 0.45];
    const opacity = 0.8 - (1.6 * y) / height;
    new Ellipse(dusk, { ...around(x, y, 0.4 + scatter(star + 0.6) * 0.8), fill: 'white', opacity });
  }
  new Ellipse(dusk, { ...around(width * 0.56, height * 0.6, height * 0.375), fill: HALO });
  new Ellipse(dusk, { ...around(width * 0.56, height * 0.6, height * 0.075), fill: '#ffecc7' });
  for (const [ridge, color] of RIDGES.entries()) {
    const base = 0.66 + ridge * 0.07;
    let path = `M0 ${height}`;
    for (let x = 0; x < width + 3; x += 3) {
      const at = (x - width / 2) / height;
      const peaks = [1, 2.3, 5.1, 11.7].map((pitch) => Math.abs(Math.sin((at * 3 + ridge * 1.9) * pitch)) / pitch);
      path += `L${x} ${(base + (peaks.reduce((sum, peak) => sum + peak) - 1.2) * 0.07) * height}`;
    }
    const fill = `linear-gradient(${color} ${100 * base}%, ${RIDGES[ridge + 1] ?? color} ${100 * base + 30}%)`;
    new Shape(dusk, { width, height, path: `${path}V${height}`, fill });
  }
  return dusk;
}

// The least that PixiJS can do for a flat swarm: no scene graph and no tweens, only a loop over a typed array.
import { DEG_TO_RAD, Particle, ParticleContainer, Texture } from 'pixi.js';
import { type Swarm, squares } from '../../../../demos/stress/swarm.ts';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';

/** A row holds x, its change, y, its change, opacity, its change, the change of rotation, and laps a millisecond. */
const ROW_LENGTH = 8;

function move(particles: Particle[], rows: Float32Array, time: number): void {
  for (let index = 0, row = 0; index < particles.length; index++, row += ROW_LENGTH) {
    const laps = time * rows[row + 7];
    const progress = 1 - Math.abs(laps - 2 * Math.floor(laps / 2) - 1);
    const eased = progress < 0.5 ? 2 * progress * progress : 1 - 2 * (1 - progress) * (1 - progress);
    const particle = particles[index];
    particle.x = rows[row] + rows[row + 1] * eased;
    particle.y = rows[row + 2] + rows[row + 3] * eased;
    particle.rotation = rows[row + 6] * eased;
    // The packed colour is what gets uploaded, so the `alpha` setter can be skipped.
    particle.color = (particle.color & 0xffffff) | (((rows[row + 4] + rows[row + 5] * eased) * 255) << 24);
  }
}

export default async function create(swarm: Swarm, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { stage, render } = await createPixi(canvas);
  const texture = Texture.WHITE;
  const rows = new Float32Array(swarm.count * ROW_LENGTH);
  const particles: Particle[] = [];
  for (const { x, y, side, color, opacity, to, duration } of squares(swarm)) {
    const half = side / 2;
    const scale = side / texture.width;
    rows.set(
      [x + half, to.x - x, y + half, to.y - y, opacity, to.opacity - opacity, to.rotation * DEG_TO_RAD, 1 / duration],
      particles.length * ROW_LENGTH,
    );
    particles.push(new Particle({ texture, anchorX: 0.5, anchorY: 0.5, scaleX: scale, scaleY: scale, tint: color }));
  }
  const dynamicProperties = { position: true, rotation: true, color: true, vertex: false, uvs: false };
  stage.addChild(new ParticleContainer({ texture, particles, dynamicProperties })).update();
  let time = 0;
  return {
    frame(ms) {
      time += ms;
      move(particles, rows, time);
      render();
    },
  };
}

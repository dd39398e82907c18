import { Actor, createStage, DeformEffect, MagicLamp, PageTurn, Wobbly } from 'troupe-engine';
import { palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';
import {
  BACK_COLOR,
  draggedTo,
  funnel,
  jelly,
  roll,
  sampleWave,
  swing,
  type Window,
  type Windows,
  waveSize,
  windows,
} from './windows.ts';

export default async function create(options: Windows, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { surface, width, height, side } = options;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const wave = new Float32Array(2 * side);

  class Ripple extends DeformEffect {
    override deform(vertices: Float32Array): void {
      sampleWave(wave, 1 - this.progress);
      for (let row = 0, at = 0; row < side; row++) {
        for (let column = 0; column < side; column++, at += 4) vertices[at + 1] += waveSize.y * wave[2 * column];
      }
    }
  }

  class Flag extends DeformEffect {
    override deform(vertices: Float32Array): void {
      sampleWave(wave, 1 - this.progress);
      for (let row = 0, at = 0; row < side; row++) {
        for (let column = 0; column < side; column++, at += 4) {
          vertices[at + 1] += waveSize.y * wave[2 * column];
          vertices[at + 2] = waveSize.z * wave[2 * column + 1];
          vertices[at + 3] = 1 + waveSize.brightness * wave[2 * column];
        }
      }
    }
  }

  const grid = { columns: side, rows: side };
  const start = { ...grid, progress: swing.from };
  const closing = {
    lamp: ({ icon }: Window) => new MagicLamp({ ...start, ...funnel, icon }),
    pageTurn: () => new PageTurn({ ...start, ...roll, backColor: BACK_COLOR }),
    ripple: () => new Ripple(start),
    flag: () => new Flag({ ...start, backColor: BACK_COLOR }),
  };
  const dragged: { window: Window; actor: Actor }[] = [];
  for (const window of windows(options)) {
    const actor = new Actor(stage, window.box);
    for (const part of window.parts) new Actor(actor, part);
    if (surface === 'wobbly') {
      actor.addEffect(new Wobbly({ ...grid, ...jelly }));
      dragged.push({ window, actor });
    } else {
      const timing = { duration: window.duration, easing: 'linear', repeat: Infinity, autoReverse: true } as const;
      actor.addEffect(closing[surface](window)).animate({ progress: swing.to }, timing);
    }
  }
  let time = 0;
  return {
    frame(ms) {
      time += ms;
      for (const { window, actor } of dragged) actor.y = draggedTo(window, time);
      stage.tick(ms);
    },
    phases: () => stage.stats.phases,
  };
}

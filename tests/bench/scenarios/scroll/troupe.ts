import { Actor, BoxLayout, ClickAction, createStage, ScrollActor } from 'troupe-engine';
import { jewels, palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';

const ROW_HEIGHT = 40;
/** The pixels that the list scrolls by in a frame. */
const STEP = 13;
/** The pixels that it scrolls by before it turns round. */
const SWEEP = 3000;

/** A list of buttons that the wheel scrolls up and down about its middle. */
export default async function create({ rows }: { rows: number }, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const view = new ScrollActor(stage, { width, height, layout: new BoxLayout({ orientation: 'vertical' }) });
  for (let index = 0; index < rows; index++) {
    const row = new Actor(view, {
      width,
      height: ROW_HEIGHT,
      backgroundColor: palette.surface,
      actions: [new ClickAction()],
    });
    new Actor(row, { x: 8, y: 8, width: 24, height: 24, backgroundColor: jewels[index % jewels.length] });
    new Actor(row, { x: 40, y: 14, width: 200, height: 12, backgroundColor: palette.muted });
  }
  view.scrollY = (view.maxScrollY - SWEEP) / 2;
  let frames = 0;
  return {
    frame(ms) {
      const deltaY = Math.floor((frames++ * STEP) / SWEEP) % 2 ? -STEP : STEP;
      if (!stage.inject({ type: 'wheel', stageX: 100, stageY: 100, deltaY })) throw new Error('The list did not move.');
      stage.tick(ms);
    },
    phases: () => stage.stats.phases,
  };
}

import { Actor, createStage, FlexLayout } from 'troupe-engine';
import { Label, ListView } from 'troupe-engine/widgets';
import { jewels, palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';

/** The pixels that the list scrolls by in a frame, and before it turns round. */
const STEP = 13;
const SWEEP = 3000;

/** A list whose rows each have an icon and a label. The wheel scrolls it up and down about its middle. */
export default async function create({ rows }: { rows: number }, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const list = new ListView(stage, {
    width,
    height,
    count: rows,
    itemSize: 40,
    create(parent) {
      const row = new Actor(parent, { padding: 8, layout: new FlexLayout({ gap: 8 }) });
      new Actor(row, { width: 24, height: 24 });
      new Label(row, { font: '14px "Noto Sans"' });
      return row;
    },
    bind({ children: [icon, label] }, index) {
      icon.backgroundColor = jewels[index % jewels.length];
      label.text = `Row ${index}`;
    },
  });
  list.scrollToIndex(rows / 2 - 45);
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

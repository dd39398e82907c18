import { createStage } from 'troupe-engine';
import { Actor, createRoot, flushSync, Text } from 'troupe-engine/react';
import { palette } from '../../../../demos/shell/palette.ts';
import { box, font, type Operation, play } from './rows.ts';

const FONT = `${font.size}px "${font.family}"`;

export default async function create(operation: Operation, canvas: HTMLCanvasElement) {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const contestant = await play(operation, {
    Row: ({ x, y, label }) => (
      <Actor x={x} y={y} width={box.width} height={box.height} backgroundColor={box.color}>
        <Text x={4} text={label} font={FONT} color={font.color} />
      </Actor>
    ),
    mount: createRoot(stage).render,
    flushSync,
    draw: () => stage.tick(16),
    read: () => stage.children.map(({ x, y, firstChild }) => ({ x, y, label: firstChild.text })),
  });
  return { ...contestant, phases: () => stage.stats.phases };
}

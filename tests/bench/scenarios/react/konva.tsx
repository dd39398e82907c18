// react-konva at its best: its layer does not listen, so it draws no hit canvas, and it draws only when it is told to.
import Konva from 'konva';
import { createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { Group, KonvaRenderer, Layer, Rect, Stage, Text } from 'react-konva';
import { box, font, type Operation, play } from './rows.ts';

export default function create(operation: Operation, { width, height }: HTMLCanvasElement) {
  Konva.autoDrawEnabled = false;
  const layer = createRef<Konva.Layer>();
  const container = document.body.appendChild(document.createElement('div'));
  container.style.visibility = 'hidden';
  return play(operation, {
    Row: ({ x, y, label }) => (
      <Group x={x} y={y}>
        <Rect width={box.width} height={box.height} fill={box.color} perfectDrawEnabled={false} />
        <Text
          x={4}
          text={label}
          fontFamily={font.family}
          fontSize={font.size}
          fill={font.color}
          perfectDrawEnabled={false}
        />
      </Group>
    ),
    mount: (element) =>
      createRoot(container).render(
        <Stage width={width} height={height}>
          <Layer ref={layer} listening={false}>
            {element}
          </Layer>
        </Stage>,
      ),
    flushSync: (update) => KonvaRenderer.flushSyncFromReconciler(update),
    draw: () => layer.current.drawScene(),
    read: () => layer.current.children.map((row) => ({ x: row.x(), y: row.y(), label: row.children[1].text() })),
  });
}

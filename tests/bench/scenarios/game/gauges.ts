// The drawing of the canvas scene, which every engine shares.
import { jewels, palette } from '../../../../demos/shell/palette.ts';
import { pulse } from './sprites.ts';

export const gauge = { width: 48, height: 48 };

/** Draws a dial on a clear canvas. It shows another level in each frame. */
export function drawGauge(context: OffscreenCanvasRenderingContext2D, index: number, frame: number): void {
  const centre = gauge.width / 2;
  context.fillStyle = palette.raised;
  context.fillRect(0, 0, gauge.width, gauge.height);
  context.strokeStyle = jewels[index % jewels.length];
  context.lineWidth = 8;
  context.beginPath();
  context.arc(centre, centre, centre - 8, 0, 2 * Math.PI * pulse(index, frame));
  context.stroke();
}

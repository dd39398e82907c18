import { createCanvas } from '@napi-rs/canvas';
import { Text } from 'troupe-engine';
import { headless } from '../headless.ts';

/** A font whose every character is 6 pixels wide, to a thousandth, and whose lines are 11 high or so. */
export const MONO = '10px Cousine, "Cousine Hebrew"';

/** A headless stage that can measure text. */
export async function textStage(options = {}) {
  const stage = await headless(options);
  Text.useCanvas(stage, createCanvas(1, 1));
  return stage;
}

/** What the canvas itself measures. */
export function measure(font, text) {
  const context = createCanvas(1, 1).getContext('2d');
  context.font = font;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText(text);
  return { width, height: fontBoundingBoxAscent + fontBoundingBoxDescent };
}

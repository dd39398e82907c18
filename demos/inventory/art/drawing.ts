import type { CanvasDrawing } from 'troupe-engine';

/** The 2D context that a `CanvasContent` draws with. */
type Pen = CanvasDrawing['context'];

/** A surface's colours, from lit to shaded. */
export type Ramp = readonly string[];

const RAMPS = {
  trim: ['#fff0b8', '#e0a63c', '#8a5518'],
  wood: ['#b98150', '#7a4a2a', '#472716'],
  cloth: ['#56628f', '#343c63', '#1c2140'],
  cloak: ['#d8465f', '#8e2142', '#43122e'],
  glass: ['#e9f6ffcc', '#8fb4d866', '#5d79a877'],
  red: ['#ffa39a', '#f03e5a', '#8c1238'],
  blue: ['#a9ecff', '#3f8cff', '#2436a8'],
  dark: ['#0b0a16', '#171428'],
} satisfies Record<string, Ramp>;

/** `metal` and `gem` depend on what a thing is made of. `shine` and `shade` are washes, without an outline. */
type Surface = keyof typeof RAMPS | 'metal' | 'gem' | 'shine' | 'shade';

/** SVG path data about the line x = 0. A `pair` is drawn again as its mirror image. */
export type Part = readonly [surface: Surface, path: string, pair?: 'pair'];

/** Path data of a circle. */
export const disc = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

/** Draws outlined shapes that are `height` tall in all, lit from the top left. */
export function drawShapes(pen: Pen, shapes: readonly Part[], height: number, metal: Ramp, gem: Ramp): void {
  const ramps = { ...RAMPS, metal, gem };
  pen.lineJoin = 'round';
  pen.lineWidth = 2;
  pen.strokeStyle = '#0b0a16';
  for (const [surface, data, pair] of shapes) {
    const path = new Path2D(data);
    if (pair) path.addPath(new Path2D(data), { a: -1 });
    if (surface === 'shine' || surface === 'shade') {
      pen.fillStyle = surface === 'shine' ? '#ffffff99' : '#0b0a1644';
    } else {
      const ramp = ramps[surface];
      pen.fillStyle = pen.createLinearGradient(-height / 4, 0, height / 4, height);
      for (const [index, color] of ramp.entries()) pen.fillStyle.addColorStop(index / (ramp.length - 1), color);
      pen.stroke(path);
    }
    pen.fill(path);
  }
}

// A run's glyphs are white pixels in the atlas, to be tinted. Texts that show the same run share them.
import { type Box, intersect } from '../../components/box.ts';
import type { Piece } from '../../systems/batch/pieces.ts';
import type { Holder, Regions } from '../../systems/render/region.ts';
import type { Run } from '../../systems/text/paragraph.ts';
import { measure, selectFace } from '../../systems/text/typesetter.ts';
import { cutPiece } from '../content/piece.ts';
import { formatColor } from '../values/color.ts';
import { fonts } from './fonts.ts';

/** A run is cut into tiles of at most so many texels, so that none needs a texture of its own. */
const TILE = [1000, 250];
/** A run starts at one of so many places within a texel: exact to the eye, yet the same key wherever its line is. */
const PHASES = 1024;
const WHITE = '#fff';

const tiles = (): Regions => new Map();

/** Platforms weigh a glyph's edges by how light it is, so it is drawn in a grey like its colour and then whitened. */
function shadeOf(color: number): string {
  const lightness = (0.21 * (color & 255) + 0.72 * ((color >> 8) & 255) + 0.07 * ((color >> 16) & 255)) / 255;
  return ['#000', '#888', WHITE][Math.round(2 * lightness)];
}

/** Made apart from the painting, which the atlas would otherwise keep alive with the function. */
function drawing({ style: { face }, glyphs, pictograph }: Run, shade: string, scale: number, x: number, y: number) {
  return (pen: OffscreenCanvasRenderingContext2D, gutter: number) => {
    selectFace(pen, face, glyphs);
    pen.setTransform(scale, 0, 0, scale, x + gutter, y + gutter);
    pen.fillStyle = shade;
    pen.fillText(glyphs, 0, 0);
    if (pictograph || shade === WHITE) return;
    pen.resetTransform();
    pen.globalCompositeOperation = 'source-in';
    pen.fillStyle = WHITE;
    pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  };
}

/** The pieces of a run within `bounds`, from the left end of its baseline, at `scale` texels a pixel. */
export function glyphPieces(
  holder: Holder,
  run: Run,
  origin: number[],
  scale: number,
  color: number,
  bounds: Box,
): Piece[] {
  const { glyphs, pictograph, style } = run;
  const { world } = holder;
  const reach = 2 * style.face.size;
  if (!glyphs.trim() || origin[0] - reach > bounds[2] || origin[0] + run.width + reach < bounds[0]) return [];
  run.ink ??= measure(world.resource(fonts).pen, style.face, glyphs);
  run.shade ??= shadeOf(color);
  const { ink } = run;
  // Whether a pictograph has colours of its own depends on the fonts at hand, so it is drawn in its final colour.
  const [shade, tint] = pictograph ? [formatColor(color | 0xff000000), (color | 0xffffff) >>> 0] : [run.shade, color];
  const [x, y] = [Math.round(origin[0] * scale * PHASES) / PHASES, Math.round(origin[1] * scale)];
  // Hinting and antialiasing reach a little beyond the measured ink.
  const inked = [
    Math.floor(x - (ink.actualBoundingBoxLeft + 1) * scale),
    Math.floor(y - (ink.actualBoundingBoxAscent + 1) * scale),
    Math.ceil(x + (Math.max(run.width, ink.actualBoundingBoxRight) + 1) * scale),
    Math.ceil(y + (ink.actualBoundingBoxDescent + 1) * scale),
  ];
  const wanted = intersect(
    inked,
    bounds.map((edge) => edge * scale),
  );
  if (wanted[0] >= wanted[2] || wanted[1] >= wanted[3]) return [];
  const [columns, rows] = TILE.map((size, axis) => {
    const stretches: number[][] = [];
    for (let at = wanted[axis] - ((wanted[axis] - inked[axis]) % size); at < wanted[axis + 2]; at += size) {
      const start = Math.round(at);
      stretches.push([start, Math.min(size, inked[axis + 2] - start)]);
    }
    return stretches;
  });
  return rows.flatMap(([v, height]) =>
    columns.flatMap(([u, width]) => {
      // Tiles overlap by a texel, so that no seam shows when they are filtered.
      const [penX, penY] = [x - u + 1, y - v + 1];
      const source = { width: width + 2, height: height + 2, draw: drawing(run, shade, scale, penX, penY) };
      const key = `${style.face.id} ${shade} ${scale} ${penX} ${penY} ${glyphs}`;
      const stretch = (start: number, length: number) => [start / scale, (start + length) / scale, 1, length + 1];
      const region = holder.take(world.resource(tiles), key, source);
      return cutPiece([stretch(u, width), stretch(v, height)], bounds, tint, 0, region);
    }),
  );
}

// A run's glyphs are white pixels in the atlas, to be tinted. Texts that show the same run share them.
import type { Box } from '../../../base/box.ts';
import type { Regions } from '../../../systems/render/atlas/region.ts';
import type { Run } from '../../../systems/text/paragraph.ts';
import { measure, selectFace } from '../../../systems/text/typesetter.ts';
import { formatColor } from '../../values/color.ts';
import { addContentQuad } from '../content/index.ts';
import { fonts } from './fonts.ts';
import type { Brush } from './painting.ts';

/** A run is cut into tiles of at most so many texels, so that none needs a texture of its own. */
const TILE_WIDTH = 1000;
const TILE_HEIGHT = 250;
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
  return (context: OffscreenCanvasRenderingContext2D) => {
    selectFace(context, face, glyphs);
    context.save();
    context.transform(scale, 0, 0, scale, x, y);
    context.fillStyle = shade;
    context.fillText(glyphs, 0, 0);
    context.restore();
    if (pictograph || shade === WHITE) return;
    context.globalCompositeOperation = 'source-atop';
    context.fillStyle = WHITE;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  };
}

/** Where the tile that holds a texel starts, if the first starts at `start`. */
const tileAt = (texel: number, start: number, size: number) =>
  start + size * Math.max(0, Math.floor((texel - start) / size));

/** Paints a run within `bounds`, from the left end of its baseline. */
export function paintGlyphs(
  { view, scale, front }: Brush,
  run: Run,
  start: number,
  baseline: number,
  color: number,
  bounds: Box,
): void {
  const { glyphs, pictograph, style } = run;
  const { $world: world } = view.actor;
  const reach = 2 * style.face.size;
  if (!glyphs.trim() || start - reach > bounds[2] || start + run.width + reach < bounds[0]) return;
  run.ink ??= measure(world.resource(fonts).context, style.face, glyphs);
  run.shade ??= shadeOf(color);
  const { ink } = run;
  // Whether a pictograph has colours of its own depends on the fonts at hand, so it is drawn in its final colour.
  const shade = pictograph ? formatColor(color | 0xff000000) : run.shade;
  const tint = pictograph ? (color | 0xffffff) >>> 0 : color;
  const x = Math.round(start * scale * PHASES) / PHASES;
  const y = Math.round(baseline * scale);
  // Hinting and antialiasing reach a little beyond the measured ink.
  const left = Math.floor(x - (ink.actualBoundingBoxLeft + 1) * scale);
  const top = Math.floor(y - (ink.actualBoundingBoxAscent + 1) * scale);
  const right = Math.ceil(x + (Math.max(run.width, ink.actualBoundingBoxRight) + 1) * scale);
  const bottom = Math.ceil(y + (ink.actualBoundingBoxDescent + 1) * scale);
  if (bounds[0] * scale >= right || bounds[1] * scale >= bottom) return;
  for (let v = tileAt(bounds[1] * scale, top, TILE_HEIGHT); v < Math.min(bottom, bounds[3] * scale); v += TILE_HEIGHT) {
    for (let u = tileAt(bounds[0] * scale, left, TILE_WIDTH); u < Math.min(right, bounds[2] * scale); u += TILE_WIDTH) {
      const width = Math.min(TILE_WIDTH, right - u);
      const height = Math.min(TILE_HEIGHT, bottom - v);
      // Tiles overlap by a texel, so that no seam shows when they are filtered.
      const source = { width: width + 2, height: height + 2, draw: drawing(run, shade, scale, x - u + 1, y - v + 1) };
      const key = `${style.face.id} ${shade} ${scale} ${x - u} ${y - v} ${glyphs}`;
      const stretch = (from: number, length: number) => [from / scale, (from + length) / scale, 1, length + 1];
      const region = view.regionUser.take(world.resource(tiles), key, source);
      addContentQuad(front, stretch(u, width), stretch(v, height), bounds, tint, 0, region);
    }
  }
}

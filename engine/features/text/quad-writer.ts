import type { Box } from '../../../base/box.ts';
import { FILLED, FILLED_GLYPH, GLYPH } from '../../../components/content.ts';
import type { World } from '../../../components/world/world.ts';
import { type ContentQuad, reserveContentQuads } from '../../../systems/batch/content-quads.ts';
import type { Glyph } from './glyph-set.ts';

/** The box that holds every point. */
export const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/**
 * The numbers that are kept for a quad: the left, top, right and bottom edge of its box, the same of its texture
 * coordinates, its tint, its texture and its `ContentQuads.radius`.
 */
const STRIDE = 11;

/** Collects the quads of one text, whose number is not known beforehand, and then makes them its content quads. */
export class QuadWriter {
  /** Texels in a pixel. */
  scale = 1;
  /** Quads are cut to this box, in the actor's coordinates. */
  bounds = EVERYWHERE;
  /** Whether the glyphs and boxes that are added now are multiplied by the text's gradient. */
  filled = false;
  /** After `finish`, the box around the quads and the actor's origin. */
  readonly extent = new Float64Array(4);
  private count = 0;
  private quads = new Float64Array(64 * STRIDE);
  /** The text's own list of the glyphs that it shows, and how many of them have been written. */
  private glyphs: Glyph[] = [];
  private glyphCount = 0;

  /** Starts on a text. `glyphs` gets the glyphs that it shows. */
  begin(scale: number, bounds: Box, glyphs: Glyph[]): void {
    this.scale = scale;
    this.bounds = bounds;
    this.glyphs = glyphs;
    this.count = this.glyphCount = 0;
    this.filled = false;
  }

  /** The nearest whole texel, in pixels. */
  snap(pixels: number): number {
    return Math.round(pixels * this.scale) / this.scale;
  }

  /** Adds a box of one colour, snapped to texels and at least one wide and high. */
  addBox(left: number, top: number, right: number, bottom: number, color: number): void {
    const at = this.addQuad();
    const [x, y] = [this.snap(left), this.snap(top)];
    const least = 1 / this.scale;
    const edges = [x, y, Math.max(x + least, this.snap(right)), Math.max(y + least, this.snap(bottom))];
    this.quads.set([...edges, 0, 0, 0, 0, color, 0, this.filled ? FILLED : 0], at);
    this.crop(at);
  }

  /** Adds a quad of an image whose top left corner is at a point. */
  addImage(quad: ContentQuad, left: number, top: number): void {
    const at = this.addQuad();
    const { width, height, u0, v0, u1, v1, tint, texture } = quad;
    const [x, y] = [left + quad.x, top + quad.y];
    this.quads.set([x, y, x + width, y + height, u0, v0, u1, v1, tint, texture, 0], at);
    this.crop(at);
  }

  /** Adds a glyph whose origin is at a point, which counts in the glyph's own texels. */
  addGlyph(glyph: Glyph, x: number, y: number, tint: number): void {
    const at = this.addQuad();
    const { quads } = this;
    const { texel } = glyph.set;
    quads[at] = (x + glyph.left) * texel;
    quads[at + 1] = (y + glyph.top) * texel;
    quads[at + 2] = (x + glyph.left + glyph.width) * texel;
    quads[at + 3] = (y + glyph.top + glyph.height) * texel;
    quads[at + 4] = glyph.u0;
    quads[at + 5] = glyph.v0;
    quads[at + 6] = glyph.u1;
    quads[at + 7] = glyph.v1;
    quads[at + 8] = tint;
    quads[at + 9] = glyph.texture;
    quads[at + 10] = this.filled ? FILLED_GLYPH : GLYPH;
    this.glyphs[this.glyphCount++] = glyph;
    if (this.bounds !== EVERYWHERE) this.crop(at);
  }

  /** Makes the quads an actor's content quads. */
  finish(world: World, entity: number): void {
    const { quads, count, extent } = this;
    if (this.glyphs.length !== this.glyphCount) this.glyphs.length = this.glyphCount;
    const first = reserveContentQuads(world, entity, count);
    const { box, uv, tint, radius, texture } = world.ContentQuads;
    extent[0] = extent[1] = extent[2] = extent[3] = 0;
    for (let row = first, at = 0; row < first + count; row++, at += STRIDE) {
      const left = quads[at];
      const top = quads[at + 1];
      const right = quads[at + 2];
      const bottom = quads[at + 3];
      if (left < extent[0]) extent[0] = left;
      if (top < extent[1]) extent[1] = top;
      if (right > extent[2]) extent[2] = right;
      if (bottom > extent[3]) extent[3] = bottom;
      box[4 * row] = left;
      box[4 * row + 1] = top;
      box[4 * row + 2] = right - left;
      box[4 * row + 3] = bottom - top;
      uv[4 * row] = quads[at + 4];
      uv[4 * row + 1] = quads[at + 5];
      uv[4 * row + 2] = quads[at + 6];
      uv[4 * row + 3] = quads[at + 7];
      tint[row] = quads[at + 8];
      texture[row] = quads[at + 9];
      radius[row] = quads[at + 10];
    }
  }

  /** Makes room for one more quad, and returns its index in `quads`. */
  private addQuad(): number {
    const at = STRIDE * this.count++;
    if (at === this.quads.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.quads);
      this.quads = larger;
    }
    return at;
  }

  /** Cuts the last quad to the bounds, or drops it if nothing is left. */
  private crop(at: number): void {
    const { quads, bounds } = this;
    for (let axis = 0; axis < 2; axis++) {
      const start = quads[at + axis];
      const end = quads[at + axis + 2];
      if (start >= bounds[axis] && end <= bounds[axis + 2]) continue;
      const from = Math.max(start, bounds[axis]);
      const to = Math.min(end, bounds[axis + 2]);
      // Rounding leaves slivers where a quad ends just at an edge.
      if (!(to - from > 1e-6)) {
        this.count--;
        return;
      }
      const uvStart = quads[at + axis + 4];
      const uvPerPixel = (quads[at + axis + 6] - uvStart) / (end - start);
      quads[at + axis] = from;
      quads[at + axis + 2] = to;
      quads[at + axis + 4] = uvStart + (from - start) * uvPerPixel;
      quads[at + axis + 6] = uvStart + (to - start) * uvPerPixel;
    }
  }
}

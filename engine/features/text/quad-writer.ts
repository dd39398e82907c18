import type { Box } from '../../../base/box.ts';
import { GLYPH } from '../../../components/content.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveContentQuads } from '../../../systems/batch/content-quads.ts';
import type { Glyph } from './glyph-cache.ts';

/** The box that holds every point. */
export const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** The numbers that are kept for a quad: its box, its texture coordinates, its tint and its texture. */
const STRIDE = 10;

/** Collects the quads of one text, whose number is not known beforehand, and then makes them its content quads. */
export class QuadWriter {
  /** Texels in a pixel. */
  scale = 1;
  /** Quads are cut to this box, in the actor's coordinates. */
  bounds = EVERYWHERE;
  /** The box around the quads so far, and the actor's origin. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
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
    this.left = this.top = this.right = this.bottom = 0;
  }

  /** The nearest whole texel, in pixels. */
  snap(pixels: number): number {
    return Math.round(pixels * this.scale) / this.scale;
  }

  /** Adds a box of one colour, snapped to texels and at least one wide and high. */
  addBox(left: number, top: number, right: number, bottom: number, color: number): void {
    const [x, y] = [this.snap(left), this.snap(top)];
    const least = 1 / this.scale;
    this.add(x, y, Math.max(x + least, this.snap(right)), Math.max(y + least, this.snap(bottom)), color, undefined);
  }

  /** Adds a glyph whose origin is at a whole texel. */
  addGlyph(glyph: Glyph, x: number, y: number, tint: number): void {
    const { scale } = this;
    const left = x + glyph.left;
    const top = y + glyph.top;
    this.glyphs[this.glyphCount++] = glyph;
    this.add(left / scale, top / scale, (left + glyph.width) / scale, (top + glyph.height) / scale, tint, glyph);
  }

  /** Makes the quads an actor's content quads. */
  finish(world: World, entity: number): void {
    const { quads, count } = this;
    if (this.glyphs.length !== this.glyphCount) this.glyphs.length = this.glyphCount;
    const first = reserveContentQuads(world, entity, count);
    const { box, uv, tint, radius, texture } = world.ContentQuads;
    for (let row = first, at = 0; row < first + count; row++, at += STRIDE) {
      for (let lane = 0; lane < 4; lane++) {
        box[4 * row + lane] = quads[at + lane];
        uv[4 * row + lane] = quads[at + 4 + lane];
      }
      tint[row] = quads[at + 8];
      texture[row] = quads[at + 9];
      radius[row] = quads[at + 9] ? GLYPH : 0;
    }
  }

  /** Adds the part of a quad that is within the bounds, if there is one. */
  private add(left: number, top: number, right: number, bottom: number, tint: number, glyph: Glyph | undefined): void {
    const { bounds } = this;
    const x0 = Math.max(left, bounds[0]);
    const y0 = Math.max(top, bounds[1]);
    const x1 = Math.min(right, bounds[2]);
    const y1 = Math.min(bottom, bounds[3]);
    // Rounding leaves slivers where a quad ends just at an edge.
    if (!(x1 - x0 > 1e-6 && y1 - y0 > 1e-6)) return;
    if (x0 < this.left) this.left = x0;
    if (y0 < this.top) this.top = y0;
    if (x1 > this.right) this.right = x1;
    if (y1 > this.bottom) this.bottom = y1;
    const at = STRIDE * this.count++;
    if (at === this.quads.length) this.grow();
    const { quads } = this;
    const uPerPixel = glyph ? glyph.uPerTexel * this.scale : 0;
    const vPerPixel = glyph ? glyph.vPerTexel * this.scale : 0;
    const u = glyph ? glyph.u : 0;
    const v = glyph ? glyph.v : 0;
    quads[at] = x0;
    quads[at + 1] = y0;
    quads[at + 2] = x1 - x0;
    quads[at + 3] = y1 - y0;
    quads[at + 4] = u + (x0 - left) * uPerPixel;
    quads[at + 5] = v + (y0 - top) * vPerPixel;
    quads[at + 6] = u + (x1 - left) * uPerPixel;
    quads[at + 7] = v + (y1 - top) * vPerPixel;
    quads[at + 8] = tint;
    quads[at + 9] = glyph ? glyph.texture : 0;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.quads.length);
    larger.set(this.quads);
    this.quads = larger;
  }
}

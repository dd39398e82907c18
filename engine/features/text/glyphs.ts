// Turns a run into one quad for each of its clusters.
import type { World } from '../../../components/world/world.ts';
import { Trait, traitsOf } from '../../../systems/text/characters.ts';
import { ClusterList, splitClusters } from '../../../systems/text/clusters.ts';
import type { Face } from '../../../systems/text/face.ts';
import { formatColor } from '../../values/color.ts';
import { glyphCache } from './glyph-cache.ts';
import { Glyph, type GlyphSet } from './glyph-set.ts';
import type { Underlay } from './looks.ts';
import { QuadWriter } from './quad-writer.ts';

/** A glyph is drawn at one of so many places within a texel, as the browsers' own glyph caches do it. */
const GLYPH_PHASES = 4;
/** Shaped words are placed more finely, since the canvas rounds the place of each of their glyphs again. */
const WORD_PHASES = 1024;
/** A large cluster is cut into tiles of at most so many texels, so that none needs a texture of its own. */
const TILE_WIDTH = 1000;
const TILE_HEIGHT = 250;
/** The ink of a glyph is taken to reach at most so many ems beyond its advance. */
const MAX_OVERHANG = 2;

/** Where the tile that holds a texel starts, if the first starts at `start`. */
const tileAt = (texel: number, start: number, size: number) =>
  start + size * Math.max(0, Math.floor((texel - start) / size));

/** The key of a character's glyph in its set. It is a number, since building a string for each would be slow. */
const characterKey = (code: number, phase: number) => code * GLYPH_PHASES + phase;

/** Paints the texts of one stage, one after another. */
export class GlyphPainter {
  readonly writer = new QuadWriter();
  /** While this is set, it paints the outline or the shadow of the glyphs that it is given. */
  underlay: Underlay | undefined;
  private readonly clusters = new ClusterList();
  /** What `clusters` were made from. A text with an outline is painted twice in a row. */
  private splitFace: Face | undefined;
  private splitText = '';
  private readonly cache: ReturnType<typeof glyphCache>;

  constructor(world: World) {
    this.cache = world.resource(glyphCache);
  }

  /** Paints a run's string, or its first `length` code units, in a packed colour, from the left end of its baseline. */
  paintRun(face: Face, text: string, runLeft: number, baseline: number, runColor: number, length = text.length): void {
    const { writer, clusters, underlay } = this;
    const { bounds } = writer;
    const { starts, xs, shaped } = clusters;
    const color = underlay?.color ?? runColor;
    const set = this.setFor(face, color);
    const { scale } = set;
    const left = underlay ? runLeft + underlay.x : runLeft;
    const y = this.baselineIn(set, baseline);
    const reach = MAX_OVERHANG * face.size + Math.abs(face.letterSpacing) + set.margin;
    if (face !== this.splitFace || text !== this.splitText) splitClusters(clusters, face, text);
    this.splitFace = face;
    this.splitText = text;
    for (let i = 0; i < clusters.count && starts[i] < length; i++) {
      const x = left + xs[i];
      if (x - reach > bounds[2] || (i + 1 < clusters.count && left + xs[i + 1] + reach < bounds[0])) continue;
      if (!shaped[i] && starts[i + 1] - starts[i] === 1) {
        const code = text.charCodeAt(starts[i]);
        if (traitsOf(code) & Trait.blank) continue;
        const steps = Math.round(x * scale * GLYPH_PHASES);
        const texel = Math.floor(steps / GLYPH_PHASES);
        const glyph = set.character(characterKey(code, (steps - texel * GLYPH_PHASES) | 0));
        if (glyph) {
          writer.addGlyph(glyph, texel, y, color);
          continue;
        }
      }
      const cluster = text.slice(starts[i], Math.min(length, starts[i + 1]));
      this.paintCluster(set, cluster, x, y, shaped[i] ? WORD_PHASES : GLYPH_PHASES, color);
    }
  }

  /** Paints an emoji. Whether it has colours of its own depends on the fonts at hand, so it is drawn in its final colour. */
  paintPictograph(face: Face, text: string, left: number, baseline: number, color: number): void {
    const { underlay } = this;
    const set = this.setFor(face, 0);
    const tint = underlay ? (underlay.color ?? color) : (color | 0xffffff) >>> 0;
    const ink = underlay ? 'black' : formatColor(color | 0xff000000);
    this.paintCluster(set, text, left + (underlay?.x ?? 0), this.baselineIn(set, baseline), GLYPH_PHASES, tint, ink);
  }

  private setFor(face: Face, color: number): GlyphSet {
    const { cache, underlay, writer } = this;
    return underlay
      ? cache.setForUnderlay(face, writer.scale, color, underlay)
      : cache.setFor(face, writer.scale, color);
  }

  /** The y of a baseline in a set's texels. It lies on a whole texel of the text, and those of a shadow may be coarser. */
  private baselineIn(set: GlyphSet, baseline: number): number {
    const { scale } = this.writer;
    return (Math.round(baseline * scale) + Math.round((this.underlay?.y ?? 0) * scale)) * (set.scale / scale);
  }

  /** Paints the tiles of a cluster that are within the bounds, and makes those that are new. `y` is in texels. */
  private paintCluster(
    set: GlyphSet,
    text: string,
    x: number,
    y: number,
    phases: number,
    tint: number,
    color?: string,
  ): void {
    if (!text.trim()) return;
    const { writer } = this;
    const { bounds } = writer;
    const { scale } = set;
    const steps = Math.round(x * scale * phases);
    const texel = Math.floor(steps / phases);
    const phase = steps / phases - texel;
    // From here on, places count in texels from the cluster's origin. Hinting and antialiasing reach beyond the measured ink.
    const ink = set.face.metrics(text);
    const margin = set.margin + Math.max(1, set.texel);
    const left = Math.floor(phase - (ink.left + margin) * scale);
    const top = Math.floor(-(ink.ascent + margin) * scale);
    const right = Math.ceil(phase + (ink.right + margin) * scale);
    const bottom = Math.ceil((ink.descent + margin) * scale);
    const [minX, maxX] = [bounds[0] * scale - texel, Math.min(right, bounds[2] * scale - texel)];
    const [minY, maxY] = [bounds[1] * scale - y, Math.min(bottom, bounds[3] * scale - y)];
    if (minX >= right || minY >= bottom) return;
    const oneTile = right - left <= TILE_WIDTH && bottom - top <= TILE_HEIGHT;
    const isCharacter = oneTile && text.length === 1 && phases === GLYPH_PHASES && !color;
    for (let v = tileAt(minY, top, TILE_HEIGHT); v < maxY; v += TILE_HEIGHT) {
      for (let u = tileAt(minX, left, TILE_WIDTH); u < maxX; u += TILE_WIDTH) {
        const key = isCharacter
          ? characterKey(text.charCodeAt(0), phase * phases)
          : `${phase} ${u} ${v} ${color} ${text}`;
        const [width, height] = [Math.min(TILE_WIDTH, right - u), Math.min(TILE_HEIGHT, bottom - v)];
        const glyph =
          set.regions.get(key)?.source ?? set.add(key, new Glyph(set, text, phase, color, u, v, width, height));
        writer.addGlyph(glyph, texel, y, tint);
      }
    }
  }
}

/** A stage's glyph painter. */
export const glyphPainter = (world: World): GlyphPainter => new GlyphPainter(world);

// Glyphs are white pixels in the atlas, which each quad tints. All texts of a stage share them.
import type { World } from '../../../components/world/world.ts';
import { checkShownScales } from '../../../systems/batch/shown-scale.ts';
import { atlas } from '../../../systems/render/atlas/atlas.ts';
import { Region, type RegionSource } from '../../../systems/render/atlas/region.ts';
import type { Face } from '../../../systems/text/face.ts';
import { enableSystems } from '../../frame.ts';
import { fonts } from './fonts.ts';
import type { Underlay } from './looks.ts';
import { drawBlurred, drawSharp, marginOf, type Silhouette } from './silhouette.ts';

/** The keys of the ASCII characters are below this. */
const INDEXED_KEYS = 512;

/** A wider blur is drawn on coarser texels, which looks the same. */
const MAX_BLUR_TEXELS = 16;
/** Spreads and blurs are rounded to so many steps a texel, so that one which pulses finds its glyphs again. */
const STEPS = 4;

const WHITE = '#fff';
const SHADES = ['#000', '#888', WHITE];

/** Platforms weigh a glyph's edges by how light it is, so it is drawn in a grey like its colour and then whitened. */
export function shadeOf(color: number): string {
  const lightness = (0.21 * (color & 255) + 0.72 * ((color >> 8) & 255) + 0.07 * ((color >> 16) & 255)) / 255;
  return SHADES[Math.round(2 * lightness)];
}

/** The pixels of one cluster, or of one tile of a large cluster. */
export class Glyph implements RegionSource {
  readonly pinned = true;
  /** Its page, and the texture coordinates of its top left and bottom right corner there. */
  texture = 0;
  u0 = 0;
  v0 = 0;
  u1 = 0;
  v1 = 0;
  /** The last collection that found it on the screen. */
  lastShown = 0;

  constructor(
    readonly set: GlyphSet,
    private readonly text: string,
    /** The fraction of a texel by which it is drawn to the right of its origin. */
    private readonly phase: number,
    /** The CSS colour of an emoji, which is not tinted. */
    private readonly color: string | undefined,
    /** Its rectangle in texels, from its origin on the baseline. */
    readonly left: number,
    readonly top: number,
    readonly width: number,
    readonly height: number,
  ) {}

  get magFilter(): RegionSource['magFilter'] {
    return this.set.silhouette?.blur ? 'linear' : this.set.face.images?.magFilter;
  }

  draw(context: OffscreenCanvasRenderingContext2D): void {
    const { face, scale, shade, silhouette } = this.set;
    const color = this.color ?? shade;
    const isImage = !!this.color || !!face.images;
    const placed = { face, text: this.text, isImage, scale, x: this.phase - this.left, y: -this.top, color };
    if (silhouette?.blur) {
      drawBlurred(context, placed, silhouette, this.width, this.height);
      return;
    }
    drawSharp(context, placed, silhouette);
    if (!silhouette && (this.color || shade === WHITE)) return;
    context.globalCompositeOperation = 'source-atop';
    context.fillStyle = WHITE;
    context.fillRect(0, 0, this.width, this.height);
  }

  evicted(): void {
    this.set.forget();
  }
}

/** The glyphs of one face at one scale and in one shade, or their silhouettes. */
export class GlyphSet {
  readonly regions = new Map<string | number, Region<Glyph>>();
  /** The glyphs of the lowest keys once more, since an array is read several times as fast as a map. */
  private readonly indexed: (Glyph | undefined)[] = new Array(INDEXED_KEYS).fill(undefined);
  /** The size of a texel, and how far its silhouettes pass their glyphs, in pixels. */
  readonly texel: number;
  readonly margin: number;

  constructor(
    readonly cache: GlyphCache,
    readonly face: Face,
    /** Texels in a pixel. */
    readonly scale: number,
    readonly shade: string,
    readonly silhouette: Silhouette | undefined,
  ) {
    this.texel = 1 / scale;
    this.margin = silhouette ? marginOf(silhouette) / scale : 0;
  }

  /** The glyph of a single character, if the set has it. */
  character(key: number): Glyph | undefined {
    if (key >= INDEXED_KEYS) return this.regions.get(key)?.source;
    this.indexed[key] ??= this.regions.get(key)?.source;
    return this.indexed[key];
  }

  /** One of its glyphs has been evicted. */
  forget(): void {
    this.indexed.fill(undefined);
    this.cache.lose();
  }

  /** Gives a new glyph its place in the atlas. */
  add(key: string | number, glyph: Glyph): Glyph {
    const { page, bin } = new Region(this.cache.world, glyph, this.regions, key);
    const { width, height, gutter } = page.format;
    glyph.texture = page.id;
    glyph.u0 = (bin.x + gutter) / width;
    glyph.v0 = (bin.y + gutter) / height;
    glyph.u1 = (bin.x + gutter + glyph.width) / width;
    glyph.v1 = (bin.y + gutter + glyph.height) / height;
    return glyph;
  }
}

/**
 * A stage's glyphs. Counting the users of each would slow every change of text, so they stay until the atlas is crowded,
 * and then those that are not on the screen are collected.
 */
class GlyphCache {
  private readonly sets = new Map<Face, GlyphSet[]>();
  private collections = 0;
  /** Whether every text that has lost a glyph since the last painting is due to be painted again. */
  private repainting = false;

  constructor(readonly world: World) {
    enableSystems(world, { checkShownScales, collectGlyphs });
  }

  /** The set to paint text of a packed colour from. */
  setFor(face: Face, scale: number, color: number): GlyphSet {
    const shade = face.images ? WHITE : shadeOf(color);
    const sets = this.setsOf(face);
    for (const set of sets) if (set.scale === scale && set.shade === shade && !set.silhouette) return set;
    const set = new GlyphSet(this, face, scale, shade, undefined);
    sets.push(set);
    return set;
  }

  /** The set to paint an outline or a shadow of a packed colour from. */
  setForUnderlay(face: Face, textScale: number, color: number, underlay: Underlay): GlyphSet {
    const halvings = Math.ceil(Math.log2(Math.max(1, (underlay.blur * textScale) / MAX_BLUR_TEXELS)));
    const scale = textScale / 2 ** halvings;
    const spread = Math.ceil(underlay.spread * scale * STEPS) / STEPS;
    const blur = Math.round(underlay.blur * scale * STEPS) / STEPS;
    const shade = blur ? WHITE : shadeOf(color);
    const { hollow } = underlay;
    const sets = this.setsOf(face);
    for (const set of sets) {
      const { silhouette: own } = set;
      const sameShape = own?.spread === spread && own.blur === blur && own.hollow === hollow;
      if (sameShape && set.scale === scale && set.shade === shade) return set;
    }
    const set = new GlyphSet(this, face, scale, shade, { spread, blur, hollow });
    sets.push(set);
    return set;
  }

  /** A glyph has been evicted. When the atlas moves a whole page, that may be one that a text shows. */
  lose(): void {
    if (this.repainting) return;
    this.repainting = true;
    for (const view of this.world.resource(fonts).views) view?.repaint();
  }

  /** Evicts the glyphs that are not on the screen. */
  collect(): void {
    const now = ++this.collections;
    const { world, repainting } = this;
    for (const view of world.resource(fonts).views) {
      if (!view?.glyphs.length) continue;
      if (world.kernels.isNearView(view.actor.entity)) for (const glyph of view.glyphs) glyph.lastShown = now;
      else {
        view.glyphs.length = 0;
        view.repaint();
      }
    }
    this.repainting = true;
    for (const [face, sets] of this.sets) {
      for (const { regions } of sets) {
        for (const region of regions.values()) if (region.source.lastShown !== now) region.evict();
      }
      const inUse = sets.filter(({ regions }) => regions.size);
      if (inUse.length) this.sets.set(face, inUse);
      else this.sets.delete(face);
    }
    this.repainting = repainting;
  }

  /** A face's sets, for a text that is about to be painted. */
  private setsOf(face: Face): GlyphSet[] {
    this.repainting = false;
    let sets = this.sets.get(face);
    if (!sets) {
      sets = [];
      this.sets.set(face, sets);
    }
    return sets;
  }
}

/** A stage's glyph cache. */
export const glyphCache = (world: World): GlyphCache => new GlyphCache(world);

/** Evicts the glyphs that are not on the screen, if the atlas is short of room or the fonts have changed. */
function collectGlyphs(world: World): void {
  const stageFonts = world.resource(fonts);
  if (!stageFonts.hasStaleGlyphs && !world.existing(atlas)?.crowded) return;
  stageFonts.hasStaleGlyphs = false;
  world.resource(glyphCache).collect();
}

// Glyphs are white pixels in the atlas, which each quad tints. All texts of a stage share them.
import type { World } from '../../../components/world/world.ts';
import { Region, type RegionSource } from '../../../systems/render/atlas/region.ts';
import type { Face } from '../../../systems/text/face.ts';
import { drawBlurred, drawSharp, marginOf, type Silhouette } from './silhouette.ts';

/** The keys of the ASCII characters are below this. */
const INDEXED_KEYS = 512;

/** The shade of the lightest glyphs, and of those that have no shade. */
export const WHITE = '#fff';
const SHADES = ['#000', '#888', WHITE];

/** Platforms weigh a glyph's edges by how light it is, so it is drawn in a grey like its colour and then whitened. */
export function shadeOf(color: number): string {
  const lightness = (0.21 * (color & 255) + 0.72 * ((color >> 8) & 255) + 0.07 * ((color >> 16) & 255)) / 255;
  return SHADES[Math.round(2 * lightness)];
}

/** What a set needs of the cache that it is in. */
interface Cache {
  readonly world: World;
  /** One of the set's glyphs has been evicted. */
  lose(): void;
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
  /** Whether a text has asked for it since the last sweep. */
  isRecent = true;

  constructor(
    readonly cache: Cache,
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

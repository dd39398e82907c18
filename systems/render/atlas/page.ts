import type { Box } from '../../../base/box.ts';
import type { Gpu } from '../gpu.ts';
import type { Drawable, Region, RegionSource } from './region.ts';
import { ShelfPacker } from './shelves.ts';
import { staging, type Upload } from './staging.ts';

/** The size of a page, and how its texture is sampled. */
export interface PageFormat extends Required<Pick<RegionSource, 'minFilter' | 'magFilter' | 'repeat' | 'streams'>> {
  width: number;
  height: number;
  /**
   * The pixels that are kept free on each side of a region. It is 0 just when the page holds one region alone. The
   * shader samples no further than a region's outermost texels, so a gutter is filled only where mipmaps mix it in.
   */
  gutter: number;
}

/** Bins start and end at multiples of this, so that freed ones fit new regions. */
const GRID = 8;

/** The gutters of small and of larger regions with mipmaps. Such a page has mipmaps until its gutter is one texel. */
const NARROW_GUTTER = 8;
const WIDE_GUTTER = 32;

/** Which kind of page a region belongs on. No shared page is above 2048 pixels, which all of WebGL 2 supports. */
export function formatFor(source: RegionSource): PageFormat {
  const { width, height, minFilter = 'linear', magFilter = 'linear', repeat = 'none', streams = false } = source;
  const own: PageFormat = { width, height, minFilter, magFilter, repeat, streams, gutter: 0 };
  if (repeat !== 'none' || streams) return own;
  const mipmapped = minFilter === 'trilinear';
  if (mipmapped && Math.max(width, height) <= 128) return { ...own, width: 1024, height: 1024, gutter: NARROW_GUTTER };
  const gutter = mipmapped ? WIDE_GUTTER : 1;
  const small = padded(width, gutter) <= 2048 && height <= 512 && width * height <= 512 * 512;
  return small ? { ...own, width: 2048, height: 1024, gutter } : own;
}

/** The length that one side of a region takes on a page, with its gutters. No mipmap texel spans two regions. */
export function padded(length: number, gutter: number): number {
  const grid = Math.max(GRID, gutter);
  return gutter ? Math.ceil((length + 2 * gutter) / grid) * grid : length;
}

/** One texture of the atlas, and the regions on it. The texture is made on first use, and again after a lost context. */
export class Page {
  readonly regions = new Set<Region>();
  /** The regions that have yet to be uploaded, each with the part of it that has changed. */
  readonly stale = new Map<Region, Box>();
  /** What its texture takes on the GPU. Mipmaps add a third. */
  readonly bytes: number;
  packer: ShelfPacker;
  /** The pixels in use. */
  used = 0;
  /** The pixels that have been freed since the page was last empty. */
  freed = 0;
  /** When a draw last sampled it, by `performance.now()`. */
  lastDrawn = 0;
  private gpu: Gpu | undefined;
  private handle: WebGLTexture | null = null;

  constructor(
    readonly format: PageFormat,
    /** Its index in `textures`. */
    readonly id: number,
  ) {
    const { width, height, minFilter } = format;
    this.packer = new ShelfPacker(width, height);
    this.bytes = width * height * (minFilter === 'trilinear' ? 16 / 3 : 4);
  }

  /** Its texture for a draw, with premultiplied alpha and v = 0 at the top. */
  texture(gpu: Gpu): WebGLTexture | null {
    this.lastDrawn = performance.now();
    // `uploadAtlas` has usually left nothing to do, but a painter may change an image in the middle of a frame.
    this.update(gpu);
    return this.handle;
  }

  /** Whether `update` has anything to do. */
  isStale(gpu: Gpu): boolean {
    return this.gpu !== gpu || this.stale.size > 0;
  }

  /** Uploads the stale regions. */
  update(gpu: Gpu): void {
    if (this.gpu !== gpu) this.create(gpu);
    if (!this.stale.size) return;
    const { gl } = gpu;
    const staged: Region[] = [];
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    // Chromium spends a tenth of a small upload on preparing to convert its colours, even if they need no conversion.
    let converts = true;
    const setConversion = (wanted: boolean) => {
      if (wanted === converts) return;
      converts = wanted;
      gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, wanted ? gl.BROWSER_DEFAULT_WEBGL : gl.NONE);
    };
    for (const [region, box] of this.stale) {
      const image = region.source.image?.();
      setConversion(!region.source.isOwnCanvas);
      const direct = image && this.takesDirectly(gpu, region.source, image);
      if (!direct || !this.uploadDirectly(gpu, region, image, box)) staged.push(region);
    }
    setConversion(true);
    this.stale.clear();
    if (staged.length) this.uploadStaged(gpu, staged);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (this.format.minFilter === 'trilinear') gl.generateMipmap(gl.TEXTURE_2D);
  }

  /** Frees its memory on the GPU. */
  delete(): void {
    if (this.handle) this.gpu?.delete(this.handle);
  }

  private create(gpu: Gpu): void {
    const { gl } = gpu;
    const { minFilter, magFilter, repeat, streams, gutter } = this.format;
    const width = Math.min(this.format.width, gpu.maxTextureSize);
    const height = Math.min(this.format.height, gpu.maxTextureSize);
    const levels = minFilter === 'trilinear' ? 32 - Math.clz32(gutter || width | height) : 1;
    const filters = { nearest: gl.NEAREST, linear: gl.LINEAR, trilinear: gl.LINEAR_MIPMAP_LINEAR };
    const wrap = (axis: string) => (repeat === axis || repeat === 'both' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    this.gpu = gpu;
    if (streams) {
      // `texImage2D` cannot write to the immutable storage that other textures have.
      this.handle = gpu.create('Texture');
      gl.bindTexture(gl.TEXTURE_2D, this.handle);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    } else this.handle = gpu.createTexture(width, height, levels);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filters[minFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filters[magFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap('x'));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap('y'));
    for (const region of this.regions) region.refresh();
  }

  /**
   * Whether an image can go to the texture without staging, which would double the cost of a canvas that changes in
   * every frame. WebGL takes a bitmap's alpha as it finds it, and an img's size as CSS sets it, so those are staged.
   * So are the parts of a sprite sheet, since some browsers read all of a canvas for each upload from it.
   */
  private takesDirectly(gpu: Gpu, { width, height, isOwnCanvas }: RegionSource, image: Drawable): boolean {
    const { gutter, minFilter } = this.format;
    if (!gutter) return Math.max(width, height) <= gpu.maxTextureSize && ('getContext' in image || 'play' in image);
    if (minFilter === 'trilinear') return false;
    return isOwnCanvas || ('getContext' in image && image.width === width && image.height === height);
  }

  /** Uploads a box of a region straight from its image. Returns false if the image cannot be read. */
  private uploadDirectly({ gl, counters }: Gpu, { source, bin }: Region, image: Drawable, box: Box): boolean {
    const { gutter, streams } = this.format;
    // WebGL refuses a video that has no frame yet, as while it loads another file.
    if (!source.isOwnCanvas && 'readyState' in image && image.readyState < image.HAVE_CURRENT_DATA) return true;
    const width = box[2] - box[0];
    const height = box[3] - box[1];
    const left = (source.x ?? 0) + box[0];
    const top = (source.y ?? 0) + box[1];
    if (left) gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, left);
    if (top) gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
    try {
      const x = bin.x + gutter + box[0];
      const y = bin.y + gutter + box[1];
      // WebKit keeps a video on the GPU only for this form of `texImage2D`.
      if (streams) gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
      else gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, image);
      counters.uploadedBytes += 4 * width * height;
      return true;
    } catch {
      return false;
    } finally {
      if (left) gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);
      if (top) gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
    }
  }

  /** Uploads regions together. If that fails, each half is tried alone, until the region at fault is found. */
  private uploadStaged(gpu: Gpu, regions: Region[]): void {
    const texture = this.handle as WebGLTexture;
    // Cells of a like height share a row of the staging canvas.
    const uploads = regions
      .map((region) => this.uploadOf(gpu, region))
      .sort((a, b) => b.target.height - a.target.height);
    try {
      gpu.resource(staging).upload(texture, uploads);
    } catch (error) {
      if (regions.length > 1) {
        this.uploadStaged(gpu, regions.slice(0, regions.length >> 1));
        this.uploadStaged(gpu, regions.slice(regions.length >> 1));
        return;
      }
      // The bin may still hold another region's pixels, so it is cleared.
      const [{ source, world }] = regions;
      gpu.resource(staging).upload(texture, [{ ...uploads[0], source: { width: 0, height: 0 } }]);
      queueMicrotask(() => (source.failed ?? world.report)(error));
    }
  }

  private uploadOf({ maxTextureSize }: Gpu, { source, bin }: Region): Upload {
    const { gutter, minFilter } = this.format;
    if (gutter && minFilter === 'trilinear') {
      const [width, height] = [padded(source.width, gutter), padded(source.height, gutter)];
      return { source, target: { x: bin.x, y: bin.y, width, height }, border: gutter };
    }
    const [width, height] = [Math.min(source.width, maxTextureSize), Math.min(source.height, maxTextureSize)];
    return { source, target: { x: bin.x + gutter, y: bin.y + gutter, width, height }, border: 0 };
  }
}

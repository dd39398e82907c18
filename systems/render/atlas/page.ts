import type { Box } from '../../../base/box.ts';
import type { Gpu } from '../gpu.ts';
import type { Region, RegionSource } from './region.ts';
import { shelves } from './shelves.ts';
import { drawStaged, softContext } from './staging.ts';

/** The shape of a page, and how its texture is sampled. */
export interface PageFormat extends Required<Pick<RegionSource, 'minFilter' | 'magFilter' | 'repeat'>> {
  width: number;
  height: number;
  /** Pixels kept around each region. It is 0 just when the page is one region's alone. */
  gutter: number;
}

/** Bins start and end at multiples of this, so freed ones fit newcomers, and no mipmap texel spans two of them. */
const GRID = 8;

/** Which kind of page a region belongs on. No shared page is above 2048 pixels, which all of WebGL 2 supports. */
export function formatFor(source: RegionSource): PageFormat {
  const { width, height, minFilter = 'linear', magFilter = 'linear', repeat = 'none' } = source;
  const own: PageFormat = { width, height, minFilter, magFilter, repeat, gutter: 0 };
  if (repeat !== 'none') return own;
  if (minFilter === 'trilinear') {
    return Math.max(width, height) > 128 ? own : { ...own, width: 1024, height: 1024, gutter: GRID };
  }
  const small = width <= 2040 && height <= 512 && width * height <= 512 * 512;
  return small ? { ...own, width: 2048, height: 1024, gutter: 2 } : own;
}

/** A source's side with its gutters, as it lies on a page. */
export const padded = (length: number, gutter: number): number =>
  gutter ? Math.ceil((length + 2 * gutter) / GRID) * GRID : length;

/** One texture's worth of regions. The texture is made when a draw first asks for it, and in each life of the context. */
export class Page {
  readonly regions = new Set<Region>();
  /** The regions that have yet to be uploaded, each with the part of it that has changed. */
  readonly stale = new Map<Region, Box>();
  /** What its texture takes on the GPU. Mipmaps add a third. */
  readonly bytes: number;
  packer: ReturnType<typeof shelves>;
  /** The pixels in use, and those that have been freed since it was last empty. */
  used = 0;
  freed = 0;
  lastDrawn = 0;
  private gpu: Gpu | undefined;
  private handle: WebGLTexture | null = null;
  private staging: OffscreenCanvasRenderingContext2D | undefined;

  constructor(
    readonly format: PageFormat,
    /** Its place in `textures`. */
    readonly id: number,
  ) {
    const { width, height, minFilter } = format;
    this.packer = shelves(width, height);
    this.bytes = width * height * (minFilter === 'trilinear' ? 16 / 3 : 4);
  }

  /** Its texture, up to date, with premultiplied alpha and v = 0 at the top. */
  texture(gpu: Gpu): WebGLTexture | null {
    const { gl } = gpu;
    this.lastDrawn = performance.now();
    if (this.gpu !== gpu) this.create(gpu);
    if (!this.stale.size) return this.handle;
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    for (const [region, box] of this.stale) {
      try {
        this.upload(gpu, region, box);
      } catch (error) {
        // Another origin's pixels taint a canvas for good, and the bin may still hold another region's.
        this.staging = undefined;
        this.upload(gpu, region, box, { width: 0, height: 0 });
        queueMicrotask(() => (region.source.failed ?? region.world.report)(error));
      }
    }
    this.stale.clear();
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (this.format.minFilter === 'trilinear') gl.generateMipmap(gl.TEXTURE_2D);
    return this.handle;
  }

  /** Frees its memory on the GPU. */
  delete(): void {
    if (this.handle) this.gpu?.delete(this.handle);
  }

  private create(gpu: Gpu): void {
    const { gl } = gpu;
    const { minFilter, magFilter, repeat, gutter, width, height } = this.format;
    const [across, down] = [width, height].map((side) => Math.min(side, gpu.maxTextureSize));
    const levels = minFilter === 'trilinear' ? 32 - Math.clz32(gutter || across | down) : 1;
    const filters = { nearest: gl.NEAREST, linear: gl.LINEAR, trilinear: gl.LINEAR_MIPMAP_LINEAR };
    const wrap = (axis: string) => (repeat === axis || repeat === 'both' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    this.gpu = gpu;
    this.handle = gpu.createTexture(across, down, levels);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filters[minFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filters[magFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap('x'));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap('y'));
    for (const region of this.regions) region.refresh();
  }

  private upload(gpu: Gpu, region: Region, [left, top, right, bottom]: Box, source = region.source): void {
    const { gl, maxTextureSize } = gpu;
    const { gutter } = this.format;
    const { width, height } = region.source;
    const image = source.image?.();
    const skip = (x: number, y: number) => {
      gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, x);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, y);
    };
    const send = (x: number, y: number, width: number, height: number, pixels: TexImageSource) => {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      gpu.counters.uploadedBytes += 4 * width * height;
    };
    // WebGL takes a bitmap's alpha as it finds it, and an img's size as CSS sets it, so those are staged.
    if (!gutter && Math.max(width, height) <= maxTextureSize && image && /Canvas|Video/.test(`${image}`)) {
      try {
        skip((source.x ?? 0) + left, (source.y ?? 0) + top);
        send(left, top, right - left, bottom - top, image);
      } finally {
        skip(0, 0);
      }
      return;
    }
    const context = this.staging ?? softContext();
    const { canvas } = context;
    // Setting the size clears the pixels and the state.
    [canvas.width, canvas.height] = [width, height].map((side) => Math.min(padded(side, gutter), maxTextureSize));
    drawStaged(context, source, gutter);
    send(region.bin.x, region.bin.y, canvas.width, canvas.height, canvas);
    if (gutter) this.staging = context;
  }
}

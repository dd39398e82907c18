import type { World } from '../../components/world/world.ts';
import { type Cell, LAST_SHARED_LEVEL, type Page } from './atlas-page.ts';
import type { Gpu } from './gpu.ts';
import type { Edges, RegionSource } from './region.ts';
import type { Staging } from './staging.ts';
import type { TextureSource } from './textures.ts';

/** A page on the GPU. It is made when a draw first asks for it, and anew in each life of the context. */
export class PageTexture implements TextureSource {
  private gpu: Gpu | undefined;
  private handle: WebGLTexture | null = null;
  /** The page's size, or less if the GPU cannot hold that. */
  private size = [0, 0];

  constructor(
    private readonly world: World,
    private readonly page: Page,
    private readonly staging: Staging,
    private readonly clock: { frame: number },
  ) {}

  texture(gpu: Gpu): WebGLTexture | null {
    this.page.lastDrawn = this.clock.frame;
    if (this.gpu !== gpu) this.create(gpu);
    if (this.page.stale.size) this.update(gpu);
    return this.handle;
  }

  /** Frees its memory on the GPU. */
  delete(): void {
    if (!this.gpu?.lost) this.gpu?.gl.deleteTexture(this.handle);
  }

  private create(gpu: Gpu): void {
    const { gl } = gpu;
    const { page } = this;
    const { minFilter, magFilter, repeat, gutter } = page.format;
    const [width, height] = [page.format.width, page.format.height].map((side) => Math.min(side, gpu.maxTextureSize));
    const lastLevel = gutter ? LAST_SHARED_LEVEL : Math.floor(Math.log2(Math.max(width, height)));
    const filters = { nearest: gl.NEAREST, linear: gl.LINEAR, trilinear: gl.LINEAR_MIPMAP_LINEAR };
    const wrap = (axis: string) => (repeat === axis || repeat === 'both' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    this.gpu = gpu;
    this.size = [width, height];
    this.handle = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.texStorage2D(gl.TEXTURE_2D, minFilter === 'trilinear' ? lastLevel + 1 : 1, gl.RGBA8, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filters[minFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filters[magFilter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap('x'));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap('y'));
    page.bytes = page.bytesAt(width, height);
    for (const region of page.cells.keys()) page.refresh(region);
  }

  private update(gpu: Gpu): void {
    const { gl } = gpu;
    const { stale, cells, format } = this.page;
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    for (const [region, edges] of stale) {
      const { source } = region;
      const cell = cells.get(region) as Cell;
      try {
        this.upload(gpu, source, cell, edges);
      } catch (error) {
        this.staging.discard();
        // The cell may still hold another region's pixels.
        if (format.gutter) this.upload(gpu, { ...source, draw() {} }, cell, edges);
        if (source.failed) source.failed(error);
        else queueMicrotask(() => this.world.report(error));
      }
    }
    stale.clear();
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (format.minFilter === 'trilinear') gl.generateMipmap(gl.TEXTURE_2D);
  }

  private upload({ gl, counters }: Gpu, source: RegionSource, cell: Cell, [left, top, right, bottom]: Edges): void {
    const send = (x: number, y: number, width: number, height: number, pixels: TexImageSource) => {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      counters.uploadedBytes += 4 * width * height;
    };
    const skip = (x: number, y: number) => {
      gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, x);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, y);
    };
    const { gutter } = this.page.format;
    const [width, height] = this.size;
    const direct = !gutter && width === source.width && height === source.height && source.direct?.();
    if (gutter) {
      send(cell.bin.x, cell.bin.y, cell.width, cell.height, this.staging.cell(source, cell.width, cell.height, gutter));
    } else if (direct) {
      try {
        skip(left, top);
        send(left, top, right - left, bottom - top, direct);
      } finally {
        skip(0, 0);
      }
    } else {
      send(0, 0, width, height, this.staging.scaled(source, width, height));
      this.staging.discard();
    }
  }
}

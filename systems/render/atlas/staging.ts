// Most pixels reach the atlas by way of a 2D canvas. It premultiplies them, so that no edge gets a dark fringe, and it
// lets many small regions share one upload.
import type { Gpu } from '../gpu.ts';
import type { RegionSource } from './region.ts';
import type { Bin } from './shelves.ts';

/** A canvas that has the web fonts of another canvas's document, which may be an iframe's. */
export function canvasBeside(
  other: HTMLCanvasElement | OffscreenCanvas | undefined,
  width: number,
  height: number,
): OffscreenCanvas {
  const scope = (other as HTMLCanvasElement | undefined)?.ownerDocument?.defaultView ?? globalThis;
  return new scope.OffscreenCanvas(width, height);
}

/**
 * A 2D context in main memory. A lost WebGL context leaves it alone, and reading it never waits for the GPU. It has the
 * fonts that the canvas `beside` has.
 */
export const softContext = (width = 1, height = 1, beside?: HTMLCanvasElement | OffscreenCanvas) =>
  canvasBeside(beside, width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;

/** Some pixels to upload, and the rectangle of the texture that they go to. */
export interface Upload {
  source: RegionSource;
  target: Bin;
  /** The pixels of `target` that lie left of the source and above it. The source's edges fill what is left of `target`. */
  border: number;
}

/** The staging canvas is at most this wide, which any region of a shared page fits. */
const MAX_WIDTH = 2048;
/** After an upload of more pixels than this, the staging canvas and its texture give their memory back. */
const KEPT_PIXELS = 512 * 512;

/** Repeats an image's outermost pixels to the edges of its cell. */
function extendEdges(
  context: OffscreenCanvasRenderingContext2D,
  image: CanvasImageSource,
  { source, target, border }: Upload,
): void {
  // Along one axis, the three parts of the cell: where each starts in the image and how long it is, and then the same in the cell.
  const parts = (start: number, length: number, cell: number) => [
    [start, 1, 0, border],
    [start, length, border, length],
    [start + length - 1, 1, border + length, cell - border - length],
  ];
  context.imageSmoothingEnabled = false;
  for (const [sourceY, sourceHeight, y, height] of parts(source.y ?? 0, source.height, target.height)) {
    for (const [sourceX, sourceWidth, x, width] of parts(source.x ?? 0, source.width, target.width)) {
      context.drawImage(image, sourceX, sourceY, sourceWidth, sourceHeight, x, y, width, height);
    }
  }
}

/** Draws an upload's pixels in a clear cell of the size of its target. */
function drawCell(context: OffscreenCanvasRenderingContext2D, upload: Upload, x: number, y: number): void {
  const { source, target, border } = upload;
  const image = source.image?.();
  context.save();
  context.translate(x, y);
  context.beginPath();
  context.rect(0, 0, target.width, target.height);
  context.clip();
  source.draw?.(context);
  if (image && border) extendEdges(context, image, upload);
  else if (image) {
    // An image that is larger than the largest texture is scaled down.
    context.imageSmoothingQuality = 'high';
    const { x: left = 0, y: top = 0, width, height } = source;
    context.drawImage(image, left, top, width, height, 0, 0, target.width, target.height);
  }
  context.restore();
}

/** Places cells in rows. Returns the corner of each, and the size that they take together. */
function arrangeCells(uploads: readonly Upload[]) {
  let [x, y, width, height] = [0, 0, 0, 0];
  const corners = uploads.map(({ target }) => {
    if (x && x + target.width > MAX_WIDTH) [x, y] = [0, height];
    const corner = { x, y };
    x += target.width;
    width = Math.max(width, x);
    height = Math.max(height, y + target.height);
    return corner;
  });
  return { corners, width, height };
}

/** Hands a canvas to an upload. Safari before 17 refuses an `OffscreenCanvas`, and gets a copy of its pixels. */
function send(context: OffscreenCanvasRenderingContext2D, upload: (pixels: TexImageSource) => void): void {
  try {
    upload(context.canvas);
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error;
    upload(context.getImageData(0, 0, context.canvas.width, context.canvas.height));
  }
}

/** The staging canvas, and the texture from which the GPU copies its cells to their places. */
class Staging {
  private context: OffscreenCanvasRenderingContext2D | undefined;
  private texture: WebGLTexture | undefined;
  private framebuffer: WebGLFramebuffer | undefined;

  constructor(private readonly gpu: Gpu) {}

  /** Has the next upload use a new canvas. An old one may go on with the fonts that it once found. */
  renew(): void {
    this.context = undefined;
  }

  /** Fills rectangles of a texture by one upload, and leaves the texture bound. Throws if a source cannot be read. */
  upload(texture: WebGLTexture, uploads: readonly Upload[]): void {
    const { gl, counters } = this.gpu;
    const { corners, width, height } = arrangeCells(uploads);
    const context = this.context ?? softContext(1, 1, gl.canvas);
    const { canvas } = context;
    // The canvas is kept only after a success, because another origin's pixels taint it for good.
    this.context = undefined;
    // Setting the size clears it.
    canvas.width = width;
    canvas.height = height;
    for (const [i, upload] of uploads.entries()) drawCell(context, upload, corners[i].x, corners[i].y);
    if (uploads.length === 1) {
      const { x, y } = uploads[0].target;
      gl.bindTexture(gl.TEXTURE_2D, texture);
      send(context, (pixels) =>
        gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels),
      );
    } else this.scatter(context, texture, uploads, corners);
    counters.uploadedBytes += 4 * width * height;
    if (width * height <= KEPT_PIXELS) this.context = context;
    else this.deleteTexture();
  }

  /** Uploads the canvas whole, and has the GPU copy each cell to its target. */
  private scatter(
    context: OffscreenCanvasRenderingContext2D,
    texture: WebGLTexture,
    uploads: readonly Upload[],
    corners: readonly { x: number; y: number }[],
  ): void {
    const { gpu } = this;
    const { gl } = gpu;
    this.texture ??= gpu.create('Texture');
    this.framebuffer ??= gpu.create('Framebuffer');
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    send(context, (pixels) => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, pixels));
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    for (const [i, { target }] of uploads.entries()) {
      const { x, y } = corners[i];
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, target.x, target.y, x, y, target.width, target.height);
    }
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  }

  private deleteTexture(): void {
    for (const object of [this.framebuffer, this.texture]) if (object) this.gpu.delete(object);
    this.framebuffer = this.texture = undefined;
  }
}

/** A WebGL context's staging canvas. */
export const staging = (gpu: Gpu): Staging => new Staging(gpu);

import { ShelfPacker } from './atlas/shelves.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Pass } from './pass.ts';

/** The side of the texture that holds the copies: the most that WebGL 2 guarantees. */
const SHARED_SIDE = 2048;
/** The most pixels of an image that is copied. A larger one costs more to fill than to draw apart. */
const MAX_SHARED = 2 ** 18;

/** The texture lasts only while it holds a copy. */
const shared = (): { packer: ShelfPacker; texture: WebGLTexture | null; copies: number } => ({
  packer: new ShelfPacker(SHARED_SIDE, SHARED_SIDE),
  texture: null,
  copies: 0,
});

/** Copies an image beside others, so that one draw can show them all. Null if it is too large, or there is no room. */
export function shareImage(
  { gpu, target }: Pass,
  { framebuffer, width, height }: OffscreenImage,
): OffscreenImage['copy'] {
  const { gl } = gpu;
  const state = gpu.resource(shared);
  const bin = width * height <= MAX_SHARED && state.packer.take(width, height);
  if (!bin) return null;
  if (!state.copies++) state.texture = gpu.createTexture(SHARED_SIDE, SHARED_SIDE);
  const texture = state.texture as WebGLTexture;
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, bin.x, bin.y, 0, 0, width, height);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target.framebuffer ?? gpu.screen);
  const release = () => {
    state.packer.release(bin);
    if (--state.copies) return;
    state.packer = new ShelfPacker(SHARED_SIDE, SHARED_SIDE);
    gpu.delete(texture);
  };
  return { texture, x: bin.x, y: bin.y, release };
}

import { createStage } from 'troupe-engine';

/** A stage on the page's canvas that waits for `tick`. */
export const open = (options = {}) => createStage({ canvas, clock: 'manual', backgroundColor: 'white', ...options });

/** A canvas filled with a grid of colours, given row by row. Each is a square of `side` pixels. */
export function swatches(rows: string[][], side: number): OffscreenCanvas {
  const image = new OffscreenCanvas(rows[0].length * side, rows.length * side);
  const context = image.getContext('2d');
  rows.forEach((row, y) => {
    row.forEach((color, x) => {
      context.fillStyle = color;
      context.fillRect(x * side, y * side, side, side);
    });
  });
  return image;
}

/** Red and green over blue and black. */
export const quarters = (side: number) =>
  swatches(
    [
      ['#f00', '#0f0'],
      ['#00f', '#000'],
    ],
    side,
  );

/** Counts at the WebGL interface: the bytes of live colour textures of more than a pixel, and the pixels sent to them from canvases. */
export function watchTextures() {
  const gl = WebGL2RenderingContext.prototype;
  const { texStorage2D, texImage2D, texSubImage2D, deleteTexture } = gl;
  const sizes = new Map();
  const seen = {
    uploaded: 0,
    bytes: () => [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0),
    count: () => sizes.size,
  };
  gl.texStorage2D = function (...values) {
    if (values[2] === this.RGBA8 && values[3] > 1)
      sizes.set(this.getParameter(this.TEXTURE_BINDING_2D), 4 * values[3] * values[4]);
    texStorage2D.apply(this, values);
  };
  gl.texSubImage2D = function (...values) {
    if (values[8] instanceof OffscreenCanvas) seen.uploaded += values[4] * values[5];
    texSubImage2D.apply(this, values);
  };
  gl.texImage2D = function (...values) {
    if (values[5] instanceof OffscreenCanvas) seen.uploaded += values[5].width * values[5].height;
    texImage2D.apply(this, values);
  };
  gl.deleteTexture = function (texture) {
    sizes.delete(texture);
    deleteTexture.call(this, texture);
  };
  return seen;
}

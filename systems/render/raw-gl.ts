import { mat4 } from 'gl-matrix';
import { gpuTables } from './gpu-tables.ts';
import { bindTarget, clippedScissor, type Pass, targetUniform } from './pass.ts';
import { slotTextures } from './quads.ts';
import { SAMPLERS } from './variants.ts';

/** Lends the context to user code, with the matrix from the pass's coordinates to clip space, and takes it back. */
export function lendContext(pass: Pass, draw: (gl: WebGL2RenderingContext, matrix: Float32Array) => void): void {
  const { gpu, target } = pass;
  const { gl } = gpu;
  const [width, height, flip] = targetUniform(target);
  const toClipSpace = [2 / width, 0, 0, 0, 0, (2 * flip) / height, 0, 0, 0, 0, 0, 0, -1, -flip, 0, 1];
  const scissor = clippedScissor(pass).map(Math.round);
  bindTarget(gpu, { ...target, scissor });
  gl.bindVertexArray(null);
  try {
    draw(gl, mat4.multiply(new Float32Array(16), toClipSpace, pass.matrix) as Float32Array);
  } finally {
    for (const capability of [gl.DEPTH_TEST, gl.STENCIL_TEST, gl.CULL_FACE, gl.RASTERIZER_DISCARD])
      gl.disable(capability);
    gl.blendEquation(gl.FUNC_ADD);
    gl.frontFace(gl.CCW);
    gl.colorMask(true, true, true, true);
    const zeroed = [
      gl.UNPACK_FLIP_Y_WEBGL,
      gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
      gl.UNPACK_ROW_LENGTH,
      gl.UNPACK_SKIP_PIXELS,
      gl.UNPACK_SKIP_ROWS,
      gl.PACK_ROW_LENGTH,
      gl.PACK_SKIP_PIXELS,
      gl.PACK_SKIP_ROWS,
    ];
    for (const store of zeroed) gl.pixelStorei(store, 0);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
    // Uploads from memory fail while a pixel buffer is bound, and a sampler overrides a texture's filters.
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    for (let unit = 0; unit < SAMPLERS.length; unit++) gl.bindSampler(unit, null);
    for (const texture of gpu.resource(gpuTables)) texture.bind();
    gl.activeTexture(gl.TEXTURE0);
    gpu.forgetState();
    gpu.resource(slotTextures).length = 0;
    bindTarget(gpu, target);
  }
}

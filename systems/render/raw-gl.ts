import { mat4 } from 'gl-matrix';
import { claimContext } from './context-state.ts';
import { bindTarget, clippedScissor, type Pass, targetUniform } from './pass.ts';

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
    claimContext(gpu);
    bindTarget(gpu, target);
  }
}

import { Feature } from '../../components/quads.ts';
import type { Gpu } from './gpu.ts';
import { type Pass, targetUniform } from './pass.ts';
import { quadShader, Variant } from './quad-shader.ts';
import { variantsOf } from './variants.ts';

const programs = (gpu: Gpu) => variantsOf(gpu, quadShader);

/** A transparent texture, for a slot with nothing to show. */
const blank = (gpu: Gpu) => gpu.createTexture(1, 1);

/** Two triangles a quad. There are no attributes: a software rasteriser draws these ten times as fast as instances. */
const indices = (gpu: Gpu) => ({ vertices: gpu.create('VertexArray'), buffer: gpu.create('Buffer'), quads: 0 });

function bindIndices({ gpu, world }: Pass): void {
  const { gl } = gpu;
  const state = gpu.resource(indices);
  const quads = world.memory.capacity('Quads');
  gl.bindVertexArray(state.vertices);
  if (state.quads >= quads) return;
  state.quads = quads;
  const corners = [0, 1, 2, 2, 1, 3];
  const data = new Uint32Array(6 * quads);
  for (let i = 0; i < data.length; i++) data[i] = 4 * ((i / 6) | 0) + corners[i % 6];
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, state.buffer);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, data, gl.STATIC_DRAW);
  gpu.counters.uploadedBytes += data.byteLength;
}

/**
 * Draws a run of `Quads`, whose clips count from `firstClip`; or, given `single`, the one quad that has those four
 * words of `Quads` and twelve of `QuadAttributes`.
 */
export function drawQuads(
  pass: Pass,
  run: { first: number; count: number; features: number; firstClip: number; single?: Uint32Array },
  textures: readonly (WebGLTexture | null)[],
): void {
  const { gpu, world } = pass;
  const { gl } = gpu;
  // Few sizes, so that few programs are compiled.
  const slots = textures.length > 2 ? (textures.length > 4 ? 8 : 4) : textures.length && 2;
  const kind = run.single ? Variant.single : world.memory.count('WorldTransform3D') ? Variant.is3D : 0;
  const variant = run.features | (pass.clip ? Feature.clipped : 0) | kind | (slots << Variant.textureShift);
  const empty = slots ? gpu.resource(blank) : null;
  gpu.flush();
  for (let slot = slots - 1; slot >= 0; slot--) {
    gl.activeTexture(gl.TEXTURE0 + slot);
    gl.bindTexture(gl.TEXTURE_2D, textures[slot] ?? empty);
  }
  bindIndices(pass);
  const { matrix, opacity } = pass;
  const uniforms = { target: targetUniform(pass.target), matrix, opacity, firstClip: run.firstClip };
  gpu.use(gpu.resource(programs)(variant), run.single ? { ...uniforms, single: run.single } : uniforms);
  gl.drawElements(gl.TRIANGLES, 6 * run.count, gl.UNSIGNED_INT, 24 * run.first);
}

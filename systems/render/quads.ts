// Draws the quads of a command, or one loose quad. This runs in every frame, so it calls WebGL directly.
import { Feature, SLAB_SHIFT, TEXTURE_SLOTS } from '../../components/quads.ts';
import { textures } from './atlas/textures.ts';
import { drawBlended } from './blending.ts';
import type { Gpu } from './gpu.ts';
import type { Pass } from './pass.ts';
import { quadShader } from './quad-shader.ts';
import { TEXTURE_COUNT_SHIFT, Variant, widenVariant } from './quad-variants.ts';
import { compileVariant } from './variants.ts';

const INDICES_PER_QUAD = 6;
const INDICES_PER_SLAB = INDICES_PER_QUAD << SLAB_SHIFT;

/** One variant of the quad shader, with the locations of its uniforms. */
function compileQuadProgram({ gpu, world }: Pass, variant: number) {
  const { program } = compileVariant(gpu, quadShader(world), variant);
  const locate = (name: string) => gpu.gl.getUniformLocation(program, name);
  return {
    program,
    target: locate('target'),
    matrix: locate('matrix'),
    opacity: locate('opacity'),
    firstClip: locate('firstClip'),
    snapping: locate('snapping'),
    textureIds: locate('textureIds'),
    textureSizes: locate('textureSizes'),
    single: locate('single'),
    /** The value that `textureSizes` has. */
    givenSizes: new Float32Array(2 * TEXTURE_SLOTS),
    /** The values that `matrix`, `target`, `opacity`, `firstClip` and `snapping` have. */
    given: {
      matrix: undefined as Pass['matrix'] | undefined,
      width: 0,
      height: 0,
      opacity: -1,
      firstClip: 0,
      motion: 0,
      since: 0,
      pixelRatio: 0,
    },
  };
}

type QuadProgram = ReturnType<typeof compileQuadProgram>;

const quadObjects = (gpu: Gpu) => ({
  programs: new Map<number, QuadProgram>(),
  /** There are indices but no vertex attributes: a software rasteriser draws these ten times as fast as instances. */
  vertices: gpu.create('VertexArray'),
  indices: gpu.create('Buffer'),
  /** The slabs for which there are indices. */
  slabs: 0,
  /** A transparent texture, for a slot with nothing to show. */
  blank: gpu.createTexture(1, 1),
});

/** Fills the index buffer with two triangles for each quad of so many slabs. Its vertex array must be bound. */
function growIndices(gpu: Gpu, slabs: number): void {
  const { gl } = gpu;
  const objects = gpu.resource(quadObjects);
  const corners = [0, 1, 2, 2, 1, 3];
  const data = new Uint32Array(INDICES_PER_SLAB * slabs);
  for (let i = 0; i < data.length; i++) data[i] = 4 * ((i / INDICES_PER_QUAD) | 0) + corners[i % INDICES_PER_QUAD];
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, objects.indices);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, data, gl.STATIC_DRAW);
  gpu.counters.uploadedBytes += data.byteLength;
  objects.slabs = slabs;
}

/** Sets those uniforms of the program in use that differ from its last draw's. A pass's matrix is never changed in place. */
function setUniforms(gl: WebGL2RenderingContext, compiled: QuadProgram, pass: Pass, firstClip: number): void {
  const { given } = compiled;
  const { target, matrix, opacity, motion, world } = pass;
  const { pixelRatio } = world;
  const since = world.Motion.shaderSince[0];
  const height = target.framebuffer ? target.height : -target.height;
  if (given.width !== target.width || given.height !== height) {
    gl.uniform3f(compiled.target, target.width, target.height, Math.sign(height));
    given.width = target.width;
    given.height = height;
  }
  if (given.matrix !== matrix) gl.uniformMatrix4fv(compiled.matrix, false, matrix as Float32List);
  if (given.opacity !== opacity) gl.uniform1f(compiled.opacity, opacity);
  if (given.firstClip !== firstClip) gl.uniform1i(compiled.firstClip, firstClip);
  if (given.motion !== motion || given.since !== since || given.pixelRatio !== pixelRatio) {
    gl.uniform3f(compiled.snapping, motion, since, pixelRatio);
    given.motion = motion;
    given.since = since;
    given.pixelRatio = pixelRatio;
  }
  given.matrix = matrix;
  given.opacity = opacity;
  given.firstClip = firstClip;
}

/** Puts a variant to use for one draw call, with the uniforms that come from the pass. */
function useVariant(pass: Pass, bits: number, firstClip: number): QuadProgram {
  const { gpu } = pass;
  const { gl } = gpu;
  const objects = gpu.resource(quadObjects);
  let variant = bits | (pass.clip ? Feature.clipped : 0);
  if (variant & Feature.clipped && pass.world.kernels.hasUnevenClips()) variant |= Feature.corners;
  let compiled = objects.programs.get(variant);
  if (!compiled) {
    compiled = compileQuadProgram(pass, variant);
    objects.programs.set(variant, compiled);
  }
  if (gpu.state.quadProgram !== compiled.program) {
    gl.bindVertexArray(objects.vertices);
    gl.useProgram(compiled.program);
    gpu.state.quadProgram = compiled.program;
  }
  const slabs = pass.world.DrawList.words.length / 2;
  if (objects.slabs < slabs) growIndices(gpu, slabs);
  setUniforms(gl, compiled, pass, firstClip);
  gpu.counters.drawCalls++;
  return compiled;
}

/** The texture that is bound for each slot. */
export const slotTextures = (): WebGLTexture[] => [];

function bindSlot(gpu: Gpu, slot: number, texture: WebGLTexture): void {
  const { gl } = gpu;
  const bound = gpu.resource(slotTextures);
  if (bound[slot] === texture) return;
  bound[slot] = texture;
  gl.activeTexture(gl.TEXTURE1 + slot);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.activeTexture(gl.TEXTURE0);
}

/** Binds a command's textures. Returns the slots in use, rounded up to a power of two so that few variants are compiled. */
function bindTextures({ gpu, world }: Pass, command: number): number {
  const count = world.Commands.textureCount[command];
  if (!count) return 0;
  const slots = 1 << (32 - Math.clz32(count - 1));
  const pages = world.resource(textures);
  for (let slot = 0; slot < slots; slot++) {
    const page = slot < count ? pages[world.Commands.textures[TEXTURE_SLOTS * command + slot]] : undefined;
    bindSlot(gpu, slot, page?.texture(gpu) ?? gpu.resource(quadObjects).blank);
  }
  return slots;
}

/** Gives the program in use the sizes of a command's textures, unless it has them from its last draw. */
function setTextureSizes(
  { gpu, world }: Pass,
  { textureSizes, givenSizes }: QuadProgram,
  command: number,
  slots: number,
): void {
  const pages = world.resource(textures);
  let changed = false;
  for (let slot = 0; slot < world.Commands.textureCount[command]; slot++) {
    const page = pages[world.Commands.textures[TEXTURE_SLOTS * command + slot]];
    const width = Math.min(page?.format.width ?? 1, gpu.maxTextureSize);
    const height = Math.min(page?.format.height ?? 1, gpu.maxTextureSize);
    if (givenSizes[2 * slot] === width && givenSizes[2 * slot + 1] === height) continue;
    givenSizes.set([width, height], 2 * slot);
    changed = true;
  }
  if (changed) gpu.gl.uniform2fv(textureSizes, givenSizes, 0, 2 * slots);
}

/** Draws so many indices with a `BlendMode`, from an offset in bytes. */
function drawIndices(pass: Pass, blendMode: number, count: number, offset: number): void {
  const { gl } = pass.gpu;
  if (blendMode) drawBlended(pass, blendMode, drawIndices.bind(null, pass, 0, count, offset));
  else gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, offset);
}

/** Draws a row of `Commands` that is a run of quads. Their clips count from the row `firstClip` of `Clips`. */
export function drawQuadCommand(pass: Pass, command: number, firstClip: number): void {
  const { gpu, world } = pass;
  const { gl } = gpu;
  const { Commands } = world;
  gpu.flush();
  const slots = bindTextures(pass, command);
  const roots = Commands.usesRoots[command] ? Variant.roots : 0;
  const is3D = world.memory.count('WorldTransform3D') ? Variant.is3D : 0;
  const compiled = useVariant(
    pass,
    widenVariant(Commands.features[command] | roots | is3D) | (slots << TEXTURE_COUNT_SHIFT),
    firstClip,
  );
  if (slots) setTextureSizes(pass, compiled, command, slots);
  if (slots > 1) gl.uniform1iv(compiled.textureIds, Commands.textures, TEXTURE_SLOTS * command, slots);
  const offset = Uint32Array.BYTES_PER_ELEMENT * INDICES_PER_SLAB * Commands.first[command];
  const blendMode = Commands.blendMode[command] || pass.blendMode;
  drawIndices(pass, blendMode, INDICES_PER_SLAB * Commands.slabCount[command], offset);
}

/** Draws one quad that is in no table. `words` is a row of `Quads` followed by a row of `QuadAttributes`. */
export function drawLooseQuad(pass: Pass, words: Uint32Array, features: number, texture?: WebGLTexture): void {
  const { gl } = pass.gpu;
  pass.gpu.flush();
  if (texture) bindSlot(pass.gpu, 0, texture);
  const compiled = useVariant(pass, features | Variant.single | (texture ? 1 << TEXTURE_COUNT_SHIFT : 0), pass.clip);
  gl.uniform4uiv(compiled.single, words);
  drawIndices(pass, pass.blendMode, INDICES_PER_QUAD, 0);
}

// The state of a WebGL context that other code uses too: a painter's, or the renderer that owns the context.
import type { Gpu } from './gpu.ts';
import { gpuTables } from './gpu-tables.ts';
import { slotTextures } from './quads.ts';
import { SAMPLERS } from './variants.ts';

/** The capabilities that would change or discard what the engine draws. */
const HINDRANCES = [
  'DEPTH_TEST',
  'STENCIL_TEST',
  'CULL_FACE',
  'RASTERIZER_DISCARD',
  'SAMPLE_ALPHA_TO_COVERAGE',
  'SAMPLE_COVERAGE',
] as const;

/** The parameters of `pixelStorei` that uploads and reads depend on, with their defaults. */
const pixelStores = (gl: WebGL2RenderingContext) => [
  [gl.UNPACK_FLIP_Y_WEBGL, 0],
  [gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, 0],
  [gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL],
  [gl.UNPACK_ALIGNMENT, 4],
  [gl.UNPACK_ROW_LENGTH, 0],
  [gl.UNPACK_SKIP_PIXELS, 0],
  [gl.UNPACK_SKIP_ROWS, 0],
  [gl.PACK_ALIGNMENT, 4],
  [gl.PACK_ROW_LENGTH, 0],
  [gl.PACK_SKIP_PIXELS, 0],
  [gl.PACK_SKIP_ROWS, 0],
];

/** Sets all the state that the engine takes for granted, and forgets what it had set, after other code has run. */
export function claimContext(gpu: Gpu): void {
  const { gl } = gpu;
  for (const name of HINDRANCES) gl.disable(gl[name]);
  gl.blendEquation(gl.FUNC_ADD);
  gl.frontFace(gl.CCW);
  gl.colorMask(true, true, true, true);
  for (const [name, value] of pixelStores(gl)) gl.pixelStorei(name, value);
  // Uploads from memory fail while a pixel buffer is bound, and a sampler overrides a texture's filters.
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  for (let unit = 0; unit < SAMPLERS.length; unit++) gl.bindSampler(unit, null);
  for (const texture of gpu.resource(gpuTables)) texture.bind();
  gl.activeTexture(gl.TEXTURE0);
  gpu.forgetState();
  gpu.resource(slotTextures).length = 0;
}

/** Reads all the state that the engine changes, and returns the function that sets it again. It is too slow for frames. */
export function saveContext(gl: WebGL2RenderingContext): () => void {
  const undoing: (() => void)[] = [];
  const keep = <Value>(name: number, restore: (value: Value) => void) => {
    const value = gl.getParameter(name);
    undoing.push(() => restore(value));
  };
  type Four<Value> = [Value, Value, Value, Value];
  // The units are restored before the active one is.
  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE);
  for (let unit = 0; unit < SAMPLERS.length; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    undoing.push(() => gl.activeTexture(gl.TEXTURE0 + unit));
    keep<WebGLTexture>(gl.TEXTURE_BINDING_2D, (texture) => gl.bindTexture(gl.TEXTURE_2D, texture));
    keep<WebGLSampler>(gl.SAMPLER_BINDING, (sampler) => gl.bindSampler(unit, sampler));
  }
  undoing.push(() => gl.activeTexture(activeUnit));
  for (const name of [...HINDRANCES, 'BLEND', 'SCISSOR_TEST'] as const) {
    keep<boolean>(gl[name], (on) => gl[on ? 'enable' : 'disable'](gl[name]));
  }
  for (const [name] of pixelStores(gl)) keep<number>(name, (value) => gl.pixelStorei(name, value));
  for (const name of ['ARRAY_BUFFER', 'PIXEL_PACK_BUFFER', 'PIXEL_UNPACK_BUFFER'] as const) {
    keep<WebGLBuffer>(gl[`${name}_BINDING`], (buffer) => gl.bindBuffer(gl[name], buffer));
  }
  for (const name of ['DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'] as const) {
    keep<WebGLFramebuffer>(gl[`${name}_BINDING`], (framebuffer) => gl.bindFramebuffer(gl[name], framebuffer));
  }
  keep<WebGLVertexArrayObject>(gl.VERTEX_ARRAY_BINDING, (vertices) => gl.bindVertexArray(vertices));
  keep<WebGLProgram>(gl.CURRENT_PROGRAM, (program) => gl.useProgram(gl.isProgram(program) ? program : null));
  keep<Four<number>>(gl.VIEWPORT, (box) => gl.viewport(...box));
  keep<Four<number>>(gl.SCISSOR_BOX, (box) => gl.scissor(...box));
  keep<Four<number>>(gl.COLOR_CLEAR_VALUE, (color) => gl.clearColor(...color));
  keep<Four<boolean>>(gl.COLOR_WRITEMASK, (mask) => gl.colorMask(...mask));
  keep<number>(gl.FRONT_FACE, (face) => gl.frontFace(face));
  const read = (...names: number[]) => names.map((name) => gl.getParameter(name)) as Four<number>;
  const factors = read(gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA);
  const [colorEquation, alphaEquation] = read(gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA);
  return () => {
    for (const undo of undoing) undo();
    gl.blendFuncSeparate(...factors);
    gl.blendEquationSeparate(colorEquation, alphaEquation);
  };
}

// Converts between another renderer's pixels and the engine's own, which are sRGB with premultiplied alpha.
import { emptyVertexArray, fullTargetVertex } from './filters.ts';
import type { Gpu } from './gpu.ts';
import { slotTextures } from './quads.ts';

/** What a shader reads from another renderer's pixels, or has to write there. */
export interface Encoding {
  /** The colours are linear light. That is also so for a texture in an sRGB format, which the GPU converts. */
  linear: boolean;
  premultiplied: boolean;
}

const fragment = `
precision highp float;
uniform sampler2D foreign, own;
uniform bool linear, premultiplied, flipY, exporting;
uniform vec2 size;
out vec4 result;

vec3 straight(vec4 color) { return color.a > 0.0 ? color.rgb / color.a : vec3(0); }

vec4 imported(vec4 color) {
  if (!linear && premultiplied) return color;
  vec3 rgb = premultiplied ? straight(color) : color.rgb;
  if (linear) rgb = mix(12.92 * rgb, 1.055 * pow(max(rgb, 0.0), vec3(1.0 / 2.4)) - 0.055, greaterThan(rgb, vec3(0.0031308)));
  return vec4(rgb * color.a, color.a);
}

vec4 exported(vec4 color) {
  if (!linear && premultiplied) return color;
  vec3 rgb = straight(color);
  if (linear) rgb = mix(rgb / 12.92, pow((rgb + 0.055) / 1.055, vec3(2.4)), greaterThan(rgb, vec3(0.04045)));
  return vec4(premultiplied ? rgb * color.a : rgb, color.a);
}

void main() {
  vec2 uv = gl_FragCoord.xy / size;
  result = clamp(imported(texture(foreign, vec2(uv.x, flipY ? 1.0 - uv.y : uv.y))), 0.0, 1.0);
  if (!exporting) return;
  vec4 drawn = texture(own, uv);
  // A pixel that nothing has been drawn on keeps its exact value, and all of its samples.
  if (all(lessThan(abs(drawn - result), vec4(0.75 / 255.0)))) discard;
  result = exported(drawn);
}`;

function conversionObjects(gpu: Gpu) {
  const { gl } = gpu;
  // A sampler of our own leaves the texture's filters alone, and does not need the mipmaps that those may ask for.
  const sampler = gpu.create('Sampler');
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.samplerParameteri(sampler, axis, gl.CLAMP_TO_EDGE);
  return { sampler, program: gpu.createProgram(fullTargetVertex, fragment) };
}

/** One conversion. */
export interface Conversion extends Encoding {
  /** The other renderer's pixels. */
  foreign: WebGLTexture;
  /** The engine's pixels. With them, those that differ from `foreign` are exported. Without, `foreign` is imported. */
  own?: WebGLTexture;
  flipY?: boolean;
}

/** Replaces the pixels of a framebuffer by a conversion. The caller binds its next target anew. */
export function convert(
  gpu: Gpu,
  into: WebGLFramebuffer | null,
  width: number,
  height: number,
  conversion: Conversion,
): void {
  const { gl } = gpu;
  const { sampler, program } = gpu.resource(conversionObjects);
  const { foreign, own, linear, premultiplied, flipY = false } = conversion;
  gl.bindFramebuffer(gl.FRAMEBUFFER, into);
  gl.viewport(0, 0, width, height);
  gl.disable(gl.SCISSOR_TEST);
  gl.disable(gl.BLEND);
  gl.bindVertexArray(gpu.resource(emptyVertexArray));
  const textures = { foreign: { texture: foreign, sampler }, own: { texture: own ?? foreign, sampler } };
  gpu.use(program, { ...textures, linear, premultiplied, flipY, exporting: !!own, size: [width, height] });
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  // twgl has bound the two textures to the first two units.
  for (const unit of [1, 0]) gl.bindSampler(unit, null);
  gl.activeTexture(gl.TEXTURE0);
  gpu.resource(slotTextures).length = 0;
}

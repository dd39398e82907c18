// Draws a few scattered world transforms into their data texture as points, so that the upload is as small as the change.
import type { World } from '../../components/world/world.ts';
import { DATA_WIDTH, type DataTexture } from './data-texture.ts';
import type { Gpu } from './gpu.ts';

/** The bytes in a row of `Patches`. */
const PATCH_BYTES = 20;

const vertex = `
layout(location = 0) in uint texel;
layout(location = 1) in uvec4 value;
uniform vec2 size;
flat out uvec4 words;
void main() {
  words = value;
  gl_PointSize = 1.0;
  gl_Position = vec4((vec2(texel % ${DATA_WIDTH}u, texel / ${DATA_WIDTH}u) + 0.5) / size * 2.0 - 1.0, 0, 1);
}`;

const fragment = `
precision highp int;
flat in uvec4 words;
out uvec4 result;
void main() { result = words; }`;

function patchObjects(gpu: Gpu) {
  const { gl } = gpu;
  const buffer = gpu.create('Buffer');
  const vertices = gpu.create('VertexArray');
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  for (const location of [0, 1]) {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribIPointer(location, location ? 4 : 1, gl.UNSIGNED_INT, PATCH_BYTES, 4 * location);
  }
  return {
    buffer,
    vertices,
    program: gpu.createProgram(vertex, fragment),
    framebuffer: null as WebGLFramebuffer | null,
  };
}

/** Draws the rows of `Patches` into the texture of the world transforms. */
export function patchTransforms(gpu: Gpu, world: World, transforms: DataTexture): void {
  const { gl, counters } = gpu;
  const objects = gpu.resource(patchObjects);
  const count = world.memory.count('Patches');
  objects.framebuffer ??= gpu.createFramebuffer(transforms.texture);
  gl.bindBuffer(gl.ARRAY_BUFFER, objects.buffer);
  gl.bufferData(gl.ARRAY_BUFFER, world.Patches.words, gl.STREAM_DRAW, 0, (count * PATCH_BYTES) / 4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, objects.framebuffer);
  gl.viewport(0, 0, DATA_WIDTH, transforms.height);
  gl.disable(gl.SCISSOR_TEST);
  gl.disable(gl.BLEND);
  gl.bindVertexArray(objects.vertices);
  gpu.use(objects.program, { size: [DATA_WIDTH, transforms.height] });
  gl.drawArrays(gl.POINTS, 0, count);
  counters.uploadedBytes += count * PATCH_BYTES;
}

import { Stream, TEXTURE_SLOTS } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { DATA_WIDTH, DataTexture } from './data-texture.ts';
import type { Gpu } from './gpu.ts';

const PATCH_BYTES = 20;

const patchVertex = `
layout(location = 0) in uint texel;
layout(location = 1) in uvec4 value;
uniform vec2 size;
flat out uvec4 words;
void main() {
  words = value;
  gl_PointSize = 1.0;
  gl_Position = vec4((vec2(texel % ${DATA_WIDTH}u, texel / ${DATA_WIDTH}u) + 0.5) / size * 2.0 - 1.0, 0, 1);
}`;

const patchFragment = `
precision highp int;
flat in uvec4 words;
out uvec4 result;
void main() { result = words; }`;

/** The name of each `Stream`'s sampler in shaders. Their units follow those of the texture slots. */
export const DATA_SAMPLERS = ['poses', 'transforms3D', 'quads', 'details', 'positions', 'reliefs', 'clips'];

/** The GPU's copy of each `Stream`, made with the texels in one of its rows. */
export const mirror = (gpu: Gpu): DataTexture[] =>
  [2, 4, 1, 3, 0.5, 0.5, 5].map((texels, stream) => new DataTexture(gpu, TEXTURE_SLOTS + stream, texels));

function patcher(gpu: Gpu) {
  const { gl } = gpu;
  const [buffer, vertices] = [gpu.create('Buffer'), gpu.create('VertexArray')];
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  for (const location of [0, 1]) {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribIPointer(location, location ? 4 : 1, gl.UNSIGNED_INT, PATCH_BYTES, 4 * location);
  }
  const framebuffer = gpu.createFramebuffer(gpu.resource(mirror)[Stream.transforms].texture);
  return { buffer, vertices, framebuffer, program: gpu.createProgram(patchVertex, patchFragment) };
}

/** Draws a few scattered poses into their texture as points, so that the upload is as small as the change. */
function patchPoses(gpu: Gpu, world: World, poses: DataTexture): void {
  const { gl, counters } = gpu;
  const { buffer, vertices, framebuffer, program } = gpu.resource(patcher);
  const count = world.memory.count('Patches');
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.bufferData(gl.ARRAY_BUFFER, world.Patches.words, gl.STREAM_DRAW, 0, (count * PATCH_BYTES) / 4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.viewport(0, 0, DATA_WIDTH, poses.height);
  gl.disable(gl.SCISSOR_TEST);
  gl.disable(gl.BLEND);
  gl.bindVertexArray(vertices);
  gpu.use(program, { size: [DATA_WIDTH, poses.height] });
  gl.drawArrays(gl.POINTS, 0, count);
  counters.uploadedBytes += count * PATCH_BYTES;
  world.Uploads.end[Stream.transforms] = 0;
}

/** Uploads the rows that have changed since the last time. */
export function uploadTables(
  gpu: Gpu,
  { WorldTransform, WorldTransform3D, Quads, QuadAttributes, Vertices, Clips, Uploads }: World,
): void {
  const { start, end } = Uploads;
  const textures = gpu.resource(mirror);
  const columns = [
    WorldTransform.record,
    WorldTransform3D.matrix,
    Quads.words,
    QuadAttributes.words,
    Vertices.position,
    Vertices.depthAndBrightness,
    Clips.values,
  ];
  for (let stream = 0; stream < columns.length; stream++) {
    textures[stream].update(columns[stream], start[stream], end[stream]);
    end[stream] = 0;
  }
}

/** Like `uploadTables`, before a frame's target is bound: it may draw. */
export function prepareTables(gpu: Gpu, world: World): void {
  const poses = gpu.resource(mirror)[Stream.transforms];
  if (poses.fits(world.WorldTransform.record) && world.kernels.packPatches()) patchPoses(gpu, world, poses);
  world.memory.setCount('ChangedTransforms', 0);
  world.kernels.resetClips();
  uploadTables(gpu, world);
}

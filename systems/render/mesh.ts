import { mat4 } from 'gl-matrix';
import { premultiply } from '../../base/packed-color.ts';
import { type Mesh, MeshDepth, MeshForm } from '../../components/mesh.ts';
import { drawBlended } from './blending.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Program } from './gpu.ts';
import { uploadTables } from './gpu-tables.ts';
import { bindBuffers, gridKey, indexCount } from './mesh-buffers.ts';
import { MeshRecord, MeshVariant, meshShader, RECORD_SIZE } from './mesh-shader.ts';
import { type Pass, targetUniform } from './pass.ts';
import { shareImage } from './shared-images.ts';
import { compileVariant } from './variants.ts';

/** The most records in one draw. */
const MAX_RUN = 512;

/** Meshes in a row that have the same indices, program and texture. They are instances of one draw. */
class MeshRun {
  readonly records = new Float32Array(MAX_RUN * RECORD_SIZE);
  /** The numbers of `records` that are in use. */
  length = 0;
  variant = 0;
  blendMode = 0;
  indexKey = 0;
  texture: WebGLTexture | null = null;
  /** The image of its last mesh. */
  lastImage: OffscreenImage | undefined;
}

const meshRun = () => new MeshRun();
/** The compiled variants of the mesh shader. */
const programs = (): Program[] => [];

/** Draws the run that starts with `mesh`. `sortToward` is as for `bindBuffers`. */
function drawRun(pass: Pass, mesh: Mesh, sortToward: number): void {
  const { gpu, world, target } = pass;
  const { gl, counters } = gpu;
  const run = gpu.resource(meshRun);
  const { length } = run;
  run.length = 0;
  // Skirts are sized with the damage, before the frame's uploads. Only a painter's change can leave some to do here.
  uploadTables(gpu, world);
  gl.bindTexture(gl.TEXTURE_2D, run.texture);
  bindBuffers(gpu, world, mesh, sortToward);
  gl.bufferData(gl.ARRAY_BUFFER, run.records, gl.STREAM_DRAW, 0, length);
  const compiled = gpu.resource(programs);
  compiled[run.variant] ??= compileVariant(gpu, meshShader, run.variant);
  gpu.use(compiled[run.variant], { target: targetUniform(target) });
  const count = indexCount(mesh);
  const draw = () => gl.drawElementsInstanced(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0, length / RECORD_SIZE);
  drawBlended(pass, run.blendMode, draw);
  counters.uploadedBytes += 4 * length;
}

function put(records: Float32Array, at: number, x: number, y: number, z: number, w: number): void {
  records[at] = x;
  records[at + 1] = y;
  records[at + 2] = z;
  records[at + 3] = w;
}

function describe(records: Float32Array, at: number, pass: Pass, image: OffscreenImage, mesh: Mesh): void {
  const { matrix } = pass;
  const { box, copy, width, height } = image;
  const { skirt } = mesh;
  for (let index = 0; index < 16; index++) records[at + index] = matrix[index];
  put(records, at + MeshRecord.grid, mesh.cellsX, mesh.cellsY, mesh.width, mesh.height);
  put(records, at + MeshRecord.skirt, skirt[0], skirt[1], skirt[2], skirt[3]);
  put(records, at + MeshRecord.box, box[0], box[1], box[2], box[3]);
  put(records, at + MeshRecord.texels, copy ? copy.x : 0, copy ? copy.y : 0, image.u * width, image.v * height);
  put(records, at + MeshRecord.paint, pass.opacity, pass.clip, 0, mesh.first);
  put(records, at + MeshRecord.lines, mesh.columns, mesh.rows, 0, 0);
}

/** The variant of the shader that places the corners of a `MeshForm`. */
const formVariant = (form: number) =>
  form === MeshForm.patch ? MeshVariant.patch : form === MeshForm.roll ? MeshVariant.roll : 0;

/** The determinant of the x, y and w of three columns of a matrix, which start at these indices. */
const minor = (m: mat4, a: number, b: number, c: number) =>
  m[a] * (m[b + 1] * m[c + 3] - m[b + 3] * m[c + 1]) -
  m[b] * (m[a + 1] * m[c + 3] - m[a + 3] * m[c + 1]) +
  m[c] * (m[a + 1] * m[b + 3] - m[a + 3] * m[b + 1]);

/** Whether some line of sight may meet a mesh twice, as a matrix shows it. That takes a slope steeper than the line's. */
function mayHideItself({ bounds, tiltX, tiltY }: Mesh, matrix: mat4): boolean {
  if (bounds[2] === bounds[6]) return false;
  // The eye is the homogeneous point that the matrix takes to x = y = w = 0.
  const [x, y, z, w] = [
    minor(matrix, 4, 8, 12),
    -minor(matrix, 0, 8, 12),
    minor(matrix, 0, 4, 12),
    -minor(matrix, 0, 4, 8),
  ];
  const reachX = Math.max(Math.abs(x - w * bounds[0]), Math.abs(x - w * bounds[4]));
  const reachY = Math.max(Math.abs(y - w * bounds[1]), Math.abs(y - w * bounds[5]));
  const height = Math.min(Math.sign(z) * (z - w * bounds[2]), Math.sign(z) * (z - w * bounds[6]));
  return !(tiltX * reachX + tiltY * reachY < height);
}

/**
 * Draws an image on a mesh, but holds the draw back for like meshes to join. No depth buffer is needed: a mesh that
 * leaves its plane is drawn from far to near, which also blends its translucent parts over what they cover.
 * `backColor` is packed.
 */
export function drawMesh(pass: Pass, image: OffscreenImage, mesh: Mesh, backColor: number, wireframe: boolean): void {
  const { gpu, matrix } = pass;
  const run = gpu.resource(meshRun);
  const { records } = run;
  const variant =
    (mesh.depth && MeshVariant.relief) |
    (pass.clip && MeshVariant.clipped) |
    (+wireframe && MeshVariant.wireframe) |
    formVariant(mesh.form);
  const isSorted = mesh.depth === MeshDepth.any && mayHideItself(mesh, matrix);
  const grid = isSorted ? 0 : gridKey(mesh);
  const follows =
    run.length && grid && run.indexKey === grid && run.variant === variant && run.blendMode === pass.blendMode;
  // An image that is painted anew in each frame, or is drawn alone, is not worth a copy.
  if (image.crowded && image.copy === undefined) image.copy = shareImage(pass, image);
  if (follows && run.lastImage) image.crowded = run.lastImage.crowded = true;
  run.lastImage = image;
  const { texture } = image.copy ?? image;
  if (!follows || run.texture !== texture || run.length + 2 * RECORD_SIZE > records.length) gpu.flush();
  const at = run.length;
  run.length += RECORD_SIZE;
  describe(records, at, pass, image, mesh);
  // The sign of z on the viewer's side.
  let toward = 1;
  if (mesh.depth) {
    const facing = Math.sign(minor(matrix, 0, 4, 12));
    // The eye's z is that same minor, over the determinant of the whole matrix.
    toward = facing * mat4.determinant(matrix) < 0 ? -1 : 1;
    records[at + MeshRecord.paint + 2] = pass.target.framebuffer ? facing : -facing;
    const back = premultiply(backColor);
    put(records, at + MeshRecord.back, back[0], back[1], back[2], back[3]);
  }
  if (mesh.depth === MeshDepth.convex) {
    // Along any line of sight, the inside of a convex roll lies behind its outside.
    records.copyWithin(run.length, at, run.length);
    records[at + MeshRecord.lines + 2] = -toward;
    records[run.length + MeshRecord.lines + 2] = toward;
    run.length += RECORD_SIZE;
  }
  if (at) return;
  run.variant = variant;
  run.blendMode = pass.blendMode;
  run.indexKey = grid;
  run.texture = texture;
  gpu.held = drawRun.bind(null, pass, mesh, isSorted ? toward : 0);
}

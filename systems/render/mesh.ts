import { mat4 } from 'gl-matrix';
import { premultiply } from '../../base/packed-color.ts';
import { type Mesh, MeshDepth } from '../../components/mesh.ts';
import { drawBlended } from './blending.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Program } from './gpu.ts';
import { uploadTables } from './gpu-tables.ts';
import { bindBuffers, gridKey } from './mesh-buffers.ts';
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

/** Draws the run that starts with `mesh`. */
function drawRun(pass: Pass, mesh: Mesh, toward: number): void {
  const { gpu, world, target } = pass;
  const { gl, counters } = gpu;
  const run = gpu.resource(meshRun);
  const { length } = run;
  run.length = 0;
  // Skirts are sized with the damage, before the frame's uploads. Only a painter's change can leave some to do here.
  uploadTables(gpu, world);
  gl.bindTexture(gl.TEXTURE_2D, run.texture);
  bindBuffers(gpu, world, mesh, toward);
  gl.bufferData(gl.ARRAY_BUFFER, run.records, gl.STREAM_DRAW, 0, length);
  const compiled = gpu.resource(programs);
  compiled[run.variant] ??= compileVariant(gpu, meshShader, run.variant);
  gpu.use(compiled[run.variant], { target: targetUniform(target) });
  const count = 6 * (mesh.cellsX + 2) * (mesh.cellsY + 2);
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
    (mesh.depth && MeshVariant.relief) | (pass.clip && MeshVariant.clipped) | (+wireframe && MeshVariant.wireframe);
  const grid = gridKey(mesh);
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
    const [a, b, , c, d, e, , f, , , , , g, h, , i] = matrix;
    // The determinant of the matrix's action on the plane z = 0.
    const facing = Math.sign(a * (e * i - f * h) - d * (b * i - c * h) + g * (b * f - c * e));
    // The inverse's third column is the eye.
    toward = (mat4.invert([], matrix)?.[10] ?? 1) < 0 ? -1 : 1;
    records[at + MeshRecord.paint + 2] = pass.target.framebuffer ? facing : -facing;
    records.set(premultiply(backColor), at + MeshRecord.back);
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
  gpu.held = drawRun.bind(null, pass, mesh, toward);
}

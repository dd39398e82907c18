// Keeps the GPU's copies of the columns that shaders read.
import { ATTRIBUTE_TEXELS, CLIP_TEXELS, SLAB_SHIFT, TEXTURE_SLOTS } from '../../components/quads.ts';
import { GpuTable, MAX_UPLOAD_RANGES } from '../../components/uploads.ts';
import type { World } from '../../components/world/world.ts';
import { DataTexture } from './data-texture.ts';
import type { Gpu } from './gpu.ts';
import { patchTransforms } from './transform-patches.ts';

interface GpuTableSource {
  /** The texels in one row of the column. */
  texels: number;
  column(world: World): Float32Array | Uint32Array;
}

/** Where each table comes from. Its key is also the name of its sampler in shaders. */
const sources: Record<keyof typeof GpuTable, GpuTableSource> = {
  transforms: { texels: 2, column: (world) => world.WorldTransform.record },
  transforms3D: { texels: 4, column: (world) => world.WorldTransform3D.matrix },
  roots: { texels: 2, column: (world) => world.TransformRoots.record },
  quads: { texels: 1, column: (world) => world.Quads.words },
  attributes: { texels: ATTRIBUTE_TEXELS, column: (world) => world.QuadAttributes.words },
  mappings: { texels: 1, column: (world) => world.QuadAttributes.mapping },
  drawList: { texels: 0.5, column: (world) => world.DrawList.words },
  positions: { texels: 0.5, column: (world) => world.Vertices.position },
  reliefs: { texels: 0.5, column: (world) => world.Vertices.depthAndBrightness },
  clips: { texels: CLIP_TEXELS, column: (world) => world.Clips.values },
  extras: { texels: 1, column: (world) => world.QuadExtras.words },
  slabs: { texels: 2 ** SLAB_SHIFT / 4, column: (world) => world.QuadSlabs.quads },
};

/** The samplers' names, in the order of `GpuTable`. Their texture units follow those of the texture slots. */
export const TABLE_SAMPLERS = Object.keys(GpuTable) as (keyof typeof GpuTable)[];

const orderedSources = TABLE_SAMPLERS.map((name) => sources[name]);

/** A context's data textures, in the order of `GpuTable`. */
export const gpuTables = (gpu: Gpu): DataTexture[] =>
  orderedSources.map(({ texels }, table) => new DataTexture(gpu, 1 + TEXTURE_SLOTS + table, texels));

/** Uploads the rows that have changed since the last time. */
export function uploadTables(gpu: Gpu, world: World): void {
  const { rangeCount, start, end } = world.Uploads;
  const textures = gpu.resource(gpuTables);
  let uploaded = false;
  for (let table = 0; table < textures.length; table++) {
    const texture = textures[table];
    if (!rangeCount[table] && texture.height) continue;
    const column = orderedSources[table].column(world);
    const first = MAX_UPLOAD_RANGES * table;
    if (texture.fits(column)) {
      texture.activate();
      for (let at = first; at < first + rangeCount[table]; at++) texture.update(column, start[at], end[at]);
    } else texture.replace(column);
    rangeCount[table] = 0;
    uploaded = true;
  }
  if (uploaded) gpu.gl.activeTexture(gpu.gl.TEXTURE0);
}

/** Like `uploadTables`, at the start of a frame. It may draw, so the frame's target is bound afterwards. */
export function prepareTables(gpu: Gpu, world: World): void {
  const transforms = gpu.resource(gpuTables)[GpuTable.transforms];
  const patched =
    world.Uploads.rangeCount[GpuTable.transforms] &&
    transforms.fits(world.WorldTransform.record) &&
    world.kernels.packPatches();
  world.memory.setCount('ChangedTransforms', 0);
  uploadTables(gpu, world);
  if (patched) patchTransforms(gpu, world, transforms);
}

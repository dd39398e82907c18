import { column, table } from './world/table.ts';

/** The columns of which the GPU has a copy. systems/render/gpu-tables.ts says which column each one is. */
export const GpuTable = {
  transforms: 0,
  transforms3D: 1,
  roots: 2,
  quads: 3,
  attributes: 4,
  drawList: 5,
  positions: 6,
  reliefs: 7,
  clips: 8,
  extras: 9,
  slabs: 10,
  mappings: 11,
} as const;

/** The most separate ranges of one table that are uploaded in a frame. More are merged, since each costs a call. */
export const MAX_UPLOAD_RANGES = 8;

/** For each `GpuTable`, the ranges of rows that have changed since the last upload. */
export const Uploads = table('list', {
  rangeCount: column('i32'),
  start: column('i32', { lanes: MAX_UPLOAD_RANGES }),
  end: column('i32', { lanes: MAX_UPLOAD_RANGES }),
});

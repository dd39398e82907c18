import { column, table } from './world/table.ts';

/** The most vertices along one side of a mesh. */
export const MAX_MESH_SIDE = 256;

/** The largest magnitude of a surface's lengths (in pixels) and angles (in degrees). */
export const MAX_SURFACE_COORDINATE = 1_000_000;

/**
 * The most rows of `Vertices`. With its spare capacity, the table then fits the largest texture that WebGL 2
 * guarantees.
 */
export const MAX_VERTICES = 6_000_000;

/**
 * The vertices of all deformed surfaces, each in its actor's coordinates, in the layout that the GPU reads. A mesh is a
 * run of rows: its grid, row by row, surrounded by a skirt. The skirt is a ring of extra vertices that continues the
 * grid outward, to carry anything painted outside the actor's box, such as a blur.
 */
export const Vertices = table('list', {
  /** x and y. */
  position: column('f32', { lanes: 2 }),
  /** z and brightness. This column is neither written nor uploaded for a flat mesh. */
  depthAndBrightness: column('f32', { lanes: 2 }),
});

/**
 * What a mesh's rows of `Vertices` hold. The corners of a `grid`'s cells are its vertices, or lie on straight lines
 * between them. A `patch` has the 4 × 4 control points of a Bézier patch, and a `roll` has the cylinder of a page turn in
 * its first two rows. The vertex shader places their corners, so their cells cost the main thread nothing.
 */
export const MeshForm = { grid: 0, patch: 1, roll: 2 } as const;

/** One surface's run of `Vertices`. */
export interface Mesh {
  /** One of `MeshForm`. */
  form: number;
  /** The mesh's first row of `Vertices`, which is even. It changes when the table is compacted. */
  first: number;
  /** The number of vertices across and down, not counting the skirt; 0 while the mesh has no rows. */
  columns: number;
  rows: number;
  /** The size of the actor before it is deformed, in pixels. */
  width: number;
  height: number;
  /** The pixels by which the skirt extends beyond the actor's left, top, right and bottom. */
  readonly skirt: number[];
  /** One of `MeshDepth`. */
  depth: number;
  /** The least x, y and z with the skirt at indices 0 to 2, and the greatest at 4 to 6. They may be generous. */
  readonly bounds: number[];
  /** With `MeshDepth.any`: how steeply it can rise along x and along y. Both are infinite if it may fold over. */
  tiltX: number;
  tiltY: number;
  /**
   * The number of cells across and down that the mesh is drawn and picked with. On one axis a grid may have more cells
   * than its vertices define. The extra ones are interpolated, so a mesh of straight lines stores only their ends.
   */
  cellsX: number;
  cellsY: number;
}

/**
 * How a mesh uses z, which decides how its hidden parts are drawn. A `flat` mesh stays in its actor's plane. A `convex`
 * one needs only its two faces drawn in the right order. With `any`, its cells are sorted by depth in the views
 * in which it may hide a part of itself.
 */
export const MeshDepth = { flat: 0, convex: 1, any: 2 } as const;

/** Scratch space for a user's grid: the x, y, z and brightness of each vertex, before and after `deform`. */
export const GridVertices = table('list', {
  flat: column('f32', { lanes: 4 }),
  bent: column('f32', { lanes: 4 }),
});

/** What a `deform` has done to some vertex, as bits. */
export const GridChange = { position: 3, depth: 4, brightness: 8, outOfRange: 16 } as const;

/** Scratch space for sorting a mesh's cells by depth, and the resulting indices of their triangles. */
export const SortedCells = table('list', {
  cells: column('u32', { lanes: 2 }),
  spare: column('u32', { lanes: 2 }),
  indices: column('u32', { lanes: 6 }),
});

/** The side of a mesh that is seen at a point. */
export const Face = { none: 0, front: 1, back: 2 } as const;

/** The fixed time step of the spring simulation, in milliseconds. */
export const SPRING_TICK = 16;

/** A pool with one row for each wobbly surface: a grid of 4 × 4 masses, row by row, each with an x and a y. */
export const Springs = table('list', {
  /** The surface's actor; 0 in an unused row. */
  entity: column('i32'),
  moving: column('u8'),
  /** The actor's allocation at the last step; NaN before the first. */
  box: column('f32', { lanes: 4 }),
  stiffness: column('f32'),
  friction: column('f32'),
  range: column('f32'),
  /** The milliseconds that have passed since the last whole step. */
  leftover: column('f32'),
  /** The index of the mass that `grab` has pinned, or −1. */
  held: column('i32'),
  /** The grabbed point, as fractions of the actor's width and height. */
  grip: column('f32', { lanes: 2 }),
  /** Each mass's displacement from its rest position, in pixels. */
  offset: column('f32', { lanes: 32 }),
  /** Each mass's movement in the last step, in pixels. */
  velocity: column('f32', { lanes: 32 }),
});

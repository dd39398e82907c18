import { column, table } from './world/table.ts';

/** The most vertices along one side of a mesh. */
export const MAX_MESH_SIDE = 256;

/** The most rows of `Vertices`: with its spare room, it then fits the largest texture that WebGL 2 guarantees. */
export const MAX_VERTICES = 6_000_000;

/**
 * The vertices of every bent surface, in its actor's coordinates, as the GPU reads them. A mesh is a run of rows: its
 * grid, row by row, inside a hem one vertex wide that carries whatever is painted beyond the actor's box.
 */
export const Vertices = table('list', {
  /** x and y. */
  position: column('f32', { lanes: 2 }),
  /** z and brightness. It is neither written nor uploaded for a mesh that stays in its plane. */
  relief: column('f32', { lanes: 2 }),
});

/** One surface's run of `Vertices`. */
export interface Mesh {
  /** Its first row. It changes when the table is compacted. */
  first: number;
  /** The vertices across and down, without the hem; 0 while it has no rows. */
  columns: number;
  rows: number;
  /** The size of the flat sheet. */
  width: number;
  height: number;
  /** How far the hem reaches beyond the flat sheet's left, top, right and bottom. */
  readonly hem: number[];
  /** One of `Relief`. */
  relief: number;
  /**
   * The cells across and down that it is drawn and picked with. On one axis there may be more than its vertices make,
   * evenly spaced between them: a mesh of straight lines then needs only their ends.
   */
  cellsX: number;
  cellsY: number;
}

/** How a mesh leaves its plane, which settles how it hides itself. */
export const Relief = { none: 0, convex: 1, any: 2 } as const;

/** Which side of a mesh is seen at a point. */
export const Face = { none: 0, front: 1, back: 2 } as const;

/** The milliseconds in one step of the springs. */
export const SPRING_TICK = 16;

/** A pool of wobbly surfaces: 4 × 4 masses each, counted row by row. A mass has an x and a y. */
export const Springs = table('list', {
  /** 0 in a free row. */
  entity: column('i32'),
  moving: column('u8'),
  /** The allocation when it was last looked at; NaN before the first look. */
  box: column('f32', { lanes: 4 }),
  stiffness: column('f32'),
  friction: column('f32'),
  range: column('f32'),
  /** The milliseconds since the last step. */
  spare: column('f32'),
  /** The mass that is held, or −1. */
  held: column('i32'),
  /** The u and v of the point that is held. */
  grip: column('f32', { lanes: 2 }),
  /** How far each mass is from its place on the box. */
  offset: column('f32', { lanes: 32 }),
  /** How far each moved in the last step. */
  velocity: column('f32', { lanes: 32 }),
});

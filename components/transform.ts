import { Dirty } from './dirty.ts';
import { type ColumnOptions, column, table } from './world/table.ts';

const flat: ColumnOptions = { property: 'number', invalidates: Dirty.transform };
const outOfPlane: ColumnOptions = { property: 'number', invalidates: Dirty.transform | Dirty.transform3D };
const pivot = column('f32', { property: 'number', invalidates: Dirty.transform | Dirty.sizeNeeded });

/** What moves an actor after layout. */
export const Transform = table('actor', {
  pivotX: pivot,
  pivotY: pivot,
  pivotZ: column('f32', { ...outOfPlane, property: 'length' }),
  scaleX: column('f32', { ...flat, initial: 1 }),
  scaleY: column('f32', { ...flat, initial: 1 }),
  scaleZ: column('f32', { ...outOfPlane, initial: 1 }),
  rotation: column('f32', flat),
  rotationX: column('f32', outOfPlane),
  rotationY: column('f32', outOfPlane),
  translationX: column('f32', { ...flat, property: 'length' }),
  translationY: column('f32', { ...flat, property: 'length' }),
  translationZ: column('f32', { ...outOfPlane, property: 'length' }),
  z: column('f32', { ...outOfPlane, property: 'length' }),
  /** The row of `Matrices` that replaces scale, rotation and translation, or 0. */
  matrix: column('i32'),
  /** The row of `Matrices` that its children are multiplied by, or 0. */
  childMatrix: column('i32'),
  /** The row of `Matrices` that a surface multiplies it by, in the parent's coordinates, or 0. */
  surfaceMatrix: column('i32'),
});

/** A pool of column-major 4 × 4 matrices. Row 0 carries one into or out of a kernel. */
export const Matrices = table('list', { values: column('f32', { lanes: 16 }) });

/** The stage's size and camera, in row 0. */
export const Camera = table('list', {
  width: column('f32'),
  height: column('f32'),
  /** The vertical field of view in degrees, as of `projection`. */
  fieldOfView: column('f64'),
  /** From stage coordinates to homogeneous stage pixels: x ÷ w and y ÷ w are where a point is seen. */
  projection: column('f32', { lanes: 16 }),
});

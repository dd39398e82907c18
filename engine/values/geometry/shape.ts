import { requireRecord } from '../options.ts';
import { numberType, parseValue } from '../value-type.ts';

/** The functions that points, sizes, rectangles and boxes all have. */
export interface ShapeFunctions<Shape> {
  /** Whether every field of two shapes differs by at most `tolerance`, which is 0 by default. */
  equals(a: Shape, b: Shape, tolerance?: number): boolean;
  /** The shape between `a`, at a progress of 0, and `b`, at 1. A progress outside that range extrapolates. */
  interpolate(a: Shape, b: Shape, progress: number): Shape;
}

/** Validates a shape, and returns a copy that has only the shape's own fields. */
type Reader<Shape> = (shape: Shape) => Shape;

/** Returns a value if it is a finite number, and otherwise throws an error that names `owner` and `name`. */
export const requireFinite = (value: unknown, name: string, owner = 'Geometry'): number =>
  parseValue(numberType(), value, owner, name);

/** Makes the reader of shapes with these fields. `kind` names the shape in errors. */
export const shapeReader =
  <Shape>(kind: string, ...names: (keyof Shape & string)[]): Reader<Shape> =>
  (shape) => {
    requireRecord(shape, kind);
    return Object.fromEntries(names.map((name) => [name, requireFinite(shape[name], name, kind)])) as Shape;
  };

/** Combines two shapes field by field. */
function zip<Shape>(read: Reader<Shape>, a: Shape, b: Shape, combine: (a: number, b: number) => number): Shape {
  const [result, other] = [read(a), read(b)] as Record<string, number>[];
  for (const name in result) result[name] = combine(result[name], other[name]);
  return result as Shape;
}

/** The absolute difference between two shapes in each field. */
export const fieldDifferences = <Shape>(read: Reader<Shape>, a: Shape, b: Shape): number[] =>
  Object.values(zip(read, a, b, (p, q) => Math.abs(p - q)) as object);

/** Makes `equals` and `interpolate` for the shapes that `read` accepts. */
export const shapeFunctions = <Shape>(read: Reader<Shape>): ShapeFunctions<Shape> => ({
  equals: (a, b, tolerance = 0) => Math.max(...fieldDifferences(read, a, b)) <= requireFinite(tolerance, 'tolerance'),
  interpolate(a, b, progress) {
    requireFinite(progress, 'progress');
    // This form is exact at both ends, and in a field that does not change.
    return read(zip(read, a, b, (p, q) => (p === q ? p : p * (1 - progress) + q * progress)));
  },
});

import { numberType, parseValue, requireBag } from '../value-type.ts';

/** The functions that every kind of shape has. */
export interface ShapeFunctions<Shape> {
  /** Whether they differ by at most `tolerance` in each field. */
  equals(a: Shape, b: Shape, tolerance?: number): boolean;
  /** `a` at a progress of 0, `b` at 1, and on along the line beyond. */
  interpolate(a: Shape, b: Shape, progress: number): Shape;
}

/** A shape's own check: it gives a fresh copy of just its fields, or throws. */
type Reader<Shape> = (shape: Shape) => Shape;

/** A number, once it is known to be finite. `owner` and `name` are for the error. */
export const finite = (value: unknown, name: string, owner = 'Geometry'): number =>
  parseValue(numberType(), value, owner, name);

/** The reader of the shapes that have these fields. */
export const reader =
  <Shape>(kind: string, ...names: (keyof Shape & string)[]): Reader<Shape> =>
  (shape) => {
    requireBag(shape, kind);
    return Object.fromEntries(names.map((name) => [name, finite(shape[name], name, kind)])) as Shape;
  };

/** Each field of two shapes, combined. */
function zip<Shape>(read: Reader<Shape>, a: Shape, b: Shape, combine: (a: number, b: number) => number): Shape {
  const [result, other] = [read(a), read(b)] as Record<string, number>[];
  for (const name in result) result[name] = combine(result[name], other[name]);
  return result as Shape;
}

/** How far apart two shapes are in each field. */
export const gaps = <Shape>(read: Reader<Shape>, a: Shape, b: Shape): number[] =>
  Object.values(zip(read, a, b, (p, q) => Math.abs(p - q)) as object);

/** The functions on the shapes that `read` reads. */
export const shapeFunctions = <Shape>(read: Reader<Shape>): ShapeFunctions<Shape> => ({
  equals: (a, b, tolerance = 0) => Math.max(...gaps(read, a, b)) <= finite(tolerance, 'tolerance'),
  interpolate(a, b, progress) {
    finite(progress, 'progress');
    // Exact at both ends, and in a field that does not change.
    return read(zip(read, a, b, (p, q) => (p === q ? p : p * (1 - progress) + q * progress)));
  },
});

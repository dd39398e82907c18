import { gaps, reader, type ShapeFunctions, shapeFunctions } from './shape.ts';

/** A point. */
export interface Point {
  x: number;
  y: number;
}

/** A point in three dimensions; z is toward the viewer. */
export interface Vertex extends Point {
  z: number;
}

/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}

interface PointFunctions<Shape> extends ShapeFunctions<Shape> {
  /** The length of the line between them. */
  distance(a: Shape, b: Shape): number;
}

const pointFunctions = <Shape>(read: (shape: Shape) => Shape): PointFunctions<Shape> => ({
  ...shapeFunctions(read),
  distance: (a, b) => Math.hypot(...gaps(read, a, b)),
});

/** A checked copy of a point. */
export const readPoint = reader<Point>('A point', 'x', 'y');

/** Functions on points. */
export const Point = pointFunctions(readPoint);

/** Functions on vertices. */
export const Vertex = pointFunctions(reader<Vertex>('A vertex', 'x', 'y', 'z'));

/** Functions on sizes. */
export const Size = shapeFunctions(reader<Size>('A size', 'width', 'height'));

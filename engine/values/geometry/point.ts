import { fieldDifferences, type ShapeFunctions, shapeFunctions, shapeReader } from './shape.ts';

/** A point. */
export interface Point {
  /** The pixels to the right. For a rectangle, this is its left edge. */
  x: number;
  /** The pixels downward. For a rectangle, this is its top edge. */
  y: number;
}

/** A point in three dimensions; z is toward the viewer. */
export interface Vertex extends Point {
  /** The pixels toward the viewer. */
  z: number;
}

/** A width and a height. */
export interface Size {
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
}

interface PointFunctions<Shape> extends ShapeFunctions<Shape> {
  /** The straight-line distance between two points. */
  distance(a: Shape, b: Shape): number;
}

const pointFunctions = <Shape>(read: (shape: Shape) => Shape): PointFunctions<Shape> => ({
  ...shapeFunctions(read),
  distance: (a, b) => Math.hypot(...fieldDifferences(read, a, b)),
});

/** Validates a point and returns a copy. */
export const readPoint = shapeReader<Point>('A point', 'x', 'y');

/** Validates a vertex and returns a copy. */
export const readVertex = shapeReader<Vertex>('A vertex', 'x', 'y', 'z');

/**
 * Functions on points.
 *
 * @example
 * Point.distance({ x: 0, y: 0 }, { x: 3, y: 4 }); // 5
 */
export const Point = pointFunctions(readPoint);

/**
 * Functions on points in three dimensions.
 *
 * @example
 * Vertex.distance({ x: 0, y: 0, z: 0 }, { x: 0, y: 3, z: 4 }); // 5
 */
export const Vertex = pointFunctions(readVertex);

/**
 * Functions on sizes.
 *
 * @example
 * Size.interpolate({ width: 0, height: 0 }, { width: 80, height: 40 }, 0.5); // { width: 40, height: 20 }
 */
export const Size = shapeFunctions(shapeReader<Size>('A size', 'width', 'height'));

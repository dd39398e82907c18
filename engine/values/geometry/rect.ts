import { boxAround } from '../../../base/box.ts';
import { wrongValue } from '../../../base/error.ts';
import { isRecord } from '../options.ts';
import { type Point, readPoint, type Size } from './point.ts';
import { requireFinite, shapeFunctions, shapeReader } from './shape.ts';

/** A rectangle, by its top left corner and its size. */
export interface Rect extends Point, Size {}

/** A rectangle, by its edges: left, top, right, bottom. */
export interface Box {
  /** The left edge. */
  x1: number;
  /** The top edge. */
  y1: number;
  /** The right edge. */
  x2: number;
  /** The bottom edge. */
  y2: number;
}

const readBox = shapeReader<Box>('A box', 'x1', 'y1', 'x2', 'y2');
const readRect = shapeReader<Rect>('A rectangle', 'x', 'y', 'width', 'height');

function normalize(rect: Rect): Rect {
  const { x, y, width, height } = readRect(rect);
  return { x: Math.min(x, x + width), y: Math.min(y, y + height), width: Math.abs(width), height: Math.abs(height) };
}

function fromRect(rect: Rect): Box {
  const { x, y, width, height } = normalize(rect);
  return { x1: x, y1: y, x2: x + width, y2: y + height };
}

function toRect(box: Box): Rect {
  const { x1, y1, x2, y2 } = readBox(box);
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

/** A validated copy of a box, with its left and top edges first. */
function normalizeBox(box: Box): Box {
  const { x1, y1, x2, y2 } = readBox(box);
  return { x1: Math.min(x1, x2), y1: Math.min(y1, y2), x2: Math.max(x1, x2), y2: Math.max(y1, y2) };
}

// The next four functions take normalized boxes.

function unite(a: Box, b: Box): Box {
  return { x1: Math.min(a.x1, b.x1), y1: Math.min(a.y1, b.y1), x2: Math.max(a.x2, b.x2), y2: Math.max(a.y2, b.y2) };
}

function intersect(a: Box, b: Box): Box | null {
  const box = {
    x1: Math.max(a.x1, b.x1),
    y1: Math.max(a.y1, b.y1),
    x2: Math.min(a.x2, b.x2),
    y2: Math.min(a.y2, b.y2),
  };
  return box.x1 < box.x2 && box.y1 < box.y2 ? box : null;
}

function encloses(outer: Box, inner: Box): boolean {
  return inner.x1 >= outer.x1 && inner.y1 >= outer.y1 && inner.x2 <= outer.x2 && inner.y2 <= outer.y2;
}

function roundOutward({ x1, y1, x2, y2 }: Box): Box {
  return { x1: Math.floor(x1), y1: Math.floor(y1), x2: Math.ceil(x2), y2: Math.ceil(y2) };
}

/**
 * Functions on rectangles. A negative width or height extends to the left or upward. No function changes its arguments.
 *
 * @example
 * Rect.contains({ x: 0, y: 0, width: 100, height: 50 }, { x: 20, y: 20 }); // true
 */
export const Rect = {
  /** The same rectangle with no negative size. */
  normalize,
  ...shapeFunctions(normalize),
  /** The centre of a rectangle. */
  center(rect: Rect): Point {
    const { x, y, width, height } = normalize(rect);
    return { x: x + width / 2, y: y + height / 2 };
  },
  /** The width of a rectangle times its height. */
  area(rect: Rect): number {
    const { width, height } = normalize(rect);
    return width * height;
  },
  /** Whether a point, or all of another rectangle, lies inside a rectangle or on its edges. */
  contains(rect: Rect, other: Point | Rect): boolean {
    return encloses(fromRect(rect), fromRect({ width: 0, height: 0, ...other, ...readPoint(other) }));
  },
  /** The smallest rectangle that contains two rectangles. */
  union: (a: Rect, b: Rect): Rect => toRect(unite(fromRect(a), fromRect(b))),
  /** The overlap of two rectangles, or null if it has no area. */
  intersection(a: Rect, b: Rect): Rect | null {
    const box = intersect(fromRect(a), fromRect(b));
    return box && toRect(box);
  },
  /** Moves each edge of a rectangle inward, at most to the centre. A negative amount moves it outward. */
  inset(rect: Rect, dx: number, dy = dx): Rect {
    const { x, y, width, height } = normalize(rect);
    const [across, down] = [
      Math.min(requireFinite(dx, 'dx'), width / 2),
      Math.min(requireFinite(dy, 'dy'), height / 2),
    ];
    return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
  },
  /** Moves a rectangle by `dx` and `dy`. */
  offset(rect: Rect, dx: number, dy: number): Rect {
    const { x, y, width, height } = normalize(rect);
    return { x: x + requireFinite(dx, 'dx'), y: y + requireFinite(dy, 'dy'), width, height };
  },
  /** The smallest rectangle of whole pixels that contains a rectangle. */
  clampToPixels(rect: Rect): Rect {
    return toRect(roundOutward(fromRect(rect)));
  },
};

const clampBox = (box: Box): Box => roundOutward(normalizeBox(box));

/**
 * Functions on boxes. A box's edges may be in either order. No function changes its arguments.
 *
 * @example
 * const both = Box.union(Box.fromVertices(card.stageVertices()), Box.fromVertices(coin.stageVertices()));
 */
export const Box = {
  /** Converts a rectangle to a box. */
  fromRect,
  /** Converts a box to a rectangle. The box's edges may be in either order. */
  toRect,
  /** The smallest box that holds these points, such as an actor's four `stageVertices()`. */
  fromVertices(vertices: readonly Point[]): Box {
    if (!Array.isArray(vertices) || !vertices.length)
      throw wrongValue('A box', 'the vertices', 'a list of at least one point', vertices);
    const [x1, y1, x2, y2] = boxAround(Array.from(vertices, readPoint));
    return { x1, y1, x2, y2 };
  },
  ...shapeFunctions(readBox),
  /** The centre of a box. */
  center: (box: Box): Point => Rect.center(toRect(box)),
  /** The width of a box times its height. */
  area: (box: Box): number => Rect.area(toRect(box)),
  /** Whether a point, or all of another box, lies inside a box or on its edges. */
  contains(box: Box, other: Point | Box): boolean {
    const isBox = isRecord(other) && 'x1' in other;
    return encloses(normalizeBox(box), isBox ? normalizeBox(other as Box) : Box.fromVertices([other as Point]));
  },
  /** The smallest box that contains two boxes. */
  union: (a: Box, b: Box): Box => unite(normalizeBox(a), normalizeBox(b)),
  /** The overlap of two boxes, or null if it has no area. */
  intersection: (a: Box, b: Box): Box | null => intersect(normalizeBox(a), normalizeBox(b)),
  /** The smallest box of whole pixels that contains a box. */
  clampToPixels: clampBox,
  /** The same as `clampToPixels`. */
  clamp: clampBox,
};

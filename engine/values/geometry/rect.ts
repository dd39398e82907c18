import { boxAround } from '../../../base/box.ts';
import { wrongValue } from '../../../base/error.ts';
import { type Point, readPoint, type Size } from './point.ts';
import { requireFinite, shapeFunctions, shapeReader } from './shape.ts';

/** A rectangle, by its top left corner and its size. */
export interface Rect extends Point, Size {}

/** A rectangle, by its edges: left, top, right, bottom. */
export interface Box {
  x1: number;
  y1: number;
  x2: number;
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

/**
 * Combines two rectangles: `near` chooses between their left and top edges, and `far` between their right and bottom.
 */
function combineEdges(a: Rect, b: Rect, near: typeof Math.min, far: typeof Math.max): Box {
  const [p, q] = [fromRect(a), fromRect(b)];
  return { x1: near(p.x1, q.x1), y1: near(p.y1, q.y1), x2: far(p.x2, q.x2), y2: far(p.y2, q.y2) };
}

/**
 * Functions on rectangles. A negative width or height extends to the left or upward. No function changes its arguments.
 *
 * @example
 *  Rect.contains({ x: 0, y: 0, width: 100, height: 50 }, { x: 20, y: 20 }); // true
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
    const outer = fromRect(rect);
    const inner = fromRect({ width: 0, height: 0, ...other, ...readPoint(other) });
    return inner.x1 >= outer.x1 && inner.y1 >= outer.y1 && inner.x2 <= outer.x2 && inner.y2 <= outer.y2;
  },
  /** The smallest rectangle that contains two rectangles. */
  union: (a: Rect, b: Rect): Rect => toRect(combineEdges(a, b, Math.min, Math.max)),
  /** The overlap of two rectangles, or null if it has no area. */
  intersection(a: Rect, b: Rect): Rect | null {
    const box = combineEdges(a, b, Math.max, Math.min);
    return box.x1 < box.x2 && box.y1 < box.y2 ? toRect(box) : null;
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
    const { x1, y1, x2, y2 } = fromRect(rect);
    return toRect({ x1: Math.floor(x1), y1: Math.floor(y1), x2: Math.ceil(x2), y2: Math.ceil(y2) });
  },
};

/** Functions on boxes. For the rest, go through `toRect`. */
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
};

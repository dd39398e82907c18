import svgpath from 'svgpath';
import { quote } from '../../base/error.ts';

/** The most characters of path data. */
export const MAX_PATH_LENGTH = 100_000;

/** A point, as x and y. */
export type Pair = readonly [number, number];

/** One segment of a path, as the function from a parameter `t` between 0 and 1 to a point. */
export type Curve = (t: number) => Pair;

/** A connected run of segments, from one move command to the next. */
export interface Subpath {
  start: Pair;
  /** Its segments. If it is closed, the last is the line back to `start`. */
  curves: Curve[];
  closed: boolean;
}

const mix = ([x0, y0]: Pair, [x1, y1]: Pair, t: number): Pair => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];

/** The Bézier curve of any degree with these control points. Two points make a line. */
function bezier(...points: Pair[]): Curve {
  return (t) => {
    const mixed = [...points];
    for (let count = mixed.length - 1; count; count--) {
      for (let i = 0; i < count; i++) mixed[i] = mix(mixed[i], mixed[i + 1], t);
    }
    return mixed[0];
  };
}

/** The exact elliptical arc of an `A` command. It is computed in the space where the ellipse is a unit circle. */
function arc(from: Pair, to: Pair, [radiusX, radiusY, degrees, large, sweep]: number[]): Curve {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  const [u, v] = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)];
  const halfChord = Math.hypot(u, v);
  if (!radiusX || !radiusY || !halfChord) return bezier(from, to);
  // As SVG specifies, radii too small to span the chord are scaled up until they do.
  const growth = Math.max(1, halfChord);
  const smallHalf = Math.asin(halfChord / growth);
  const half = (large ? Math.PI - smallHalf : smallHalf) * (sweep ? 1 : -1);
  return (t) => {
    // The point is found from the length and the direction of the chord that leads to it from the start.
    const length = 2 * growth * Math.abs(Math.sin(half * t));
    const angle = Math.atan2(v, u) + half * (t - 1);
    const [x, y] = [length * Math.abs(radiusX) * Math.cos(angle), length * Math.abs(radiusY) * Math.sin(angle)];
    return [from[0] + cos * x - sin * y, from[1] + sin * x + cos * y];
  };
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;

/** Matches a whole number into a capture group. The lookahead keeps the pattern from backtracking into it. */
const wholeNumber = (group: number) => ` ?(?=(${NUMBER}))\\${group}`;

/** The seven arguments of an arc. Its two flags are single digits, which need no space after them. */
const ARC_ARGUMENTS = new RegExp(
  `${[1, 2, 3].map(wholeNumber).join('')} ?([01]) ?([01])${[6, 7].map(wholeNumber).join('')}`,
  'giy',
);

/**
 * Rewrites what svgpath would refuse: commas next to a command, and numbers such as `007`, which SVG allows. Arcs'
 * flags are separated first, so that they are not taken for such zeros.
 */
const normalize = (data: string) =>
  data
    .replace(/[\s,]+/g, ' ')
    .replace(/(?<=a)[^a-df-z]+/gi, (arcs) => arcs.replace(ARC_ARGUMENTS, ' $1 $2 $3 $4 $5 $6 $7'))
    .replace(/(?<![\d.])0+(?=\d)/g, '');

/** The curve of an absolute drawing command that starts at `from`. */
function curveOf(command: string, numbers: number[], from: Pair): Curve {
  if (command === 'H') return bezier(from, [numbers[0], from[1]]);
  if (command === 'V') return bezier(from, [from[0], numbers[0]]);
  if (command === 'A') return arc(from, [numbers[5], numbers[6]], numbers);
  const points = Array.from({ length: numbers.length / 2 }, (_, i): Pair => [numbers[2 * i], numbers[2 * i + 1]]);
  return bezier(from, ...points);
}

/** Says where svgpath has found fault with some data. Its own message ends in the position. */
function describeFault(data: string, message: string): string {
  const position = /at pos (\d+)/.exec(message)?.[1];
  if (position === undefined) return 'It must start with "M".';
  const at = Number(position);
  const [before, after] = [data.slice(Math.max(0, at - 20), at), data.slice(at, at + 10)];
  return after ? `It cannot have ${quote(after)} after ${quote(before)}.` : `It lacks a number after ${quote(before)}.`;
}

/** The commands of SVG path data, all absolute and with no shorthand curves; or a sentence that says what is wrong. */
export function parsePathData(data: string): ReturnType<typeof svgpath> | string {
  const normal = normalize(data);
  const path = svgpath(normal);
  if (path.err || !path.segments.length) return describeFault(normal, path.err);
  // svgpath also knows an `R` command, which SVG does not have.
  if (/r/i.test(data)) return 'SVG has no command "R".';
  if (!path.segments.every(([, ...numbers]) => numbers.every(Number.isFinite))) return 'Its numbers must be finite.';
  return path.abs().unshort();
}

/** The subpaths of SVG path data, of which there is at least one; or undefined if the data is malformed or empty. */
export function readPathData(data: string): Subpath[] | undefined {
  const path = parsePathData(data);
  if (typeof path === 'string') return undefined;
  const subpaths: Subpath[] = [];
  const begin = (start: Pair) => subpaths.push({ start, curves: [], closed: false });
  path.iterate(([command, ...numbers], _index, x, y) => {
    if (command === 'M') return void begin(numbers as unknown as Pair);
    // A command that follows `Z` begins a new subpath at the same start.
    if (subpaths[subpaths.length - 1].closed) begin([x, y]);
    const subpath = subpaths[subpaths.length - 1];
    subpath.closed = command === 'Z';
    subpath.curves.push(subpath.closed ? bezier([x, y], subpath.start) : curveOf(command, numbers, [x, y]));
  });
  return subpaths;
}

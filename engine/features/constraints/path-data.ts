// The svg-path-properties package would add 9 kB gzipped, mostly quadrature tables. The tests compare this with it.

/** A point, as x and y. */
export type Pair = readonly [number, number];

/** A piece of a path: its point for each `t` from 0 to 1. */
export type Curve = (t: number) => Pair;

/** Each command's arguments: a coordinate on `x` or `y`, another `n`umber, or a `f`lag. */
const ARGUMENTS: Record<string, string> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};
const COMMAND = /[mlhvcsqtaz]/iy;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const FLAG = /[01]/y;

const mix = ([x0, y0]: Pair, [x1, y1]: Pair, t: number): Pair => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];

/** A Bézier curve of any degree. Two points make a line. */
function bezier(...points: Pair[]): Curve {
  return (t) => {
    const mixed = [...points];
    for (let count = mixed.length - 1; count; count--) {
      for (let i = 0; i < count; i++) mixed[i] = mix(mixed[i], mixed[i + 1], t);
    }
    return mixed[0];
  };
}

/** An elliptical arc. It is worked out where the ellipse is a unit circle, about the middle of the chord. */
function arc(from: Pair, to: Pair, [radiusX, radiusY, degrees, large, sweep]: number[]): Curve {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  const [u, v] = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)];
  const halfChord = Math.hypot(u, v);
  if (!radiusX || !radiusY || !halfChord) return bezier(from, to);
  // Radii that cannot span the chord grow until they do.
  const growth = Math.max(1, halfChord);
  const smallHalf = Math.asin(halfChord / growth);
  const half = (large ? Math.PI - smallHalf : smallHalf) * (sweep ? 1 : -1);
  return (t) => {
    // The chord from the start to the point at `t`.
    const length = 2 * growth * Math.abs(Math.sin(half * t));
    const angle = Math.atan2(v, u) + half * (t - 1);
    const [x, y] = [length * Math.abs(radiusX) * Math.cos(angle), length * Math.abs(radiusY) * Math.sin(angle)];
    return [from[0] + cos * x - sin * y, from[1] + sin * x + cos * y];
  };
}

/** The curves of SVG path data, or undefined if it is malformed. The first has no length, and is the path's start. */
export function readPathData(data: string): Curve[] | undefined {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(data)?.[0] ?? '';
    at += found.length;
    return found;
  };
  const curves: Curve[] = [];
  let pen: Pair = [0, 0];
  let [start, control, previous, letter] = [pen, pen, '', ''];
  for (take(/\s*/y); at < data.length; take(/[\s,]*/y)) {
    // Further arguments repeat a command, but those of a move draw lines.
    letter = take(COMMAND) || letter.replace('m', 'l').replace('M', 'L').replace(/z/i, '');
    const command = letter.toLowerCase();
    if (!command || (!previous && command !== 'm')) return undefined;
    const origin = letter === command ? pen : [0, 0];
    const numbers: number[] = [];
    const points: Pair[] = [];
    let [x, y] = command === 'z' ? start : pen;
    for (const kind of ARGUMENTS[command]) {
      take(/[\s,]*/y);
      const value = Number.parseFloat(take(kind === 'f' ? FLAG : NUMBER));
      if (!Number.isFinite(value)) return undefined;
      if (kind === 'x') x = origin[0] + value;
      else if (kind === 'y') y = origin[1] + value;
      else numbers.push(value);
      if (kind === 'y') points.push([x, y]);
    }
    const end: Pair = [x, y];
    const controls = points.slice(0, -1);
    // A smooth curve mirrors the last control point, if the curve before it is of its degree.
    if ('st'.includes(command)) controls.unshift(/[cs]s|[qt]t/.test(previous + command) ? mix(control, pen, 2) : pen);
    if (command !== 'm') curves.push(command === 'a' ? arc(pen, end, numbers) : bezier(pen, ...controls, end));
    else start = end;
    if (!previous) curves.push(bezier(end));
    [pen, control, previous] = [end, controls.at(-1) ?? end, command];
  }
  return previous ? curves : undefined;
}

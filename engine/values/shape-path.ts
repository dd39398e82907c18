// A shape's `path`: SVG path data, read into Bézier curves.
import type { Bezier } from '../../systems/vector/bezier.ts';
import { type Contour, contourBounds } from '../../systems/vector/contour.ts';
import type { Outline } from '../../systems/vector/figure.ts';
import { parserOf, Refusal } from './css-syntax.ts';
import { MAX_PATH_LENGTH, parsePathData } from './path-data.ts';
import type { ValueType } from './value-type.ts';

/** The stored form of a path. One that an animation has mixed has no `data`. */
export interface ShapePath extends Outline {
  data?: string;
}

/** The largest magnitude of a coordinate, and of a stroke's lengths. */
export const MAX_COORDINATE = 1e9;

/** The most characters of path data whose paths are remembered. Shapes share pixels when they share a path. */
const CACHED_LENGTH = 2 * MAX_PATH_LENGTH;

const recent = { paths: new Map<string, ShapePath>(), length: 0 };

const pathOf = (contours: readonly Contour[], data?: string): ShapePath => ({
  contours,
  bounds: contourBounds(contours),
  data,
});

function readContours(data: string): Contour[] {
  const path = parsePathData(data);
  if (typeof path === 'string') throw new Refusal(path);
  const contours: { curves: Bezier[]; closed: boolean }[] = [];
  let current: (typeof contours)[number] | undefined;
  path.unarc().iterate(([command, ...numbers], _index, x, y) => {
    if (command === 'M') current = undefined;
    if (command === 'M') return;
    current ??= { curves: [], closed: false };
    const { curves } = current;
    if (!curves.length) contours.push(current);
    if (command === 'H') curves.push([x, y, numbers[0] as number, y]);
    else if (command === 'V') curves.push([x, y, x, numbers[0] as number]);
    else if (command !== 'Z') curves.push([x, y, ...numbers]);
    else {
      curves.push([x, y, curves[0]?.[0] ?? x, curves[0]?.[1] ?? y]);
      current.closed = true;
      // A command that follows `Z` begins a new contour at the same start.
      current = undefined;
    }
    if (!curves[curves.length - 1].every((number) => Math.abs(number) <= MAX_COORDINATE)) {
      throw new Refusal(`Its coordinates must lie between -${MAX_COORDINATE} and ${MAX_COORDINATE}.`);
    }
  });
  return contours;
}

function readPath(data: string): ShapePath {
  if (data.length > MAX_PATH_LENGTH) throw new Refusal(`It can have at most ${MAX_PATH_LENGTH} characters.`);
  const known = recent.paths.get(data);
  if (known) return known;
  const path = pathOf(data.trim() ? readContours(data) : [], data);
  if (recent.length > CACHED_LENGTH) Object.assign(recent, { paths: new Map(), length: 0 });
  recent.paths.set(data, path);
  recent.length += data.length;
  return path;
}

/** Path data for some contours. */
function writePath(contours: readonly Contour[]): string {
  const command = (curve: Bezier) => `${'LQC'[curve.length / 2 - 2]} ${curve.slice(2).join(' ')}`;
  const commands = contours.flatMap(({ curves, closed }) => [
    `M ${curves[0].slice(0, 2).join(' ')}`,
    ...curves.map((curve, at) => (closed && at === curves.length - 1 ? 'Z' : command(curve))),
  ]);
  return commands.join(' ');
}

/** Whether two contours differ only in their coordinates. */
const canInterpolate = (a: Contour, b: Contour) =>
  a.closed === b.closed &&
  a.curves.length === b.curves.length &&
  a.curves.every((curve, at) => curve.length === b.curves[at].length);

/** The path at `progress` between two others. If their commands differ, it changes halfway, as in CSS. */
function mixPaths(from: ShapePath, to: ShapePath, progress: number): ShapePath {
  const morphs =
    from.contours.length === to.contours.length &&
    from.contours.every((contour, index) => canInterpolate(contour, to.contours[index]));
  if (!morphs || progress === 0 || progress === 1) return progress < 0.5 ? from : to;
  return pathOf(
    from.contours.map(({ curves, closed }, index) => {
      const goals = to.contours[index].curves;
      const mix = (curve: Bezier, at: number) => curve.map((value, i) => value + (goals[at][i] - value) * progress);
      return { curves: curves.map(mix), closed };
    }),
  );
}

/** The type of a shape's path. */
export const shapePathType = (): ValueType<ShapePath> => ({
  name: 'path',
  expects: 'SVG path data, such as "M 0 0 L 100 50"',
  ...parserOf((value) => (typeof value === 'string' ? readPath(value) : undefined)),
  format: ({ data, contours }) => data ?? writePath(contours),
  createMix: () => mixPaths,
});

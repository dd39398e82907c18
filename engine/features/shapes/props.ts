import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MAX_COORDINATE, shapePathType } from '../../values/shape-path.ts';
import { enumType, listType, numberType, or, rectType, shareType, type ValueType } from '../../values/value-type.ts';
import { type FillStrokeAccessors, type FillStrokeProps, fillStrokeProperties } from './paint-props.ts';
import { viewOf } from './view.ts';

interface Given {
  viewBox: Rect | readonly [number, number, number, number] | string | null;
}

/** The properties of a {@link Shape}, as they are given. */
export interface PathProps extends FillStrokeProps, AsGiven<Omit<PathAccessors, keyof FillStrokeAccessors>, Given> {}

/** A shape's path, and how it is drawn. */
export interface PathAccessors extends FillStrokeAccessors {
  /**
   * SVG path data. Between two paths that have the same commands, it morphs when it is animated.
   * @default ''
   */
  path: string;
  /**
   * The rectangle of the path's plane that is fitted into its box, centred and in proportion, as in SVG. The stroke's width
   * and dashes are scaled with it. Without one, the path is in the actor's own pixels.
   * @default null
   */
  get viewBox(): Rect | null;
  set viewBox(value: Given['viewBox']);
  /**
   * What counts as inside, where the path crosses itself or has one contour within another.
   * @default 'nonzero'
   */
  fillRule: 'nonzero' | 'evenodd';
  /**
   * How the stroke turns a corner. As on a 2D canvas, a miter of more than 10 widths becomes a bevel.
   * @default 'miter'
   */
  lineJoin: 'miter' | 'round' | 'bevel';
  /**
   * The lengths of the stroke's dashes and gaps in turn, in the path's units. Without any, it is solid.
   * @default []
   */
  dash: readonly number[];
  /**
   * How far into the dash pattern the stroke begins, in the path's units.
   * @default 0
   */
  dashOffset: number;
  /**
   * Where the stroke starts, as a fraction of the whole path's length.
   * @default 0
   */
  strokeStart: number;
  /**
   * Where the stroke ends, as a fraction of the whole path's length. Animate it from 0 to 1 to draw the line on.
   * @default 1
   */
  strokeEnd: number;
}

/** The most lengths in a dash pattern. */
const MAX_DASH_LENGTHS = 64;

/** The shortest side of a view box. */
const MIN_SIDE = 1e-6;

const isLength = (value: unknown) => typeof value === 'number' && value >= 0 && value <= MAX_COORDINATE;

function dashType(): ValueType<readonly number[]> {
  const type = listType<number>(
    `a list of at most ${MAX_DASH_LENGTHS} numbers from 0 to ${MAX_COORDINATE}`,
    (item, index) => index < MAX_DASH_LENGTHS && isLength(item),
  );
  return {
    ...type,
    parse: (value) => type.parse(value === null ? [] : value),
    // Patterns of different lengths have no mean, so they change halfway.
    createMix: () => (from, to, progress) => {
      if (from.length !== to.length) return progress < 0.5 ? from : to;
      return from.map((length, at) => Math.max(0, length + (to[at] - length) * progress));
    },
  };
}

const viewBoxType = (): ValueType<readonly number[]> => ({
  ...rectType,
  expects: '[x, y, width, height], { x, y, width, height } or a string such as "0 0 24 24", with a size above 0',
  parse(value) {
    const rect = rectType.parse(
      typeof value === 'string'
        ? value
            .trim()
            .split(/[\s,]+/, 5)
            .map(Number)
        : value,
    );
    return rect?.every((number, at) => isLength(Math.abs(number)) && (at < 2 || number >= MIN_SIDE)) ? rect : undefined;
  },
});

/** The declarations of the {@link PathProps}. */
export function pathProperties(): PropertyDeclarations<Actor> {
  const changed = (shape: Actor) => viewOf(shape).restroke();
  const reshaped = (shape: Actor) => viewOf(shape).reshape();
  return {
    ...fillStrokeProperties((shape) => viewOf(shape).recolor(), changed),
    path: { type: shapePathType(), initial: '', changed: reshaped },
    viewBox: { type: or(viewBoxType(), null), initial: null, changed: reshaped },
    fillRule: { type: enumType(['nonzero', 'evenodd']), initial: 'nonzero', changed: reshaped },
    lineJoin: { type: enumType(['miter', 'round', 'bevel']), initial: 'miter', changed },
    dash: { type: dashType(), initial: [], changed },
    dashOffset: { type: numberType({ min: -MAX_COORDINATE, max: MAX_COORDINATE }), initial: 0, changed },
    strokeStart: { type: shareType, initial: 0, changed },
    strokeEnd: { type: shareType, initial: 1, changed },
  };
}

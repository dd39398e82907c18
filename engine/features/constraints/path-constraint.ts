import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { type Pair, readPathData } from '../../values/path-data.ts';
import { LARGEST, shareType, type ValueType } from '../../values/value-type.ts';
import { Constraint, type ConstraintProps } from './constraint.ts';
import { measurePath } from './measured-path.ts';

/** A path constraint's properties. */
export interface PathConstraintProps extends Omit<ConstraintProps, 'sources'> {
  /** SVG path data, in the coordinates of its actor's parent. While it is empty, the constraint does nothing. */
  path: string;
  /** How far along the path's length, from 0 to 1. */
  offset: number;
}

/** Path data, and its points by the fraction of its length, unless it is empty. */
interface Path {
  data: string;
  pointAt?: (fraction: number) => Pair;
}

/** The most characters of path data. */
const MAX_PATH_LENGTH = 100_000;

function parsePath(data: unknown): Path | undefined {
  if (data === '') return { data };
  if (typeof data !== 'string' || data.length > MAX_PATH_LENGTH) return undefined;
  const subpaths = readPathData(data);
  if (!subpaths) return undefined;
  const { pointAt, length } = measurePath(subpaths);
  return length + Math.hypot(...pointAt(0)) <= LARGEST ? { data, pointAt } : undefined;
}

export interface PathConstraint extends Pick<PathConstraintProps, 'path' | 'offset'> {}

/** Puts an actor's top left corner on a path. Animate `offset` to move it along. */
export class PathConstraint extends Constraint<Notifications<PathConstraintProps & ConstraintProps>> {
  static {
    const type: ValueType<Path> = {
      name: 'path',
      expects: `SVG path data of at most ${MAX_PATH_LENGTH} characters, such as "M 0 0 L 100 50"`,
      parse: parsePath,
      format: ({ data }) => data,
    };
    defineProperties<PathConstraint>(PathConstraint, {
      path: { type, initial: '' },
      offset: { type: shareType, initial: 0 },
    });
  }

  constructor(props?: Partial<PathConstraintProps>) {
    super(props);
  }

  override constrain(_actor: Actor, slot: Rect): Rect {
    const [x, y] = this.$stored<Path>('path').pointAt?.(this.offset) ?? [slot.x, slot.y];
    return { ...slot, x, y };
  }
}

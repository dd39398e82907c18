import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MAX_PATH_LENGTH, type Pair, readPathData } from '../../values/path-data.ts';
import { LARGEST, shareType, type ValueType } from '../../values/value-type.ts';
import { Constraint, type ConstraintProps } from './constraint.ts';
import { measurePath } from './measured-path.ts';

/** The properties of a {@link PathConstraint}. */
export interface PathConstraintProps extends Omit<ConstraintProps, 'sources'> {
  /**
   * SVG path data, in the coordinates of the actor's parent. While it is empty, the constraint does nothing.
   * @default ''
   */
  path: string;
  /**
   * The position on the path, as a fraction of its length from 0 to 1.
   * @default 0
   */
  offset: number;
}

/** The stored form of `path`. `pointAt` maps a fraction of the length to a point, and is missing for an empty path. */
interface Path {
  data: string;
  pointAt?: (fraction: number) => Pair;
}

function parsePath(data: unknown): Path | undefined {
  if (data === '') return { data };
  if (typeof data !== 'string' || data.length > MAX_PATH_LENGTH) return undefined;
  const subpaths = readPathData(data);
  if (!subpaths) return undefined;
  const { pointAt, length } = measurePath(subpaths);
  return length + Math.hypot(...pointAt(0)) <= LARGEST ? { data, pointAt } : undefined;
}

export interface PathConstraint extends Pick<PathConstraintProps, 'path' | 'offset'> {}

/**
 * Puts an actor's top left corner on a path. Animate `offset` to move the actor along it.
 *
 * @example
 * const route = coin.addConstraint(new PathConstraint({ path: 'M 0 0 Q 100 -80 200 0' }));
 * route.animate({ offset: 1 });
 */
export class PathConstraint extends Constraint<Notifications<PathConstraintProps & ConstraintProps>> {
  /** @internal */
  static override $className = 'PathConstraint';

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

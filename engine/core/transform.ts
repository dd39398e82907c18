import { Dirty } from '../../components/dirty.ts';
import { columns } from '../../components/world/memory.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import { movedStamp } from '../../systems/transform/motion.ts';
import type { AsGiven } from '../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../objects/property.ts';
import type { Point } from '../values/geometry/index.ts';
import type { Length } from '../values/length.ts';
import { LARGEST, numberType, or, pointType, vectorType } from '../values/value-type.ts';
import { fromFloat32, takesDirectWrites, writeFloat } from './direct-writes.ts';
import type { Actor } from './handles.ts';

/** An actor's transform, as it is given. */
export type TransformProps = AsGiven<
  TransformAccessors,
  Record<Lengths, Length> & { pivot: readonly [number, number] | Point }
>;

type Lengths = 'pivotZ' | 'translationX' | 'translationY' | 'translationZ' | 'z';

/** What moves an actor after layout. Angles are degrees. */
export interface TransformAccessors {
  /**
   * The point that it scales and turns about, as fractions of its size.
   * @default [0, 0], its top left corner
   */
  get pivot(): readonly [number, number];
  set pivot(value: readonly [number, number] | Point);
  /**
   * The pivot, as a fraction of its width.
   * @default 0
   */
  pivotX: number;
  /**
   * The pivot, as a fraction of its height.
   * @default 0
   */
  pivotY: number;
  /**
   * The pivot's distance toward the viewer, in pixels or with a unit.
   * @default 0
   */
  get pivotZ(): number;
  set pivotZ(value: Length);
  /**
   * Sets `scaleX` and `scaleY`, and reads as `scaleX`.
   * @default 1
   */
  scale: number;
  /**
   * The factor by which it is scaled along x.
   * @default 1
   */
  scaleX: number;
  /**
   * The factor by which it is scaled along y.
   * @default 1
   */
  scaleY: number;
  /**
   * The factor by which it is scaled along z.
   * @default 1
   */
  scaleZ: number;
  /**
   * Its turn about z, in degrees: clockwise on the screen.
   * @default 0
   */
  rotation: number;
  /**
   * Its turn about x, in degrees: y toward z.
   * @default 0
   */
  rotationX: number;
  /**
   * Its turn about y, in degrees: z toward x.
   * @default 0
   */
  rotationY: number;
  /**
   * A shift along x that layout does not see.
   * @default 0
   */
  get translationX(): number;
  set translationX(value: Length);
  /**
   * A shift along y that layout does not see.
   * @default 0
   */
  get translationY(): number;
  set translationY(value: Length);
  /**
   * A shift toward the viewer.
   * @default 0
   */
  get translationZ(): number;
  set translationZ(value: Length);
  /**
   * Its position toward the viewer. It does not change the paint order.
   * @default 0
   */
  get z(): number;
  set z(value: Length);
  /**
   * 16 column-major numbers that replace its scale, rotation and translation, about the same pivot.
   * @default null
   */
  transform: ArrayLike<number> | null;
  /**
   * 16 column-major numbers that its children are multiplied by.
   * @default null
   */
  childTransform: ArrayLike<number> | null;
}

const [SCALE_X, SCALE_Y] = columns.filter(({ name }) => name === 'scaleX' || name === 'scaleY');

type MatrixColumn = 'matrix' | 'childMatrix' | 'surfaceMatrix';

/** Whether new values differ from those in a row of `Matrices`. Row 0 and null stand for no matrix. */
function changesMatrix({ Matrices }: World, row: number, values: ArrayLike<number> | null): boolean {
  if (!row || !values) return true;
  for (let at = 0; at < 16; at++) if (Matrices.values[16 * row + at] !== Math.fround(values[at])) return true;
  return false;
}

/** Sets or removes one of an actor's matrices. */
export function setMatrix(world: World, entity: number, column: MatrixColumn, values: ArrayLike<number> | null): void {
  const { Transform, Matrices, memory } = world;
  const before = Transform[column][entity];
  if (!before && !values) return;
  if (column === 'childMatrix' && changesMatrix(world, before, values)) {
    world.LastSeen.childrenMotion[entity] = movedStamp(world);
  }
  const row = values ? before || memory.take('Matrices') : 0;
  if (values) Matrices.values.set(values, 16 * row);
  else memory.release('Matrices', before);
  Transform[column][entity] = row;
  // An actor with a child transform is a transform root, which is settled when it is listed.
  const relisted = column === 'childMatrix' && row !== before ? Dirty.list : 0;
  world.invalidate(
    entity,
    Dirty.transform | Dirty.transform3D | Dirty.touched | relisted | (column === 'childMatrix' ? Dirty.style : 0),
  );
}

function matrixProperty(column: MatrixColumn): PropertyDeclaration<Actor, readonly number[] | null> {
  return {
    type: or(vectorType('matrix', 16), null),
    get(actor) {
      const row = actor.$world.Transform[column][actor.$liveEntity()];
      return row ? readRow(actor.$world.Matrices.values, 16, row).map(fromFloat32) : null;
    },
    set: (actor, values) => setMatrix(actor.$world, actor.entity, column, values),
  };
}

/** The transform properties that are not one column each. */
export const transformProperties = (): PropertyDeclarations<Actor> => ({
  scale: {
    type: numberType(),
    parts: ['scaleX', 'scaleY'],
    get: (actor) => actor.scaleX,
    expand: (scale) => ({ scaleX: scale, scaleY: scale }),
    accessors: (property) => ({
      get() {
        return this.scaleX;
      },
      set(value) {
        const valid = typeof value === 'number' && Math.abs(value) <= LARGEST;
        if (!valid || !takesDirectWrites(this)) this.$assignValue(property, value);
        else {
          writeFloat(this.$world, this.entity, SCALE_X.id, Dirty.transform, value);
          writeFloat(this.$world, this.entity, SCALE_Y.id, Dirty.transform, value);
        }
      },
    }),
  },
  pivot: {
    type: pointType,
    parts: ['pivotX', 'pivotY'],
    get: (actor) => [actor.pivotX, actor.pivotY],
    expand: ([pivotX, pivotY]: readonly number[]) => ({ pivotX, pivotY }),
  },
  transform: matrixProperty('matrix'),
  childTransform: matrixProperty('childMatrix'),
});

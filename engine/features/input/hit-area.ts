import { boxAround } from '../../../base/box.ts';
import { TroupeError } from '../../../base/error.ts';
import { Flag } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { hitFunctions } from '../../../systems/transform/scene.ts';
import type { Actor } from '../../core/handles.ts';
import { readRect, setBox } from '../../core/style.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { or, rectType, type ValueType } from '../../values/value-type.ts';
import { pointers } from './pointers.ts';

type HitFunction = (x: number, y: number) => boolean;

interface Given {
  hitArea: Rect | readonly [number, number, number, number] | HitFunction | null;
}

/** Where an actor is hit, as it is given. */
export type HitAreaProps = AsGiven<HitAreaAccessors, Given>;

/** Where an actor is hit. */
export interface HitAreaAccessors {
  /**
   * Where pointers hit the actor, in its own coordinates and in place of its box or its shape. It is a rectangle, which may
   * be larger than the box, or a function that is asked about the points inside the box. It does not affect the children.
   *
   * @default null
   * @example
   * closeButton.set({ width: 16, height: 16, hitArea: [-14, -14, 44, 44] });
   * coin.hitArea = (x, y) => Math.hypot(x - 20, y - 20) <= 20;
   */
  get hitArea(): Rect | HitFunction | null;
  set hitArea(value: Given['hitArea']);
}

type StoredHitArea = readonly number[] | HitFunction;

const hitAreaType: ValueType<StoredHitArea> = {
  ...rectType,
  expects: `${rectType.expects}, or a function (x, y) => boolean`,
  parse: (value) => (typeof value === 'function' ? (value as HitFunction) : rectType.parse(value)),
  format: (value) => (typeof value === 'function' ? value : rectType.format?.(value)),
};

/** The functions that users have given as hit areas, by entity. */
function givenFunctions(world: World): Map<number, HitFunction> {
  const given = new Map<number, HitFunction>();
  let asking = false;
  world.hooks.destroying.add((entity) => given.delete(entity));
  world.resource(hitFunctions).ask = (entity, x, y) => {
    if (asking) throw new TroupeError('busy', 'A hitArea function cannot pick. Work it out from x and y.');
    const test = given.get(entity);
    asking = true;
    try {
      return Boolean(test?.(x, y)) && given.has(entity);
    } catch (error) {
      world.report(error);
      return false;
    } finally {
      asking = false;
    }
  };
  return given;
}

/** The declaration of `hitArea`. */
export const hitAreaProperty = (): PropertyDeclaration<Actor, StoredHitArea | null> => ({
  type: or(hitAreaType, null),
  get(actor) {
    const entity = actor.$liveEntity();
    return actor.$world.existing(givenFunctions)?.get(entity) ?? readRect(actor.$world, entity, 'hitBox');
  },
  set({ $world: world, entity }, area) {
    const isFunction = typeof area === 'function';
    if (isFunction) world.resource(givenFunctions).set(entity, area);
    else world.existing(givenFunctions)?.delete(entity);
    world.flag(entity, Flag.hitFunction, isFunction);
    const rect = isFunction ? null : area;
    const corners = rect && [0, 1].map((far) => ({ x: rect[0] + far * rect[2], y: rect[1] + far * rect[3] }));
    setBox(world, entity, 'hitBox', corners && boxAround(corners));
    world.existing(pointers)?.invalidateHover();
  },
});

import { Dirty } from '../../../components/dirty.ts';
import { Option } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import { layoutParamsOf, setOptions } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import type { Length } from '../../values/length.ts';
import type { Percentage } from '../../values/percentage.ts';
import { numberType, or } from '../../values/value-type.ts';
import { lengthParam, sizeParam } from './length-params.ts';

interface Given {
  maxWidth: Length | Percentage | 'none' | 'auto';
  maxHeight: Length | Percentage | 'none' | 'auto';
}

/** The limits of an actor's size, with the types that can be assigned. */
export type LimitProps = AsGiven<LimitAccessors, Given>;

/** The limits of an actor's size. A length may be assigned in any unit or as a percentage, and reads in pixels. */
export interface LimitAccessors {
  /**
   * The largest width that layout gives the actor. A `minWidth`, or a `width` in pixels, wins over it.
   * @default 'none'
   * @example
   * const dialog = new Actor(stage, { width: '90%', maxWidth: 480 });
   */
  get maxWidth(): number | 'none';
  set maxWidth(value: Given['maxWidth']);
  /**
   * The largest height that layout gives the actor. A `minHeight`, or a `height` in pixels, wins over it.
   * @default 'none'
   */
  get maxHeight(): number | 'none';
  set maxHeight(value: Given['maxHeight']);
  /**
   * The actor's width divided by its height. It gives a side that is not set from the other one.
   * @default 'auto'
   * @example
   * const video = new Actor(stage, { width: '100%', aspectRatio: 16 / 9 });
   */
  aspectRatio: number | 'auto';
}

/** The largest aspect ratio. Its reciprocal is the smallest. */
const MAX_RATIO = 1e6;

/** Tells the kernels whether an actor has any limit in pixels or a ratio. */
function limitsChanged(world: World, entity: number): void {
  const { maxSize, aspectRatio } = world.LayoutParams;
  const row = world.Layout.params[entity];
  const isFree = [maxSize[2 * row], maxSize[2 * row + 1], aspectRatio[row]].every(Number.isNaN);
  setOptions(world, entity, Option.limited, isFree ? 0 : Option.limited);
  // A wrapping column breaks its lines at its maximum, and an aspect ratio makes its height definite.
  world.invalidate(entity, Dirty.request | Dirty.arrange | Dirty.touched);
}

/** Declares a maximum. It is unset by CSS's `'none'`, and also by `'auto'` as the other sizes are. */
function maximumProperty(axis: number): PropertyDeclaration<Actor> {
  const declaration = sizeParam(lengthParam('maxSize', axis, limitsChanged), 'maximum', axis);
  return {
    ...declaration,
    type: or(declaration.type, 'none'),
    get(actor) {
      const value = declaration.get?.(actor);
      return value === 'auto' ? 'none' : value;
    },
    set: (actor, value) => declaration.set?.(actor, value === 'none' ? 'auto' : value),
    // Without a maximum, an animation starts from the size that the actor has, or ends on it.
    start: (actor) => (declaration.get?.(actor) === 'auto' ? actor.allocation[axis ? 'height' : 'width'] : undefined),
  };
}

/** Declares the properties of {@link LimitProps}. */
export const limitProperties = (): PropertyDeclarations<Actor> => ({
  maxWidth: maximumProperty(0),
  maxHeight: maximumProperty(1),
  aspectRatio: {
    type: or(numberType({ min: 1 / MAX_RATIO, max: MAX_RATIO }), 'auto'),
    // The column is for the kernels. A ratio such as 16 / 9 reads back exactly from here.
    get: (actor) => actor.$stored('$aspectRatio') ?? 'auto',
    set(actor, ratio) {
      const { $world: world, entity } = actor;
      if (ratio === (actor.$stored('$aspectRatio') ?? 'auto')) return;
      const row = layoutParamsOf(world, entity);
      actor.$store('$aspectRatio', ratio);
      world.LayoutParams.aspectRatio[row] = Number(ratio);
      limitsChanged(world, entity);
    },
  },
});

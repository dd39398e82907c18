import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { PropertyObject } from '../../objects/property-object.ts';
import { type AnimateOptions, animateOn, hostOf } from './animate.ts';
import type { AnimationState } from './animation-state.ts';
import { assignNow } from './drivers.ts';
import type { Transition } from './transition.ts';

/**
 * An object with signals and declared properties, which can be animated. Actors are, and so is all that attaches to them.
 *
 * @example
 * const blur = card.addEffect(new BlurEffect());
 * blur.on('notify:radius', (radius) => console.log(radius));
 * blur.set({ radius: 4 });
 */
export class Observable<Signals extends object = object> extends PropertyObject<Signals> {
  /** @internal */
  declare $animationState: AnimationState | undefined;
  /** @internal Only an actor has it. */
  declare $isDirect: boolean | undefined;

  /**
   * Animates properties to these values, or through keyframes, taking over from any transition on them.
   *
   * @example
   * card.addEffect(new BlurEffect()).animate({ radius: 8 }, { duration: 400 });
   */
  animate(props: object, options?: AnimateOptions<object>): Transition {
    return animateOn(hostOf(this), this, props, options);
  }

  /** @internal The actor whose stage times its transitions, and with which they end. For a shared object it is the stage. */
  $animationHost(): Actor | undefined {
    return undefined;
  }

  /** @internal */
  override $owningWorld(): World | undefined {
    return this.$animationHost()?.$world;
  }

  /** @internal An assignment stops the transitions of its property. */
  override $changeValue(property: Property, value: unknown): void {
    assignNow(this, property, value);
  }
}

import { TroupeError } from '../../../../base/error.ts';
import { defineProperties } from '../../../objects/property.ts';
import type { Notifications } from '../../../objects/property-object.ts';
import { functionType, numberType, or, parseValue } from '../../../values/value-type.ts';
import { findMix, mixes, type SomeMix } from '../mix.ts';
import { Observable } from '../observable.ts';
import { typeOf } from '../plain-target.ts';
import { anyType } from './timeline-props.ts';

/** An interval's properties. */
export interface IntervalProps<T = unknown> {
  /** The start value. Without one, a transition starts from its property's value. */
  from: T | undefined;
  /** The end value. */
  to: T | undefined;
  /**
   * Mixes the two values, in place of their type's function.
   * @default null
   */
  mix: SomeMix | null;
}

export interface Interval<T = unknown> extends IntervalProps<T> {}

/**
 * Two values and the way between them. Transitions may share one, and follow its changes in flight.
 *
 * @example
 * new Interval({ from: 'red', to: 'blue' }).valueAt(0.5);
 */
export class Interval<T = unknown> extends Observable<Notifications<IntervalProps<T>>> {
  /** @internal */
  static override $className = 'Interval';

  static {
    defineProperties<Interval>(Interval, {
      from: { type: anyType },
      to: { type: anyType },
      // It is stored under a name of the engine's, since a subclass may declare a `mix` that means something else.
      mix: {
        type: or(functionType, null),
        get: (interval) => interval.$mix ?? null,
        set: (interval, mix) => interval.$store('$mix', mix),
      },
    });
  }

  constructor(props?: Partial<IntervalProps<T>>) {
    super();
    if (props !== undefined) this.set(props);
  }

  /** The value at a progress, in the form of the two. Having no stage, it takes an em as 16 px and an inch as 96. */
  valueAt(progress: number): T {
    parseValue(numberType(), progress, this, 'the progress');
    const { from, to, $mix: customMix } = this;
    if (customMix) {
      const [start, end] = [parseValue(anyType, from, this, 'from'), parseValue(anyType, to, this, 'to')];
      return customMix(start as never, end as never, progress) as T;
    }
    const type = typeOf(typeof from === 'string' ? from : (to ?? 0));
    const [start, end] = [parseValue(type, from, this, 'from'), parseValue(type, to, this, 'to')];
    const mix = findMix(mixes(), type, end);
    if (!mix)
      throw new TroupeError('not-animatable', `${this}: the type ${type.name} cannot be animated. Give it a mix.`);
    const value = progress === 1 ? end : mix(start as never, end as never, progress);
    return (type.format ? type.format(value) : value) as T;
  }

  /** @internal The function that it was given as `mix`. */
  get $mix(): SomeMix | undefined {
    return this.$stored<SomeMix | null | undefined>('$mix') ?? undefined;
  }
}

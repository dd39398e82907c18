import type { ClockTiming } from '../../../systems/animation/clocks.ts';
import { booleanType, integerType, or, parseValue, timeType } from '../../values/value-type.ts';
import { type Easing, isSpring, type ParsedEasing, parseEasing } from './easing.ts';

/** How long a change takes and how it moves. Times are milliseconds. */
export interface EasingState {
  /** The time of one lap: 250 by default, or what a spring takes to settle. */
  duration?: number;
  /** The time before it starts. */
  delay?: number;
  /** `'ease-out-cubic'` by default. */
  easing?: Easing;
}

/** How a transition runs. */
export interface TimingOptions extends EasingState {
  /** Laps after the first; may be `Infinity`. */
  repeat?: number;
  /** Plays every other lap backwards, along the same curve. */
  autoReverse?: boolean;
  /** Plays in full even when the stage reduces motion. */
  essential?: boolean;
}

/** Timing that has been checked. */
export interface Timing extends ClockTiming {
  easing: ParsedEasing;
  essential?: boolean;
}

/** The names in {@link EasingState}. */
export const easingStateNames = ['duration', 'delay', 'easing'];

/** The names in {@link TimingOptions}. */
export const timingNames = [...easingStateNames, 'repeat', 'autoReverse', 'essential'];

/** A count of further laps. An f32 column holds it exactly. */
export const repeatType = or(integerType({ min: 0, max: 2 ** 24 }), Infinity);

/** The duration of a transition that names none. */
export const defaultDuration = (easing: unknown): number => (isSpring(easing) ? easing.duration : 250);

/** Checks timing options and fills in the defaults. */
export function parseTiming(options: TimingOptions, owner: unknown): Timing {
  const { easing = 'ease-out-cubic', delay, repeat = 0, autoReverse = false, essential } = options;
  const { duration = defaultDuration(easing) } = options;
  return {
    duration: parseValue(timeType, duration, owner, 'duration'),
    delay: delay === undefined ? 0 : parseValue(timeType, delay, owner, 'delay'),
    repeat: parseValue(repeatType, repeat, owner, 'repeat'),
    autoReverse: parseValue(booleanType, autoReverse, owner, 'autoReverse'),
    easing: parseEasing(easing, owner),
    essential: essential !== undefined && parseValue(booleanType, essential, owner, 'essential'),
  };
}

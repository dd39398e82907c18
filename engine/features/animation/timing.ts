import type { ClockTiming } from '../../../systems/animation/clocks.ts';
import { booleanType, integerType, numberType, or, parseValue, timeType } from '../../values/value-type.ts';
import { type Easing, isSpring, type ParsedEasing, parseEasing } from './easing.ts';

/** How long a change takes and how it moves. */
export interface EasingState {
  /**
   * The milliseconds of one lap.
   * @default 250, or the time that a spring takes to settle
   */
  duration?: number;
  /**
   * The milliseconds before it starts.
   * @default 0
   */
  delay?: number;
  /**
   * How its progress follows the time.
   * @default 'ease-out-cubic'
   */
  easing?: Easing;
}

/** How a transition runs. */
export interface TimingOptions extends EasingState {
  /**
   * The laps after the first. It may be `Infinity`.
   * @default 0
   */
  repeat?: number;
  /**
   * Plays every other lap backwards, along the same curve.
   * @default false
   */
  autoReverse?: boolean;
  /**
   * How many times faster than the stage's time it plays, from 0.001 to 1000. It shortens the delay too.
   * @default 1
   */
  speed?: number;
  /**
   * Plays in full even when the stage reduces motion.
   * @default false
   */
  essential?: boolean;
}

/** Timing that has been checked, with its defaults filled in. */
export interface Timing extends ClockTiming {
  easing: ParsedEasing;
  essential: boolean;
}

/** The names in {@link EasingState}. */
export const easingStateNames = ['duration', 'delay', 'easing'];

/** The names in {@link TimingOptions}. */
export const timingNames = [...easingStateNames, 'repeat', 'autoReverse', 'speed', 'essential'];

/** The type of `repeat`. Its limit lets an f32 column hold it exactly. */
export const repeatType = or(integerType({ min: 0, max: 2 ** 24 }), Infinity);

/** The type of `speed`. */
export const speedType = numberType({ min: 0.001, max: 1000 });

/** The duration of a transition that is given none. */
export const defaultDuration = (easing: unknown): number => (isSpring(easing) ? easing.duration : 250);

/** Checks timing options, and fills in the defaults. `owner` is named in an error. */
export function parseTiming(options: TimingOptions, owner: unknown): Timing {
  const { duration, delay, easing = 'ease-out-cubic', repeat, autoReverse, speed, essential } = options;
  return {
    duration: duration === undefined ? defaultDuration(easing) : parseValue(timeType, duration, owner, 'duration'),
    delay: delay === undefined ? 0 : parseValue(timeType, delay, owner, 'delay'),
    repeat: repeat === undefined ? 0 : parseValue(repeatType, repeat, owner, 'repeat'),
    autoReverse: autoReverse !== undefined && parseValue(booleanType, autoReverse, owner, 'autoReverse'),
    backward: false,
    speed: speed === undefined ? 1 : parseValue(speedType, speed, owner, 'speed'),
    easing: parseEasing(easing, owner),
    essential: essential !== undefined && parseValue(booleanType, essential, owner, 'essential'),
  };
}

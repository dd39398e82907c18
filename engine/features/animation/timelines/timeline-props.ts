import type { Actor } from '../../../core/handles.ts';
import { actorType } from '../../../core/tree.ts';
import type { PropertyDeclarations } from '../../../objects/property.ts';
import type { Notifications } from '../../../objects/property-object.ts';
import { booleanType, enumType, or, testedType, timeType, type ValueType } from '../../../values/value-type.ts';
import { type Easing, parseEasing } from '../easing.ts';
import type { TransitionSignals } from '../signals.ts';
import { repeatType, speedType, type TimingOptions } from '../timing.ts';
import type { Timeline } from './timeline.ts';

/**
 * A timeline's properties. Any of them counts for a playing that has not started, and `duration`, `repeat`,
 * `autoReverse`, `direction` and `speed` also change one in flight.
 */
export interface TimelineProps extends Required<TimingOptions> {
  /**
   * `'backward'` plays from the end to the start.
   * @default 'forward'
   */
  direction: 'forward' | 'backward';
  /**
   * Whether it leaves the actor that it was added to when it completes.
   * @default false
   */
  removeOnComplete: boolean;
  /**
   * What it animates, and the actor with which it ends.
   * @default null
   */
  target: object | null;
  /**
   * The stage that times it, if it has no target that is on one.
   * @default null
   */
  stage: Actor | null;
}

/** A named place on a timeline. */
export interface Marker {
  /** The name that `seek` takes, and that `marker-reached` carries. */
  name: string;
  /** Milliseconds from the start of a lap. */
  time: number;
}

/** A timeline's signals and their payloads. */
export interface TimelineSignals extends TransitionSignals, Notifications<TimelineProps> {
  /** It has been paused. */
  paused: undefined;
  /** It has passed a marker, in this many laps since the last frame. It comes after `new-frame`. */
  'marker-reached': Marker & { laps: number };
}

/** The type of any value, for a property that has its own `check`. */
export const anyType: ValueType = { name: 'any', expects: 'a value', parse: (value) => value };

/** The declaration of an `easing` property. */
export const easingProperty = (initial: Easing) => ({
  type: { ...anyType, name: 'easing' },
  initial,
  check: (owner: unknown, easing: unknown) => void parseEasing(easing, owner),
});

/** The `changed` of the properties that say what a timeline animates. */
export const forgetTracks = (timeline: Timeline): void => timeline.$forgetTracks();

/** The declarations of {@link TimelineProps}. */
export function timelineProperties(): PropertyDeclarations<Timeline> {
  const changed = (timeline: Timeline) => timeline.$retime();
  return {
    duration: {
      type: timeType,
      changed,
      get: (timeline) => timeline.$stored('duration') ?? timeline.$naturalDuration(),
    },
    delay: { type: timeType, initial: 0 },
    easing: easingProperty('ease-out-cubic'),
    repeat: { type: repeatType, initial: 0, changed },
    autoReverse: { type: booleanType, initial: false, changed },
    essential: { type: booleanType, initial: false },
    direction: {
      type: enumType(['forward', 'backward']),
      initial: 'forward',
      changed: (timeline) => timeline.$turn(),
    },
    speed: { type: speedType, initial: 1, changed },
    removeOnComplete: { type: booleanType, initial: false },
    target: {
      type: testedType('object', 'an object', (value) => typeof value === 'object'),
      initial: null,
      changed: forgetTracks,
    },
    stage: { type: or(actorType, null), initial: null, changed: forgetTracks },
  };
}

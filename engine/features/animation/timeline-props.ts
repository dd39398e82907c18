import type { Actor } from '../../core/handles.ts';
import { actorType } from '../../core/tree.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import {
  booleanType,
  enumType,
  numberType,
  or,
  testedType,
  timeType,
  type ValueType,
} from '../../values/value-type.ts';
import { type Easing, parseEasing } from './easing.ts';
import type { TransitionSignals } from './signals.ts';
import type { Timeline } from './timeline.ts';
import { repeatType, type TimingOptions } from './timing.ts';

/** A timeline's properties. `duration`, `repeat`, `autoReverse`, `direction` and `speed` also change it in flight. */
export interface TimelineProps extends Required<TimingOptions> {
  /** `'backward'` plays from the end to the start. */
  direction: 'forward' | 'backward';
  /** How many times faster than the stage's time it plays, from 0.001 to 1000. */
  speed: number;
  /** Whether it leaves the actor that it was added to when it completes. */
  removeOnComplete: boolean;
  /** What it animates, and the actor with which it ends. */
  target: object | null;
  /** The stage that times it, where no target tells. */
  stage: Actor | null;
}

/** A named place on a timeline. */
export interface Marker {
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

/** Any value; a property's own `check` says whether it will do. */
export const anyType: ValueType = { name: 'any', expects: 'a value', parse: (value) => value };

/** The declaration of an `easing` property. */
export const easingProperty = (initial: Easing) => ({
  type: { ...anyType, name: 'easing' },
  initial,
  check: (owner: unknown, easing: unknown) => void parseEasing(easing, owner),
});

/** Makes a change of what a timeline animates count from its next playing. */
export const outdate = (timeline: Timeline): void => timeline.$outdate();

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
      changed: (timeline) => timeline.$move((run) => run.reverse()),
    },
    speed: { type: numberType({ min: 0.001, max: 1000 }), initial: 1, changed },
    removeOnComplete: { type: booleanType, initial: false },
    target: {
      type: testedType('object', 'an object', (value) => typeof value === 'object'),
      initial: null,
      changed: outdate,
    },
    stage: { type: or(actorType, null), initial: null, changed: outdate },
  };
}

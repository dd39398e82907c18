import { TroupeError } from '../../../base/error.ts';
import { thenAnnounce } from '../../../systems/animation/clocks.ts';
import { defineProperties, type PropertyDeclaration } from '../../objects/property.ts';
import { checkKeys, isRecord, requireRecord } from '../../values/options.ts';
import { instanceType, listType, parseValue, stringType } from '../../values/value-type.ts';
import { Interval } from './interval.ts';
import { type KeyframeTiming, parseKeyframes, tracksOf } from './keyframes.ts';
import type { Observable } from './observable.ts';
import { resolveTarget } from './plain-target.ts';
import { reload } from './serving.ts';
import { type Context, Timeline } from './timeline.ts';
import { anyType, easingProperty, outdate, type TimelineProps } from './timeline-props.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** What a property transition has beyond a timeline. */
export interface PropertyTransitionProps {
  /** The property that it animates. Without one, each of its values is an object of several properties' values. */
  propertyName: string;
  /** Its start and end values. */
  interval: Interval;
  /** Its interval's start value. It can be changed in flight. */
  from: unknown;
  /** Its interval's end value. It can be changed in flight. */
  to: unknown;
}

type Props = Partial<TimelineProps & PropertyTransitionProps>;

const intervalEnd = (end: 'from' | 'to'): PropertyDeclaration<PropertyTransition> => ({
  type: anyType,
  get: ({ interval }) => interval[end],
  check: (transition, value) => void transition.$inFlight(value),
  set(transition, value) {
    transition.interval[end] = value;
    transition.$outdate();
  },
});

export interface PropertyTransition extends PropertyTransitionProps {}

/** A timeline that takes a property of its target from one value to another. */
export class PropertyTransition extends Timeline {
  static {
    defineProperties<PropertyTransition>(PropertyTransition, {
      propertyName: { type: stringType, initial: '', changed: outdate },
      interval: {
        type: instanceType(Interval, 'an Interval'),
        get(transition) {
          if (!transition.$stored('interval')) transition.$store('interval', new Interval());
          return transition.$stored('interval');
        },
        changed: outdate,
      },
      from: intervalEnd('from'),
      to: intervalEnd('to'),
    });
  }

  /** Makes a transition, which waits for `play()` or `addTransition()`. The first argument may be its target. */
  constructor(target?: Observable | Props, props?: Props) {
    super(target, props);
    if (this.target && this.$animationHost() && this.$endValues()) this.$plan(this.$context());
  }

  /** @internal One of its values, as values by property. */
  $valuesOf(value: unknown): object {
    if (this.propertyName) return { [this.propertyName]: value };
    requireRecord(value, `${this} has no propertyName`);
    return value;
  }

  /** @internal What `animate()` would take for it. */
  $endValues(): object | undefined {
    const { from, to } = this;
    return to !== undefined ? this.$valuesOf(to) : from === undefined ? undefined : {};
  }

  /** @internal */
  override $plan({ target, stage }: Context): Track[] {
    const values = this.$endValues();
    if (!values || !target) {
      throw new TroupeError('not-animatable', `${this} has no ${target ? 'to' : 'target'}. Give it one.`);
    }
    const { from } = this;
    return tracksOf(...resolveTarget(target, stage), values, from === undefined ? from : this.$valuesOf(from));
  }

  /** @internal Checks a value for the target of its playing, as tracks that end on it. None unless it is playing. */
  $inFlight(value: unknown): Track[] {
    const first = this.$run?.$clock && this.$run.$tracks?.[0];
    return first ? tracksOf(first.target, first.host, this.$valuesOf(value)) : [];
  }

  /** @internal */
  override $follow(run: Transition): void {
    const ends = (['from', 'to'] as const).map((end) =>
      this.interval.on(`notify:${end}`, (value) => {
        for (const { property, segments } of this.$inFlight(value)) {
          const track = run.$tracks?.find((each) => each.property.name === property.name);
          const segment = track?.segments.at(end === 'to' ? -1 : 0);
          if (segment) segment[end] = segments.at(-1)?.to;
        }
        reload(run);
        thenAnnounce(run.$world, () => run.$refresh());
      }),
    );
    run.on('stopped', () => {
      for (const end of ends) end();
    });
    super.$follow(run);
  }
}

/** A value that a keyframe transition passes through. */
export interface Keyframe extends KeyframeTiming {
  value: unknown;
}

/** What a keyframe transition has beyond a property transition. */
export interface KeyframeTransitionProps {
  /** The values on the way, in the order of time. A keyframe's easing is linear by default. */
  keyframes: readonly Keyframe[];
}

function checkKeyframes(transition: KeyframeTransition, keyframes: readonly Keyframe[]): void {
  for (const keyframe of keyframes) {
    checkKeys(keyframe, ['at', 'value', 'easing'], `${transition}'s keyframe`);
    parseValue(anyType, keyframe.value, transition, "a keyframe's value");
  }
  if (keyframes.length) parseKeyframes(keyframes, transition);
}

export interface KeyframeTransition extends KeyframeTransitionProps {}

/** A property transition that passes through keyframes. Its own `easing` bends the time of them all, and is linear. */
export class KeyframeTransition extends PropertyTransition {
  static {
    defineProperties<KeyframeTransition>(KeyframeTransition, {
      easing: easingProperty('linear'),
      keyframes: {
        type: listType('a list of { at, value, easing }', isRecord),
        initial: [],
        check: checkKeyframes,
        changed: outdate,
      },
    });
  }

  constructor(
    target?: Observable | (Props & Partial<KeyframeTransitionProps>),
    props?: Props & Partial<KeyframeTransitionProps>,
  ) {
    super(target, props);
  }

  /** @internal */
  override $endValues(): object | undefined {
    const { from, to, keyframes } = this;
    if (!keyframes.length) return super.$endValues();
    const frames = [...keyframes];
    if (from !== undefined) frames.unshift({ at: 0, value: from });
    if (to !== undefined) frames.push({ at: 1, value: to });
    return frames.map(({ value, ...timing }) => ({ ...this.$valuesOf(value), ...timing }));
  }
}

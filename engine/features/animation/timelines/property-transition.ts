import { TroupeError } from '../../../../base/error.ts';
import { defineProperties, type PropertyDeclaration } from '../../../objects/property.ts';
import type { Assignments } from '../../../objects/property-object.ts';
import { checkKeys, isRecord, requireRecord } from '../../../values/options.ts';
import { instanceType, listType, parseValue, stringType } from '../../../values/value-type.ts';
import { applyEdits, type Edit, parseEdits } from '../editing.ts';
import { buildTracks, type KeyframeTiming, parseKeyframes } from '../keyframes.ts';
import type { Observable } from '../observable.ts';
import { resolveTarget } from '../plain-target.ts';
import type { Track } from '../track.ts';
import type { Transition } from '../transition.ts';
import { Interval } from './interval.ts';
import { type Context, Timeline } from './timeline.ts';
import { anyType, easingProperty, forgetTracks, type TimelineProps } from './timeline-props.ts';

/** What a property transition has beyond a timeline. */
export interface PropertyTransitionProps {
  /**
   * The property that it animates. Without one, each of its values is an object of several properties' values.
   * @default ''
   */
  propertyName: string;
  /** Its start and end values. */
  interval: Interval;
  /** Its interval's start value. It can be changed in flight. */
  from: unknown;
  /** Its interval's end value. It can be changed in flight. */
  to: unknown;
}

type Props = Partial<TimelineProps & PropertyTransitionProps>;

/** The declaration of `from` or `to`, which stand for those of the interval. */
const intervalEnd = (end: 'from' | 'to'): PropertyDeclaration<PropertyTransition> => ({
  type: anyType,
  get: ({ interval }) => interval[end],
  check: (transition, value) => transition.$checkEnd(end, value),
  set(transition, value) {
    transition.interval[end] = value;
    transition.$forgetTracks();
  },
});

export interface PropertyTransition extends PropertyTransitionProps {}

/**
 * A timeline that takes a property of its target from one value to another.
 *
 * @example
 * const open = new PropertyTransition(menu, { propertyName: 'x', from: -200, to: 0 }).play();
 * menu.on('pointerleave', () => open.reverse());
 */
export class PropertyTransition extends Timeline {
  /** @internal */
  static override $className = 'PropertyTransition';

  static {
    defineProperties<PropertyTransition>(PropertyTransition, {
      propertyName: { type: stringType, initial: '', changed: forgetTracks },
      interval: {
        type: instanceType(Interval, 'an Interval'),
        get(transition) {
          if (!transition.$stored('interval')) transition.$store('interval', new Interval());
          return transition.$stored('interval');
        },
        changed: forgetTracks,
      },
      from: intervalEnd('from'),
      to: intervalEnd('to'),
    });
  }

  /** Stops following the interval of its last playing. */
  declare private $unsubscribe: (() => void) | undefined;
  declare private $skipsEndChecks: boolean | undefined;

  /** Makes a transition, which waits for `play()` or `addTransition()`. The first argument may be its target. */
  constructor(target?: Observable | Props, props?: Props) {
    super(target, props);
    if (this.target && this.$animationHost() && this.$endValues()) this.$buildTracks(this.$context());
  }

  /** @internal One of its values, as an object of values by property. */
  $valuesOf(value: unknown): object {
    if (this.propertyName) return { [this.propertyName]: value };
    requireRecord(value, `${this} has no propertyName`);
    return value;
  }

  /** @internal What `animate()` would take as its first argument, or undefined if it has no values yet. */
  $endValues(): object | undefined {
    const { from, to } = this;
    return to !== undefined ? this.$valuesOf(to) : from === undefined ? undefined : {};
  }

  /** @internal */
  override $buildTracks({ target, stage }: Context): Track[] {
    const values = this.$endValues();
    if (!values || !target) {
      throw new TroupeError('not-animatable', `${this} has no ${target ? 'to' : 'target'}. Give it one.`);
    }
    const { from } = this;
    const subject = { ...resolveTarget(target, stage), customMix: this.interval.$mix };
    return buildTracks(subject, values, from === undefined ? from : this.$valuesOf(from));
  }

  /** @internal */
  override $isIncomplete({ target }: Context): boolean {
    const values = this.$givenValues();
    return !target || !values.length || (!this.propertyName && !values.every(isRecord));
  }

  /** @internal All the values that it has been given. */
  $givenValues(): unknown[] {
    return [this.from, this.to].filter((value) => value !== undefined);
  }

  /** @internal A value that is given together with a new target or property cannot be checked against the old one. */
  override $parseAll(props: unknown, into?: Assignments): Assignments {
    this.$skipsEndChecks = isRecord(props) && (props.target !== undefined || props.propertyName !== undefined);
    try {
      return super.$parseAll(props, into);
    } finally {
      this.$skipsEndChecks = false;
    }
  }

  /** @internal Throws if its playing cannot take a new value for one end. */
  $checkEnd(end: Edit['end'], value: unknown): void {
    if (!(this.$skipsEndChecks && this.$run?.$isWaiting) && !this.$run?.$details?.startError)
      this.$parseEdits(end, value);
  }

  /** @internal */
  override $follow(run: Transition): void {
    const followEnd = (end: Edit['end']) => (value: unknown) =>
      run.$isWaiting ? this.$intervalChanged() : applyEdits(run, this.$parseEdits(end, value));
    const { interval } = this;
    this.$unsubscribe?.();
    const subscriptions = [
      interval.on('notify:from', followEnd('from')),
      interval.on('notify:to', followEnd('to')),
      interval.on('notify:mix', () => run.$isWaiting && this.$intervalChanged()),
    ];
    this.$unsubscribe = () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
    run.on('stopped', this.$unsubscribe);
    super.$follow(run);
  }

  private $intervalChanged(): void {
    this.$forgetTracks();
    this.$changed();
  }

  /** Checks a new value for one end of its playing. There are no edits unless it is playing. */
  private $parseEdits(end: Edit['end'], value: unknown): Edit[] {
    const { $run: run } = this;
    return run?.$clock && run.$details?.tracks?.length ? parseEdits(run, end, this.$valuesOf(value)) : [];
  }
}

/** A value that a keyframe transition passes through. */
export interface Keyframe extends KeyframeTiming {
  /** The property's value there or, without a `propertyName`, an object of several properties' values. */
  value: unknown;
}

/** What a keyframe transition has beyond a property transition. */
export interface KeyframeTransitionProps {
  /**
   * The values on the way, in the order of time. A keyframe's easing is linear by default.
   * @default []
   */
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

/**
 * A property transition that passes through keyframes. Its own `easing` applies to the time of them all, and is linear.
 *
 * @example
 * const keyframes = [{ at: 0.2, value: 8 }, { at: 0.6, value: -8 }, { value: 0 }];
 * card.addTransition('shake', new KeyframeTransition({ propertyName: 'rotation', keyframes }));
 */
export class KeyframeTransition extends PropertyTransition {
  /** @internal */
  static override $className = 'KeyframeTransition';

  static {
    defineProperties<KeyframeTransition>(KeyframeTransition, {
      easing: easingProperty('linear'),
      keyframes: {
        type: listType('a list of { at, value, easing }', isRecord),
        initial: [],
        check: checkKeyframes,
        changed: forgetTracks,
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
  override $givenValues(): unknown[] {
    return [...super.$givenValues(), ...this.keyframes.map(({ value }) => value)];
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

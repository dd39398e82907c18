import { overLimit, TroupeError } from '../../../base/error.ts';
import type { ActorProps } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { checkKeys } from '../../values/options.ts';
import { instanceType, numberType, parseValue, timeType } from '../../values/value-type.ts';
import type { AnimateOptions, AnimateProps } from './animate.ts';
import type { Cue } from './cues.ts';
import { endOf, flatten, type Part } from './flatten.ts';
import { spreadEasing, tracksOf } from './keyframes.ts';
import { Observable } from './observable.ts';
import { resolveTarget } from './plain-target.ts';
import { type Context, Timeline } from './timeline.ts';
import { easingProperty } from './timeline-props.ts';
import { easingStateNames, parseTiming, type Timing } from './timing.ts';
import type { Track } from './track.ts';

/** How one step of a group runs. Times are milliseconds. */
export interface StepOptions<Props = ActorProps> extends Omit<AnimateOptions<Props>, 'set' | 'name' | 'essential'> {
  /** When it starts, from the group's start; after everything so far by default. */
  at?: number;
  /** How much later each target starts than the one before, or a function from a target's index to its delay. */
  stagger?: number | ((index: number) => number);
}

const MAX_DEPTH = 16;

/** A timeline that plays others: together, in sequence or staggered. It has one clock, so it seeks and reverses as one. */
export class TransitionGroup extends Timeline {
  static {
    defineProperties<TransitionGroup>(TransitionGroup, { easing: easingProperty('linear') });
  }

  /** Each timeline with its offset. Like `steps`, it is not there yet while the constructor sets properties. */
  private readonly $offsets: Map<Timeline, number> | undefined = new Map();
  private readonly $steps: Part[] = [];
  private $stepsEnd = 0;
  /** The most groups that it has been inside. */
  private $depth = 0;

  /** The timelines that were added. */
  get members(): Timeline[] {
    return [...(this.$offsets?.keys() ?? [])];
  }

  /** Adds a timeline, or moves it, so that it starts `offset` ms after the group does. */
  add(member: Timeline, offset = 0): this {
    parseValue(instanceType(Timeline, 'a Timeline'), member, this, 'a member');
    endOf(this.$timingOf(member, parseValue(timeType, offset, this, 'an offset')), this);
    if (member instanceof TransitionGroup) member.$checkNesting(this, this.$depth + 1);
    this.$offsets?.set(member, offset);
    this.$outdate();
    return this;
  }

  /** Adds a timeline that starts `gap` ms after everything so far has ended. A negative gap overlaps. */
  append(member: Timeline, gap = 0): this {
    return this.add(member, Math.max(0, this.$naturalDuration() + parseValue(numberType(), gap, this, 'a gap')));
  }

  /** Takes a timeline out. */
  remove(member: Timeline): this {
    this.$offsets?.delete(member);
    this.$outdate();
    return this;
  }

  /** Adds a step that animates one target or several, as `animate()` would. */
  to<Props extends object = ActorProps>(
    targets: object | readonly object[],
    props: AnimateProps<NoInfer<Props>>,
    options: StepOptions<NoInfer<Props>> = {},
  ): this {
    checkKeys(options, [...easingStateNames, 'repeat', 'autoReverse', 'from', 'at', 'stagger'], `${this}.to()`);
    const { at = this.$naturalDuration(), stagger = 0, from } = options;
    const shared = parseTiming(options, this);
    const start = parseValue(timeType, at, this, 'at') + shared.delay;
    const stage = this.$animationHost();
    const steps = (Array.isArray(targets) ? targets : [targets]).map((target, index) => {
      const later =
        typeof stagger === 'function' ? stagger(index) : index * parseValue(timeType, stagger, this, 'stagger');
      const timing = { ...shared, delay: start + parseValue(timeType, later, this, 'stagger') };
      const tracks = spreadEasing(tracksOf(...resolveTarget(target, stage), props, from), timing);
      return { timing, tracks, end: endOf(timing, this) };
    });
    for (const step of steps) {
      this.$steps.push(step);
      this.$stepsEnd = Math.max(this.$stepsEnd, step.end);
    }
    this.$outdate();
    return this;
  }

  /** @internal The time at which its last member ends. */
  override $naturalDuration(): number {
    let end = this.$stepsEnd ?? 0;
    for (const [member, offset] of this.$offsets ?? [])
      end = Math.max(end, endOf(this.$timingOf(member, offset), this));
    return end;
  }

  /** @internal */
  override $plan(context: Context): Track[] {
    const parts = Array.from(this.$offsets ?? [], ([member, offset]) => {
      const target = member.target ?? context.target;
      const stage = member.stage ?? context.stage;
      const gone = target instanceof Observable && target.$animationHost()?.destroyed;
      return { timing: this.$timingOf(member, offset), tracks: gone ? [] : member.$plan({ target, stage }) };
    });
    return flatten([...parts, ...this.$steps], this.$naturalDuration(), this);
  }

  /** @internal Its markers, and the start and the end of each member. */
  override $listCues(): Cue[] {
    const length = this.$naturalDuration();
    const edges = [...(this.$offsets ?? [])].flatMap(([member, offset]) => {
      const timing = this.$timingOf(member, offset);
      return [timing.delay, endOf(timing, this)].map((time, far) => ({
        at: time / length || 0,
        fire(times: number, backward: boolean) {
          if (backward === !!far) return member.$deliver('started', undefined);
          member.$deliver('completed', times * (timing.repeat + 1));
          member.$deliver('stopped', true);
        },
      }));
    });
    return [...super.$listCues(), ...edges];
  }

  private $timingOf(member: Timeline, offset: number): Timing {
    const timing = member.$timing();
    return { ...timing, delay: offset + timing.delay };
  }

  private $checkNesting(parent: TransitionGroup, depth: number): void {
    if (this === parent) throw new TroupeError('cycle', `${parent} cannot take ${this}: it would be inside itself.`);
    if (depth >= MAX_DEPTH) throw overLimit(parent, MAX_DEPTH, 'levels');
    for (const member of this.members) if (member instanceof TransitionGroup) member.$checkNesting(parent, depth + 1);
    this.$depth = Math.max(this.$depth, depth);
  }
}

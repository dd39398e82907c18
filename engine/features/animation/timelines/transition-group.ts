import { overLimit, TroupeError } from '../../../../base/error.ts';
import type { ActorProps } from '../../../core/handles.ts';
import { defineProperties } from '../../../objects/property.ts';
import { checkKeys } from '../../../values/options.ts';
import { functionType, instanceType, numberType, parseValue, timeType } from '../../../values/value-type.ts';
import type { AnimateOptions, AnimateProps } from '../animate.ts';
import { buildTracks, moveEasingIntoSegments } from '../keyframes.ts';
import { Observable } from '../observable.ts';
import { resolveTarget } from '../plain-target.ts';
import { easingStateNames, parseTiming } from '../timing.ts';
import type { Track } from '../track.ts';
import type { Checkpoint } from './checkpoints.ts';
import { endOf, inGroupTime, type Member, mergeMembers } from './merge-members.ts';
import { type Context, Timeline } from './timeline.ts';
import { easingProperty } from './timeline-props.ts';

/** How one step of a group runs. Times are milliseconds. */
export interface StepOptions<Props = ActorProps>
  extends Omit<AnimateOptions<Props>, 'set' | 'name' | 'whilePaused' | 'essential'> {
  /**
   * The milliseconds from the group's start to its own.
   * @default the end of everything so far
   */
  at?: number;
  /**
   * The milliseconds by which each target starts after the one before, or a function from a target's index to its delay.
   * @default 0
   */
  stagger?: number | ((index: number) => number);
}

const stepOptionNames = [...easingStateNames, 'repeat', 'autoReverse', 'speed', 'from', 'mix', 'at', 'stagger'];

const MAX_DEPTH = 16;

/**
 * A timeline that plays others: together, in sequence or staggered. It has one clock, so it seeks and reverses as one.
 *
 * @example
 * new TransitionGroup().to(panel, { opacity: 1 }).to(rows, { x: 0 }, { stagger: 60 }).play();
 */
export class TransitionGroup extends Timeline {
  /** @internal */
  static override $className = 'TransitionGroup';

  static {
    defineProperties<TransitionGroup>(TransitionGroup, { easing: easingProperty('linear') });
  }

  // The base class's constructor sets properties before these fields exist.

  /** Each timeline that was added, with its offset. */
  private readonly $offsets: Map<Timeline, number> | undefined = new Map();
  /** What `to` has added. */
  private readonly $steps: Member[] = [];
  /** The time at which the last of the steps ends. */
  private $stepsEnd = 0;
  /** The time at which the last of the timelines ends, or undefined if that must be worked out again. */
  private $membersEnd: number | undefined = 0;
  /** The most groups that it has been inside. */
  private $depth = 0;
  private readonly $weakSelf = new WeakRef<Timeline>(this);

  /** The timelines that were added. */
  get members(): Timeline[] {
    return [...(this.$offsets?.keys() ?? [])];
  }

  /** Adds a timeline, or moves it, so that it starts `offset` ms after the group does. */
  add(member: Timeline, offset = 0): this {
    parseValue(instanceType(Timeline, 'a Timeline'), member, this, 'a member');
    const end = endOf(inGroupTime(member.$timing(), parseValue(timeType, offset, this, 'an offset')), this);
    if (member instanceof TransitionGroup) member.$checkNesting(this, this.$depth + 1);
    // A member that is moved may have been the one that ended last.
    const isKnown = this.$membersEnd !== undefined && !this.$offsets?.has(member);
    this.$membersEnd = isKnown ? Math.max(this.$membersEnd ?? 0, end) : undefined;
    this.$offsets?.set(member, offset);
    member.$setMembership(this.$weakSelf, true);
    return this.$edited();
  }

  /** Adds a timeline that starts `gap` ms after everything so far has ended. A negative gap overlaps. */
  append(member: Timeline, gap = 0): this {
    return this.add(member, Math.max(0, this.$naturalDuration() + parseValue(numberType(), gap, this, 'a gap')));
  }

  /** Takes a timeline out. */
  remove(member: Timeline): this {
    if (!this.$offsets?.delete(member)) return this;
    member.$setMembership(this.$weakSelf, false);
    this.$membersEnd = undefined;
    return this.$edited();
  }

  /** Adds a step that animates one target or several, as `animate()` would. */
  to<Props extends object = ActorProps>(
    targets: object | readonly object[],
    props: AnimateProps<NoInfer<Props>>,
    options: StepOptions<NoInfer<Props>> = {},
  ): this {
    checkKeys(options, stepOptionNames, `${this}.to()`);
    const { at = this.$naturalDuration(), stagger = 0, from, mix } = options;
    if (mix !== undefined) parseValue(functionType, mix, this, 'mix');
    const shared = parseTiming(options, this);
    const start = parseValue(timeType, at, this, 'at');
    const stage = this.$animationHost();
    const steps = (Array.isArray(targets) ? targets : [targets]).map((target, index) => {
      const later =
        typeof stagger === 'function' ? stagger(index) : index * parseValue(timeType, stagger, this, 'stagger');
      const timing = inGroupTime(shared, start + parseValue(timeType, later, this, 'stagger'));
      const subject = { ...resolveTarget(target, stage), customMix: mix };
      const tracks = moveEasingIntoSegments(buildTracks(subject, props, from), timing);
      return { timing, tracks, end: endOf(timing, this) };
    });
    for (const step of steps) {
      this.$steps.push(step);
      this.$stepsEnd = Math.max(this.$stepsEnd, step.end);
    }
    return this.$edited();
  }

  /** @internal The time at which its last member ends. */
  override $naturalDuration(): number {
    this.$membersEnd ??= [...(this.$offsets ?? [])].reduce(
      (latest, [member, offset]) => Math.max(latest, endOf(inGroupTime(member.$timing(), offset), this)),
      0,
    );
    return Math.max(this.$membersEnd, this.$stepsEnd ?? 0);
  }

  /** @internal */
  override $memberChanged(): void {
    this.$membersEnd = undefined;
    if (this.$run?.$isWaiting) this.$forgetTracks();
    this.$changed();
  }

  /** @internal */
  override $updatesLazily(): boolean {
    return true;
  }

  /** @internal */
  override $buildTracks(context: Context): Track[] {
    const members = Array.from(this.$offsets ?? [], ([member, offset]) => {
      const target = member.target ?? context.target;
      const stage = member.stage ?? context.stage;
      const gone = target instanceof Observable && target.$animationHost()?.destroyed;
      return {
        timing: inGroupTime(member.$timing(), offset),
        tracks: gone ? [] : member.$buildTracks({ target, stage }),
      };
    });
    return mergeMembers([...members, ...this.$steps], this.$naturalDuration(), this);
  }

  /** @internal Its markers, and the start and the end of each member. */
  override $listCheckpoints(): Checkpoint[] {
    const length = this.$naturalDuration();
    const ends = [...(this.$offsets ?? [])].flatMap(([member, offset]) => {
      const timing = inGroupTime(member.$timing(), offset);
      return [timing.delay, endOf(timing, this)].map((time, isEnd) => ({
        at: time / length || 0,
        onPassed(times: number, backward: boolean) {
          if (backward === !!isEnd) return member.$deliver('started', undefined);
          member.$deliver('completed', times * (timing.repeat + 1));
          member.$deliver('stopped', true);
        },
      }));
    });
    return [...super.$listCheckpoints(), ...ends];
  }

  /** Notes that a member or a step was added or removed. */
  private $edited(): this {
    this.$forgetTracks();
    this.$changed();
    return this;
  }

  private $checkNesting(parent: TransitionGroup, depth: number): void {
    if (this === parent) throw new TroupeError('cycle', `${parent} cannot take ${this}: it would be inside itself.`);
    if (depth >= MAX_DEPTH) throw overLimit(parent, MAX_DEPTH, 'levels');
    for (const member of this.members) if (member instanceof TransitionGroup) member.$checkNesting(parent, depth + 1);
    this.$depth = Math.max(this.$depth, depth);
  }
}

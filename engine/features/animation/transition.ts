import { ClockState } from '../../../components/clock.ts';
import type { World } from '../../../components/world/world.ts';
import {
  addClock,
  clockOwners,
  hasRunOut,
  moveClock,
  pauseClock,
  positionOf,
  removeClock,
  seekClock,
  thenAnnounce,
} from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { Emitter } from '../../objects/emitter.ts';
import { parseValue, timeType } from '../../values/value-type.ts';
import { drivesOn, holds, listTrack, partsOf, release } from './drivers.ts';
import { callEasing, type EasingFunction } from './easing.ts';
import type { Observable } from './observable.ts';
import { captureStarts, writeTrack } from './serving.ts';
import { audienceOf, type News, type TransitionSignals, tell } from './signals.ts';
import type { Spring } from './spring.ts';
import { takeOver } from './takeover.ts';
import type { Timeline } from './timeline.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';

/** Where a transition was when it ended. `eased` is the position by the clock's easing. */
type Last = Record<'position' | 'eased' | 'lap', number> & { finished: boolean; backward: boolean };

/**
 * One playing of an animation, as `animate()` returns it: a thin handle on a clock. Once it has ended it keeps its last
 * readings, and its methods do nothing.
 */
export class Transition extends Emitter<TransitionSignals> {
  /** @internal 0 once it has ended. */
  $clock: number;
  /** @internal */
  readonly $serial: number;
  /** @internal How many properties it drives. */
  $driven = 0;
  /** @internal */
  $last: Last | undefined;
  /** The time of one lap. */
  readonly duration: number;

  // Few transitions have these fields, and the others take no memory for them.

  /** @internal Its tracks, if its rows do not tell all. */
  declare $tracks?: Track[];
  /** @internal Those of them that JavaScript writes in every frame. */
  declare $served?: Track[];
  /** @internal A user's easing; the clock's is then linear. */
  declare $curve?: EasingFunction;
  /** @internal */
  declare $spring?: Spring;
  /** @internal The timeline that it is one playing of. */
  declare $timeline?: Timeline;
  /** @internal The value that was assigned or the box that layout gave, if it is implicit. */
  declare $goal?: unknown;
  /** @internal Runs as it ends unfinished, before any signal. */
  declare $interrupted?: (host: Actor) => void;
  declare private $news?: News;
  declare private $promise?: Promise<boolean>;
  declare private $settle?: (finished: boolean) => void;

  /** @internal */
  constructor(
    /** @internal The actor with which it ends. */
    readonly $host: Actor,
    /** The name that it was given, or else that of its first property. */
    readonly name: string,
    timing: Timing,
  ) {
    super();
    const { easing } = timing;
    this.duration = timing.duration;
    this.$serial = ++this.$world.resource(clockOwners).made;
    this.$clock = addClock(this.$world, timing, typeof easing === 'function' ? 0 : easing, this);
  }

  /** True on completion; false when it is stopped, wholly overridden, or its actor is destroyed. It never rejects. */
  get finished(): Promise<boolean> {
    this.$promise ??= new Promise((resolve) => {
      this.$settle = resolve;
      if (this.$last) resolve(this.$last.finished);
    });
    return this.$promise;
  }

  /** Whether it is neither paused nor over. It is also true during the delay. */
  get playing(): boolean {
    return !this.$last && !this.$is(ClockState.paused);
  }

  /** Where it is in its lap, from 0 to `duration`. It falls while the lap plays backward. */
  get elapsed(): number {
    // Rounded to a nanosecond, so that a sum of ticks reads as that sum.
    return Math.round(this.$position * this.duration * 1e6) / 1e6;
  }

  /** Where it is in its lap after easing: 0 at the start values and 1 at the end values. */
  get progress(): number {
    return this.$ease(this.$position);
  }

  /** The lap that it is in, from 0. */
  get lap(): number {
    return this.$last?.lap ?? this.$world.Clock.lap[this.$clock];
  }

  /** Holds it where it is. It keeps its properties. */
  pause(): this {
    pauseClock(this.$world, this.$clock, true);
    return this;
  }

  /** Goes on after a pause. */
  play(): this {
    pauseClock(this.$world, this.$clock, false);
    return this;
  }

  /** Ends it where it is. */
  stop(): this {
    thenAnnounce(this.$world, () => this.$end());
    return this;
  }

  /** Skips to the end of its last lap and completes. If it is endless, the lap that it is in is its last. */
  finish(): this {
    const { Clock, kernels } = this.$world;
    return this.play().$jump((clock) => {
      if (Clock.repeat[clock] === Infinity) Clock.repeat[clock] = 0;
      kernels.turnLaps(clock, Infinity);
      this.$end();
    });
  }

  /** Turns it round where it is. One that turns back completes on its start values. */
  reverse(): this {
    const { $world: world, $clock: clock, $position: position } = this;
    if (hasRunOut(world, clock)) return this;
    world.Clock.state[clock] ^= ClockState.backward;
    moveClock(world, clock, position);
    return this;
  }

  /** Jumps to `ms` after the start of its first lap, and writes the values there. What is left of a delay is skipped. */
  seek(ms: number): this {
    const laps = parseValue(timeType, ms, this, 'the time to seek') / this.duration || 0;
    return this.$jump((clock) => {
      seekClock(this.$world, clock, laps);
      if (this.$news) this.$news.laps = this.lap;
      this.$refresh();
    });
  }

  /** Leaves one property where it is, and goes on with the others. */
  drop(name: string): this {
    const { $target: target } = this;
    thenAnnounce(this.$world, () => {
      const drives = partsOf(target, name).flatMap((property) => drivesOn(target, property));
      for (const drive of drives) if (drive.transition === this) release(drive);
    });
    return this;
  }

  override toString(): string {
    return `The transition of ${this.$target}`;
  }

  /** @internal */
  get $world(): World {
    return this.$host.$world;
  }

  /** @internal Where it is in its lap, from 0 to 1, before easing. */
  get $position(): number {
    return this.$last?.position ?? positionOf(this.$world, this.$clock);
  }

  /** @internal Whether its clock has a `ClockState` bit. */
  $is(state: number): boolean {
    return !!(this.$world.Clock.state[this.$clock] & state);
  }

  /** @internal The progress at a position. */
  $ease(position: number): number {
    const { $world: world, $curve: curve } = this;
    if (curve) return callEasing(curve, position);
    const easing = world.Clock.easing[this.$clock];
    return this.$last?.eased ?? (easing ? world.kernels.easeOne(easing, position) : position);
  }

  /** @internal Ends its delay, and takes its properties over as they are at that time. */
  $begin(time = this.$world.Clock.origin[this.$clock]): void {
    if (!this.$is(ClockState.waiting)) return;
    this.$world.Clock.state[this.$clock] ^= ClockState.waiting | ClockState.running;
    if (this.$tracks) takeOver(this.$tracks, time);
    captureStarts(this);
    if (this.$hasListener('started')) this.$post().started = true;
  }

  /** @internal */
  $serve(evenIfPaused?: boolean): void {
    if (!this.$is(ClockState.running) || !(this.playing || evenIfPaused)) return;
    for (const track of this.$served ?? []) if (holds(track)) writeTrack(track, this.$position);
    if (this.$news) this.$post().moved = true;
  }

  /** @internal Writes its values as they are now, between frames. */
  $refresh(): void {
    if (this.$is(ClockState.running)) this.$world.kernels.writeClock(this.$clock, this.$position, 0);
    this.$serve(true);
    this.$world.wake();
  }

  /** @internal Frees its clock, at a stage time within this frame or now. It has finished if that has run out. */
  $end(time?: number): void {
    const { $world: world, $clock: clock, lap } = this;
    if (!clock) return;
    const position = positionOf(world, clock, time);
    const finished = hasRunOut(world, clock);
    const held = this.$tracks?.filter(holds) ?? [];
    const audience = audienceOf(this);
    const eased = finished || this.$curve ? position : this.$ease(position);
    this.$last = { finished, position, eased, lap, backward: this.$is(ClockState.backward) };
    this.$clock = 0;
    removeClock(world, clock);
    for (const track of held) {
      if (!track.lane) listTrack(track, 'delete');
      if (finished) writeTrack(track, position);
    }
    if (!finished) this.$interrupted?.(this.$host);
    this.$settle?.(finished);
    if (!audience.length && !this.$news) return;
    const news = this.$post();
    news.audience = audience;
    news.moved ||= finished;
  }

  /** @internal */
  $announce(): void {
    tell(this, this.$news as News);
  }

  /** @internal */
  override $listenersChanged(name: string): void {
    const { $clock: clock, lap } = this;
    const { served } = this.$world.resource(clockOwners);
    this.$news ??= { laps: lap };
    if (!clock || served.has(this) || (name !== 'new-frame' && name !== 'completed')) return;
    this.$news.laps = lap;
    served.add(this);
  }

  /** @internal */
  override $owningWorld(): World {
    return this.$world;
  }

  private get $target(): Observable {
    return this.$tracks?.[0]?.target ?? this.$host;
  }

  private $post(): News {
    this.$world.resource(clockOwners).news.push(this);
    this.$news ??= { laps: 0 };
    return this.$news;
  }

  /** Skips what is left of its delay, and moves its clock unless that has run out. */
  private $jump(move: (clock: number) => void): this {
    const { $world: world } = this;
    thenAnnounce(world, () => {
      this.$begin(world.Time.now[0]);
      if (hasRunOut(world, this.$clock)) return;
      world.wake();
      move(this.$clock);
    });
    return this;
  }
}

import { TroupeError } from '../../../base/error.ts';
import { ClockState } from '../../../components/clock.ts';
import type { World } from '../../../components/world/world.ts';
import {
  clockIs,
  finishClock,
  pauseClock,
  positionOf,
  reverseClock,
  seekClock,
  setDuration,
  startInJs,
  stopRewinding,
  stretchDelay,
} from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { Emitter } from '../../objects/emitter.ts';
import type { SignalNames } from '../../objects/signal-names.ts';
import { checkKeys } from '../../values/options.ts';
import { parseValue, timeType } from '../../values/value-type.ts';
import { startTransition, writeValuesNow } from './advance.ts';
import { type Details, detailsOf } from './details.ts';
import { partsOf, releaseTrack } from './drivers.ts';
import { applyEdits, findTrack, parseEdits, subjectOf } from './editing.ts';
import { collectEnded, stopTransition } from './ending.ts';
import type { Player } from './player.ts';
import {
  holdingSignals,
  pendingSignalsOf,
  sendSignals,
  type TransitionSignals,
  transitionSignalNames,
} from './signals.ts';
import { speedType } from './timing.ts';
import { progressAt } from './track-values.ts';

/**
 * One playing of an animation, as `animate()` returns it. Once it has ended it keeps its last readings, and its methods
 * do nothing.
 *
 * @example
 * const slide = card.animate({ x: 200 });
 * card.on('pointerleave', () => slide.reverse());
 * if (await slide.finished) card.opacity = 0.5;
 */
export class Transition extends Emitter<TransitionSignals> {
  /** @internal */
  static override $className = 'Transition';
  /** @internal */
  static override $signalNames: SignalNames = transitionSignalNames;

  /** @internal */
  override $listeners: Emitter['$listeners'] = undefined;
  /** @internal Whether it has played to its end. */
  $hasFinished = false;
  /** @internal These four are its last readings, once it has ended. The progress is that of its clock's easing. */
  $finalPosition = Number.NaN;
  /** @internal */
  $finalProgress = Number.NaN;
  /** @internal */
  $finalLap = 0;
  /** @internal */
  $endedBackward = false;
  /** @internal */
  $details: Details | undefined;
  /** @internal For an implicit transition, the value that was assigned or the box that layout gave. */
  $goal: unknown;
  /** @internal For an implicit transition, how often in quick succession its goal has changed; see moving-goal.ts. */
  $goalChanges = 0;
  /** @internal Whether its progress is never behind its position, because its goal keeps moving. */
  $atLeastLinear = false;

  /** @internal */
  constructor(
    /** @internal */
    readonly $player: Player,
    /** @internal The actor with which it ends. */
    readonly $host: Actor,
    /** The name that it was given, or else that of its first property. */
    readonly name: string,
    /** The milliseconds of one lap, at a speed of 1. */
    readonly duration: number,
    /** @internal Its row in `Clock`, or 0 once it has ended. */
    public $clock: number,
    /** @internal Higher for a newer transition. */
    readonly $serial: number,
  ) {
    super();
  }

  /** True on completion; false when it is stopped, wholly overridden, or its actor is destroyed. It never rejects. */
  get finished(): Promise<boolean> {
    const details = detailsOf(this);
    details.promise ??= new Promise((resolve) => {
      if (this.$clock) details.resolve = resolve;
      else resolve(this.$hasFinished);
    });
    return details.promise;
  }

  /** Whether it is neither paused nor over. It is also true during the delay. */
  get playing(): boolean {
    return this.$clock !== 0 && !this.$is(ClockState.paused);
  }

  /** Where it is in its lap, from 0 to `duration`. It falls while the lap plays backward. */
  get elapsed(): number {
    // Rounding to a nanosecond makes a sum of ticks read as that sum.
    return Math.round(this.$position * this.duration * 1e6) / 1e6;
  }

  /** Where it is in its lap after easing: 0 at the start values and 1 at the end values. */
  get progress(): number {
    return progressAt(this, this.$position);
  }

  /** The lap that it is in, from 0. */
  get lap(): number {
    return this.$clock ? this.$world.Clock.iteration[this.$clock] : this.$finalLap;
  }

  /**
   * How many times faster than the stage's time it plays, from 0.001 to 1000. A change takes effect where it is.
   *
   * @example
   * spin.speed = 2;
   */
  get speed(): number {
    return this.$details?.speed ?? 1;
  }

  set speed(speed: number) {
    const factor = this.speed / parseValue(speedType, speed, this, 'speed');
    const { $world: world, $clock: clock } = this;
    if (!clock) return;
    detailsOf(this).speed = speed;
    setDuration(world, clock, this.duration / speed);
    stretchDelay(world, clock, factor);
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
    stopTransition(this);
    sendSignals(this.$player);
    return this;
  }

  /** Skips to the end of its last lap and completes. If it is endless, the lap that it is in is its last. */
  finish(): this {
    return this.play().$jump((clock) => {
      finishClock(this.$world, clock);
      collectEnded(this.$player);
    });
  }

  /** Turns it round where it is. One that turns back completes on its start values, also if it has not started yet. */
  reverse(): this {
    if (this.$clock) reverseClock(this.$world, this.$clock);
    return this;
  }

  /** Jumps to `ms` after the start of its first lap, and writes the values there. What is left of a delay is skipped. */
  seek(ms: number): this {
    const iterations = parseValue(timeType, ms, this, 'the time to seek') / this.duration || 0;
    if (this.$clock) stopRewinding(this.$world, this.$clock);
    return this.$jump((clock) => {
      seekClock(this.$world, clock, iterations);
      if (this.$details?.signals) this.$details.signals.reportedIterations = this.lap;
      writeValuesNow(this);
    });
  }

  /**
   * Changes start or end values in flight. Its time runs on, so the properties jump to their new paths. To head for new
   * values from where they are, call `animate()` again.
   *
   * @example
   * const chase = missile.animate({ x: ship.x }, { duration: 2000 });
   * ship.on('notify:x', (x) => chase.setValues({ to: { x } }));
   */
  setValues(values: { from?: object; to?: object }): this {
    checkKeys(values, ['from', 'to'], 'setValues()');
    if (!this.$clock) return this;
    const edits = (['from', 'to'] as const).flatMap((end) => {
      const given = values[end];
      return given === undefined ? [] : parseEdits(this, end, given);
    });
    for (const { property } of edits) {
      if (findTrack(this, property)) continue;
      throw new TroupeError('invalid-value', `${this} does not drive ${property.name}. Use animate() for it.`);
    }
    applyEdits(this, edits);
    return this;
  }

  /** Leaves one property where it is, and goes on with the others. */
  drop(name: string): this {
    for (const property of partsOf(subjectOf(this).target, name)) {
      const track = findTrack(this, property);
      if (track) releaseTrack(track);
    }
    sendSignals(this.$player);
    return this;
  }

  override toString(): string {
    return `The transition of ${subjectOf(this).target}`;
  }

  /** @internal */
  get $world(): World {
    return this.$player.world;
  }

  /** @internal How far into its iteration it is, from 0 to 1, before easing. */
  get $position(): number {
    return this.$clock ? positionOf(this.$world, this.$clock) : this.$finalPosition;
  }

  /** @internal Whether its iteration plays from the end values to the start values. */
  get $backward(): boolean {
    return this.$clock ? this.$is(ClockState.backward) : this.$endedBackward;
  }

  /** @internal Whether it has yet to start: its first frame has not come, or its delay is not over. */
  get $isWaiting(): boolean {
    return this.$is(ClockState.waiting);
  }

  /** @internal Whether it has started, and is neither paused nor over. */
  get $isRunning(): boolean {
    return this.$is(ClockState.running) && !this.$is(ClockState.paused);
  }

  /** @internal JavaScript visits a transition only at the moments that it has listeners for. */
  override $listenersChanged(name: string): void {
    const { $player: player, $clock: clock } = this;
    const pending = pendingSignalsOf(this);
    if (!clock) return;
    if (name === 'started') startInJs(player.world, clock);
    if ((name !== 'new-frame' && name !== 'completed') || player.visitedEachFrame.has(this)) return;
    pending.reportedIterations = this.lap;
    player.visitedEachFrame.add(this);
  }

  /** @internal */
  override $owningWorld(): World {
    return this.$world;
  }

  private $is(state: number): boolean {
    return clockIs(this.$world, this.$clock, state);
  }

  /** Skips what is left of its delay, and then moves its clock, unless it has ended. */
  private $jump(move: (clock: number) => void): this {
    holdingSignals(this.$player, ({ world }) => {
      startTransition(this, world.Time.now[0]);
      if (!this.$clock) return;
      world.wake();
      move(this.$clock);
    });
    return this;
  }
}

// Reads and changes one clock's time. The kernels in wasm/animation/ start, advance and end clocks.
import { ClockOption, ClockState } from '../../components/clock.ts';
import type { World } from '../../components/world/world.ts';
import { easingId, type KernelEasing } from './formulas.ts';

/** When and how a clock runs. Times are milliseconds at a speed of 1. */
export interface ClockTiming {
  duration: number;
  delay: number;
  /** The iterations after the first. */
  repeat: number;
  autoReverse: boolean;
  /** Whether the first iteration plays from the end to the start. */
  backward: boolean;
  /** How many times faster than the stage's time it runs. */
  speed: number;
}

/** A clock's last iteration. Endless iterations of no duration count as one, or as one each way. */
const lastIteration = ({ duration, repeat, autoReverse }: ClockTiming): number =>
  duration || repeat < Infinity ? repeat : Number(autoReverse);

/** Adds a clock that starts once its delay is over. For `host` and `serial`, see `Clock`. */
export function addClock(
  world: World,
  host: number,
  serial: number,
  timing: ClockTiming,
  easing: KernelEasing,
): number {
  const { speed } = timing;
  return world.kernels.addClock(
    host,
    serial,
    timing.delay / speed,
    timing.duration / speed,
    lastIteration(timing),
    timing.autoReverse ? ClockOption.autoReverse : 0,
    timing.backward ? ClockState.backward : 0,
    easingId(world, easing),
  );
}

/** How many clocks a stage has, paused ones included. */
export const countClocks = (world: World): number => world.ClockCounts.live[0];

/** Whether some clock is not paused. */
export const anyClockPlays = ({ ClockCounts }: World): boolean => ClockCounts.live[0] > ClockCounts.paused[0];

/** Whether a clock has any of these `ClockState` bits. Clock 0, which stands for one that has ended, has none. */
export const clockIs = (world: World, clock: number, state: number): boolean =>
  (world.Clock.state[clock] & state) !== 0;

/** Has JavaScript start a clock when its delay ends, in place of the kernels. */
export function startInJs(world: World, clock: number): void {
  world.Clock.options[clock] |= ClockOption.startsInJs;
}

/** How far into its iteration a clock is now, from 0 to 1, before easing. It falls while the clock plays backward. */
export const positionOf = (world: World, clock: number): number => world.kernels.positionAt(clock, world.Time.now[0]);

/** The present, in the time that a clock's origin is given in. */
const nowOf = (world: World, clock: number): number =>
  clockIs(world, clock, ClockState.paused) ? 0 : world.Time.now[0];

/** Holds a clock where it is, or lets it go on. */
export function pauseClock(world: World, clock: number, paused: boolean): void {
  if (!clock || paused === clockIs(world, clock, ClockState.paused)) return;
  const { state, origin } = world.Clock;
  const change = paused ? 1 : -1;
  state[clock] ^= ClockState.paused;
  origin[clock] -= change * world.Time.now[0];
  world.ClockCounts.paused[0] += change;
  if (!paused) world.wake();
}

/** Puts a clock at a position in its iteration. A clock that has not started stays as it is. */
function moveClock(world: World, clock: number, position: number): void {
  const { origin, duration } = world.Clock;
  const played = clockIs(world, clock, ClockState.backward) ? 1 - position : position;
  if (clockIs(world, clock, ClockState.running)) origin[clock] = nowOf(world, clock) - played * duration[clock];
}

/** Whether a clock was turned round before it had moved; see `ClockOption.rewinding`. */
export const isRewinding = (world: World, clock: number): boolean =>
  (world.Clock.options[clock] & ClockOption.rewinding) !== 0;

/** How far into its delay a waiting clock is, in stage milliseconds. */
export function waitedTime(world: World, clock: number): number {
  const { origin, delay } = world.Clock;
  const left = origin[clock] - nowOf(world, clock);
  return Math.max(0, isRewinding(world, clock) ? left : delay[clock] - left);
}

/** Puts a waiting clock some stage milliseconds into its delay. If it is `rewinding`, it heads for the delay's beginning. */
export function setWaitedTime(world: World, clock: number, waited: number, rewinding: boolean): void {
  const { origin, delay, options } = world.Clock;
  origin[clock] = nowOf(world, clock) + (rewinding ? waited : delay[clock] - waited);
  if (rewinding) options[clock] |= ClockOption.rewinding | ClockOption.startsInJs;
  else options[clock] &= ~ClockOption.rewinding;
}

/** Turns a clock round where it is. One that has not started goes back through its delay, as a Web Animation does. */
export function reverseClock(world: World, clock: number): void {
  const { state, options, iteration } = world.Clock;
  const rewinding = isRewinding(world, clock);
  if (clockIs(world, clock, ClockState.waiting)) setWaitedTime(world, clock, waitedTime(world, clock), !rewinding);
  else {
    const position = positionOf(world, clock);
    const hasMoved = iteration[clock] > 0 || position !== Number(clockIs(world, clock, ClockState.backward));
    if (rewinding || !hasMoved) options[clock] ^= ClockOption.rewinding;
    state[clock] ^= ClockState.backward;
    moveClock(world, clock, position);
  }
}

/** Makes a rewinding clock an ordinary one that plays in the direction in which it was turned, so that it can be moved. */
export function stopRewinding(world: World, clock: number): void {
  if (!isRewinding(world, clock)) return;
  world.Clock.options[clock] &= ~ClockOption.rewinding;
  if (clockIs(world, clock, ClockState.waiting)) world.Clock.state[clock] ^= ClockState.backward;
}

/** Makes a clock's iterations take `duration` ms of stage time, and keeps its position. */
export function setDuration(world: World, clock: number, duration: number): void {
  const position = positionOf(world, clock);
  world.Clock.duration[clock] = duration;
  world.Clock.rate[clock] = 1 / duration;
  moveClock(world, clock, position);
}

/** Multiplies the stage time of a clock's delay: both what has passed of it, and what is left. */
export function stretchDelay(world: World, clock: number, factor: number): void {
  const { origin, delay } = world.Clock;
  const now = nowOf(world, clock);
  delay[clock] *= factor;
  if (clockIs(world, clock, ClockState.waiting)) origin[clock] = now + (origin[clock] - now) * factor;
}

/** Gives a clock the `repeat` and `autoReverse` of a timing. */
export function setRepetition({ Clock }: World, clock: number, timing: ClockTiming): void {
  Clock.repeat[clock] = lastIteration(timing);
  if (timing.autoReverse) Clock.options[clock] |= ClockOption.autoReverse;
  else Clock.options[clock] &= ~ClockOption.autoReverse;
}

/** Puts a running clock some iterations after the start of its first, but no further than the end of its last. */
export function seekClock(world: World, clock: number, iterations: number): void {
  const { state, iteration, repeat, options } = world.Clock;
  const alternates = options[clock] & ClockOption.autoReverse;
  const whole = Math.min(Math.floor(iterations), repeat[clock]);
  const played = Math.min(1, iterations - whole);
  if (alternates && (whole - iteration[clock]) % 2) state[clock] ^= ClockState.backward;
  iteration[clock] = whole;
  moveClock(world, clock, alternates && whole % 2 ? 1 - played : played);
}

/** Skips a running clock to the end of its last iteration, which ends it. If it is endless, the current one is its last. */
export function finishClock({ Clock, kernels }: World, clock: number): void {
  if (Clock.repeat[clock] === Infinity) Clock.repeat[clock] = 0;
  kernels.advanceIterations(clock, Infinity);
}

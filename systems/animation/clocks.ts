import { addEntity, removeEntity } from 'bitecs';
import { clamp } from '../../base/clamp.ts';
import { ClockState } from '../../components/clock.ts';
import type { World } from '../../components/world/world.ts';
import { holdEasing, type KernelEasing, releaseEasing } from './formulas.ts';
import { removeTweens } from './tweens.ts';

/** When and how a clock runs. */
export interface ClockTiming {
  duration: number;
  delay: number;
  repeat: number;
  autoReverse: boolean;
  backward?: boolean;
}

/** Whoever made a clock. */
export interface ClockOwner {
  readonly $clock: number;
  /** Higher for a newer one. */
  readonly $serial: number;
  /** Its delay is over. Clocks begin in the order of time, before any is advanced. */
  $begin(): void;
  /** Kernels have advanced it: write what they cannot. */
  $serve(): void;
  /** It has run out, or must stop: remove the clock. */
  $end(): void;
  /** Send the signals that are due. */
  $announce(): void;
}

/** Listeners that keep causing signals get this many rounds; the rest waits for the next frame. */
const MOST_ROUNDS = 16;

/** A stage's clocks. */
class Clocks {
  readonly byClock: (ClockOwner | undefined)[] = [undefined];
  count = 0;
  /** How many of them are paused. */
  resting = 0;
  /** How many were ever made. */
  made = 0;
  /** The owners that are served in every frame. */
  readonly served = new Set<ClockOwner>();
  /** The owners that have signals to send. */
  readonly news: ClockOwner[] = [];
  /** Above 0 while signals must wait. */
  busy = 0;
  /** Stage milliseconds in a real one. */
  scale = 1;
  paused = false;
  /** Whether transitions skip to their ends. */
  reduced = { matches: false };
}

/** Makes a world's `Clocks`. */
export function clockOwners(world: World): Clocks {
  world.hooks.settled.add(() => announceClocks(world));
  return new Clocks();
}

/** Makes a clock that starts once its delay is over. */
export function addClock(world: World, timing: ClockTiming, easing: KernelEasing, owner: ClockOwner): number {
  const { Clock } = world;
  const clocks = world.resource(clockOwners);
  const easingId = holdEasing(world, easing);
  const clock = addEntity(world.clocks);
  world.memory.reserve('Clock', clock + 1);
  Clock.state[clock] = ClockState.waiting | (timing.backward ? ClockState.backward : 0);
  Clock.origin[clock] = world.Time.now[0] + timing.delay;
  Clock.lap[clock] = Clock.firstTween[clock] = 0;
  Clock.easing[clock] = easingId;
  setLaps(world, clock, timing);
  clocks.byClock[clock] = owner;
  clocks.count++;
  world.wake();
  return clock;
}

/** Sets how long and how many a clock's laps are. Endless laps of no time become one, or one each way. */
export function setLaps({ Clock }: World, clock: number, { duration, repeat, autoReverse }: ClockTiming): void {
  Clock.duration[clock] = duration;
  Clock.rate[clock] = 1 / duration;
  Clock.repeat[clock] = duration || repeat < Infinity ? repeat : Number(autoReverse);
  Clock.autoReverse[clock] = Number(autoReverse);
}

/** Frees a clock and its tweens. */
export function removeClock(world: World, clock: number): void {
  const clocks = world.resource(clockOwners);
  pauseClock(world, clock, false);
  removeTweens(world, clock);
  releaseEasing(world, world.Clock.easing[clock]);
  world.Clock.state[clock] = 0;
  clocks.served.delete(clocks.byClock[clock] as ClockOwner);
  clocks.byClock[clock] = undefined;
  clocks.count--;
  removeEntity(world.clocks, clock);
}

/** Holds a clock where it is, or lets it go on. */
export function pauseClock(world: World, clock: number, paused: boolean): void {
  const { state, origin } = world.Clock;
  if (paused === state[clock] >= ClockState.paused || hasRunOut(world, clock)) return;
  state[clock] ^= ClockState.paused;
  origin[clock] += (paused ? -1 : 1) * world.Time.now[0];
  world.resource(clockOwners).resting += paused ? 1 : -1;
  if (!paused) world.wake();
}

/** Whether a clock has played its last lap to the end. */
export const hasRunOut = ({ Clock }: World, clock: number): boolean => Clock.state[clock] <= ClockState.backward;

/** The present, as a clock's origin counts time. */
const nowOf = ({ Clock, Time }: World, clock: number): number =>
  Clock.state[clock] & ClockState.paused ? 0 : Time.now[0];

/** How far into its lap a clock is at a time, from 0 to 1, before easing. It falls while the clock runs backward. */
export function positionOf(world: World, clock: number, time = nowOf(world, clock)): number {
  const { state, origin, duration } = world.Clock;
  const played = hasRunOut(world, clock) ? 1 : clamp((time - origin[clock]) / duration[clock] || 0);
  return state[clock] & ClockState.backward ? 1 - played : played;
}

/** Puts a clock that has begun at a position in its lap. */
export function moveClock(world: World, clock: number, position: number): void {
  const { state, origin, duration } = world.Clock;
  const played = state[clock] & ClockState.backward ? 1 - position : position;
  if (state[clock] & ClockState.running) origin[clock] = nowOf(world, clock) - played * duration[clock];
}

/** Puts a clock that has begun at some laps after the start of its first, or else at the end of its last. */
export function seekClock(world: World, clock: number, laps: number): void {
  const { state, lap, repeat, autoReverse } = world.Clock;
  const to = Math.min(Math.floor(laps), repeat[clock]);
  const played = Math.min(1, laps - to);
  if (autoReverse[clock] && (to - lap[clock]) % 2) state[clock] ^= ClockState.backward;
  lap[clock] = to;
  moveClock(world, clock, autoReverse[clock] && to % 2 ? 1 - played : played);
}

/** Sends the signals that wait, unless the caller is itself in the middle of a change. */
export function announceClocks(world: World): void {
  const clocks = world.resource(clockOwners);
  if (clocks.busy || !clocks.news.length) return;
  clocks.busy++;
  for (let round = 0; round < MOST_ROUNDS && clocks.news.length; round++) {
    const count = clocks.news.length;
    for (let i = 0; i < count; i++) clocks.news[i].$announce();
    clocks.news.copyWithin(0, count).length -= count;
  }
  clocks.busy--;
  if (clocks.news.length) world.wake();
}

/** Makes a change during which signals must wait, and then sends them. */
export function thenAnnounce(world: World, change: (world: World) => void): void {
  const clocks = world.resource(clockOwners);
  clocks.busy++;
  try {
    change(world);
  } finally {
    clocks.busy--;
  }
  announceClocks(world);
}

/** The owners of the clocks that a kernel has found, the oldest first. */
function foundOwners(world: World, count: number): ClockOwner[] {
  const { byClock } = world.resource(clockOwners);
  const owners = Array.from(world.FoundClocks.clock.subarray(0, count), (clock) => byClock[clock] as ClockOwner);
  return owners.sort((a, b) => a.$serial - b.$serial);
}

function runClocks(world: World): void {
  const { Clock, kernels } = world;
  const due = kernels.findDueClocks();
  if (due) {
    const owners = foundOwners(world, due).sort((a, b) => Clock.origin[a.$clock] - Clock.origin[b.$clock]);
    for (const owner of owners) owner.$begin();
  }
  const completed = kernels.advanceClocks();
  if (completed) for (const owner of foundOwners(world, completed)) owner.$end();
  for (const owner of world.resource(clockOwners).served) owner.$serve();
}

/** Advances the stage time, writes what every clock drives, and sends the signals. */
export function advanceClocks(world: World, elapsed: number): void {
  const clocks = world.existing(clockOwners);
  if (!clocks) return;
  if (!clocks.paused && clocks.count > clocks.resting) {
    world.Time.now[0] += elapsed * clocks.scale;
    thenAnnounce(world, runClocks);
  } else announceClocks(world);
  if (!clocks.paused && clocks.scale && clocks.count > clocks.resting) world.wake();
}

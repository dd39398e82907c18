// What transitions do in a frame. The kernels start, advance and finish them, and JavaScript adds what only it can do.
import { ClockState } from '../../../components/clock.ts';
import type { World } from '../../../components/world/world.ts';
import { anyClockPlays, clockIs, isRewinding } from '../../../systems/animation/clocks.ts';
import { isDriving } from './animation-state.ts';
import { detailsOf } from './details.ts';
import { collectEnded, failTransition, finishRewinding } from './ending.ts';
import { updateLanes } from './lanes.ts';
import { type Player, playerOf } from './player.ts';
import { followLayout, resolveLayoutValues } from './resolve-layout.ts';
import { holdingSignals, queueSignals, sendSignals } from './signals.ts';
import { takeOver } from './takeover.ts';
import { fillStartValues, writeTrack } from './track-values.ts';
import type { Transition } from './transition.ts';
import { forgetUnits } from './units.ts';

/** Ends a transition's delay at a stage time: it takes its properties over, and finds its start values. */
export function startTransition(transition: Transition, time: number): void {
  const { world } = transition.$player;
  if (!transition.$isWaiting) return;
  if (isRewinding(world, transition.$clock)) finishRewinding(transition);
  else if (transition.$details?.startError) failTransition(transition, transition.$details.startError);
  if (!transition.$clock) return;
  world.Clock.state[transition.$clock] ^= ClockState.waiting | ClockState.running;
  takeOver(transition, time);
  try {
    for (const track of transition.$details?.tracks ?? []) if (isDriving(track)) fillStartValues(track);
  } catch (error) {
    failTransition(transition, error);
  }
  updateLanes(transition);
  world.kernels.captureStartValues(transition.$clock);
  forgetUnits(world, transition.$clock);
  followLayout(transition);
  if (transition.$hasListener('started')) queueSignals(transition).started = true;
}

/** Writes the tracks that JavaScript drives for a running transition, and queues its `new-frame`. */
function writeJsTracks(transition: Transition): void {
  const details = transition.$details;
  if (details?.jsTracks) {
    try {
      for (const track of details.jsTracks) if (isDriving(track)) writeTrack(track, transition.$position);
    } catch (error) {
      failTransition(transition, error);
    }
  }
  if (details?.signals) queueSignals(transition).newFrame = true;
}

/** Writes all of a transition's values as they are now, between two frames. It does nothing before the start. */
export function writeValuesNow(transition: Transition): void {
  const { world } = transition.$player;
  if (!clockIs(world, transition.$clock, ClockState.running)) return;
  if (transition.$player.layoutFollowers.has(transition)) resolveLayoutValues(world, [transition]);
  world.kernels.writeClock(transition.$clock, transition.$position);
  writeJsTracks(transition);
  world.wake();
}

/** Starts the first `count` clocks of `DueClocks`, in the order of time and, at the same time, oldest first. */
function startInOrder({ world, transitions }: Player, count: number): void {
  const { origin, serial } = world.Clock;
  const clocks = world.DueClocks.clock.slice(0, count).sort((a, b) => origin[a] - origin[b] || serial[a] - serial[b]);
  for (const transition of Array.from(clocks, (clock) => transitions[clock])) {
    if (transition) startTransition(transition, world.Clock.origin[transition.$clock]);
  }
}

function runClocks(player: Player): void {
  const { world, layoutFollowers } = player;
  const { kernels } = world;
  const due = kernels.startDueClocks();
  if (due) startInOrder(player, due);
  if (layoutFollowers.size)
    resolveLayoutValues(
      world,
      [...layoutFollowers.keys()].filter(({ playing }) => playing),
    );
  kernels.advanceClocks();
  collectEnded(player);
  const visited = player.paused ? player.playingWhilePaused : player.visitedEachFrame;
  for (const transition of visited) if (transition.$isRunning) writeJsTracks(transition);
}

/** Has a transition play on while its stage is paused. */
export function playWhilePaused(transition: Transition): void {
  if (!transition.$clock) return;
  transition.$player.playingWhilePaused.add(transition);
  // Only a transition with details is taken out of that set when it ends.
  detailsOf(transition);
}

/** Whether any transition moves as time passes. */
const anyPlays = ({ paused, playingWhilePaused, world }: Player): boolean =>
  paused ? [...playingWhilePaused].some(({ playing }) => playing) : anyClockPlays(world);

/** Advances the stage time. A paused stage's time stands still, so the transitions that play on get earlier start times. */
function passTime({ paused, playingWhilePaused, world }: Player, ms: number): void {
  if (!paused) world.Time.now[0] += ms;
  else for (const { playing, $clock: clock } of playingWhilePaused) if (playing) world.Clock.origin[clock] -= ms;
}

function runPreparations({ beforeNextFrame }: Player): void {
  const preparations = [...beforeNextFrame];
  beforeNextFrame.clear();
  for (const prepare of preparations) prepare();
}

/** Advances the stage time by `elapsed` real milliseconds, writes what every transition drives, and sends the signals. */
export function advanceTransitions(world: World, elapsed: number): void {
  const player = playerOf(world);
  if (player.beforeNextFrame.size) runPreparations(player);
  if (anyPlays(player)) {
    passTime(player, elapsed * player.timeScale);
    holdingSignals(player, runClocks);
  } else sendSignals(player);
  if (player.timeScale && anyPlays(player)) world.wake();
}

// A change to a timeline that plays but has not started counts as if it had been made before. The timeline then launches
// a new playing, which takes the place of the old one without a signal. This file has what the two hand over.
import { ClockState } from '../../../../components/clock.ts';
import { clockIs, isRewinding, setWaitedTime, waitedTime } from '../../../../systems/animation/clocks.ts';
import { isDriving } from '../animation-state.ts';
import { detailsOf } from '../details.ts';
import { newestDriver, transitionsOf } from '../drivers.ts';
import { findTrack, keepTrack } from '../editing.ts';
import { stopTransition } from '../ending.ts';
import type { Track } from '../track.ts';
import type { Transition } from '../transition.ts';

/** Puts back the values that a playing's start values have replaced. */
export function hideStartValues(run: Transition): void {
  for (const track of run.$details?.tracks ?? []) {
    const { replacedValue } = track;
    track.replacedValue = undefined;
    if (replacedValue !== undefined && isDriving(track)) track.target.$write(track.property, replacedValue);
  }
}

/** Whether a transition that is newer than `run` has a track's property already, as opposed to after a delay. */
function isTakenByNewer({ target, property }: Track, run: Transition): boolean {
  const driver = newestDriver(target, property);
  if (!driver || driver.$serial <= run.$serial || driver.$player !== run.$player) return false;
  return !driver.$world.Clock.delay[driver.$clock] || clockIs(driver.$world, driver.$clock, ClockState.running);
}

/** Those of some new tracks that the successor of a playing may drive. `planned` are the tracks that the playing had. */
export function tracksLeftTo(run: Transition, planned: readonly Track[], tracks: readonly Track[]): Track[] {
  const lost = new Map<unknown, Set<string>>();
  for (const track of planned) {
    if (track.transition === run && isDriving(track)) continue;
    lost.set(track.target, (lost.get(track.target) ?? new Set<string>()).add(track.property.name));
  }
  return tracks.filter((track) => !lost.get(track.target)?.has(track.property.name) && !isTakenByNewer(track, run));
}

/** Makes sure that the newer transitions which wait for a property will take it from `run`, which they did not know of. */
function yieldToNewer(run: Transition, { target, host, property }: Track): void {
  if (newestDriver(target, property) === run) return;
  for (const newer of transitionsOf(host)) {
    const track = newer.$serial > run.$serial && findTrack(newer, property, target);
    if (track) keepTrack(newer, track);
  }
}

/** Ends a playing without a signal. Returns the function that gives its promise, delay and pause to its successor. */
export function retirePlaying(run: Transition): (successor: Transition) => void {
  const { $world: world, $clock: clock, playing } = run;
  const details = detailsOf(run);
  const { promise, resolve } = details;
  const [waited, rewinding] = [waitedTime(world, clock) * run.speed, isRewinding(world, clock)];
  details.replaced = true;
  stopTransition(run);
  return (successor) => {
    Object.assign(detailsOf(successor), { promise, resolve });
    const { $world: own, $clock: ownClock } = successor;
    setWaitedTime(own, ownClock, waited / successor.speed, rewinding);
    if (!playing) successor.pause();
    for (const track of successor.$details?.tracks ?? []) yieldToNewer(successor, track);
  };
}

import { clamp } from '../../../base/clamp.ts';
import { ClockState } from '../../../components/clock.ts';
import { hasRunOut, positionOf } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { type Drive, holds } from './drivers.ts';
import { putValues } from './rows.ts';
import { resolveStarts, type Track, valueIn } from './track.ts';
import type { Transition } from './transition.ts';

// What JavaScript does with a running transition's values, beside the kernels.

/** A user's easing, mix function or setter that throws would do so in every frame, so it stops the transition. */
function fail(transition: Transition, error: unknown): void {
  transition.$end();
  transition.$report(error);
}

/** A track's value at a position in its transition's lap. */
export function valueAt(track: Track, position: number): unknown {
  const { segments, transition, property } = track;
  const progress = transition.$ease(position);
  let index = segments.length - 1;
  while (index && segments[index].since > progress) index--;
  const mixed = valueIn(track, segments[index], progress);
  const value = track.carry?.(mixed, position) ?? mixed;
  // An overshoot goes only as far as the property's range does.
  const { min = -Infinity, max = Infinity } = property.type.range ?? {};
  return typeof value === 'number' ? clamp(value, min, max) : value;
}

/** Writes a track's value at a position. */
export function writeTrack(track: Track, position: number): void {
  try {
    const value = valueAt(track, position);
    if (!track.host.destroyed) track.target.$write(track.property, value);
  } catch (error) {
    fail(track.transition, error);
  }
}

/** Writes a transition's kept tracks into their rows again. */
export function reload({ $tracks: tracks }: Transition): void {
  if (tracks) for (const track of tracks) if (track.lane && holds(track)) putValues(track);
}

/** Fills in the start values that a transition was not given. */
export function captureStarts(transition: Transition): void {
  try {
    for (const track of transition.$tracks ?? []) if (holds(track)) resolveStarts(track);
  } catch (error) {
    fail(transition, error);
  }
  reload(transition);
  transition.$world.kernels.captureStarts(transition.$clock);
}

/** Writes a property as a drive has it at a stage time within this frame. Returns whether it is moving then. */
export function catchUp(drive: Drive, { $world: world, entity }: Actor, time: number): boolean {
  const { transition } = drive;
  const { $clock: clock } = transition;
  if (!transition.playing) return false;
  if (transition.$is(ClockState.waiting)) return world.Clock.origin[clock] <= time;
  if (hasRunOut(world, clock) || world.kernels.turnLaps(clock, time)) transition.$end();
  else if (drive.lane) world.kernels.writeClock(clock, positionOf(world, clock, time), entity);
  else writeTrack(drive as Track, positionOf(world, clock, time));
  return transition.playing;
}

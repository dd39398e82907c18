// A property has one driver: a transition that starts takes its properties from all older transitions. The kernels do
// that between lanes (wasm/animation/takeover.ts), and this file adds the tracks that JavaScript drives.
import { ClockState } from '../../../components/clock.ts';
import { TweenKind } from '../../../components/tween.ts';
import { clockIs } from '../../../systems/animation/clocks.ts';
import type { Property } from '../../objects/property.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import { isDriving, jsTracksOn, sharersOf } from './animation-state.ts';
import { releaseTrack } from './drivers.ts';
import { collectEnded, failTransition } from './ending.ts';
import { isKeyword } from './mix.ts';
import { isStraight, type Track } from './track.ts';
import { valueAt, writeTrack } from './track-values.ts';
import type { Transition } from './transition.ts';

/** A velocity is measured over this many milliseconds. */
const INSTANT = 0.25;

/** Writes a track as it is at a stage time within this frame, which may finish it. Returns whether it is moving then. */
function catchUp(track: Track, time: number): boolean {
  const { transition } = track;
  const { $clock: clock, $player: player } = transition;
  const { world } = player;
  if (!transition.playing) return false;
  if (clockIs(world, clock, ClockState.waiting)) return world.Clock.origin[clock] <= time;
  // Reading a start value may run a user's layout, which may be what takes the track over.
  if (track.segments[0].from === undefined) return false;
  if (world.kernels.advanceIterations(clock, time)) collectEnded(player);
  else writeTrack(track, world.kernels.positionAt(clock, time));
  return transition.playing;
}

/** The velocity of a moving track at a stage time, in its units a millisecond; 0 unless its values are numbers. */
function velocityOf(track: Track, time: number): number {
  const { $world: world } = track.host;
  const { $clock: clock } = track.transition;
  // A track that is replaced before its first frame passes on the velocity that it was given.
  if (clockIs(world, clock, ClockState.waiting)) return track.velocity / world.Clock.duration[clock] || 0;
  const next = world.kernels.positionAt(clock, time + INSTANT);
  if (next === 0 || next === 1 || !/number|length/.test(track.property.type.name)) return 0;
  const values = [world.kernels.positionAt(clock, time), next].map((position) => valueAt(track, position));
  if (values.some((value) => isKeyword(track.property.type, value))) return 0;
  return (toPixels(values[1] as StoredLength, world) - toPixels(values[0] as StoredLength, world)) / INSTANT;
}

/** Whether a track keeps the velocity of the property that it takes over, as a straight track of a spring does. */
const keepsVelocity = (track: Track): boolean =>
  isStraight(track) && !track.segmentRows && !!track.host.$world.kernels.isSpring(track.transition.$clock);

/** Has a spring's track set out with a velocity, given in its units a millisecond. */
function giveVelocity(track: Track, velocity: number): void {
  if (!velocity || !isDriving(track)) return;
  const { Clock, Tween } = track.host.$world;
  const perIteration = velocity * Clock.duration[track.transition.$clock];
  const tween = track.lane >> 2;
  if (!tween) track.velocity = perIteration;
  else {
    if (!(Tween.kind[tween] & TweenKind.hasVelocity)) Tween.velocity.fill(0, 4 * tween, 4 * tween + 4);
    Tween.kind[tween] |= TweenKind.hasVelocity;
    Tween.velocity[track.lane] = perIteration;
  }
}

/** Takes a column from the older lanes, for a track that JavaScript drives. */
function takeFromLanes(track: Track, property: Property, time: number): void {
  const { host, transition } = track;
  if (!property.column || !isDriving(track)) return;
  const velocity = host.$world.kernels.takeOverColumn(transition.$clock, host.entity, property.column.id, time);
  collectEnded(transition.$player);
  if (keepsVelocity(track)) giveVelocity(track, velocity);
}

/** Takes a property, for a track, from the older tracks that JavaScript drives. */
function takeFromJsTracks(track: Track, property: Property, time: number): void {
  for (const older of jsTracksOn(track.target, property) ?? []) {
    if (older.transition.$serial >= track.transition.$serial || !isDriving(track)) break;
    try {
      if (catchUp(older, time) && keepsVelocity(track)) giveVelocity(track, velocityOf(older, time));
    } catch (error) {
      failTransition(older.transition, error);
    }
    releaseTrack(older, time);
  }
}

/** Takes a transition's properties from all older transitions, and leaves them as they are at a stage time. */
export function takeOver(transition: Transition, time: number): void {
  const { $player: player } = transition;
  player.world.kernels.takeOverLanes(transition.$clock, time);
  collectEnded(player);
  const tracks = transition.$details?.tracks;
  if (!tracks) return;
  for (const track of tracks) {
    for (const property of [track.property, ...sharersOf(track.target, track.property)]) {
      if (!track.lane) takeFromLanes(track, property, time);
      takeFromJsTracks(track, property, time);
    }
  }
}

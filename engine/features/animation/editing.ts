// Changes the start and end values of a transition in flight.

import { TroupeError, wrongValue } from '../../../base/error.ts';
import { startInJs } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { isPercentage } from '../../values/percentage.ts';
import { writeValuesNow } from './advance.ts';
import { isDriving, jsTracksOn } from './animation-state.ts';
import { detailsOf } from './details.ts';
import { newestDriver } from './drivers.ts';
import { buildTracks } from './keyframes.ts';
import { readLane, updateLanes } from './lanes.ts';
import { givenValue, storedValue } from './layout-value.ts';
import { followLayout } from './resolve-layout.ts';
import { holdingSignals } from './signals.ts';
import type { Subject, Track } from './track.ts';
import type { Transition } from './transition.ts';

/** A new start or end value for a property, in its stored form. */
export interface Edit {
  property: Property;
  end: 'from' | 'to';
  value: unknown;
}

/** What a transition animates. If it has several targets, this is the first. */
export const subjectOf = ({ $details: details, $host: host }: Transition): Subject =>
  details?.tracks?.[0] ?? { target: host, host };

/** The track by which a transition drives a property of a target. If it keeps none, one is made from the lane. */
export function findTrack(
  transition: Transition,
  property: Property,
  target = subjectOf(transition).target,
): Track | undefined {
  for (const track of jsTracksOn(target, property) ?? []) if (track.transition === transition) return track;
  const isOwn = (track: Track) => track.lane && track.target === target && track.property.name === property.name;
  const kept = transition.$details?.tracks?.find(isOwn);
  if (kept) return isDriving(kept) ? kept : undefined;
  return property.column && readLane(transition, target as Actor, property);
}

/** Has a transition keep a track from `findTrack`, and start in JavaScript, which makes use of it. */
export function keepTrack(transition: Transition, track: Track): void {
  const details = detailsOf(transition);
  if (track.lane && !details.tracks?.includes(track)) details.tracks = [...(details.tracks ?? []), track];
  startInJs(transition.$world, transition.$clock);
}

/** The stored value that a property of an actor has or, if a transition drives it, is on its way to. */
export function settledValue(actor: Actor, property: Property): unknown {
  const driver = newestDriver(actor, property);
  // The goal of a layout transition is a whole box, and not this property's value.
  if (driver?.$goal !== undefined && driver.name === property.name) return driver.$goal;
  const track = driver?.$host === actor ? findTrack(driver, property) : undefined;
  return givenValue(track?.segments.at(-1)?.to) ?? storedValue(actor, property);
}

/** Checks new values for one end of a transition, and changes nothing. */
export function parseEdits(transition: Transition, end: Edit['end'], values: object): Edit[] {
  const tracks = buildTracks(subjectOf(transition), values);
  return tracks.map(({ target, property, segments }) => {
    const value = segments.at(-1)?.to;
    if (Array.isArray(value) && findTrack(transition, property)?.lane) {
      const why = `a transition of ${property.name} that began with one length cannot take several`;
      throw new TroupeError('not-animatable', `${target}: ${why}. Call animate() again.`);
    }
    if (!isPercentage(value) || !findTrack(transition, property)?.lane) return { property, end, value };
    const hint = ' Start another transition to go to a percentage.';
    throw wrongValue(target, property.name, 'a length in a transition between lengths', `${value.percent}%`, hint);
  });
}

/** Gives a transition new values for those properties that it still drives, and writes its values at once. */
export function applyEdits(transition: Transition, edits: readonly Edit[]): void {
  const { $player: player } = transition;
  for (const { property, end, value } of edits) {
    const track = findTrack(transition, property);
    if (!track) continue;
    track.segments[end === 'from' ? 0 : track.segments.length - 1][end] = value;
    // The new value may have a unit or be a keyword, which only a track can keep.
    keepTrack(transition, track);
  }
  updateLanes(transition);
  if (!transition.$isWaiting) followLayout(transition);
  holdingSignals(player, () => writeValuesNow(transition));
}

import { wrongValue } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { type Assignments, eachAssignment } from '../../objects/property-object.ts';
import { requireRecord } from '../../values/options.ts';
import { integerType, parseValue, shareType } from '../../values/value-type.ts';
import { fillTimes } from './css-easing.ts';
import { type Easing, type ParsedEasing, parseEasing } from './easing.ts';
import type { Observable } from './observable.ts';
import { extendTrack, isStraight, makeTrack, requireMix, startValue, type Track } from './track.ts';

/** What a keyframe has beside its values. */
export interface KeyframeTiming {
  /** When it is reached, as a share of the duration. Those without are spread evenly, from 0 to 1. */
  at?: number;
  /** The easing on the way to it; the animation's by default. */
  easing?: Easing;
}

const countType = integerType({ min: 1, max: 10_000 });

/** Checks keyframes' timing, and fills in the times that are missing. */
export function parseKeyframes(frames: readonly unknown[], owner: unknown) {
  parseValue(countType, frames.length, owner, 'the number of keyframes');
  const parsed = Array.from(frames, (frame) => {
    requireRecord(frame, owner);
    const { at, easing, ...values } = frame;
    return {
      at: at === undefined ? at : parseValue(shareType, at, owner, 'at'),
      easing: easing === undefined ? easing : parseEasing(easing, owner),
      values,
    };
  });
  return fillTimes(parsed.map(({ at }) => at)).map((time, i) => {
    const { at = time } = parsed[i];
    if (at === time) return { ...parsed[i], at };
    throw wrongValue(owner, 'at', `at least ${time}`, at, ' Sort the keyframes.');
  });
}

function trackOf(tracks: Track[], { name }: Property): Track | undefined {
  for (const track of tracks) if (track.property.name === name) return track;
}

/** The tracks for what `animate()` takes: end values, lists of values or keyframes, and start values. */
export function tracksOf(target: Observable, host: Actor, props: object, from?: object): Track[] {
  const tracks: Track[] = [];
  const add = (values: Assignments, at: number, easing?: ParsedEasing, restarts?: boolean) => {
    for (let i = 0; i < values.length; i += 2) {
      const track = trackOf(tracks, values[i] as Property);
      // Of two values for one property, as from `scale` and `scaleX`, the later wins.
      if (track && restarts) track.segments = [];
      if (track) extendTrack(track, values[i + 1], at, easing);
      else tracks.push(makeTrack(target, host, values[i] as Property, values[i + 1], at, easing));
    }
  };
  if (Array.isArray(props)) {
    for (const { at, easing, values } of parseKeyframes(props, target)) add(target.$parseAll(values), at, easing);
  } else {
    requireRecord(props, target);
    let ends = props;
    for (const name in props) {
      const list = props[name];
      // A point or a matrix is an array too.
      if (!Array.isArray(list) || target.$property(name).type.parse(list) !== undefined) continue;
      ends = { ...ends, [name]: undefined };
      for (const [i, { at }] of parseKeyframes(Array(list.length).fill({}), target).entries()) {
        add(target.$parseAll({ [name]: list[i] }), at, undefined, !i);
      }
    }
    add(target.$parseAll(ends), 1, undefined, true);
  }
  // A property with only a start value goes to the value that it has now.
  for (const { property, segments } of tracks) if (!segments[0].end) add([property, startValue(target, property)], 1);
  if (from === undefined) return tracks;
  eachAssignment(target.$parseAll(from), (property, value) => {
    if (!trackOf(tracks, property)) add([property, startValue(target, property)], 1);
    const track = trackOf(tracks, property) as Track;
    requireMix(track, value);
    track.segments[0].from = value;
  });
  return tracks;
}

const followsClock = (track: Track) => isStraight(track) && track.segments[0].easing === undefined;

/** Moves a clock's easing into each segment that has none, unless every track is straight. Returns the tracks. */
export function spreadEasing(tracks: Track[], timing: { easing: ParsedEasing }): Track[] {
  if (tracks.every(followsClock)) return tracks;
  for (const { segments } of tracks) for (const segment of segments) segment.easing ??= timing.easing;
  timing.easing = 0;
  return tracks;
}

import { TroupeError } from '../../components/world/error.ts';
import type { Actor } from '../actors/actor.ts';
import { eachAssignment, type Observable } from '../objects/observable.ts';
import type { Property } from '../objects/property.ts';
import { integerType, parseValue, requireBag, shareType } from '../values/value-type.ts';
import { fillTimes } from './css-easing.ts';
import { type Easing, type ParsedEasing, parseEasing } from './easing.ts';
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
    requireBag(frame, owner);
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
    throw new TroupeError(
      'invalid-value',
      `${owner}: keyframes go in the order of time, but ${at} follows ${time}. Sort them.`,
    );
  });
}

/** The tracks for what `animate()` takes: end values, lists of values or keyframes, and start values. */
export function tracksOf(target: Observable, host: Actor, props: object, from?: object): Track[] {
  const tracks: Track[] = [];
  const find = (property: Property) => tracks.find((track) => track.property.name === property.name);
  const add = (property: Property, value: unknown, at: number, easing?: ParsedEasing, restarts?: boolean) => {
    const track = find(property);
    // Of two values for one property, as from `scale` and `scaleX`, the later wins.
    if (track && restarts) track.segments = [];
    if (track) extendTrack(track, value, at, easing);
    else tracks.push(makeTrack(target, host, property, value, at, easing));
  };
  if (Array.isArray(props)) {
    for (const { at, easing, values } of parseKeyframes(props, target)) {
      eachAssignment(target.prepare(values), (property, value) => add(property, value, at, easing));
    }
  } else {
    requireBag(props, target);
    let ends = props;
    for (const name in props) {
      const list = props[name];
      // A point or a matrix is an array too.
      if (!Array.isArray(list) || target.property(name).type.parse(list) !== undefined) continue;
      ends = { ...ends, [name]: undefined };
      for (const [i, { at }] of parseKeyframes(Array(list.length).fill({}), target).entries()) {
        eachAssignment(target.prepare({ [name]: list[i] }), (property, value) =>
          add(property, value, at, undefined, !i),
        );
      }
    }
    eachAssignment(target.prepare(ends), (property, value) => add(property, value, 1, undefined, true));
  }
  // A property with only a start value goes to the value that it has now.
  for (const { property, segments } of tracks) if (!segments[0].end) add(property, startValue(target, property), 1);
  if (from === undefined) return tracks;
  eachAssignment(target.prepare(from), (property, value) => {
    if (!find(property)) add(property, startValue(target, property), 1);
    const track = find(property) as Track;
    requireMix(track, value);
    track.segments[0].from = value;
  });
  return tracks;
}

/** Moves a clock's easing into each segment that has none, unless every track is straight. Returns the tracks. */
export function spreadEasing(tracks: Track[], timing: { easing: ParsedEasing }): Track[] {
  if (tracks.every((track) => isStraight(track) && track.segments[0].easing === undefined)) return tracks;
  for (const { segments } of tracks) for (const segment of segments) segment.easing ??= timing.easing;
  timing.easing = 0;
  return tracks;
}

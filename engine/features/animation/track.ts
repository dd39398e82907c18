import { quote, TroupeError } from '../../../base/error.ts';
import { easeOnce } from '../../../systems/animation/formulas.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { Drive } from './drivers.ts';
import { callEasing, type ParsedEasing } from './easing.ts';
import { findMix, isKeyword, mixes, type SomeMix } from './mix.ts';
import type { Observable } from './observable.ts';

/** A stretch of a track. It is current from its `since` until the next one's, and moves from `start` to `end`. */
export interface Segment {
  /** In the clock's progress. */
  since: number;
  start: number;
  end: number;
  /** Undefined: whatever the property is when the segment starts. */
  from: unknown;
  to: unknown;
  /** Linear unless it is given. */
  easing: ParsedEasing | undefined;
  /** It runs from `to` back to `from`, along the same curve. */
  mirrored?: boolean;
}

/**
 * What one property goes through. Every form of animation is turned into tracks, and they into a clock's rows. Its
 * transition and its lane are filled in when it is launched.
 */
export interface Track extends Drive {
  readonly target: Observable;
  /** The actor whose stage it runs on, and with which it ends. */
  readonly host: Actor;
  readonly property: Property;
  /** In the order of time, with values in their stored form. */
  segments: Segment[];
  mix: SomeMix;
  /** Its segments' rows in `Segments`, if it has a lane and is not straight. */
  ring?: number[] | undefined;
  /** In a group: fills in the later start values, once the first is known. */
  chain?(track: Track): void;
  /** In a spring that was already moving: adds how far that has carried it by a position in the lap. */
  carry?: ((value: unknown, position: number) => unknown) | undefined;
}

/** The function that mixes a value of a track's property. It throws if there is none. */
export function requireMix({ target, host, property: { type, name } }: Track, value: unknown): SomeMix {
  const mix = findMix(host.$world.resource(mixes), type, value);
  if (mix) return mix;
  const why = `${name} cannot be animated with ${quote(value)} of the type ${type.name}`;
  throw new TroupeError('not-animatable', `${target}: ${why}. Assign it, or use registerMix().`);
}

/** Leads a track on to a value, by some progress of its clock. A value at 0 is where the next one starts from. */
export function extendTrack(track: Track, to: unknown, end: number, easing?: ParsedEasing): void {
  const last = track.segments.at(-1);
  const start = last?.end ?? 0;
  const segment: Segment = { since: start, start, end, from: last?.to, to, easing };
  track.mix = requireMix(track, to);
  if (start) track.segments.push(segment);
  else track.segments = [segment];
}

/** Makes a track that goes from the property's value to another. */
export function makeTrack(
  target: Observable,
  host: Actor,
  property: Property,
  to: unknown,
  end = 1,
  easing?: ParsedEasing,
): Track {
  const segments: Segment[] = [{ since: 0, start: 0, end, from: undefined, to, easing }];
  // Every field is there from the start, which keeps `animate()` quick.
  const track: Track = {
    target,
    host,
    property,
    segments,
    mix: null as never,
    transition: null as never,
    lane: 0,
    ring: undefined,
  };
  track.mix = requireMix(track, to);
  return track;
}

/** Whether a track is one segment that spans the clock, and has no easing of its own. */
export function isStraight({ segments }: Track): boolean {
  const { start, end, easing, mirrored } = segments[0];
  return segments.length === 1 && !start && end === 1 && !easing && !mirrored;
}

/** The stored value from which a property animates. */
export const startValue = (target: Observable, property: Property): unknown =>
  property.start?.(target) ?? property.type.parse(target.$readValue(property));

/** The value in one of a track's segments, at its clock's progress. */
export function valueIn(track: Track, { start, end, from, to, easing, mirrored }: Segment, progress: number): unknown {
  const played = progress >= end ? 1 : Math.max(0, (progress - start) / (end - start));
  // A straight track follows its clock's overshoot.
  let time = isStraight(track) ? progress : mirrored ? 1 - played : played;
  if (time && easing)
    time = typeof easing === 'function' ? callEasing(easing, time) : easeOnce(track.host.$world, easing, time);
  return time === 1 ? to : time ? track.mix(from as never, to as never, time) : from;
}

/** Fills in the start values that a track was not given. A property that is unset jumps to the end value. */
export function resolveStarts(track: Track): void {
  const { target, property, segments } = track;
  const [first] = segments;
  if (first.from === undefined) {
    const value = startValue(target, property);
    first.from = value === undefined || isKeyword(property.type, value) ? first.to : value;
  }
  track.chain?.(track);
}

// A track describes what one property goes through. Whatever is richer than plain end values on an actor becomes tracks.
import { quote, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { ParsedEasing } from './easing.ts';
import { asSegmentValue, givenValue, presentAmount } from './layout-value.ts';
import { adaptMix, findMix, isKeyword, mixes, type SomeMix } from './mix.ts';
import type { Observable } from './observable.ts';
import type { Transition } from './transition.ts';

/** A stretch of a track between two values. Its times are in its clock's progress, and its values in their stored form. */
export interface Segment {
  /** It is the current segment from this time until the next segment's. */
  since: number;
  /** It holds `from` until this time. */
  start: number;
  /** It holds `to` from this time. */
  end: number;
  /** Undefined stands for the value that the property has when the segment starts. Either end may be a `LayoutValue`. */
  from: unknown;
  to: unknown;
  /** Undefined stands for linear. */
  easing: ParsedEasing | undefined;
  /** Whether it runs from `to` back to `from`, along the same curve. */
  mirrored?: boolean;
  /** In a group, the function of the member that it comes from, in place of its track's. */
  mix?: SomeMix;
}

/** What is animated, and how. All the tracks of one `animate()` call share these. */
export interface Subject {
  readonly target: Observable;
  /** The actor on whose stage the target is animated, and with which its animation ends. */
  readonly host: Actor;
  /** The user's function that mixes the values, in place of their type's. */
  readonly customMix?: SomeMix | undefined;
}

/** What one property goes through. */
export interface Track extends Subject {
  readonly property: Property;
  /** In the order of time. There is at least one. */
  segments: Segment[];
  /** Mixes two of its values in their stored form. */
  mix: SomeMix;
  /** The transition that plays it, once it is launched. */
  transition: Transition;
  /** The lane in which the kernels drive it (see `Tween`), or 0 if JavaScript drives it. */
  lane: number;
  /** The row in `Segments` of each of its segments, if it has a lane and is not straight. */
  segmentRows: number[] | undefined;
  /** If a spring in JavaScript took the property over while it moved: its velocity then, in units per iteration. */
  velocity: number;
  /** In a timeline that has not started, the value that the property had before its start value was shown. */
  replacedValue: unknown;
  /** In a group, this fills in the later segments' start values once the first is known. */
  fillLaterStarts?(track: Track): void;
}

/** The function that mixes a value of a property. It throws if there is none. */
export function requireMix({ target, host, customMix }: Subject, property: Property, end: unknown): SomeMix {
  if (customMix) return adaptMix(customMix, target, property, host.$world);
  const { type, name } = property;
  const [known, value] = [host.$world.resource(mixes), givenValue(end)];
  // A keyword does not tell what kind of value is mixed on the way to it.
  const mix = isKeyword(type, value)
    ? (known.get(type.name) ?? findMix(known, type, presentAmount(target, property)))
    : findMix(known, type, value);
  if (mix) return mix;
  const why = `${name} cannot be animated with ${quote(value)} of the type ${type.name}`;
  throw new TroupeError('not-animatable', `${target}: ${why}. Assign it, or use registerMix().`);
}

/** A stored value as a segment holds it. A user's mix function gets a keyword as it is, unless that amounts to something. */
export const segmentValue = ({ customMix }: Subject, property: Property, value: unknown): unknown =>
  customMix && !property.start ? givenValue(value) : asSegmentValue(property, value);

/** Makes a track that takes a property from its own value to `to`, which it reaches at the progress `end`. */
export function createTrack(subject: Subject, property: Property, to: unknown, end = 1, easing?: ParsedEasing): Track {
  return {
    target: subject.target,
    host: subject.host,
    customMix: subject.customMix,
    property,
    segments: [{ since: 0, start: 0, end, from: undefined, to: segmentValue(subject, property, to), easing }],
    mix: requireMix(subject, property, to),
    transition: null as never,
    lane: 0,
    segmentRows: undefined,
    velocity: 0,
    replacedValue: undefined,
  };
}

/** Leads a track on to another value, by the progress `end`. A last value at progress 0 becomes the start value. */
export function extendTrack(track: Track, to: unknown, end: number, easing?: ParsedEasing): void {
  const last = track.segments.at(-1);
  const start = last?.end ?? 0;
  const segment: Segment = {
    since: start,
    start,
    end,
    from: last?.to,
    to: segmentValue(track, track.property, to),
    easing,
  };
  track.mix = requireMix(track, track.property, to);
  if (start) track.segments.push(segment);
  else track.segments = [segment];
}

/** Whether a track is straight: one segment that spans its clock's whole progress, with no easing of its own. */
export function isStraight({ segments }: Track): boolean {
  const { start, end, easing, mirrored } = segments[0];
  return segments.length === 1 && !start && end === 1 && !easing && !mirrored;
}

// Turns end values, lists of values and keyframes into tracks.
import { wrongValue } from '../../../base/error.ts';
import type { Property } from '../../objects/property.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import { requireRecord } from '../../values/options.ts';
import { integerType, parseValue, shareType } from '../../values/value-type.ts';
import { fillTimes } from './css-easing.ts';
import { pendingKeyword } from './drivers.ts';
import { type Easing, type ParsedEasing, parseEasing } from './easing.ts';
import { storedValue } from './layout-value.ts';
import { createTrack, extendTrack, isStraight, requireMix, type Subject, segmentValue, type Track } from './track.ts';

/** What a keyframe has besides its values. */
export interface KeyframeTiming {
  /** When it is reached, as a share of the duration. Keyframes without it are spread evenly, from 0 to 1. */
  at?: number;
  /**
   * The easing on the way to it.
   * @default the animation's easing
   */
  easing?: Easing;
}

const countType = integerType({ min: 1, max: 10_000 });

/** Checks the timing of some keyframes, and fills in the times that are missing. */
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
  return fillTimes(parsed.map(({ at }) => at)).map((time, index) => {
    const { at = time } = parsed[index];
    if (at === time) return { ...parsed[index], at };
    throw wrongValue(owner, 'at', `at least ${time}`, at, ' Sort the keyframes.');
  });
}

/**
 * Whether what `animate()` is given for a property lists its values in time. An array does, unless it is one value of the
 * property's type, such as a point. For a property that reads as a number it always does, and so do shadows in CSS.
 */
export function isKeyframeList({ type }: Property, given: unknown): boolean {
  if (!Array.isArray(given)) return false;
  if (type.name === 'shadow' && given.some((item) => typeof item === 'string')) return true;
  return type.name === 'length' || type.parse(given) === undefined;
}

/** Collects one track for each property of a subject. */
class TrackBuilder {
  readonly tracks = new Map<string, Track>();

  constructor(private readonly subject: Subject) {}

  /** Leads a property's track to a stored value, by the progress `at`. */
  lead(property: Property, value: unknown, at: number, easing?: ParsedEasing): Track {
    let track = this.tracks.get(property.name);
    if (track) extendTrack(track, value, at, easing);
    else {
      track = createTrack(this.subject, property, value, at, easing);
      this.tracks.set(property.name, track);
    }
    return track;
  }

  /** Leads a property's track back to the value that the property has now. One on its way to being unset counts as unset. */
  leadBack(property: Property): Track {
    const { target } = this.subject;
    const keyword = pendingKeyword(target, property);
    return this.lead(property, keyword === undefined ? storedValue(target, property) : keyword, 1);
  }

  /** Checks some values, and leads their tracks to them. With `replace`, it drops what those tracks held so far. */
  leadAll(values: object, at: number, easing: ParsedEasing | undefined, replace: boolean): void {
    eachAssignment(this.subject.target.$parseAll(values), (property, value) => {
      if (replace) this.tracks.get(property.name)?.segments.splice(0);
      this.lead(property, value, at, easing);
    });
  }

  /** Adds end values and lists of values. Of two for one property, as from `scale` and `scaleX`, the later one wins. */
  addEndValues(props: object): void {
    const { target } = this.subject;
    requireRecord(props, target);
    const ends: Record<string, unknown> = Object.create(null);
    for (const name in props) {
      const given = props[name];
      if (!Array.isArray(given) || !isKeyframeList(target.$property(name), given)) ends[name] = given;
      else {
        const count = parseValue(countType, given.length, target, 'the number of keyframes');
        for (const [index, at] of fillTimes(Array(count)).entries()) {
          this.leadAll({ [name]: given[index] }, at, undefined, index === 0);
        }
      }
    }
    this.leadAll(ends, 1, undefined, true);
  }

  addStartValues(from: object): void {
    eachAssignment(this.subject.target.$parseAll(from), (property, value) => {
      const track = this.tracks.get(property.name) ?? this.leadBack(property);
      requireMix(track, property, value);
      track.segments[0].from = segmentValue(track, property, value);
    });
  }
}

/** The tracks for what `animate()` takes as its first argument and as `from`. */
export function buildTracks(subject: Subject, props: object, from?: object): Track[] {
  const builder = new TrackBuilder(subject);
  if (Array.isArray(props)) {
    for (const { at, easing, values } of parseKeyframes(props, subject.target))
      builder.leadAll(values, at, easing, false);
  } else builder.addEndValues(props);
  // A property whose only keyframe is at 0 goes from there to the value that it has now.
  for (const { property, segments } of builder.tracks.values()) if (!segments[0].end) builder.leadBack(property);
  if (from !== undefined) builder.addStartValues(from);
  return [...builder.tracks.values()];
}

const followsClock = (track: Track) => isStraight(track) && track.segments[0].easing === undefined;

/**
 * Makes an animation's easing the default of each segment, and its clock linear. If all tracks are straight, the clock
 * keeps the easing, which the kernels run faster. Returns the tracks.
 */
export function moveEasingIntoSegments(tracks: Track[], timing: { easing: ParsedEasing }): Track[] {
  if (tracks.every(followsClock)) return tracks;
  for (const { segments } of tracks) for (const segment of segments) segment.easing ??= timing.easing;
  timing.easing = 0;
  return tracks;
}

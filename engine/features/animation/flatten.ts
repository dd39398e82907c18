import { TroupeError, wrongValue } from '../../../base/error.ts';
import { integerType, parseValue } from '../../values/value-type.ts';
import type { Timing } from './timing.ts';
import { isStraight, type Segment, type Track, valueIn } from './track.ts';

// A group has one clock: its members become segments of it.

/** A member of a group: its tracks, and their timing with the delay counted from the group's start. */
export interface Part {
  timing: Timing;
  tracks: Track[];
}

/** A segment of a group. */
interface Piece extends Segment {
  /** An earlier one whose start value it shares, as the laps of one member do. */
  like?: Piece | undefined;
}

/** How many segments a member's laps may come to on one property. */
const countType = integerType({ max: 10_000 });

/** The time at which a member ends. */
export function endOf({ delay, duration, repeat }: Timing, owner: unknown): number {
  if (repeat < Infinity) return delay + duration * (repeat + 1);
  throw wrongValue(owner, "a member's repeat", 'a finite number', repeat, ' Repeat the group instead.');
}

/** A track's segments with its clock's easing moved into them. */
function easedSegments(track: Track, { easing }: Timing, owner: unknown): Piece[] {
  if (!easing) return track.segments;
  if (isStraight(track)) return [{ ...track.segments[0], easing }];
  throw new TroupeError(
    'not-animatable',
    `${owner}: ${track.property.name} is eased twice. Make its member's easing linear.`,
  );
}

/** A member's laps, one after another, in the group's progress. */
function unroll(track: Track, timing: Timing, length: number, owner: unknown): Piece[] {
  const { delay, duration, repeat, autoReverse } = timing;
  const segments = easedSegments(track, timing, owner);
  parseValue(countType, segments.length * (repeat + 1), owner, "a member's laps times its keyframes");
  const firstCopies = new Map<Piece | undefined, Piece>();
  return Array.from({ length: repeat + 1 }).flatMap((_, lap) => {
    const backward = !!timing.backward !== (autoReverse && lap % 2 === 1);
    const at = (share: number) => (delay + (lap + (backward ? 1 - share : share)) * duration) / length || 0;
    const copies = segments.map((segment, i) => {
      const { since, start, end, mirrored } = segment;
      const window: Pick<Segment, 'since' | 'start' | 'end' | 'mirrored'> = backward
        ? { since: at(segments[i + 1]?.since ?? 1), start: at(end), end: at(start), mirrored: !mirrored }
        : { since: at(i ? since : 0), start: at(start), end: at(end) };
      const copy: Piece = { ...segment, ...window, like: firstCopies.get(lap ? segment : segment.like) };
      if (!lap) firstCopies.set(segment, copy);
      return copy;
    });
    return backward ? copies.reverse() : copies;
  });
}

/** Starts each later segment that has no start value from where the one before it is by then. */
function chain(track: Track): void {
  const segments: Piece[] = track.segments;
  for (const [i, segment] of segments.entries()) {
    if (segment.from === undefined) segment.from = segment.like?.from ?? valueIn(track, segments[i - 1], segment.since);
  }
}

/** Groups things by their target and their property. Each group keeps their order. */
export function byProperty<T extends Pick<Track, 'target' | 'property'>>(all: T[]): T[][] {
  const byTarget = new Map<unknown, Map<string, T[]>>();
  for (const each of all) {
    const own = byTarget.get(each.target) ?? new Map<string, T[]>();
    const group = own.get(each.property.name) ?? [];
    group.push(each);
    byTarget.set(each.target, own.set(each.property.name, group));
  }
  return [...byTarget.values()].flatMap((own) => [...own.values()]);
}

/** One track for each property of some members. Where two overlap, the later takes over from the earlier. */
export function flatten(parts: Part[], length: number, owner: unknown): Track[] {
  const unrolled = parts
    .sort((a, b) => a.timing.delay - b.timing.delay)
    .flatMap(({ timing, tracks }) =>
      tracks.map<Track>((track) => ({ ...track, segments: unroll(track, timing, length, owner) })),
    );
  return byProperty(unrolled).map((tracks): Track => {
    const segments: Segment[] = [];
    for (const { segments: added } of tracks) {
      const [{ since }] = added;
      // One of no duration still sets the value that the next starts from.
      for (let last = segments.at(-1); last && last.since >= since && last.end > since; last = segments.at(-1))
        segments.pop();
      segments.push(...added);
    }
    return { ...tracks[0], segments, chain };
  });
}

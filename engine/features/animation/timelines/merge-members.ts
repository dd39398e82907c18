// A group has one clock, so its members' tracks are merged into one track for each property.
import { TroupeError, wrongValue } from '../../../../base/error.ts';
import { integerType, parseValue } from '../../../values/value-type.ts';
import type { Timing } from '../timing.ts';
import { isStraight, type Segment, type Track } from '../track.ts';
import { valueInSegment } from '../track-values.ts';

/** A member of a group, or one of its steps. */
export interface Member {
  /** In the group's time; see {@link inGroupTime}. */
  timing: Timing;
  tracks: Track[];
}

/** A segment of a merged track. */
interface MergedSegment extends Segment {
  /** The copy of the same segment in its member's first iteration, whose start value it shares. */
  firstCopy?: MergedSegment | undefined;
}

/** The type of the number of segments that a member's iterations come to on one property. */
const countType = integerType({ max: 10_000 });

/** A member's timing in its group's time: its speed is applied, and its delay counts from the group's start. */
export function inGroupTime(timing: Timing, offset: number): Timing {
  const { delay, duration, speed } = timing;
  return { ...timing, delay: offset + delay / speed, duration: duration / speed, speed: 1 };
}

/** The time at which a member ends. It throws if it never does. */
export function endOf({ delay, duration, repeat }: Timing, owner: unknown): number {
  if (repeat < Infinity) return delay + duration * (repeat + 1);
  throw wrongValue(owner, "a member's repeat", 'a finite number', repeat, ' Repeat the group instead.');
}

/** A track's segments, with the easing of its member moved into them. */
function easedSegments(track: Track, { easing }: Timing, owner: unknown): MergedSegment[] {
  if (!easing) return track.segments;
  if (isStraight(track)) return [{ ...track.segments[0], easing }];
  throw new TroupeError(
    'not-animatable',
    `${owner}: ${track.property.name} is eased twice. Make its member's easing linear.`,
  );
}

/** Copies of a track's segments for each iteration of its member, in the progress of a group that takes `length` ms. */
function unrollIterations(track: Track, timing: Timing, length: number, owner: unknown): MergedSegment[] {
  const { delay, duration, repeat, autoReverse } = timing;
  const segments = easedSegments(track, timing, owner);
  parseValue(countType, segments.length * (repeat + 1), owner, "a member's laps times its keyframes");
  const firstCopies = new Map<MergedSegment | undefined, MergedSegment>();
  return Array.from({ length: repeat + 1 }).flatMap((_, iteration) => {
    const backward = timing.backward !== (autoReverse && iteration % 2 === 1);
    const at = (share: number) => (delay + (iteration + (backward ? 1 - share : share)) * duration) / length || 0;
    const copies = segments.map((segment, index) => {
      const { since, start, end, mirrored } = segment;
      const times: Pick<Segment, 'since' | 'start' | 'end' | 'mirrored'> = backward
        ? { since: at(segments[index + 1]?.since ?? 1), start: at(end), end: at(start), mirrored: !mirrored }
        : { since: at(index ? since : 0), start: at(start), end: at(end) };
      const firstCopy = firstCopies.get(iteration ? segment : segment.firstCopy);
      const copy: MergedSegment = { mix: track.mix, ...segment, ...times, firstCopy };
      if (!iteration) firstCopies.set(segment, copy);
      return copy;
    });
    return backward ? copies.reverse() : copies;
  });
}

/** Starts each later segment that has no start value from the value that the segment before it has by then. */
function fillLaterStarts(track: Track): void {
  const segments: MergedSegment[] = track.segments;
  for (const [index, segment] of segments.entries()) {
    if (segment.from !== undefined) continue;
    segment.from = segment.firstCopy?.from ?? valueInSegment(track, segments[index - 1], segment.since);
  }
}

/** Groups things by their target and their property. Each group keeps their order. */
export function groupByProperty<T extends Pick<Track, 'target' | 'property'>>(all: T[]): T[][] {
  const byTarget = new Map<unknown, Map<string, T[]>>();
  for (const each of all) {
    const byName = byTarget.get(each.target) ?? new Map<string, T[]>();
    const group = byName.get(each.property.name) ?? [];
    group.push(each);
    byTarget.set(each.target, byName.set(each.property.name, group));
  }
  return [...byTarget.values()].flatMap((byName) => [...byName.values()]);
}

/** Joins the tracks of one property, which are sorted by their starts. Where two overlap, the later one takes over. */
function joinTracks(tracks: Track[]): Track {
  const segments: Segment[] = [];
  for (const { segments: added } of tracks) {
    const [{ since }] = added;
    // A segment of no duration stays, since it sets the value that the next one starts from.
    const isOverridden = (last?: Segment) => last && last.since >= since && last.end > since;
    while (isOverridden(segments.at(-1))) segments.pop();
    segments.push(...added);
  }
  return { ...(tracks.find(({ customMix }) => customMix) ?? tracks[0]), segments, fillLaterStarts };
}

/** One track for each property of the members of a group that takes `length` ms. `owner` is named in an error. */
export function mergeMembers(members: Member[], length: number, owner: unknown): Track[] {
  const unrolled = members
    .sort((a, b) => a.timing.delay - b.timing.delay)
    .flatMap(({ timing, tracks }) =>
      tracks.map<Track>((track) => ({ ...track, segments: unrollIterations(track, timing, length, owner) })),
    );
  return groupByProperty(unrolled).map(joinTracks);
}

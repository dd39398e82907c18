// Moves tracks into the lanes of tweens, where the kernels drive them, and reads them back.
import { premultiply } from '../../../base/packed-color.ts';
import { Dirty } from '../../../components/dirty.ts';
import { TweenKind, UnsetEnd } from '../../../components/tween.ts';
import type { World } from '../../../components/world/world.ts';
import { easingId, type KernelEasing } from '../../../systems/animation/formulas.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import { isPercentage } from '../../values/percentage.ts';
import { isDriving, jsTracksOn, sharersOf } from './animation-state.ts';
import { givenValue, LayoutValue, mixableValue } from './layout-value.ts';
import { unpremultiply } from './mix.ts';
import { createTrack, isStraight, type Segment, type Track } from './track.ts';
import type { Transition } from './transition.ts';

/** Whether a property is a colour in a column. */
export const isColorColumn = ({ column }: Property): boolean => column?.property === 'color';

/** Whether a lane can drive a property: it must be a column of numbers or of colours. */
export const fitsLane = (property: Property): boolean => property.column?.type === 'f32' || isColorColumn(property);

/** Whether an actor's value is more than its column can hold, as a `cornerRadius` is while its corners may differ. */
export const outgrowsColumn = (actor: Actor, property: Property): boolean =>
  !!property.sharesWith &&
  (Array.isArray(property.start?.(actor)) || sharersOf(actor, property).some((other) => jsTracksOn(actor, other)));

/** Whether a lane keeps all there is to a stored value. It would lose a length's unit, and a transparent colour's hue. */
export const isPlainValue = (property: Property, value: unknown): value is number =>
  typeof value === 'number' && !(value > 0 && value < 2 ** 24 && isColorColumn(property));

/** The `Dirty` bits that a lane sets when it writes a property's column. */
export const dirtyBitsOf = ({ column }: Property): number => (column?.invalidates ?? 0) | Dirty.touched;

/** Writes a stored value to a lane, or a colour to all four. Undefined becomes NaN, which the kernels fill in. */
function storeValue({ host, property }: Track, lanes: Float32Array, lane: number, value: unknown): void {
  if (value === undefined) lanes[lane] = Number.NaN;
  else if (isColorColumn(property)) lanes.set(premultiply(value as number), lane);
  else lanes[lane] = toPixels(value as StoredLength, host.$world);
}

/** The opposite of {@link storeValue}. */
function loadValue(property: Property, lanes: Float32Array, lane: number): number | undefined {
  if (Number.isNaN(lanes[lane])) return undefined;
  return isColorColumn(property) ? unpremultiply(lanes.subarray(lane, lane + 4)) : lanes[lane];
}

/** Whether a segment's value is `'auto'`, which a column stores as NaN. */
const isUnset = (value: unknown) => givenValue(value) === 'auto';

/** Writes a track's start and end values to its lane. */
function storeValues(track: Track): void {
  const { lane, segments, host, segmentRows } = track;
  const { Tween, Segments, kernels } = host.$world;
  const rows = segmentRows ? Segments : Tween;
  const place = lane & 3;
  for (let index = 0; index < segments.length; index++) {
    const { from, to } = segments[index];
    const row = segmentRows ? segmentRows[index] : lane >> 2;
    storeValue(track, rows.from, 4 * row + place, mixableValue(from, to));
    storeValue(track, rows.to, 4 * row + place, mixableValue(to, from));
    const unset = (isUnset(from) ? UnsetEnd.from : 0) | (isUnset(to) ? UnsetEnd.to : 0);
    rows.unset[row] = (rows.unset[row] & ~((UnsetEnd.from | UnsetEnd.to) << place)) | (unset << place);
  }
  if (segmentRows) kernels.enterSegment(lane >> 2, Tween.segment[lane >> 2]);
}

/** Writes the tracks that a transition keeps to their lanes again, after their values or the stage's units have changed. */
export function updateLanes({ $details: details }: Transition): void {
  if (details?.tracks) for (const track of details.tracks) if (track.lane && isDriving(track)) storeValues(track);
}

/** Gives a tween the times and easings of some segments, and returns their rows. */
function addSegments(world: World, tween: number, segments: Segment[]): number[] {
  let row = 0;
  return segments.map(({ since, start, end, easing = 0, mirrored }, index) => {
    row = world.kernels.addSegment(tween, row, easingId(world, easing as KernelEasing), Number(mirrored ?? false));
    // No progress compares as past NaN, so a tween never leaves its last segment for a later one.
    const until = segments[index + 1]?.since ?? Number.NaN;
    world.Segments.window.set([index ? since : -Infinity, until, start, end], 4 * row);
    return row;
  });
}

const haveSameTimes = (a: Segment, b: Segment) =>
  a.since === b.since && a.start === b.start && a.end === b.end && a.easing === b.easing && a.mirrored === b.mirrored;

/** Whether a track of numbers can have the lane after another's: it is of the same actor, and has the same times. */
function fitsBeside(track: Track, { host, lane, segments, segmentRows }: Track): boolean {
  if (host !== track.host || (lane & 3) === 3) return false;
  if (isStraight(track)) return !segmentRows;
  return segments.length === track.segments.length && segments.every((own, i) => haveSameTimes(own, track.segments[i]));
}

/** Whether a track unsets the stage's size, which only the stage's own setter can do. */
const unsetsStage = ({ target, host, segments }: Track) =>
  target === host.$world.stageHandle && segments.some(({ from, to }) => isUnset(from) || isUnset(to));

/** Whether a track goes from or to a percentage, which only the property's own setter can store. */
const passesPercentage = ({ target, property, segments }: Track) =>
  !!property.percentage &&
  (!!property.percentage(target) || segments.some(({ from, to }) => isPercentage(from) || isPercentage(to)));

/** Whether a segment has a user's easing, or a list for a value. */
const needsJs = ({ easing, from, to }: Segment) =>
  typeof easing === 'function' || Array.isArray(from) || Array.isArray(to);

/** Gives a lane to each of a new clock's tracks that the kernels can drive. Up to four numbers share a tween. */
export function assignLanes(world: World, clock: number, tracks: readonly Track[]): void {
  let lastNumber: Track | undefined;
  for (const track of tracks) {
    const { host, property, segments } = track;
    if (!fitsLane(property) || track.customMix || segments.some(needsJs)) continue;
    if (unsetsStage(track) || passesPercentage(track) || outgrowsColumn(host, property)) continue;
    const isColor = isColorColumn(property);
    if (!isColor && lastNumber && fitsBeside(track, lastNumber)) {
      track.lane = lastNumber.lane + 1;
      track.segmentRows = lastNumber.segmentRows;
    } else {
      const tween = world.kernels.addTween(clock, host.entity, isColor ? TweenKind.color : 0);
      host.$isDirect = false;
      track.lane = 4 * tween;
      track.segmentRows = isStraight(track) ? undefined : addSegments(world, tween, segments);
    }
    if (!isColor) lastNumber = track;
    world.kernels.setLane(track.lane >> 2, track.lane & 3, property.column?.id as number, dirtyBitsOf(property));
    storeValues(track);
  }
}

/** The rows in `Segments` of a keyframed tween, in the order of time. */
function segmentRowsOf({ Tween, Segments }: World, tween: number): number[] {
  let row = Tween.segment[tween];
  while (Segments.previous[row]) row = Segments.previous[row];
  const rows = [];
  for (; row; row = Segments.next[row]) rows.push(row);
  return rows;
}

/**
 * Makes a track of the lane in which a transition drives a property of an actor, or returns undefined if there is no such
 * lane. Its segments have their values and times, but not their easings: it is for changing values, not for playing again.
 */
export function readLane(transition: Transition, actor: Actor, property: Property): Track | undefined {
  const { $world: world, entity } = actor;
  const { Tween, Segments } = world;
  for (let tween = transition.$clock; tween; tween = Tween.nextOfClock[tween]) {
    const index = Tween.columns.subarray(4 * tween, 4 * tween + 4).indexOf(property.column?.id ?? -1);
    if (index < 0 || Tween.target[tween] !== entity) continue;
    const segmentRows = Tween.kind[tween] & TweenKind.keyframed ? segmentRowsOf(world, tween) : undefined;
    const values = segmentRows ? Segments : Tween;
    const segments = (segmentRows ?? [tween]).map((row): Segment => {
      const [since, , start, end] = segmentRows ? Segments.window.subarray(4 * row, 4 * row + 4) : [0, 1, 0, 1];
      const [from, to] = [values.from, values.to].map((lanes) => loadValue(property, lanes, 4 * row + index));
      const startsUnset = values.unset[row] & (UnsetEnd.from << index);
      return {
        since,
        start,
        end,
        from: startsUnset ? new LayoutValue('auto', false, from) : from,
        to,
        easing: undefined,
      };
    });
    const track = createTrack({ target: actor, host: actor }, property, segments[0].to);
    return { ...track, transition, segments, segmentRows, lane: 4 * tween + index };
  }
}

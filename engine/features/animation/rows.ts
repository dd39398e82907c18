import { premultiply } from '../../../base/packed-color.ts';
import { Dirty } from '../../../components/dirty.ts';
import { TweenKind } from '../../../components/tween.ts';
import type { World } from '../../../components/world/world.ts';
import { holdEasing, type KernelEasing } from '../../../systems/animation/formulas.ts';
import { addSegment, addTween } from '../../../systems/animation/tweens.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import { isStraight, type Segment, type Track } from './track.ts';
import type { Transition } from './transition.ts';

// From tracks to the rows that kernels advance.

const sameTiming = (a: Segment[], b: Segment[]) =>
  a.length === b.length &&
  a.every(
    ({ since, start, end, easing, mirrored }, i) =>
      since === b[i].since &&
      start === b[i].start &&
      end === b[i].end &&
      easing === b[i].easing &&
      mirrored === b[i].mirrored,
  );

/** Writes a stored value into a lane; a colour takes all four. Undefined leaves it for the kernel to capture. */
function putValue({ host, property }: Track, lanes: Float32Array, lane: number, value: unknown): void {
  if (value === undefined) lanes[lane] = Number.NaN;
  else if (property.column?.property === 'color') lanes.set(premultiply(value as number), lane);
  else lanes[lane] = toPixels(value as StoredLength, host.$world);
}

/** Writes a track's values into its lane. */
export function putValues(track: Track): void {
  const { lane, segments, host, ring } = track;
  const { Tween, Segments, kernels } = host.$world;
  const tween = lane >> 2;
  const { from, to } = ring ? Segments : Tween;
  for (let i = 0; i < segments.length; i++) {
    const at = ring ? 4 * ring[i] + (lane & 3) : lane;
    putValue(track, from, at, segments[i].from);
    putValue(track, to, at, segments[i].to);
  }
  if (ring) kernels.enterSegment(tween, Tween.segment[tween]);
}

function addSegments(world: World, tween: number, segments: Segment[]): number[] {
  const { Segments } = world;
  let row = 0;
  world.Tween.kind[tween] |= TweenKind.keyed;
  return segments.map(({ since, start, end, easing = 0, mirrored }, i) => {
    row = addSegment(world, tween, row);
    Segments.window.set([i ? since : -Infinity, segments[i + 1]?.since ?? Infinity, start, end], 4 * row);
    Segments.mirrored[row] = mirrored ? 1 : 0;
    const id = holdEasing(world, easing as KernelEasing);
    Segments.easing[row] = id;
    return row;
  });
}

/**
 * Gives a transition its tracks, and a lane to each that kernels can advance. Neighbouring numbers of one actor with the
 * same timing go four to a row.
 */
export function addRows(transition: Transition, tracks: Track[]): void {
  const { $world: world, $clock: clock } = transition;
  const { Tween } = world;
  let last: Track | undefined;
  for (const track of tracks) {
    const { host, segments } = track;
    const { column } = track.property;
    const isColor = column?.property === 'color';
    track.transition = transition;
    track.lane = 0;
    if (!(isColor || column?.type === 'f32') || transition.$curve) continue;
    const straight = isStraight(track);
    if (!straight && segments.some(({ easing }) => typeof easing === 'function')) continue;
    if (
      !isColor &&
      last?.host === host &&
      (last.lane & 3) < 3 &&
      (straight ? !last.ring : sameTiming(last.segments, segments))
    ) {
      track.lane = last.lane + 1;
      track.ring = last.ring;
    } else {
      track.lane = 4 * addTween(world, clock, host.entity, isColor ? TweenKind.color : 0);
      track.ring = straight ? undefined : addSegments(world, track.lane >> 2, segments);
    }
    if (!isColor) last = track;
    Tween.columns[track.lane] = column.id;
    Tween.invalidates[track.lane >> 2] |= (column.invalidates ?? 0) | Dirty.touched;
    putValues(track);
  }
}

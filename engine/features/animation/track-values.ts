// Works out a track's value in JavaScript, as wasm/animation/clock.ts does for a tween.
import { clamp } from '../../../base/clamp.ts';
import { lastPassing } from '../../../base/search.ts';
import { easeOnce } from '../../../systems/animation/formulas.ts';
import { callEasing } from './easing.ts';
import { captureValue, givenValue, mixableValue, type Side, sides } from './layout-value.ts';
import { isStraight, type Segment, segmentValue, type Track } from './track.ts';
import type { Transition } from './transition.ts';

function easedPosition(transition: Transition, position: number): number {
  const userEasing = transition.$details?.easing;
  if (userEasing) return callEasing(userEasing, position);
  if (!transition.$clock) return transition.$finalProgress;
  const { Clock, kernels } = transition.$world;
  const easing = Clock.easing[transition.$clock];
  // Before the start, not even `step-start` has jumped.
  return easing && !transition.$isWaiting ? kernels.easeOne(easing, position) : position;
}

/** A transition's progress at a position in its iteration. Once it has ended, that must be its final position. */
export function progressAt(transition: Transition, position: number): number {
  const progress = easedPosition(transition, position);
  return transition.$atLeastLinear ? Math.max(progress, position) : progress;
}

/** The value in one of a track's segments, at its clock's progress. At either end it may be a `LayoutValue`. */
export function valueInSegment(track: Track, segment: Segment, progress: number): unknown {
  const { start, end, from, to, easing, mirrored, mix = track.mix } = segment;
  const played = progress >= end ? 1 : Math.max(0, (progress - start) / (end - start));
  // Only a straight track follows its clock when the easing overshoots.
  let time = isStraight(track) ? progress : mirrored ? 1 - played : played;
  if (time && easing) {
    time = typeof easing === 'function' ? callEasing(easing, time) : easeOnce(track.host.$world, easing, time);
  }
  if (time === 0) return from;
  if (time === 1) return to;
  const [first, last] = [mixableValue(from, to), mixableValue(to, from)];
  return first === undefined ? from : mix(first as never, last as never, time);
}

/** How far the velocity that a spring took over has carried a track, by a position in the first iteration. */
function carriedDistance({ transition, velocity, host }: Track, position: number): number {
  if (!velocity || !transition.$clock || transition.lap) return 0;
  const { Clock, kernels } = host.$world;
  return velocity * kernels.springImpulseResponse(Clock.easing[transition.$clock], position);
}

/** A track's value at a position in its transition's iteration. */
export function valueAt(track: Track, position: number): unknown {
  const { segments, transition, property } = track;
  const progress = progressAt(transition, position);
  const index = lastPassing(1, segments.length - 1, (each) => segments[each].since <= progress);
  const value = givenValue(valueInSegment(track, segments[index], progress));
  if (typeof value !== 'number') return value;
  // An overshoot goes only as far as the property's range does.
  const { min = -Infinity, max = Infinity } = property.type.range ?? {};
  return clamp(value + carriedDistance(track, position), min, max);
}

/** Writes a track's value at a position to its property. It throws if a user's easing, mix function or setter does. */
export function writeTrack(track: Track, position: number): void {
  const value = valueAt(track, position);
  const { target, host, property } = track;
  if (host.destroyed) return;
  if (value === 'auto' && property.column?.table === 'Geometry' && host.$animationState?.layoutTiming) {
    host.$world.Driven.returnedSides[host.entity] |= 1 << sides.indexOf(property.column.name as Side);
  }
  target.$write(property, value);
}

/** Fills in the start values that a track was not given. A property that has no value at all jumps to the end value. */
export function fillStartValues(track: Track): void {
  const { target, property, segments } = track;
  const [first] = segments;
  if (first.from === undefined) {
    // A lane holds pixels. Its property can have a percentage only if that was assigned after the launch.
    const value =
      track.lane && property.percentage?.(target) ? property.start?.(target) : captureValue(target, property);
    first.from = value === undefined ? first.to : segmentValue(track, property, value);
  }
  track.fillLaterStarts?.(track);
}

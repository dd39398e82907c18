import type { World } from '../../components/world/world.ts';
import { releaseEasing } from './formulas.ts';

/** Makes an empty tween of a clock on an actor. */
export function addTween(world: World, clock: number, target: number, kind: number): number {
  const { Tween, Clock, Driven } = world;
  const tween = world.memory.take('Tween');
  for (let lane = 4 * tween; lane < 4 * tween + 4; lane++) Tween.columns[lane] = Tween.from[lane] = Tween.to[lane] = 0;
  Tween.invalidates[tween] = Tween.segment[tween] = 0;
  Tween.kind[tween] = kind;
  Tween.clock[tween] = clock;
  Tween.target[tween] = target;
  Tween.nextOfClock[tween] = Clock.firstTween[clock];
  Tween.nextOfTarget[tween] = Driven.firstTween[target];
  Clock.firstTween[clock] = Driven.firstTween[target] = tween;
  return tween;
}

/** Puts an empty segment in a tween's ring, after `previous`; with 0, it starts the ring. */
export function addSegment(world: World, tween: number, previous: number): number {
  const { Segments } = world;
  const segment = world.memory.take('Segments');
  for (let lane = 4 * segment; lane < 4 * segment + 4; lane++) Segments.from[lane] = Segments.to[lane] = 0;
  Segments.easing[segment] = 0;
  if (previous) Segments.next[previous] = segment;
  else world.Tween.segment[tween] = segment;
  Segments.next[segment] = world.Tween.segment[tween];
  return segment;
}

/** Frees a clock's tweens. */
export function removeTweens(world: World, clock: number): void {
  const { Tween, Segments, Driven, memory } = world;
  for (let tween = world.Clock.firstTween[clock]; tween; tween = Tween.nextOfClock[tween]) {
    let links = Driven.firstTween;
    let at = Tween.target[tween];
    for (; at && links[at] !== tween; links = Tween.nextOfTarget) at = links[at];
    if (at) links[at] = Tween.nextOfTarget[tween];
    const first = Tween.segment[tween];
    for (let segment = first; segment; segment = Segments.next[segment] === first ? 0 : Segments.next[segment]) {
      releaseEasing(world, Segments.easing[segment]);
      memory.release('Segments', segment);
    }
    memory.release('Tween', tween);
  }
}

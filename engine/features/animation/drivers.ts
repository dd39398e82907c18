import { announceClocks, clockOwners } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { ImplicitState } from './implicit.ts';
import type { Observable } from './observable.ts';
import type { Timeline } from './timeline.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

// A property has one driver: these find it, and keep it so.

/** A transition's hold on one property. */
export interface Drive {
  transition: Transition;
  /** Where kernels advance it: 4 × its row in `Tween` + its place. With 0, it is a track that JavaScript serves. */
  lane: number;
}

/** What an object keeps about animation, beyond its rows. Most animated actors never need it. */
export interface AnimationState {
  /** The served tracks that it is the target or the host of. */
  readonly tracks: Set<Track>;
  /** Transitions that have left it, but whose signals are still to come. */
  untold: number;
  /** Its `transition`, then its saved easing states. */
  states?: (ImplicitState | null)[];
  /** How it follows layout, if it glides. */
  glide?: Timing;
  /** What was added to it by name. */
  named?: Map<string, Timeline>;
}

/** An object's {@link AnimationState}, made on first use. */
export function animationStateOf(target: Observable): AnimationState {
  target.$animationState ??= { tracks: new Set(), untold: 0 };
  return target.$animationState;
}

/** The property of a name, or the parts of a shorthand. */
export function partsOf(target: Observable, name: string): Property[] {
  const property = target.$property(name);
  return property.parts?.flatMap((part) => partsOf(target, part)) ?? [property];
}

const NONE: readonly Drive[] = [];

/**
 * The drives of a property, also those that are still in their delay; the oldest first. Without a property, all that
 * ties a transition to an actor, free lanes included.
 */
export function drivesOn(target: Observable, property?: Property): readonly Drive[] {
  const { $world: world, entity, $animationState: motion } = target as Actor;
  let tween = property && !property.column ? 0 : world.Driven.firstTween[entity];
  if (!tween && !motion?.tracks.size) return NONE;
  const drives: Drive[] = [...(motion?.tracks ?? [])].filter(
    (track) => !property || (track.target === target && track.property.name === property.name),
  );
  for (; tween; tween = world.Tween.nextOfTarget[tween]) {
    const transition = world.resource(clockOwners).byClock[world.Tween.clock[tween]] as Transition;
    for (let lane = 4 * tween; lane < 4 * tween + 4; lane++) {
      if (!property || world.Tween.columns[lane] === property.column?.id) drives.push({ transition, lane });
    }
  }
  return drives.sort((a, b) => a.transition.$serial - b.transition.$serial);
}

/** Whether a transition still has the property of one of its drives. */
export function holds(drive: Drive): boolean {
  const { transition, lane, target } = drive as Track;
  return !!(
    transition.$clock &&
    (lane ? transition.$world.Tween.columns[lane] : target.$animationState?.tracks.has(drive as Track))
  );
}

/** Enters a served track with its target and its host, or strikes it out. */
export function listTrack(track: Track, edit: 'add' | 'delete'): void {
  for (const holder of [track.target, track.host]) animationStateOf(holder).tracks[edit](track);
}

/** Takes a property from a transition, which ends, at a stage time or now, if it has nothing else to drive. */
export function release(drive: Drive, time?: number): void {
  const { transition, lane } = drive;
  if (!holds(drive)) return;
  if (lane) transition.$world.Tween.columns[lane] = 0;
  else listTrack(drive as Track, 'delete');
  if (!--transition.$driven) transition.$end(time);
}

/** An assignment that does not animate: it stops the property's transitions, and sets the value. */
export function assignNow(target: Observable, property: Property, value: unknown): void {
  const drives = drivesOn(target, property);
  for (const drive of drives) release(drive);
  target.$write(property, value);
  if (drives.length) announceClocks(drives[0].transition.$world);
}

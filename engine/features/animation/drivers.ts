// A property is driven by a lane of a tween, or by a track that JavaScript writes. This file finds and stops both kinds.
import { TweenKind, UnsetEnd } from '../../../components/tween.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { isDriving, jsTracksOn, sharersOf, unregisterTrack } from './animation-state.ts';
import { collectEnded, stopTransition } from './ending.ts';
import { LayoutValue } from './layout-value.ts';
import type { Observable } from './observable.ts';
import { type Player, playerOf } from './player.ts';
import { sendSignals } from './signals.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** The property of a name or, if that is a shorthand, its parts. */
export function partsOf(target: Observable, name: string): Property[] {
  const property = target.$property(name);
  return property.parts?.flatMap((part) => partsOf(target, part)) ?? [property];
}

/** The newer of two transitions, either of which may be missing. */
export const newerOf = (a: Transition | undefined, b: Transition | undefined): Transition | undefined =>
  a && (!b || a.$serial > b.$serial) ? a : b;

/** The newest transition that drives a property, also if it is still in its delay. */
export function newestDriver(target: Observable, property: Property): Transition | undefined {
  let newest: Transition | undefined;
  if (property.column) {
    const { $world: world, entity } = target as Actor;
    const tween = world.kernels.findTween(entity, property.column.id);
    if (tween) newest = playerOf(world).transitions[world.Tween.clock[tween]];
  }
  const tracks = jsTracksOn(target, property);
  if (tracks) for (const { transition } of tracks) newest = newerOf(newest, transition);
  return newest;
}

/** The keyword, such as `'auto'`, that a property's newest transition is taking it to, or undefined. */
export function pendingKeyword(target: Observable, property: Property): unknown {
  const driver = newestDriver(target, property);
  if (!driver || driver.$backward) return undefined;
  for (const { transition, segments } of jsTracksOn(target, property) ?? []) {
    const end = segments.at(-1)?.to;
    if (transition === driver) return end instanceof LayoutValue ? end.given : undefined;
  }
  const { Tween, Segments, kernels } = driver.$world;
  const column = property.column?.id as number;
  const tween = kernels.findTween((target as Actor).entity, column);
  let segment = Tween.kind[tween] & TweenKind.keyframed ? Tween.segment[tween] : 0;
  while (Segments.next[segment]) segment = Segments.next[segment];
  const place = Tween.columns.subarray(4 * tween, 4 * tween + 4).indexOf(column);
  return (segment ? Segments.unset[segment] : Tween.unset[tween]) & (UnsetEnd.to << place) ? 'auto' : undefined;
}

/** All the transitions that animate an actor or end with it, oldest first. */
export function transitionsOf({ $world: world, entity, $animationState: state }: Actor): Transition[] {
  const found = new Set(state?.hostedTransitions);
  for (const { transition } of state?.hostedTracks ?? []) found.add(transition);
  for (let tween = world.Driven.firstTween[entity]; tween; tween = world.Tween.older[tween]) {
    found.add(playerOf(world).transitions[world.Tween.clock[tween]] as Transition);
  }
  return [...found].sort((a, b) => a.$serial - b.$serial);
}

/** Takes a track's property from its transition at a stage time, or now. A transition that has no other one stops. */
export function releaseTrack(track: Track, time = track.host.$world.Time.now[0]): void {
  if (!isDriving(track)) return;
  const { transition, lane } = track;
  const { kernels } = track.host.$world;
  if (lane) kernels.releaseLanes(lane >> 2, 1 << (lane & 3), time);
  else {
    unregisterTrack(track);
    kernels.releaseProperties(transition.$clock, 1, time);
  }
  collectEnded(transition.$player);
}

/** Takes a property from all of its transitions. If it had any, it returns their player, which has signals to send. */
export function releaseProperty(target: Observable, property: Property): Player | undefined {
  let player: Player | undefined;
  if (property.column) {
    const { $world: world, entity } = target as Actor;
    if (world.Driven.firstTween[entity] && world.kernels.releaseColumn(entity, property.column.id)) {
      player = playerOf(world);
      collectEnded(player);
    }
  }
  const tracks = jsTracksOn(target, property);
  if (!tracks) return player;
  for (const track of tracks) {
    player = track.transition.$player;
    releaseTrack(track);
  }
  return player;
}

/** Makes an assignment that does not animate: it stops the property's transitions, and sets the value. */
export function assignNow(target: Observable, property: Property, value: unknown): void {
  let player = releaseProperty(target, property);
  if (property.sharesWith)
    for (const other of sharersOf(target, property)) player = releaseProperty(target, other) ?? player;
  target.$write(property, value);
  if (player) sendSignals(player);
}

/** Lets go of an actor that is being destroyed. Its own transitions stop, and a group goes on with its other actors. */
export function releaseActor(player: Player, actor: Actor): void {
  const { $world: world, entity, $animationState: state } = actor;
  if (world.Driven.firstTween[entity]) {
    world.kernels.releaseActor(entity);
    collectEnded(player);
  }
  if (!state) return;
  for (const transition of state.hostedTransitions ?? []) stopTransition(transition);
  for (const track of state.hostedTracks ?? []) releaseTrack(track);
}

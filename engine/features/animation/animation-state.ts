import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { ImplicitState } from './implicit.ts';
import type { Observable } from './observable.ts';
import type { Timeline } from './timelines/timeline.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** What JavaScript keeps about one object's animation. An actor that only the kernels animate has none. */
export class AnimationState {
  /** The tracks that JavaScript drives on its properties, by the property's name and oldest first. No set is empty. */
  jsTracks: Map<string, Set<Track>> | undefined;
  /** The tracks that JavaScript drives and that end with this actor: its own, and those of its effects, for example. */
  hostedTracks: Set<Track> | undefined;
  /** The transitions that end with this actor, other than those whose first tween is on it. */
  hostedTransitions: Set<Transition> | undefined;
  /** How many of its transitions have ended without yet sending `transition-stopped`. */
  unsentStops = 0;
  /** Its `transition`, followed by its saved easing states. */
  easingStates: (ImplicitState | null)[] | undefined;
  /** The timing by which it moves to each new box from layout. */
  layoutTiming: Timing | undefined;
  /** The timelines that were added to it by name. */
  named: Map<string, Timeline> | undefined;
}

/** An object's {@link AnimationState}, which is made on first use. */
export function animationStateOf(target: Observable): AnimationState {
  if (target.$isDirect) target.$isDirect = false;
  target.$animationState ??= new AnimationState();
  return target.$animationState;
}

/** The tracks that JavaScript drives on a property, oldest first, or undefined if there is none. */
export const jsTracksOn = (target: Observable, { name }: Property): Set<Track> | undefined =>
  target.$animationState?.jsTracks?.get(name);

/** The properties that write some of the same state as this one. A subclass's own of the same name is not among them. */
export const sharersOf = (target: Observable, { name, sharesWith = [] }: Property): Property[] =>
  sharesWith.map((other) => target.$property(other)).filter((other) => other.sharesWith?.includes(name));

/** Records that JavaScript drives a track, with its target and with its host. */
export function registerTrack(track: Track): void {
  const { target, host, property } = track;
  const [ofTarget, ofHost] = [animationStateOf(target), animationStateOf(host)];
  ofTarget.jsTracks ??= new Map();
  const tracks = (jsTracksOn(target, property) ?? new Set()).add(track);
  const serialOf = ({ transition }: Track) => transition.$serial;
  // Only a transition that replaces an earlier one is not the newest.
  const isNewest = serialOf(track) === track.transition.$player.serial;
  ofTarget.jsTracks.set(
    property.name,
    isNewest ? tracks : new Set([...tracks].sort((a, b) => serialOf(a) - serialOf(b))),
  );
  ofHost.hostedTracks ??= new Set();
  ofHost.hostedTracks.add(track);
}

/** Undoes {@link registerTrack}. */
export function unregisterTrack(track: Track): void {
  const { target, host, property } = track;
  const tracks = jsTracksOn(target, property);
  tracks?.delete(track);
  if (!tracks?.size) target.$animationState?.jsTracks?.delete(property.name);
  host.$animationState?.hostedTracks?.delete(track);
}

/** Whether a track's transition still drives its property. */
export function isDriving(track: Track): boolean {
  const { transition, lane, host } = track;
  if (!transition.$clock) return false;
  return lane ? host.$world.Tween.columns[lane] !== 0 : (host.$animationState?.hostedTracks?.has(track) ?? false);
}

/** Whether an actor has any transition, also one that is paused or in its delay. */
export function hasTransitions({ $world: world, entity, $animationState: state }: Actor): boolean {
  return !!(world.Driven.firstTween[entity] || state?.hostedTracks?.size || state?.hostedTransitions?.size);
}

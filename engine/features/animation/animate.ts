import { TroupeError } from '../../../base/error.ts';
import type { Actor, ActorProps } from '../../core/handles.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import { checkKeys } from '../../values/options.ts';
import { parseValue, stringType } from '../../values/value-type.ts';
import { assignNow } from './drivers.ts';
import { type KeyframeTiming, spreadEasing, tracksOf } from './keyframes.ts';
import { launch } from './launch.ts';
import type { Observable } from './observable.ts';
import { parseTiming, type TimingOptions, timingNames } from './timing.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** What `animate()` takes: end values, a list of values for a property, or a list of keyframes. */
export type AnimateProps<Props = ActorProps> =
  { [Name in keyof Props]?: Props[Name] | readonly Props[Name][] } | readonly (Partial<Props> & KeyframeTiming)[];

/** The properties that a class's `notify:` signals tell of. */
export type ObservedProps<Signals> = {
  [Name in keyof Signals as Name extends `notify:${infer Property}` ? Property : never]?: Signals[Name];
};

/** How an animation runs. Times are milliseconds. */
export interface AnimateOptions<Props = ActorProps> extends TimingOptions {
  /** Start values, shown at once. A property that has no end value goes to the value that it has now. */
  from?: Partial<Props>;
  /** Values that are set at once while the others animate. */
  set?: Partial<Props>;
  /** A name for `getTransition` and `transition-stopped`. */
  name?: string;
}

const optionNames = [...timingNames, 'from', 'set', 'name'];

/** The actor on whose stage an object is animated. */
export function hostOf(target: Observable, fallback?: Actor | null): Actor {
  const host = target.$animationHost() ?? fallback;
  if (host) return host;
  throw new TroupeError('not-animatable', `${target} is on no stage. Add it to an actor, or pass a stage.`);
}

/** The first property as it was written, which may be a shorthand. */
function firstName(props: object, tracks: Track[]): string {
  if (!Array.isArray(props)) for (const name in props) return name;
  return tracks[0]?.property.name ?? '';
}

/** Starts a transition of an object's properties. */
export function animateOn(
  host: Actor,
  target: Observable,
  props: object,
  options: AnimateOptions<object> = {},
): Transition {
  host.$liveEntity();
  checkKeys(options, optionNames, 'animate()');
  const { from, set, name } = options;
  if (name !== undefined) parseValue(stringType, name, target, 'name');
  const timing = parseTiming(options, target);
  const tracks = spreadEasing(tracksOf(target, host, props, from), timing);
  const immediate = set !== undefined && target.$parseAll(set);
  const transition = launch(host, name ?? firstName(props, tracks), timing, tracks);
  if (immediate) eachAssignment(immediate, (property, value) => host.destroyed || assignNow(target, property, value));
  return timing.duration || timing.delay ? transition : transition.finish();
}

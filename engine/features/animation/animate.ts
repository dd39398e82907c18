// One call of `animate()`, from top to bottom. advance.ts has what the transition then does in each frame.
import { TroupeError } from '../../../base/error.ts';
import type { Actor, ActorProps } from '../../core/handles.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import { checkKeys } from '../../values/options.ts';
import { booleanType, functionType, parseValue, stringType } from '../../values/value-type.ts';
import { playWhilePaused } from './advance.ts';
import { assignNow } from './drivers.ts';
import { buildTracks, type KeyframeTiming, moveEasingIntoSegments } from './keyframes.ts';
import { launchRequests, launchTracks } from './launch.ts';
import type { SomeMix } from './mix.ts';
import type { Observable } from './observable.ts';
import { playerOf } from './player.ts';
import { sendSignals } from './signals.ts';
import { parseTiming, type TimingOptions, timingNames } from './timing.ts';
import type { Transition } from './transition.ts';
import { requestTweens } from './tween-requests.ts';

/** What `animate()` takes: end values, a list of values for a property, or a list of keyframes. */
export type AnimateProps<Props = ActorProps> =
  { [Name in keyof Props]?: Props[Name] | readonly Props[Name][] } | readonly (Partial<Props> & KeyframeTiming)[];

/** The properties for which a class has `notify:` signals. */
export type ObservedProps<Signals> = {
  [Name in keyof Signals as Name extends `notify:${infer Property}` ? Property : never]?: Signals[Name];
};

/** How an animation runs. Times are milliseconds. */
export interface AnimateOptions<Props = ActorProps> extends TimingOptions {
  /** Start values, shown at once. A property that has no end value goes to the value that it has now. */
  from?: Partial<Props>;
  /** Values that are set at once while the others animate. */
  set?: Partial<Props>;
  /**
   * A name for `getTransition` and `transition-stopped`.
   * @default the name of its first property
   */
  name?: string;
  /**
   * Plays on while `stage.paused` holds the other transitions, as a pause menu's own motion must.
   * @default false
   */
  whilePaused?: boolean;
  /**
   * Mixes the values of each property, in place of their type's function. It takes and gives values as the property
   * reads them.
   *
   * @example
   * label.animate({ text: 'Game over' }, { mix: (_: string, to: string, t) => to.slice(0, t * to.length) });
   */
  mix?: SomeMix;
}

const optionNames = [...timingNames, 'from', 'set', 'name', 'mix', 'whilePaused'];

/** The actor on whose stage an object is animated. `fallback` is for an object that is on no stage. */
export function hostOf(target: Observable, fallback?: Actor | null): Actor {
  const host = target.$animationHost() ?? fallback;
  if (host) return host;
  throw new TroupeError('not-animatable', `${target} is on no stage. Add it to an actor, or pass a stage.`);
}

/** The first property of some end values as the user wrote it, which may be a shorthand. */
function firstName(props: object): string | undefined {
  if (!Array.isArray(props)) for (const name in props) return name;
}

/** Starts a transition of an object's properties, on the stage of `host`. */
export function animateOn(
  host: Actor,
  target: Observable,
  props: object,
  options: AnimateOptions<object> = {},
): Transition {
  // 1. Check the options. Nothing changes before step 3, so a call that is refused leaves the scene as it was.
  host.$liveEntity();
  checkKeys(options, optionNames, 'animate()');
  const { from, set, name, mix, whilePaused } = options;
  if (whilePaused !== undefined) parseValue(booleanType, whilePaused, target, 'whilePaused');
  if (name !== undefined) parseValue(stringType, name, target, 'name');
  if (mix !== undefined) parseValue(functionType, mix, target, 'mix');
  const timing = parseTiming(options, target);
  const immediate = set === undefined ? undefined : target.$parseAll(set);

  // 2. Check the values. Plain values for an actor's columns become requests to the kernels, and the others tracks.
  const player = playerOf(host.$world);
  const mayBePlain = target === host && mix === undefined && typeof timing.easing !== 'function';
  const tracks =
    mayBePlain && requestTweens(player, host, props, from)
      ? undefined
      : moveEasingIntoSegments(buildTracks({ target, host, customMix: mix }, props, from), timing);

  // 3. Make the clock and its tweens, take the properties over from older transitions, and show the start values.
  const ownName = name ?? firstName(props) ?? tracks?.[0]?.property.name ?? '';
  const transition = tracks
    ? launchTracks(host, ownName, timing, tracks)
    : launchRequests(player, host, ownName, timing);
  if (!tracks && from !== undefined) host.$world.kernels.showStartValues(transition.$clock);
  if (whilePaused) playWhilePaused(transition);

  // 4. Tell the listeners of the transitions that were overridden, and make the changes that take no time.
  sendSignals(player);
  if (immediate) eachAssignment(immediate, (property, value) => host.destroyed || assignNow(target, property, value));
  return timing.duration || timing.delay ? transition : transition.finish();
}

import { overLimit, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property, PropertyDeclarations } from '../../objects/property.ts';
import { sameValue } from '../../objects/property-object.ts';
import { checkKeys, isRecord } from '../../values/options.ts';
import { listType, or, parseValue, testedType } from '../../values/value-type.ts';
import { animationStateOf, assignNow, drivesOn, partsOf } from './drivers.ts';
import { launch } from './launch.ts';
import { setGliding } from './layout-transition.ts';
import { findMix, isKeyword, mixes } from './mix.ts';
import { type EasingState, easingStateNames, parseTiming, type Timing } from './timing.ts';
import { makeTrack, startValue } from './track.ts';

/** How plain assignments animate. */
export interface ImplicitTransition extends EasingState {
  /** The properties that animate, with `'allocation'` for what layout does; all but integers by default. */
  properties?: readonly string[];
}

/** An actor's animation properties. */
export interface AnimationProps {
  /** Makes assignments, and the changes that layout makes to its box, animate. */
  transition: ImplicitTransition | null;
}

/** An {@link ImplicitTransition} that has been checked. */
export interface ImplicitState {
  given: ImplicitTransition;
  timing: Timing;
  /** Its `properties`, with shorthands spelt out. */
  names: string[] | undefined;
}

const MAX_SAVED_STATES = 1000;

const namesType = listType<string>('a list of names', (name) => typeof name === 'string');
const stateType = or(
  testedType<ImplicitTransition>('transition', '{ duration, delay, easing, properties }', isRecord),
  null,
);

function parseState(actor: Actor, given: ImplicitTransition): ImplicitState {
  checkKeys(given, [...easingStateNames, 'properties'], `${actor}'s transition`);
  const { properties } = given;
  const spellOut = (name: string) => (name === 'allocation' ? name : partsOf(actor, name).map((part) => part.name));
  const names =
    properties === undefined ? properties : parseValue(namesType, properties, actor, 'properties').flatMap(spellOut);
  return { given: Object.freeze({ ...given }), timing: parseTiming(given, actor), names };
}

/** The timing by which a property of an actor changes; undefined if it changes at once. */
function implicitTiming({ $animationState: motion }: Actor, name: string, byDefault = true): Timing | undefined {
  const state = motion?.states?.at(-1);
  const takesTime = state && (state.timing.duration || state.timing.delay);
  return takesTime && (state.names?.includes(name) ?? byDefault) ? state.timing : undefined;
}

function editStates(actor: Actor, edit: (states: (ImplicitState | null)[]) => unknown): void {
  actor.$liveEntity();
  const motion = animationStateOf(actor);
  motion.states ??= [null];
  edit(motion.states);
  setGliding(actor, implicitTiming(actor, 'allocation'));
}

/** Makes assignments animate until the state is restored. */
export function saveEasingState(actor: Actor, given: ImplicitTransition = {}): void {
  const state = parseState(actor, given);
  editStates(actor, (states) => {
    if (states.length <= MAX_SAVED_STATES) return states.push(state);
    throw overLimit(actor, MAX_SAVED_STATES, 'saved easing states');
  });
}

/** Returns to the easing state before the last save. */
export function restoreEasingState(actor: Actor): void {
  editStates(actor, (states) => {
    if (states.length > 1) return states.pop();
    throw new TroupeError('invalid-value', `${actor} has no saved easing state. Call saveEasingState() first.`);
  });
}

/** The declarations of {@link AnimationProps}. */
export const animationProperties = (): PropertyDeclarations<Actor> => ({
  transition: {
    type: stateType,
    get: (actor) => actor.$animationState?.states?.[0]?.given ?? null,
    check: (actor, given) => given && parseState(actor, given),
    set: (actor, given) => editStates(actor, (states) => states.fill(given ? parseState(actor, given) : null, 0, 1)),
  },
});

/** An assignment to an actor: it starts a transition if the easing state says so, and else sets the value. */
export function changeProperty(actor: Actor, property: Property, value: unknown): void {
  const { name, type } = property;
  // Whole numbers are mostly counts and indices, whose values on the way mean nothing.
  const timing = actor.$animationState && implicitTiming(actor, name, type.name !== 'integer');
  const mixable = timing && findMix(actor.$world.resource(mixes), type, value);
  const current = mixable && startValue(actor, property);
  const drive = mixable && drivesOn(actor, property).at(-1);
  if (!mixable || isKeyword(type, current) || (!drive && sameValue(current, value))) assignNow(actor, property, value);
  else if (!sameValue(drive?.transition.$goal, value)) {
    launch(actor, name, timing, [makeTrack(actor, actor, property, value)]).$goal = value;
  }
}

// Implicit transitions: assignments that animate because of an actor's `transition` or a saved easing state.
import { overLimit, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property, PropertyDeclarations } from '../../objects/property.ts';
import { sameValue } from '../../objects/property-object.ts';
import { checkKeys, isRecord } from '../../values/options.ts';
import { isPercentage } from '../../values/percentage.ts';
import { listType, or, parseValue, testedType } from '../../values/value-type.ts';
import { animationStateOf } from './animation-state.ts';
import { assignNow, newestDriver, partsOf } from './drivers.ts';
import { fitsLane } from './lanes.ts';
import { launchRequests, launchTracks } from './launch.ts';
import { setLayoutTiming } from './layout-transition.ts';
import { presentAmount, storedValue } from './layout-value.ts';
import { findMix, isKeyword, mixes } from './mix.ts';
import { countGoalChanges, setGoal } from './moving-goal.ts';
import { playerOf } from './player.ts';
import { sendSignals } from './signals.ts';
import { type EasingState, easingStateNames, parseTiming, type Timing } from './timing.ts';
import { createTrack } from './track.ts';
import { clearRequests, requestEnd } from './tween-requests.ts';

/** How plain assignments animate. */
export interface ImplicitTransition extends EasingState {
  /**
   * The properties that animate. `'allocation'` stands for the changes that layout makes.
   * @default all but those that are whole numbers
   */
  properties?: readonly string[];
}

/** An actor's animation properties. */
export interface AnimationProps {
  /**
   * Makes assignments, and the changes that layout makes to its box, animate.
   * @default null
   */
  transition: ImplicitTransition | null;
}

/** An {@link ImplicitTransition} that has been checked. */
export interface ImplicitState {
  /** A frozen copy of what the user gave. */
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

/** The timing by which a property of an actor changes, or undefined if it changes at once. */
function implicitTiming(actor: Actor, name: string, animatesByDefault = true): Timing | undefined {
  const state = actor.$animationState?.easingStates?.at(-1);
  const takesTime = state && (state.timing.duration || state.timing.delay);
  return takesTime && (state.names?.includes(name) ?? animatesByDefault) ? state.timing : undefined;
}

/** Changes an actor's stack of easing states, and then makes its layout follow the one on top. */
function editStates(actor: Actor, edit: (states: (ImplicitState | null)[]) => unknown): void {
  actor.$liveEntity();
  const state = animationStateOf(actor);
  state.easingStates ??= [null];
  edit(state.easingStates);
  setLayoutTiming(actor, implicitTiming(actor, 'allocation'));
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
    get: (actor) => actor.$animationState?.easingStates?.[0]?.given ?? null,
    check: (actor, given) => given && parseState(actor, given),
    set: (actor, given) => editStates(actor, (states) => states.fill(given ? parseState(actor, given) : null, 0, 1)),
  },
});

/** Whether there are values between the one that a property has and another. */
function hasWayToGo(actor: Actor, property: Property, value: unknown): boolean {
  if (isKeyword(property.type, value)) return storedValue(actor, property) !== value;
  if (isPercentage(value) && sameValue(property.percentage?.(actor), value)) return false;
  const current = presentAmount(actor, property);
  return !isKeyword(property.type, current) && !sameValue(current, value);
}

/** Starts the transition of a property to an assigned value, unless it is on its way there. Returns false if it must jump. */
function animateAssignment(actor: Actor, property: Property, value: unknown, timing: Timing): boolean {
  const { name } = property;
  const player = playerOf(actor.$world);
  const driver = newestDriver(actor, property);
  if (driver && sameValue(driver.$goal, value)) return true;
  if (!driver && !hasWayToGo(actor, property, value)) return false;
  const changes = countGoalChanges(driver);
  clearRequests(player);
  if (typeof timing.easing !== 'function' && requestEnd(player, actor, property, value)) {
    setGoal(launchRequests(player, actor, name, timing), value, changes);
    sendSignals(player);
  } else {
    const track = createTrack({ target: actor, host: actor }, property, value);
    launchTracks(actor, name, timing, [track], (transition) => setGoal(transition, value, changes));
  }
  return true;
}

/** Whether an implicit transition can take a property of an actor to a value. */
function canAnimate(actor: Actor, property: Property, value: unknown): boolean {
  if (fitsLane(property) && typeof value === 'number') return true;
  if (!isKeyword(property.type, value)) return !!findMix(actor.$world.resource(mixes), property.type, value);
  // A length that is unset gives the actor a new box, which its layout transition animates, if it has one.
  return !!property.start && !(property.type.name === 'length' && actor.$animationState?.layoutTiming);
}

/** Makes an assignment to an actor. It starts a transition if the easing state says so, and else sets the value. */
export function changeProperty(actor: Actor, property: Property, value: unknown): void {
  // Whole numbers are mostly counts and indices, whose values on the way mean nothing.
  const timing = actor.$animationState && implicitTiming(actor, property.name, property.type.name !== 'integer');
  const animates = timing && canAnimate(actor, property, value) && animateAssignment(actor, property, value, timing);
  if (!animates) assignNow(actor, property, value);
}

import { TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { settle } from '../../core/tree.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { isRecord } from '../../values/options.ts';
import { booleanType, or, testedType } from '../../values/value-type.ts';
import { refreshMirrorSubtree } from '../accessibility/index.ts';
import { disabledEntities, focus, keyboard } from '../focus/index.ts';
import { pointers } from '../input/index.ts';
import { isIn, State } from './states.ts';
import { StyledActor, styledActorOf } from './styled-actor.ts';
import { parseStyles, type StateStyles } from './styles.ts';
import { STATE_SIGNALS, stateTracker } from './tracker.ts';

/** The properties that decide an actor's states, and how it looks in them. */
export interface InteractionProps {
  /**
   * Keeps the user from focusing, activating, dragging or editing the actor and its descendants, and tells screen readers.
   * As in HTML, it reads as it was assigned, also inside a disabled ancestor.
   * @default false
   */
  disabled: boolean;
  /**
   * Property values for each state. They animate by the actor's `transition`, and return when the state ends. A style for
   * `hovered` or `pressed` makes the actor reactive.
   *
   * @default null
   * @example
   * card.set({ transition: { duration: 100 }, styles: { hovered: { scale: 1.05 }, disabled: { opacity: 0.4 } } });
   */
  styles: Readonly<StateStyles> | null;
}

/** An actor's states, as they are read. Each has a `notify:` signal. */
export interface InteractionAccessors extends InteractionProps {
  /** Whether a mouse or a pen is over the actor or a descendant. It is false while the actor is disabled. */
  readonly hovered: boolean;
  /** Whether the actor or a descendant is held down: by a pointer, by Space or Enter, or by a gamepad's A. */
  readonly pressed: boolean;
  /** Whether the actor has the key focus and should show it, because the user last pressed a key and not a pointer. */
  readonly focusVisible: boolean;
}

/** Starts the input that some `State` bits depend on. */
function startInputFor({ $world: world }: Actor, states: number): void {
  if (states & (State.hovered | State.pressed | State.focusVisible)) world.resource(pointers).keepHover();
  if (states & State.focusVisible) world.resource(keyboard);
}

/** Declares a state that only input can change. */
function inputState(name: 'hovered' | 'pressed' | 'focusVisible'): PropertyDeclaration<Actor> {
  const refuse = (actor: Actor) => {
    throw new TroupeError('invalid-value', `${actor}: ${name} follows the user's input, and cannot be set.`);
  };
  return {
    type: booleanType,
    get(actor) {
      actor.$liveEntity();
      if (name !== 'focusVisible') startInputFor(actor, State[name]);
      return isIn[name](actor);
    },
    check: refuse,
    accessors: () => ({
      // A subclass in JavaScript makes a member of its own by assigning to it, and may have done so with this name.
      set(value) {
        if (Object.hasOwn(this.constructor, '$className')) refuse(this);
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    }),
  };
}

function setDisabled(actor: Actor, disabled: boolean): void {
  const { $world: world, entity } = actor;
  const entities = world.resource(disabledEntities);
  if (disabled === entities.has(entity)) return;
  entities[disabled ? 'add' : 'delete'](entity);
  refreshMirrorSubtree(actor);
  world.existing(focus)?.noteDisabled(actor);
  // The focus leaves a disabled actor, and its gestures are cancelled, when the scene settles.
  if (!world.closed) settle(world);
}

function setStyles(actor: Actor, styles: StateStyles | null): void {
  const known = styledActorOf(actor);
  if (!known && !styles) return;
  const { given, rules } = styles ? parseStyles(actor, styles) : { given: null, rules: [] };
  const tracker = actor.$world.resource(stateTracker);
  const styled = known ?? new StyledActor(actor);
  actor.$store('$styles', styled);
  tracker.unfollow(styled);
  styled.setStyles(given, rules);
  startInputFor(actor, styled.usedStates);
  if (given) tracker.follow(styled);
  if (styled.usedStates & (State.hovered | State.pressed) && styled.source === actor) actor.reactive = true;
  // An actor's first styles are where it starts, so they do not animate.
  styled.update(!!known);
}

/** The declarations of `InteractionAccessors`. */
export const interactionProperties = (): PropertyDeclarations<Actor> => ({
  disabled: {
    type: booleanType,
    get: (actor) => !!actor.$world.existing(disabledEntities)?.has(actor.$liveEntity()),
    set: setDisabled,
  },
  styles: {
    type: or(testedType('record', 'an object of states, each with property values', isRecord), null),
    get: (actor) => styledActorOf(actor)?.given ?? null,
    check: (actor, styles) => styles && parseStyles(actor, styles),
    set: setStyles,
  },
  hovered: inputState('hovered'),
  pressed: inputState('pressed'),
  focusVisible: inputState('focusVisible'),
});

/** Starts to follow a state when an actor gets a listener for its `notify:` signal. Other signals are left alone. */
export function listenForState(actor: Actor, signal: string): void {
  if (!STATE_SIGNALS.includes(signal)) return;
  startInputFor(actor, State[signal.slice('notify:'.length) as keyof typeof State]);
  actor.$world.resource(stateTracker).track(actor);
}

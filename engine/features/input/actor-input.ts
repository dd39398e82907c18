import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { numberType, parseValue, stringType } from '../../values/value-type.ts';
import type {
  ActorEvent,
  ActorFocusEvent,
  ActorKeyEvent,
  ActorPointerEvent,
  ActorWheelEvent,
} from '../events/index.ts';
import { keyboard } from '../focus/index.ts';
import { pointers } from './pointers.ts';

/** An actor's pointer properties. */
export interface InputProps {
  /**
   * The CSS cursor to show over the actor and its descendants. With `''` it inherits its parent's.
   * @default ''
   */
  cursor: string;
}

/** The input events. Each is captured on its way down to its target and then bubbles, unless it says otherwise. */
export interface InputSignals {
  /** A button of a mouse has been pressed, or a finger or a pen has come down. */
  pointerdown: ActorPointerEvent;
  /** Sent once a frame for each pointer that has moved. */
  pointermove: ActorPointerEvent;
  /** A button has been released, or a finger or a pen has been lifted. */
  pointerup: ActorPointerEvent;
  /** A press has ended without a release. The target is the actor that was pressed. */
  pointercancel: ActorPointerEvent;
  /** The wheel has turned over the actor, or a touchpad has scrolled. */
  wheel: ActorWheelEvent;
  /** A key or a gamepad's button has been pressed, or repeats. The target is the actor with the key focus. */
  keydown: ActorKeyEvent;
  /** A key or a gamepad's button has been released. */
  keyup: ActorKeyEvent;
  /** A pointer has come over the actor or one of its descendants. Only the actor itself gets this. */
  pointerenter: ActorPointerEvent;
  /** A pointer has left the actor and all its descendants. Only the actor itself gets this. */
  pointerleave: ActorPointerEvent;
  /** The actor has gained the key focus. Ancestors can capture this, but it does not bubble. */
  focus: ActorFocusEvent;
  /** The actor has lost the key focus. Ancestors can capture this, but it does not bubble. */
  blur: ActorFocusEvent;
  /** Enter, Space, a gamepad's A or assistive technology has pressed the actor. It is captured, but does not bubble. */
  activate: ActorEvent;
}

/** The declarations of `InputProps`. */
export const inputProperties = (): PropertyDeclarations<Actor> => ({
  cursor: {
    type: stringType,
    initial: '',
    changed: ({ $world: world }) => world.resource(pointers).cursorChanged(),
  },
});

/** Starts the input that a signal needs. It is called when an actor gets its first listener for one, or loses its last. */
export function listenForInput({ $world: world }: Actor, signal: string, listening: boolean): void {
  const change = listening ? 1 : -1;
  switch (signal) {
    case 'keydown':
    case 'keyup':
      world.resource(keyboard);
      break;
    case 'pointerdown':
    case 'pointerup':
    case 'pointercancel':
    case 'wheel':
      world.resource(pointers);
      break;
    case 'pointermove':
      world.resource(pointers).countMoveListener(change);
      break;
    case 'pointerenter':
    case 'pointerleave':
      world.resource(pointers).countHoverListener(change);
  }
}

/** Sends an actor the events of one pointer until its release, or of all pointers. Returns the function that ends that. */
export function grabPointer(actor: Actor, pointerId: number | undefined): () => void {
  actor.$liveEntity();
  const state = actor.$world.resource(pointers);
  const release =
    pointerId === undefined
      ? state.grabs.add(actor)
      : state.grabPress(parseValue(numberType(), pointerId, actor, 'pointerId'), actor);
  state.invalidateHover();
  return () => {
    release();
    state.invalidateHover();
  };
}

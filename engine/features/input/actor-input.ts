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
import { addGrab } from '../events/index.ts';
import { keys } from '../focus/index.ts';
import { pointers } from './pointers.ts';

/** How an actor meets the pointer. */
export interface InputProps {
  /** The CSS cursor over it and, unless they have their own, over its descendants. `''` leaves it to its parent. */
  cursor: string;
}

/** The input events. All but the last five go down to their target and back up. */
export interface InputSignals {
  pointerdown: ActorPointerEvent;
  /** Sent once a frame for each pointer that moved. */
  pointermove: ActorPointerEvent;
  pointerup: ActorPointerEvent;
  /** A press has ended without a release. It goes to the actor that was pressed. */
  pointercancel: ActorPointerEvent;
  wheel: ActorWheelEvent;
  keydown: ActorKeyEvent;
  keyup: ActorKeyEvent;
  /** A pointer has come over it or one of its descendants. */
  pointerenter: ActorPointerEvent;
  /** A pointer is no longer over it or any of its descendants. */
  pointerleave: ActorPointerEvent;
  /** It has the key focus. Ancestors can capture this. */
  focus: ActorFocusEvent;
  /** It has lost the key focus. Ancestors can capture this. */
  blur: ActorFocusEvent;
  /** Enter, Space, a gamepad's A or assistive technology has pressed it. Ancestors can capture this. */
  activate: ActorEvent;
}

/** The declarations of the input properties. */
export const inputProperties = (): PropertyDeclarations<Actor> => ({
  cursor: {
    type: stringType,
    initial: '',
    changed: ({ $world: world }) => world.resource(pointers).followHover(1),
  },
});

/** Starts the input that a signal needs, when it gets its first listener or loses its last. */
export function listenForInput({ $world: world }: Actor, signal: string, listening: boolean): void {
  if (/^key(down|up)$/.test(signal)) world.resource(keys);
  if (!/^(pointer|wheel$)/.test(signal)) return;
  const state = world.resource(pointers);
  const change = listening ? 1 : -1;
  if (signal === 'pointermove') state.moveListeners += change;
  if (signal === 'pointerenter' || signal === 'pointerleave') state.followHover(change);
}

/** Sends an actor the events of one pointer until its release, or of all pointers. Returns the function that lets go. */
export function grabPointer(actor: Actor, pointerId: number | undefined): () => void {
  actor.$liveEntity();
  const state = actor.$world.resource(pointers);
  const all = pointerId === undefined;
  const press = all ? undefined : state.all.get(parseValue(numberType(), pointerId, actor, 'pointerId'))?.press;
  const release = all ? addGrab(state.grabs, actor) : undefined;
  if (press) press.grab = actor;
  state.repick();
  return () => {
    release?.();
    if (press?.grab === actor) press.grab = undefined;
    state.repick();
  };
}

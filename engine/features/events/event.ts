import type { KeyInput, PointerInput, WheelInput } from '../../../components/input.ts';
import type { Actor } from '../../core/handles.ts';

/**
 * An input event. As in the DOM, it is captured on its way down from the stage to its target, and then bubbles back up.
 * @example
 * list.on('pointerdown', (event) => {
 *   if (event.target !== event.currentTarget) event.stopPropagation();
 * });
 */
export class ActorEvent {
  /** The actor whose listener is running. */
  currentTarget: Actor;
  /** Whether `preventDefault` has been called. */
  defaultPrevented = false;
  /** @internal Whether `stopPropagation` has been called. */
  $stopped = false;

  /** @internal */
  constructor(
    /** The name of its signal, such as `'pointerdown'`. */
    readonly type: string,
    /** The actor that the event is for. */
    readonly target: Actor,
  ) {
    this.currentTarget = target;
  }

  /** Keeps the event from the actors further along its path, and from their actions. A stopped key moves no focus. */
  stopPropagation(): void {
    this.$stopped = true;
  }

  /** Cancels what the browser or the stage would do by default, such as scrolling, moving the focus or opening a menu. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

/** The fields that an event takes from its input record. */
type InputFields<Input> = Readonly<Required<Omit<Input, 'type' | 'displaySize'>>>;

/** An event of a mouse, finger or pen. */
export interface ActorPointerEvent extends ActorEvent, InputFields<PointerInput> {
  /** For a press and its release: 1 for a single click, 2 for a double click, and so on. For other events it is 0. */
  readonly clickCount: number;
}

/** An event of the wheel. Its deltas are pixels. */
export interface ActorWheelEvent extends ActorEvent, InputFields<WheelInput> {}

/** An event of a key or of a gamepad's button. */
export interface ActorKeyEvent extends ActorEvent, InputFields<KeyInput> {}

/** An actor has gained or lost the key focus. */
export interface ActorFocusEvent extends ActorEvent {
  /** For `focus`, the actor that had the focus. For `blur`, the actor that gets it. */
  readonly relatedTarget: Actor | null;
  /** Whether the focus should be highlighted, as with CSS's `:focus-visible`. It is false if a pointer moved the focus. */
  readonly focusVisible: boolean;
}

/** Which listeners get an event: the target's alone, also its ancestors' capturing ones, or also their bubbling ones. */
export type Propagation = 'target' | 'capture' | 'bubble';

/** An actor and its ancestors, from the actor up to the root. */
export function pathOf(actor: Actor | null): Actor[] {
  const path: Actor[] = [];
  for (let at = actor; at; at = at.parent) path.push(at);
  return path;
}

/** Makes an event and delivers it. Its path is fixed first, so listeners may change the tree. */
export function dispatch<Fields extends object>(
  target: Actor,
  type: string,
  fields: Fields,
  propagation: Propagation = 'bubble',
): ActorEvent & Fields {
  // The fields may be those of a record of another type, as when a move causes `pointerenter`.
  const event = Object.assign(new ActorEvent(type, target), fields, { type });
  const path = propagation === 'target' ? [target] : pathOf(target);
  const deliverTo = (actor: Actor, capture: boolean) => {
    if (event.$stopped) return;
    event.currentTarget = actor;
    actor.$deliver(type, event, capture);
  };
  for (let index = path.length - 1; index >= 0; index--) deliverTo(path[index], true);
  for (const actor of propagation === 'bubble' ? path : [target]) deliverTo(actor, false);
  return event;
}

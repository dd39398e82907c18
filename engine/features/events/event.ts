import type { KeyInput, PointerInput, WheelInput } from '../../../components/input.ts';
import type { Actor } from '../../core/handles.ts';

/** An event on its way down to an actor and back up, as in the DOM. */
export class ActorEvent {
  /** The actor whose listener is running. */
  currentTarget: Actor;
  /** Whether `preventDefault` has been called. */
  defaultPrevented = false;
  /** @internal */
  $stopped = false;

  /** @internal */
  constructor(
    readonly type: string,
    /** The actor that it is for. */
    readonly target: Actor,
  ) {
    this.currentTarget = target;
  }

  /** Keeps it from the listeners and actions further along, and a key from moving the focus. */
  stopPropagation(): void {
    this.$stopped = true;
  }

  /** Keeps the browser and the stage from doing what they would: scrolling, moving the focus, opening a menu. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

type Fields<Input> = Readonly<Required<Omit<Input, 'type' | 'view'>>>;

/** An event of a mouse, finger or pen. */
export interface ActorPointerEvent extends ActorEvent, Fields<PointerInput> {
  /** On a press and its release: 1, then 2 for a double click, and so on. */
  readonly clickCount: number;
}

/** An event of the wheel. Its deltas are pixels. */
export interface ActorWheelEvent extends ActorEvent, Fields<WheelInput> {}

/** An event of a key or of a gamepad's button. */
export interface ActorKeyEvent extends ActorEvent, Fields<KeyInput> {}

/** The key focus has come or gone. */
export interface ActorFocusEvent extends ActorEvent {
  /** The actor that had it, or that gets it. */
  readonly relatedTarget: Actor | null;
  /** False if a pointer moved it, so that it needs no highlight. */
  readonly focusVisible: boolean;
}

/** How far an event travels: to its target alone, also down to it, or down and back up. */
export const Reach = { target: 0, capture: 1, bubble: 2 } as const;

/** An actor and its ancestors, the actor first. */
export function pathOf(actor: Actor | null): Actor[] {
  const path: Actor[] = [];
  for (let at = actor; at; at = at.parent) path.push(at);
  return path;
}

/** Makes an event and delivers it along the path that its target has now. */
export function dispatch<Given extends object>(
  target: Actor,
  type: string,
  fields: Given,
  reach: number = Reach.bubble,
): ActorEvent & Given {
  const event = Object.assign(new ActorEvent(type, target), fields, { type });
  const path = reach ? pathOf(target) : [target];
  const visit = (actor: Actor, capture: boolean) => {
    if (event.$stopped) return;
    event.currentTarget = actor;
    actor.$deliver(type, event, capture);
  };
  for (let i = path.length; i--; ) visit(path[i], true);
  for (const actor of reach === Reach.bubble ? path : [target]) visit(actor, false);
  return event;
}

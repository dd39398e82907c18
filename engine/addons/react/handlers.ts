// Connects props such as `onPointerDown` to signals. A listener reads the latest prop, so a new function costs nothing.
import { TroupeError } from '../../index.ts';
import { isEqual } from './equality.ts';
import type { SceneNode, SceneObject } from './node.ts';
import { callUrgently } from './priority.ts';

interface Signal {
  name: string;
  capture: boolean;
}

const signals = new Map<string, Signal>();

/** The signal that a prop stands for. `PropName` in prop-types.ts goes the other way. */
function signalOf(prop: string): Signal {
  let signal = signals.get(prop);
  if (signal) return signal;
  const [, property] = /^onNotify([A-Z].*)/.exec(prop) ?? [];
  const capture = /^on(Pointer\w+|Key\w+|Wheel|Focus|Blur|Activate)Capture$/.test(prop);
  const words = prop.slice('on'.length, capture ? -'Capture'.length : undefined);
  const joint = /^(Pointer(Down|Up|Move|Enter|Leave|Cancel)|Key(Down|Up))$/.test(words) ? '' : '-';
  const name = property
    ? `notify:${property[0].toLowerCase()}${property.slice(1)}`
    : words.replace(/(?!^)[A-Z]/g, `${joint}$&`).toLowerCase();
  signal = { name, capture };
  signals.set(prop, signal);
  return signal;
}

/** Whether a handler is of no use unless its actor is picked. */
export const needsPicking = (prop: string): boolean => /^on(Pointer|Wheel)/.test(prop) && !prop.endsWith('Capture');

/** Whether a prop is the `onClicked` of an actor that needs a `ClickAction` for it. */
export const needsClickAction = ({ type }: SceneNode, prop: string): boolean =>
  prop === 'onClicked' && !type.slot && !type.options.sendsClicked;

/** Has a node's handler listen to an object, in place of any other. Without one, it listens to none. */
export function subscribe(node: SceneNode, prop: string, sender: Pick<SceneObject, 'on'> | undefined): void {
  node.subscriptions?.get(prop)?.();
  node.subscriptions?.delete(prop);
  if (!sender) return;
  const { name, capture } = signalOf(prop);
  const listener = (payload: unknown) => {
    const handler = node.props[prop] as ((payload: unknown) => unknown) | undefined;
    return handler && callUrgently(handler, payload);
  };
  node.subscriptions ??= new Map();
  node.subscriptions.set(prop, sender.on(name, listener, { capture }));
}

/** Subscribes or unsubscribes a handler that has come or gone. Throws unless it is a function or nothing. */
export function updateHandler(node: SceneNode, prop: string): void {
  const handler = node.props[prop];
  if (handler && typeof handler !== 'function') {
    throw new TroupeError('invalid-value', `${node.object}: ${prop} must be a function, not a ${typeof handler}.`);
  }
  if (!needsClickAction(node, prop)) subscribe(node, prop, handler ? node.object : undefined);
}

/** Makes an input return to its prop after each change by the user, unless React has taken that change over by then. */
export function control(node: SceneNode, property: string): void {
  const input = node.object as SceneObject;
  const restore = () => {
    const value = node.props[property];
    if (node.parent && node.actor && value !== undefined && !isEqual(input[property], value)) input[property] = value;
  };
  // React renders in a microtask that `onChange` queues, which may be after this listener has run.
  input.on('change', () => queueMicrotask(() => queueMicrotask(restore)));
}

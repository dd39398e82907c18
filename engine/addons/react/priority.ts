// How urgent the state updates are that happen now. React asks, and sets it during its own work.
import { DefaultEventPriority, DiscreteEventPriority, NoEventPriority } from 'react-reconciler/constants.js';

let current: number = NoEventPriority;

/** The host config's functions for priorities. */
export const priorities = {
  getCurrentUpdatePriority: () => current,
  setCurrentUpdatePriority(priority: number) {
    current = priority;
  },
  resolveUpdatePriority: () => current || DefaultEventPriority,
};

/** Calls a handler so that React renders its state updates in a microtask, and so before the next frame. */
export function callUrgently<Payload>(handler: (payload: Payload) => unknown, payload: Payload): unknown {
  const before = current;
  current = DiscreteEventPriority;
  try {
    return handler(payload);
  } finally {
    current = before;
  }
}

// React brings an error to a boundary only if it comes from its own call for an element. What is applied at the end of
// a commit is outside those calls, so its errors are handed to the boundary here.
import { Component, type ComponentClass } from 'react';

/** The two members of React's record of an element that lead to its boundaries. */
export interface Fiber {
  readonly return: Fiber | null;
  readonly stateNode: unknown;
}

/** Has the nearest error boundary above an element take an error. Returns false if its root has none. */
export function sendToBoundary(fiber: Fiber | undefined, error: unknown): boolean {
  for (let above = fiber?.return; above; above = above.return) {
    const boundary = above.stateNode;
    if (!(boundary instanceof Component)) continue;
    const Class = boundary.constructor as ComponentClass;
    if (!Class.getDerivedStateFromError && !boundary.componentDidCatch) continue;
    // React too logs each error that a boundary has caught.
    console.error(error);
    boundary.setState(
      () => Class.getDerivedStateFromError?.(error) ?? null,
      () => boundary.componentDidCatch?.(error as Error, { componentStack: '' }),
    );
    return true;
  }
  return false;
}

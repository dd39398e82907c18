// Before Playwright or WebDriver clicks an element, it checks that the element is the topmost at that point. The mirror's
// elements let pointers through, so the check would find the canvas. In a browser that a test drives, the elements of
// controls therefore take pointers, and pass each event on to the canvas. Other browsers do without this, because an
// unseen element that takes pointers could lie over a part of the page that is not the stage's.

import { copyEvent } from './copy-event.ts';
import type { Page } from './page.ts';

const FORWARDED_EVENTS = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'mousedown',
  'click',
  'wheel',
  'touchmove',
  'contextmenu',
] as const;

/** Whether a testing tool drives the browser. */
export const isAutomated = ({ window }: Page): boolean => window.navigator.webdriver;

/** Sends the canvas a copy of an event, in place of the event. Returns whether its default is left to happen. */
function forward(canvas: HTMLCanvasElement, event: Event): boolean {
  event.stopImmediatePropagation();
  const allowed = canvas.dispatchEvent(copyEvent(event));
  if (!allowed) event.preventDefault();
  return allowed;
}

/** Makes the pointer events of the mirror's elements events of the canvas. Call it before `root` gets other listeners. */
export function forwardPointersToCanvas(page: Page, root: HTMLElement): void {
  const { canvas } = page;
  const onEvent = (event: Event) => {
    // A click that no pointer has made is a press by assistive technology, which the mirror handles.
    if (event.type === 'click' && !(event as MouseEvent).detail) return;
    if (!forward(canvas, event) || event.type !== 'mousedown') return;
    // The press would focus the element, and not the canvas.
    event.preventDefault();
    canvas.focus({ preventScroll: true });
  };
  for (const type of FORWARDED_EVENTS) page.listen(root, type, onEvent, { passive: false });

  // A pointer that goes between the canvas and an element has not left the stage.
  const onCanvasLeave = (event: PointerEvent) => {
    if (root.contains(event.relatedTarget as Node | null)) event.stopImmediatePropagation();
  };
  page.listen(canvas, 'pointerleave', onCanvasLeave, { capture: true });
  page.listen(root, 'pointerleave', (event) => event.relatedTarget !== canvas && forward(canvas, event));
}

import type { PlacedInput } from '../../components/input.ts';
import { TouchClaim } from '../../components/page.ts';
import { claimForMovement } from '../input/touch-claims.ts';
import { pointInPicture } from './canvas-geometry.ts';
import { basicInput, type Page } from './page.ts';

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const;

/** The pixels in a line, for browsers that measure the wheel in lines. */
const WHEEL_LINE_HEIGHT = 40;

function placedInput({ canvas }: Page, event: MouseEvent): PlacedInput {
  const { x, y, width, height } = pointInPicture(canvas, event);
  return { ...basicInput(event), stageX: x, stageY: y, displaySize: [width, height] };
}

/**
 * Keeps the browser from scrolling or zooming by a touch that the stage has claimed. CSS's `touch-action` cannot do that,
 * since it holds for the whole canvas, and is read before the stage knows which actor was touched.
 */
function honorTouchClaims(page: Page): void {
  const { canvas } = page;
  let claims = 0;
  /** Where the first finger came down and where it is, in the canvas's own coordinates, which CSS may have turned. */
  let start = { x: 0, y: 0 };
  let latest = start;
  const onPress = (event: PointerEvent) => {
    if (!event.isPrimary) return;
    claims = 0;
    start = latest = { x: event.offsetX, y: event.offsetY };
  };
  // A touch event has no such coordinates, but the browser sends `pointermove` just before each `touchmove`.
  const onPointerMove = (event: PointerEvent) => {
    if (event.isPrimary && event.pointerType !== 'mouse') latest = { x: event.offsetX, y: event.offsetY };
  };
  const onMove = (event: TouchEvent) => {
    if (!event.cancelable) return;
    const isPinch = event.targetTouches.length > 1;
    const movement = isPinch ? TouchClaim.pinch : claimForMovement(latest.x - start.x, latest.y - start.y);
    if (!(claims & movement)) return;
    // Once the stage has a touch, it keeps it whichever way it turns.
    claims = TouchClaim.all;
    event.preventDefault();
  };
  // The capture phase resets the claims before the stage gets the press and makes new ones.
  page.listen(canvas, 'pointerdown', onPress, { capture: true });
  page.listen(canvas, 'pointermove', onPointerMove);
  page.listen(canvas, 'touchmove', onMove, { passive: false });
  page.listen(canvas, 'contextmenu', (event) => {
    if (claims === TouchClaim.all) event.preventDefault();
  });
  page.commandHandlers.touch = (command) => {
    claims |= command.claims;
  };
}

/** With the pointer captured, its release reaches the canvas even if it happens elsewhere. */
function capturePointer(canvas: HTMLCanvasElement, pointerId: number): void {
  try {
    canvas.setPointerCapture(pointerId);
  } catch {
    // It throws under a pointer lock, for a synthetic pointer, and for a canvas that has left the page.
  }
}

function forwardPointers(page: Page): void {
  const { canvas } = page;
  for (const type of POINTER_EVENTS) {
    page.listen(canvas, type, (event) => {
      const { pointerId, pointerType, button, buttons, pressure } = event;
      if (type === 'pointerdown') capturePointer(canvas, pointerId);
      page.send({ ...placedInput(page, event), type, pointerId, pointerType, button, buttons, pressure });
    });
  }
}

function forwardWheel(page: Page): void {
  const { canvas } = page;
  const onWheel = (event: WheelEvent) => {
    // Firefox gives pixels in place of lines if a delta is read before `deltaMode`, and its own pixels are the best.
    const { deltaX, deltaY } = event;
    let pixelsPerUnit = 1;
    if (event.deltaMode === event.DOM_DELTA_LINE) pixelsPerUnit = WHEEL_LINE_HEIGHT;
    if (event.deltaMode === event.DOM_DELTA_PAGE) pixelsPerUnit = canvas.clientHeight;
    const deltas = { deltaX: pixelsPerUnit * deltaX, deltaY: pixelsPerUnit * deltaY };
    if (page.send({ ...placedInput(page, event), type: 'wheel', ...deltas })) event.preventDefault();
  };
  page.listen(canvas, 'wheel', onWheel, { passive: false });
}

/**
 * A double click on a canvas selects the text beside it. A drag from a canvas within a selection then drags that text,
 * which cancels the pointer.
 */
function preventTextSelection(page: Page): void {
  const { canvas } = page;
  let isPressed = false;
  const onStart = (event: Event) => {
    if (isPressed && !canvas.closest('[draggable=true]')) event.preventDefault();
  };
  // The browser may send these two to the text, and not to the canvas.
  page.listen(page.window, 'selectstart', onStart, { capture: true });
  page.listen(page.window, 'dragstart', onStart, { capture: true });
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'pointerleave'] as const) {
    page.listen(canvas, type, () => {
      isPressed = type === 'pointerdown';
    });
  }
}

/** Shows the stage's cursor. In between, the canvas has whichever its page or its other renderer gives it. */
function showCursor(page: Page): void {
  const { style } = page.canvas;
  let cursor = '';
  /** Whether a shared pointer is over an actor, where the cursor of the canvas's owner does not belong. */
  let isOverActor = false;
  /** The canvas's own cursor, while the stage's stands in its place. */
  let replaced: string | undefined;
  const update = () => {
    // The browser ignores a cursor that it does not know, which must not leave the previous one showing.
    if (replaced !== undefined) style.cursor = replaced;
    replaced = cursor || isOverActor ? style.cursor : undefined;
    if (replaced !== undefined) style.cursor = cursor || 'default';
  };
  page.commandHandlers.cursor = (command) => {
    cursor = command.cursor;
    update();
  };
  for (const type of page.pointerSource === 'router' ? (['pointermove', 'pointerleave'] as const) : []) {
    page.listen(page.canvas, type, ({ pointerType }) => {
      if (pointerType === 'touch' || isOverActor === (type === 'pointermove')) return;
      isOverActor = !isOverActor;
      update();
    });
  }
  page.cleanups.push(() => {
    [cursor, isOverActor] = ['', false];
    update();
  });
}

/** Sends pointer and wheel events to the stage, and shows the stage's cursor. */
export function pointerPlugin(page: Page): void {
  honorTouchClaims(page);
  forwardPointers(page);
  forwardWheel(page);
  preventTextSelection(page);
  showCursor(page);
}

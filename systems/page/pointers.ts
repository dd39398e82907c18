import type { PlacedInput } from '../../components/input.ts';
import { directionOf, TouchUse } from '../../components/page.ts';
import { basicInput, type Page, pictureBox } from './page.ts';

/** Pixels in a line of the wheel, where a browser counts in lines. */
const WHEEL_LINE = 40;

function placedInput(page: Page, event: MouseEvent): PlacedInput {
  const [left, top, width, height] = pictureBox(page);
  // Offsets are in the canvas's own coordinates, under any CSS transform.
  return { ...basicInput(event), stageX: event.offsetX - left, stageY: event.offsetY - top, view: [width, height] };
}

/**
 * Keeps the browser from scrolling or zooming by a touch that the stage uses. CSS `touch-action` cannot: it holds for
 * the whole canvas, and is read before the stage knows what was touched.
 */
function shareTouches(page: Page): void {
  const { canvas } = page;
  let uses = 0;
  let start: PointerEvent;
  // Capturing puts this before the report that the stage answers.
  const begin = (event: PointerEvent) => {
    if (event.isPrimary) [uses, start] = [0, event];
  };
  const move = (event: TouchEvent) => {
    const [touch, second] = event.targetTouches;
    if (!touch || !start || !event.cancelable) return;
    const use = second ? TouchUse.pinch : directionOf(touch.clientX - start.clientX, touch.clientY - start.clientY);
    if (!(uses & use)) return;
    uses = TouchUse.all;
    event.preventDefault();
  };
  page.listen(canvas, 'pointerdown', begin, { capture: true });
  page.listen(canvas, 'touchmove', move, { passive: false });
  page.listen(canvas, 'contextmenu', (event) => uses === TouchUse.all && event.preventDefault());
  page.commands.touch = (command) => {
    uses |= command.uses;
  };
}

/** Reports pointers and the wheel, and shows the stage's cursor. */
export function pointerPart(page: Page): void {
  const { canvas } = page;
  shareTouches(page);
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const) {
    page.listen(canvas, type, (event) => {
      const { pointerId, pointerType, button, buttons, pressure } = event;
      // With the capture, a release outside the canvas still arrives.
      try {
        if (type === 'pointerdown') canvas.setPointerCapture(pointerId);
      } catch {
        // It throws under a pointer lock, for a made-up pointer, and for a canvas that has left the page.
      }
      page.report({ ...placedInput(page, event), type, pointerId, pointerType, button, buttons, pressure });
    });
  }
  const wheel = (event: WheelEvent) => {
    // Firefox gives its own pixels, not lines, to those who read a delta before the mode.
    const { deltaX, deltaY } = event;
    const unit = [1, WHEEL_LINE, canvas.clientHeight][event.deltaMode];
    const deltas = { deltaX: unit * deltaX, deltaY: unit * deltaY };
    if (page.report({ ...placedInput(page, event), type: 'wheel', ...deltas })) event.preventDefault();
  };
  page.listen(canvas, 'wheel', wheel, { passive: false });
  const original = canvas.style.cursor;
  const show = ({ cursor }: { cursor: string }) => {
    canvas.style.cursor = original;
    if (cursor) canvas.style.cursor = cursor;
  };
  page.commands.cursor = show;
  page.closing.push(() => show({ cursor: '' }));
}

import type { PointerInput } from '../../components/input.ts';

type Press = Required<Pick<PointerInput, 'timeStamp' | 'stageX' | 'stageY' | 'button' | 'pointerType'>>;

/** The most milliseconds between the presses of a double click. */
const DOUBLE_CLICK_INTERVAL = 400;

/** How many pixels apart two points may be and still count as one place. A finger is less exact than a mouse or a pen. */
const TOUCH_SLOP = 24;
const MOUSE_SLOP = 5;

/** Whether two events of one kind of pointer count as being at the same place. */
export function isNear(a: Press, b: Press): boolean {
  const slop = a.pointerType === 'touch' ? TOUCH_SLOP : MOUSE_SLOP;
  return Math.hypot(a.stageX - b.stageX, a.stageY - b.stageY) <= slop;
}

function isRepeat(press: Press, previous: Press): boolean {
  if (press.button !== previous.button || press.pointerType !== previous.pointerType) return false;
  return Math.abs(press.timeStamp - previous.timeStamp) <= DOUBLE_CLICK_INTERVAL && isNear(press, previous);
}

/** Returns a function to call with every press. It gives 1 for a single click, 2 for a double click, and so on. */
export function clickCounter(): (press: Press) => number {
  let previous: Press | undefined;
  let count = 0;
  return (press) => {
    count = previous && isRepeat(press, previous) ? count + 1 : 1;
    previous = press;
    return count;
  };
}

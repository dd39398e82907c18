import { keyFields } from '../../components/input.ts';
import type { Page } from './page.ts';

/** The standard layout's buttons, in order: the end of each one's code and, after a colon, the key that it stands for. */
const BUTTONS =
  'A:Enter B:Escape X Y L1 R1 L2 R2 Select Start L3 R3 Up:ArrowUp Down:ArrowDown Left:ArrowLeft Right:ArrowRight';
const FIRST_DIRECTION = 12;
/** How far the left stick must lean to count as the direction pad. */
const LEAN = 0.5;
// Milliseconds.
const POLL = 16;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 120;

/** Reports gamepads' buttons as keys while `wanted`. It polls only while one is connected. */
export function pollGamepads(page: Page, wanted: () => boolean): void {
  const buttons = BUTTONS.split(' ').map((button) => button.split(':'));
  /** When each button that is down next repeats. */
  const due = new Map<number, number>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const poll = () => {
    clearTimeout(timer);
    const pads = connectedPads(page);
    if (pads.length) timer = setTimeout(poll, POLL);
    const timeStamp = performance.now();
    const heard = pads.length && wanted() ? pads : [];
    for (const [index, [name, key = `Gamepad${name}`]] of buttons.entries()) {
      const down = heard.some((pad) => isDown(pad, index));
      const next = due.get(index);
      const changed = down ? !next || (index >= FIRST_DIRECTION && timeStamp >= next) : next;
      if (!changed) continue;
      if (down) due.set(index, timeStamp + (next ? REPEAT_INTERVAL : REPEAT_DELAY));
      else due.delete(index);
      page.report({
        ...keyFields,
        type: down ? 'keydown' : 'keyup',
        key,
        code: `Gamepad${name}`,
        repeat: down && !!next,
        timeStamp,
      });
    }
  };
  page.listen(page.window, 'gamepadconnected', poll);
  timer = setTimeout(poll);
  page.closing.push(() => clearTimeout(timer));
}

function connectedPads({ window }: Page): Gamepad[] {
  try {
    return window.navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // An insecure page has no gamepads, and a permissions policy may forbid them.
    return [];
  }
}

function isDown({ buttons, axes: [x, y] }: Gamepad, index: number): boolean {
  return buttons[index]?.pressed || [-y, y, -x, x][index - FIRST_DIRECTION] > LEAN;
}

import { keyDefaults } from '../../components/input.ts';
import type { Page } from './page.ts';

interface Button {
  code: string;
  /** The keyboard's key that it stands for. Without one, its `key` is its code. */
  key?: string;
  /** For the direction pad: the axis of the left stick that also presses it, and the sign of that direction. */
  stick?: { axis: number; sign: number };
}

/** The buttons of the Gamepad API's standard mapping, in the order of their indices. */
const BUTTONS: Button[] = [
  { code: 'GamepadA', key: 'Enter' },
  { code: 'GamepadB', key: 'Escape' },
  { code: 'GamepadX' },
  { code: 'GamepadY' },
  { code: 'GamepadL1' },
  { code: 'GamepadR1' },
  { code: 'GamepadL2' },
  { code: 'GamepadR2' },
  { code: 'GamepadSelect' },
  { code: 'GamepadStart' },
  { code: 'GamepadL3' },
  { code: 'GamepadR3' },
  { code: 'GamepadUp', key: 'ArrowUp', stick: { axis: 1, sign: -1 } },
  { code: 'GamepadDown', key: 'ArrowDown', stick: { axis: 1, sign: 1 } },
  { code: 'GamepadLeft', key: 'ArrowLeft', stick: { axis: 0, sign: -1 } },
  { code: 'GamepadRight', key: 'ArrowRight', stick: { axis: 0, sign: 1 } },
];

/** How far the stick must lean to press a direction, as a fraction of its full travel. */
const STICK_THRESHOLD = 0.5;

// These three are milliseconds. Only directions repeat while they are held.
const POLL_INTERVAL = 16;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 120;

function connectedPads({ window }: Page): Gamepad[] {
  try {
    return window.navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // An insecure page has no gamepads, and a permissions policy may forbid them.
    return [];
  }
}

const leansTowards = ({ axes }: Gamepad, { axis, sign }: NonNullable<Button['stick']>) =>
  sign * axes[axis] > STICK_THRESHOLD;

/**
 * Returns a function that tells whether a pad presses the button of an index. A pad without the standard mapping may
 * have anything at the direction pad's indices, and its first axes may be pedals or triggers, which rest at one end. So
 * its directions come only from the axes that were centred when it was first seen.
 */
function buttonReader(): (pad: Gamepad, index: number) => boolean {
  const firstAxes = new Map<string, number[]>();
  return (pad, index) => {
    const { stick } = BUTTONS[index];
    const isButtonDown = !!pad.buttons[index]?.pressed;
    if (!stick) return isButtonDown;
    if (pad.mapping !== '') return isButtonDown || leansTowards(pad, stick);
    const name = `${pad.index} ${pad.id}`;
    const axesAtRest = firstAxes.get(name) ?? [...pad.axes];
    firstAxes.set(name, axesAtRest);
    return Math.abs(axesAtRest[stick.axis]) < STICK_THRESHOLD && leansTowards(pad, stick);
  };
}

/** Sends gamepads' buttons to the stage as keys, whenever `isListening` is true. It polls only while a pad is connected. */
export function pollGamepads(page: Page, isListening: () => boolean): void {
  /** The buttons that are down, each with the time of its next repeat. */
  const held = new Map<Button, number>();
  const isPressed = buttonReader();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const updateButton = (button: Button, pressed: boolean, timeStamp: number) => {
    const { code, key = code } = button;
    const record = { ...keyDefaults, key, code, timeStamp };
    const repeatTime = held.get(button);
    if (!pressed) {
      if (held.delete(button)) page.send({ ...record, type: 'keyup' });
    } else if (repeatTime === undefined) {
      held.set(button, timeStamp + REPEAT_DELAY);
      page.send({ ...record, type: 'keydown' });
    } else if (button.stick && timeStamp >= repeatTime) {
      held.set(button, timeStamp + REPEAT_INTERVAL);
      page.send({ ...record, type: 'keydown', repeat: true });
    }
  };

  const poll = () => {
    clearTimeout(timer);
    const pads = connectedPads(page);
    if (pads.length) timer = setTimeout(poll, POLL_INTERVAL);
    const listening = pads.length > 0 && isListening();
    const timeStamp = performance.now();
    for (const [index, button] of BUTTONS.entries()) {
      updateButton(button, listening && pads.some((pad) => isPressed(pad, index)), timeStamp);
    }
  };

  page.listen(page.window, 'gamepadconnected', poll);
  timer = setTimeout(poll);
  page.cleanups.push(() => clearTimeout(timer));
}

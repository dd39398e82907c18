// Input as plain data. The page turns DOM events into these records, and `stage.inject` takes the same ones.

/** The fields that pointer, wheel and key records share. */
export interface BasicInput {
  /**
   * When it happened, in milliseconds on any steady clock. Click counts and velocities are worked out from it.
   * @default the present time
   */
  timeStamp?: number;
  /** Whether Shift is held. */
  shiftKey?: boolean;
  /** Whether Ctrl is held. */
  ctrlKey?: boolean;
  /** Whether Alt is held, which is Option on a Mac. */
  altKey?: boolean;
  /** Whether Meta is held, which is Command on a Mac and the Windows key elsewhere. */
  metaKey?: boolean;
}

/** The default modifiers of a record: none is held. */
export const noModifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** Input at a point of the stage. */
export interface PlacedInput extends BasicInput {
  /** The pixels from the stage's left edge. */
  stageX: number;
  /** The pixels from the stage's top edge. */
  stageY: number;
  /**
   * @internal Only on records from the page, which does not know the stage's size: the width and height at which it
   * shows the stage, in CSS pixels. The point is in those pixels until the stage has scaled it to its own.
   */
  displaySize?: readonly [number, number];
}

/** Input from a mouse, finger or pen. The type `pointerleave` means that the pointer has left the stage. */
export interface PointerInput extends PlacedInput {
  /** What the pointer did, by the DOM's name. */
  type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave';
  /**
   * Tells simultaneous pointers apart.
   * @default 1
   */
  pointerId?: number;
  /**
   * `'mouse'`, `'touch'` or `'pen'`.
   * @default 'mouse'
   */
  pointerType?: string;
  /**
   * The button that was pressed or released, as in the DOM: 0 is the main one, 1 the middle one and 2 the secondary one.
   * @default 0
   */
  button?: number;
  /**
   * The buttons that are down, one bit each, as in the DOM.
   * @default 0
   */
  buttons?: number;
  /**
   * How hard the pointer presses, from 0 to 1.
   * @default 0
   */
  pressure?: number;
}

/** A turn of the wheel, or a swipe on a touchpad. The deltas are pixels, and 0 by default. */
export interface WheelInput extends PlacedInput {
  /** Marks the record as the wheel's. */
  type: 'wheel';
  /** The pixels to scroll to the right. */
  deltaX?: number;
  /** The pixels to scroll down. */
  deltaY?: number;
}

/** Input from a key, or from a gamepad's button. */
export interface KeyInput extends BasicInput {
  /** Whether the key was pressed or released. */
  type: 'keydown' | 'keyup';
  /** The key's meaning in the current layout, such as `'a'` or `'ArrowLeft'`. */
  key: string;
  /** The physical key, such as `'KeyA'` or `'GamepadLeft'`. */
  code?: string;
  /** Whether the key is being held, and this is an automatic repeat. */
  repeat?: boolean;
  /** Whether the key belongs to an input method that is composing text. */
  isComposing?: boolean;
}

/** The defaults of a key record's optional fields. */
export const keyDefaults = { ...noModifiers, code: '', repeat: false, isComposing: false };

/** The window has lost the focus, so presses are cancelled and keys are released. */
export interface BlurInput {
  /** Marks the record as a loss of the focus. */
  type: 'blur';
}

/** What `stage.inject` takes. */
export type InputRecord = PointerInput | WheelInput | KeyInput | BlurInput;

// Input as plain data. A page sends these records, and users inject the same ones.

/** What every input record may carry. */
export interface BasicInput {
  /** Milliseconds on any steady clock; the present by default. Click counts and velocities come from it. */
  timeStamp?: number;
  shiftKey?: boolean;
  ctrlKey?: boolean;
  altKey?: boolean;
  metaKey?: boolean;
}

/** The modifiers of a record that gives none. */
export const noModifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** Input at a point of the stage. */
export interface PlacedInput extends BasicInput {
  stageX: number;
  stageY: number;
  /** @internal The width and height at which the stage is shown, if the point was measured there. */
  view?: readonly [number, number];
}

/** A mouse, finger or pen. `pointerleave` says that it has left the stage. */
export interface PointerInput extends PlacedInput {
  type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave';
  /** Tells simultaneous pointers apart; 1 by default. */
  pointerId?: number;
  /** `'mouse'` (the default), `'touch'` or `'pen'`. */
  pointerType?: string;
  /** The button that changed: 0 (the default) is the main one. */
  button?: number;
  /** The buttons that are down, as bits. */
  buttons?: number;
  /** From 0 to 1. */
  pressure?: number;
}

/** A turn of the wheel, or a swipe on a touchpad, in pixels. */
export interface WheelInput extends PlacedInput {
  type: 'wheel';
  deltaX?: number;
  deltaY?: number;
}

/** A key, or a gamepad's button. */
export interface KeyInput extends BasicInput {
  type: 'keydown' | 'keyup';
  /** What it means, such as `'a'` or `'ArrowLeft'`. */
  key: string;
  /** Which key it is, such as `'KeyA'` or `'GamepadLeft'`. */
  code?: string;
  repeat?: boolean;
  /** An input method is using it. */
  isComposing?: boolean;
}

/** A key record's fields unless it gives them. */
export const keyFields = { ...noModifiers, code: '', repeat: false, isComposing: false };

/** The window has lost the focus: presses are cancelled and keys released. */
export interface BlurInput {
  type: 'blur';
}

/** What `stage.inject` takes. */
export type InputRecord = PointerInput | WheelInput | KeyInput | BlurInput;

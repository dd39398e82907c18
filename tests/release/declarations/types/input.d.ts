interface BasicInput {
  timeStamp?: number;
  shiftKey?: boolean;
  ctrlKey?: boolean;
  altKey?: boolean;
  metaKey?: boolean;
}
interface PlacedInput extends BasicInput {
  stageX: number;
  stageY: number;
}
interface PointerInput extends PlacedInput {
  type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave';
  pointerId?: number;
  pointerType?: string;
  button?: number;
  buttons?: number;
  pressure?: number;
}
interface WheelInput extends PlacedInput {
  type: 'wheel';
  deltaX?: number;
  deltaY?: number;
}
interface KeyInput extends BasicInput {
  type: 'keydown' | 'keyup';
  key: string;
  code?: string;
  repeat?: boolean;
  isComposing?: boolean;
}
interface BlurInput {
  type: 'blur';
}
type InputRecord = PointerInput | WheelInput | KeyInput | BlurInput;
export { BlurInput, InputRecord, KeyInput, PointerInput, WheelInput };
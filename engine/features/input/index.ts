export { grabPointer, type InputProps, type InputSignals, inputProperties, listenForInput } from './actor-input.ts';
export { type HitAreaAccessors, type HitAreaProps, hitAreaProperty } from './hit-area.ts';
export { inject } from './inject.ts';
export { startPassThrough } from './pass-through.ts';
export { CHORDED_PRESS, pointers } from './pointers.ts';
export { supports, type WindowProps, windowProperties } from './window.ts';

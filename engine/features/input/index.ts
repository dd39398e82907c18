export { grabPointer, type InputProps, type InputSignals, inputProperties, listenForInput } from './actor-input.ts';
export { inject } from './inject.ts';
export { CHORDED_PRESS, pointers } from './pointers.ts';
export { supports, type WindowProps, windowProperties } from './window.ts';

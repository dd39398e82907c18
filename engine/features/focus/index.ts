export { type FocusProps, focusActor, focusProperties, keyFocusProperty, refreshFocusable } from './actor-focus.ts';
export { type BindingHandler, BindingPool } from './binding-pool.ts';
export { focus, focusByPointer } from './focus.ts';
export { activate, grabKeys, keys } from './keys.ts';
export { type FocusDirection, moveFocus, nextStop } from './navigation.ts';

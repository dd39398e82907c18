export {
  type FocusProps,
  focusActor,
  focusProperties,
  keyFocusProperty,
  mainRoleOf,
  refreshFocusable,
} from './actor-focus.ts';
export { type BindingHandler, BindingPool } from './binding-pool.ts';
export { isDisabled } from './disabled.ts';
export { focus, focusByPointer } from './focus.ts';
export { activate, grabKeys, keyboard } from './keyboard.ts';
export { type FocusDirection, moveFocus, nextTabStop } from './navigation.ts';
export { latinKeyOf } from './shortcuts.ts';

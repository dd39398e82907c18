export {
  type FocusProps,
  focusActor,
  focusProperties,
  hasFocusRing,
  keyFocusProperty,
  mainRoleOf,
  refreshFocusable,
} from './actor-focus.ts';
export { type BindingHandler, BindingPool } from './binding-pool.ts';
export { disabledEntities, hasDisabledProperty, isDisabled } from './disabled.ts';
export { focus, focusByPointer } from './focus.ts';
export { activate, grabKeys, keyboard } from './keyboard.ts';
export { type FocusDirection, hasVirtualTabStop, moveFocus, nextTabStop } from './navigation.ts';
export { latinKeyOf } from './shortcuts.ts';

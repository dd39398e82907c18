export { type AccessibilityProps, type AccessibleState, accessibilityProperties } from './actor-accessibility.ts';
export { refreshMirror, updateFocusRing } from './mirror.ts';

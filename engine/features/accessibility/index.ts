export { type AccessibilityProps, type AccessibleState, accessibilityProperties } from './actor-accessibility.ts';
export { refreshMirror, refreshMirrorText, updateFocusRing } from './mirror.ts';

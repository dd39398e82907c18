export { type AccessibilityProps, type AccessibleState, accessibilityProperties } from './actor-accessibility.ts';
export { mirror, refreshMirror } from './mirror.ts';

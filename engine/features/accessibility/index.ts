export {
  type AccessibilityProps,
  type AccessibleState,
  accessibilityProperties,
  RELATIONS,
} from './actor-accessibility.ts';
export { refreshMirror, refreshMirrorSubtree, refreshMirrorText, updateFocusRing } from './mirror.ts';

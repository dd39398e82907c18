import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { checkKeys, isRecord } from '../../values/options.ts';
import { or, stringType, type ValueType } from '../../values/value-type.ts';
import { refreshFocusable } from '../focus/index.ts';
import { refreshMirror } from './mirror.ts';

/** ARIA's states and properties, without `aria-` and in camel case. */
export interface AccessibleState {
  atomic?: boolean;
  busy?: boolean;
  checked?: boolean | 'mixed';
  current?: boolean | string;
  description?: string;
  /** It also cannot be focused, activated or clicked. */
  disabled?: boolean;
  expanded?: boolean;
  hasPopup?: boolean | string;
  hidden?: boolean;
  invalid?: boolean;
  keyShortcuts?: string;
  level?: number;
  live?: 'off' | 'polite' | 'assertive';
  multiSelectable?: boolean;
  orientation?: 'horizontal' | 'vertical';
  posInSet?: number;
  pressed?: boolean | 'mixed';
  readOnly?: boolean;
  required?: boolean;
  roleDescription?: string;
  selected?: boolean;
  setSize?: number;
  valueMax?: number;
  valueMin?: number;
  valueNow?: number;
  valueText?: string;
}

/** What assistive technology is told of an actor. With any of these, it is mirrored in the DOM. */
export interface AccessibilityProps {
  /** An ARIA role, such as `'button'`. */
  role: string;
  /** What a screen reader calls it. Without a role, it is read as text. */
  accessibleName: string;
  /** Its ARIA states. Assign a new object to change them. */
  accessibleState: Readonly<AccessibleState> | null;
}

const STATES =
  'atomic busy checked current description disabled expanded hasPopup hidden invalid keyShortcuts level live multiSelectable orientation posInSet pressed readOnly required roleDescription selected setSize valueMax valueMin valueNow valueText';

const stateType: ValueType<object> = {
  name: 'record',
  expects: 'an object of booleans, numbers and strings',
  parse(value) {
    const plain = (state: unknown) => state === undefined || /^(boolean|number|string)$/.test(typeof state);
    return isRecord(value) && Object.values(value).every(plain) ? Object.freeze({ ...value }) : undefined;
  },
};

/** The declarations of the accessibility properties. */
export const accessibilityProperties = (): PropertyDeclarations<Actor> => ({
  role: {
    type: stringType,
    initial: '',
    changed(actor) {
      refreshFocusable(actor);
      refreshMirror(actor);
    },
  },
  accessibleName: { type: stringType, initial: '', changed: refreshMirror },
  accessibleState: {
    type: or(stateType, null),
    initial: null,
    check: (actor, state) => state && checkKeys(state, STATES.split(' '), `${actor}: accessibleState`),
    changed: refreshMirror,
  },
});

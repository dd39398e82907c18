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
  /** A disabled actor also cannot be focused, activated or clicked by the user. */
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

/** What assistive technology is told of an actor. An actor with any of these gets an element in the accessibility mirror. */
export interface AccessibilityProps {
  /**
   * An ARIA role, such as `'button'`.
   * @default ''
   */
  role: string;
  /**
   * What a screen reader calls the actor. Without a role, this is read as plain text.
   * @default ''
   */
  accessibleName: string;
  /**
   * The actor's ARIA states. The object is frozen, so assign a new one to change them.
   * @default null
   */
  accessibleState: Readonly<AccessibleState> | null;
}

const STATE_NAMES: (keyof AccessibleState)[] = [
  'atomic',
  'busy',
  'checked',
  'current',
  'description',
  'disabled',
  'expanded',
  'hasPopup',
  'hidden',
  'invalid',
  'keyShortcuts',
  'level',
  'live',
  'multiSelectable',
  'orientation',
  'posInSet',
  'pressed',
  'readOnly',
  'required',
  'roleDescription',
  'selected',
  'setSize',
  'valueMax',
  'valueMin',
  'valueNow',
  'valueText',
];

const isStateValue = (value: unknown) => ['undefined', 'boolean', 'number', 'string'].includes(typeof value);

const stateType: ValueType<object> = {
  name: 'record',
  expects: 'an object of booleans, numbers and strings',
  parse: (value) =>
    isRecord(value) && Object.values(value).every(isStateValue) ? Object.freeze({ ...value }) : undefined,
};

/** The declarations of `AccessibilityProps`. */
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
    check: (actor, state) => state && checkKeys(state, STATE_NAMES, `${actor}: accessibleState`),
    changed: refreshMirror,
  },
});

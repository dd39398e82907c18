import type { Actor } from '../../core/handles.ts';
import { isActor } from '../../core/tree.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { checkKeys, isRecord } from '../../values/options.ts';
import { or, stringType, type ValueType } from '../../values/value-type.ts';
import { refreshFocusable } from '../focus/index.ts';
import { refreshMirror } from './mirror.ts';

/** ARIA's states and properties, without `aria-` and in camel case. */
export interface AccessibleState {
  /** The option or row that has the focus in effect, while this actor has the key focus. */
  activeDescendant?: Actor;
  atomic?: boolean;
  autoComplete?: 'inline' | 'list' | 'both' | 'none';
  busy?: boolean;
  checked?: boolean | 'mixed';
  colCount?: number;
  colIndex?: number;
  colSpan?: number;
  /** The actor that this one shows or changes, such as a tab's page. */
  controls?: Actor;
  current?: boolean | string;
  /** The actor whose name describes this one. */
  describedBy?: Actor;
  description?: string;
  /** The user also cannot focus, activate, click, drag or edit a disabled actor or its descendants. */
  disabled?: boolean;
  expanded?: boolean;
  hasPopup?: boolean | string;
  hidden?: boolean;
  invalid?: boolean;
  keyShortcuts?: string;
  /** The actor whose name is this one's too. */
  labelledBy?: Actor;
  level?: number;
  live?: 'off' | 'polite' | 'assertive';
  modal?: boolean;
  multiLine?: boolean;
  multiSelectable?: boolean;
  orientation?: 'horizontal' | 'vertical';
  placeholder?: string;
  posInSet?: number;
  pressed?: boolean | 'mixed';
  /** The user also cannot edit a `Text` that has this state. */
  readOnly?: boolean;
  relevant?: string;
  required?: boolean;
  roleDescription?: string;
  rowCount?: number;
  rowIndex?: number;
  rowSpan?: number;
  selected?: boolean;
  setSize?: number;
  sort?: 'ascending' | 'descending' | 'none' | 'other';
  valueMax?: number;
  valueMin?: number;
  valueNow?: number;
  valueText?: string;
}

/** What assistive technology is told of an actor. With any of these, it gets an element in the accessibility mirror. */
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

/** The states that name another actor. */
const RELATIONS = ['activeDescendant', 'controls', 'describedBy', 'labelledBy'] as const;

const STATE_NAMES: (keyof AccessibleState)[] = [
  ...RELATIONS,
  'atomic',
  'autoComplete',
  'busy',
  'checked',
  'colCount',
  'colIndex',
  'colSpan',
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
  'modal',
  'multiLine',
  'multiSelectable',
  'orientation',
  'placeholder',
  'posInSet',
  'pressed',
  'readOnly',
  'relevant',
  'required',
  'roleDescription',
  'rowCount',
  'rowIndex',
  'rowSpan',
  'selected',
  'setSize',
  'sort',
  'valueMax',
  'valueMin',
  'valueNow',
  'valueText',
];

function isState([name, value]: [string, unknown]): boolean {
  if (value === undefined) return true;
  return RELATIONS.includes(name as never) ? isActor(value) : ['boolean', 'number', 'string'].includes(typeof value);
}

const stateType: ValueType<object> = {
  name: 'record',
  expects: 'an object of booleans, numbers and strings, and of actors for relations',
  parse: (value) => (isRecord(value) && Object.entries(value).every(isState) ? Object.freeze({ ...value }) : undefined),
};

function refreshFocusAndMirror(actor: Actor): void {
  refreshFocusable(actor);
  refreshMirror(actor);
}

/** The declarations of `AccessibilityProps`. */
export const accessibilityProperties = (): PropertyDeclarations<Actor> => ({
  role: {
    type: stringType,
    initial: '',
    changed: refreshFocusAndMirror,
  },
  accessibleName: { type: stringType, initial: '', changed: refreshMirror },
  accessibleState: {
    type: or(stateType, null),
    initial: null,
    check: (actor, state) => state && checkKeys(state, STATE_NAMES, `${actor}: accessibleState`),
    changed: refreshFocusAndMirror,
  },
});

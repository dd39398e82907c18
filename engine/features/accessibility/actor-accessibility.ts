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
  /** Whether a live region is read as a whole when a part of it changes. */
  atomic?: boolean;
  /** How a field suggests completions of what is typed. */
  autoComplete?: 'inline' | 'list' | 'both' | 'none';
  /** Whether it is being updated, so that announcements should wait. */
  busy?: boolean;
  /** Whether a checkbox, a switch or a radio button is on. */
  checked?: boolean | 'mixed';
  /** The number of columns in a grid, also those that have no actors. */
  colCount?: number;
  /** A cell's column, from 1. */
  colIndex?: number;
  /** The number of columns that a cell covers. */
  colSpan?: number;
  /** The actor that this one shows or changes, such as a tab's page. */
  controls?: Actor;
  /** Whether it is the current item of a set, or of which kind, such as `'page'` or `'step'`. */
  current?: boolean | string;
  /** The actor whose name describes this one. */
  describedBy?: Actor;
  /** What is read after its name, to say more about it. */
  description?: string;
  /** The user also cannot focus, activate, click, drag or edit a disabled actor or its descendants. */
  disabled?: boolean;
  /** Whether what it controls is open. */
  expanded?: boolean;
  /** Whether it opens a popup, or of which role, such as `'menu'` or `'dialog'`. */
  hasPopup?: boolean | string;
  /** Whether screen readers pass over it and its descendants. */
  hidden?: boolean;
  /** Whether its value is not acceptable. */
  invalid?: boolean;
  /** The keys that activate it, such as `'Control+S'`. They are announced, not bound. */
  keyShortcuts?: string;
  /** The actor whose name is this one's too. */
  labelledBy?: Actor;
  /** Its depth among headings or in a tree, from 1. */
  level?: number;
  /** Whether changes inside it are announced: at the next pause, or at once. */
  live?: 'off' | 'polite' | 'assertive';
  /** Whether a dialog keeps the user from the rest of the page. */
  modal?: boolean;
  /** Whether a text box takes several lines. */
  multiLine?: boolean;
  /** Whether several of its items can be selected at once. */
  multiSelectable?: boolean;
  /** The direction of a slider, a list or a row of tabs. */
  orientation?: 'horizontal' | 'vertical';
  /** The hint of an empty field. */
  placeholder?: string;
  /** Its place in its list, from 1. */
  posInSet?: number;
  /** Whether a toggle button is down. */
  pressed?: boolean | 'mixed';
  /** The user also cannot edit a `Text` that has this state. */
  readOnly?: boolean;
  /** Which changes of a live region are announced, such as `'additions text'`. */
  relevant?: string;
  /** Whether it must be given a value. */
  required?: boolean;
  /** What is said in place of its role's name, such as `'card'`. */
  roleDescription?: string;
  /** The number of rows in a grid, also those that have no actors. */
  rowCount?: number;
  /** The row of a cell, or a row's own place, from 1. */
  rowIndex?: number;
  /** The number of rows that a cell covers. */
  rowSpan?: number;
  /** Whether an option, a tab or a cell is selected. */
  selected?: boolean;
  /** The number of items in its list, also those that have no actors. */
  setSize?: number;
  /** The order by which a column's header sorts its table. */
  sort?: 'ascending' | 'descending' | 'none' | 'other';
  /** The highest value of a range. */
  valueMax?: number;
  /** The lowest value of a range. */
  valueMin?: number;
  /** The present value of a range. */
  valueNow?: number;
  /** What is said in place of `valueNow`, such as `'3 of 5 hearts'`. */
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
export const RELATIONS = ['activeDescendant', 'controls', 'describedBy', 'labelledBy'] as const;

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

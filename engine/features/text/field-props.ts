import { halveOpacity } from '../../../base/packed-color.ts';
import type { Text } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { type Color, colorType, formatColor } from '../../values/color.ts';
import {
  booleanType,
  enumType,
  integerType,
  numberType,
  or,
  stringType,
  testedType,
  type ValueType,
} from '../../values/value-type.ts';
import { editorOf } from './editor.ts';
import { checkLength, limitType, painting, shaping } from './props.ts';

const inputModes = ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search'] as const;

/** The properties of selecting and editing that read as they are given. */
interface PlainProps {
  /**
   * Whether people can type in it. That makes it selectable too.
   * @default false
   */
  editable: boolean;
  /**
   * Whether people can select and copy its text.
   * @default false
   */
  selectable: boolean;
  /**
   * Whether Enter in an editable text starts a line. Otherwise it has one line, and Enter sends `activate`.
   * @default false
   */
  multiline: boolean;
  /**
   * Shows `passwordChar` for each grapheme, on one line, and cannot be copied.
   * @default false
   */
  password: boolean;
  /**
   * The character that a `password` shows.
   * @default '•'
   */
  passwordChar: string;
  /**
   * What it shows, in `placeholderColor`, while it is empty.
   * @default ''
   */
  placeholder: string;
  /**
   * The most UTF-16 code units that people can enter. As in HTML, it does not bind assignments.
   * @default Infinity
   */
  maxLength: number;
  /**
   * Which keyboard a phone shows.
   * @default 'text'
   */
  inputMode: (typeof inputModes)[number];
  /**
   * Where the caret is, in code units. Assigning it moves only this end of the selection; see `select`.
   * @default the end of the text
   */
  caret: number;
  /**
   * The other end of the selection, in code units.
   * @default the end of the text
   */
  selectionAnchor: number;
  /**
   * The caret's width in pixels.
   * @default 1
   */
  caretWidth: number;
  /**
   * Whether the caret blinks. It rests ten seconds after the last edit.
   * @default true
   */
  caretBlink: boolean;
}

/** The properties of selecting and editing, as they are given. */
export type FieldProps = AsGiven<
  FieldAccessors,
  Record<'placeholderColor' | 'caretColor' | 'selectionColor' | 'selectedTextColor', Color>
>;

/** The properties of selecting and editing, as they are read and assigned. */
export interface FieldAccessors extends PlainProps {
  /**
   * The colour of the `placeholder`. `'auto'` is `color` at half its opacity.
   * @default 'auto'
   */
  get placeholderColor(): string;
  set placeholderColor(value: Color);
  /**
   * The caret's colour. `'auto'` is `color`.
   * @default 'auto'
   */
  get caretColor(): string;
  set caretColor(value: Color);
  /**
   * The colour behind selected text.
   * @default '#3584e466', a translucent blue
   */
  get selectionColor(): string;
  set selectionColor(value: Color);
  /**
   * The colour of selected text. `'auto'` leaves it as it is.
   * @default 'auto'
   */
  get selectedTextColor(): string;
  set selectedTextColor(value: Color);
}

/** An offset in a text. Its own name keeps transitions from mixing it. */
export const offsetType = (): ValueType<number> => ({ ...integerType({ min: 0 }), name: 'offset' });

const switching = (): PropertyDeclaration<Text> => ({
  type: booleanType,
  initial: false,
  changed: (text) => editorOf(text).configure(),
});

/** Declares a colour for which `'auto'` stands for the text's `color`, from which it then animates. */
const colorOrOwn = (name: string): PropertyDeclaration<Text> => ({
  ...painting(or(colorType, 'auto'), 'auto'),
  start: (text) => (text.$stored(name) === 'auto' ? text.$stored('color') : undefined),
});

const characterType = () =>
  testedType<string>('string', 'one character', (value) => typeof value === 'string' && /^\P{C}$/u.test(value));

/** The declarations of how a `Text` is selected and edited. */
export const fieldProperties = (): PropertyDeclarations<Text> => ({
  editable: switching(),
  selectable: switching(),
  multiline: shaping(booleanType, false),
  password: shaping(booleanType, false),
  passwordChar: shaping(characterType(), '•'),
  placeholder: {
    ...shaping(stringType, ''),
    check: (text, value: string) => checkLength(text, 'placeholder', value.length),
  },
  // The view keeps it, so that a subclass may declare a property of this name for itself.
  placeholderColor: {
    ...painting(or(colorType, 'auto'), 'auto'),
    get: ({ $textView: { placeholderColor } }) =>
      placeholderColor === 'auto' ? 'auto' : formatColor(placeholderColor),
    set(text, color: number | 'auto') {
      text.$textView.placeholderColor = color;
    },
    start: (text) => (text.$textView.placeholderColor === 'auto' ? halveOpacity(text.$stored('color')) : undefined),
  },
  maxLength: shaping(limitType(0), Infinity),
  inputMode: shaping(enumType(inputModes), 'text'),
  caret: {
    type: offsetType(),
    get: (text) => text.$textView.editor?.caret ?? text.text.length,
    set: (text, caret: number) => editorOf(text).select(text.selectionAnchor, caret),
  },
  selectionAnchor: {
    type: offsetType(),
    get: (text) => text.$textView.editor?.anchor ?? text.text.length,
    set: (text, anchor: number) => editorOf(text).select(anchor, text.caret),
  },
  caretWidth: shaping(numberType({ min: 0, max: 1000 }), 1),
  caretBlink: painting(booleanType, true),
  caretColor: colorOrOwn('caretColor'),
  selectionColor: painting(colorType, '#3584e466'),
  selectedTextColor: colorOrOwn('selectedTextColor'),
});

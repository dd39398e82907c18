import { Text } from '../../../facade/text.ts';
import { booleanType, integerType } from '../../../values/value-type.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { cssFont, parseMarkup } from '../pango.ts';
import { acceptKeys, type ScriptTypes, type Translation } from '../script-type.ts';
import { position } from './actors.ts';

const integer = (field: Field) => field.as(integerType({ min: -1 }));

const font: Translation = (field) => ({ font: cssFont(field.text) });

/** Reads `max-length`. In Clutter, 0 and −1 mean no limit. */
const readMaxLength = (field: Field) => (field.value !== Infinity && integer(field) > 0 ? integer(field) : Infinity);

/** Translates `buffer`. The text starts with the buffer's contents, but texts that share a buffer do not stay in step. */
const textBuffer: Translation = (field) => {
  const buffer = field.definition;
  if (buffer.value.type !== 'ClutterTextBuffer') throw field.unexpected('a ClutterTextBuffer');
  const limit = buffer.find('max-length');
  return { text: buffer.find('text')?.text ?? '', maxLength: limit && readMaxLength(limit) };
};

/** Reads a span. Its `image` is a definition or an id. */
function readSpan(span: Field): unknown {
  const image = span.find('image');
  return image ? { ...(span.value as object), image: image.definition.object } : span.value;
}

/** Translates `password-char`: a code point as in Clutter, or the character itself. 0 turns password mode off. */
const passwordChar: Translation = (field) => {
  if (typeof field.value === 'string') return { password: true, passwordChar: field.value };
  const code = field.as(integerType({ min: 0, max: 0x10ffff }));
  return code ? { password: true, passwordChar: String.fromCodePoint(code) } : { password: false };
};

/** Sets the properties that depend on several keys, so that the order of those keys does not matter. */
function finish(definition: Definition, text: Text): void {
  if (!definition.find('line-wrap-mode') && !definition.find('wrap-mode')) definition.set({ wrapMode: 'word' });
  if (definition.flag('single-line-mode')) definition.set({ wrap: false });
  // In Clutter, Enter inserts a line break only in a text that is not activatable.
  else if (definition.flag('activatable') === false || (text.editable && text.wrap))
    definition.set({ multiline: true });
  if (definition.flag('justify')) definition.set({ textAlign: 'justify' });
  // Clutter counts characters, not code units, and −1 is the end.
  const offset = (count: number) => (count < 0 ? text.text : [...text.text].slice(0, count).join('')).length;
  const caret = definition.find('cursor-position') ?? definition.at('position');
  const placed = typeof caret.value === 'number' ? caret : undefined;
  const anchor = definition.find('selection-bound') ?? placed;
  if (anchor) text.select(offset(integer(anchor)), offset(placed ? integer(placed) : -1));
}

/** `ClutterText`. */
export const textTypes: ScriptTypes = {
  ClutterText: {
    class: Text,
    signals: { 'text-changed': 'notify:text', 'cursor-changed': 'notify:caret', 'cursor-event': 'notify:caret' },
    finish,
    keys: {
      ...acceptKeys(
        'activatable cursor-color-set cursor-position justify selected-text-color-set selection-bound selection-color-set single-line-mode use-markup',
      ),
      text: ({ text }, definition) => (definition.flag('use-markup') ? { spans: parseMarkup(text) } : { text }),
      // A number is the deprecated form of `cursor-position`, and a point is the actor's position.
      position: (field) => (typeof field.value === 'number' ? {} : position(field)),
      spans: (field) => ({ spans: field.items().map(readSpan) }),
      color: 'color',
      'font-name': font,
      'font-description': font,
      ellipsize: ['ellipsize', 'ellipsize: none start middle end'],
      'line-wrap': 'wrap',
      'line-wrap-mode': ['wrapMode', 'wrap: word char word-char'],
      'line-alignment': ['textAlign', 'align: left=start center right=end'],
      'cursor-color': 'caretColor',
      'cursor-size': (field) => ({ caretWidth: integer(field) < 0 ? 2 : integer(field) }),
      'cursor-visible': (field) => (field.as(booleanType) ? {} : { caretColor: '#0000' }),
      'max-length': (field) => ({ maxLength: readMaxLength(field) }),
      buffer: textBuffer,
      'password-char': passwordChar,
    },
  },
};

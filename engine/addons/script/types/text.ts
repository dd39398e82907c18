import { Text } from '../../../facade/text.ts';
import { booleanType, integerType } from '../../../values/value-type.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { cssFont, parseMarkup } from '../pango.ts';
import { accepted, type ScriptTypes, type Translation } from '../script-type.ts';
import { position } from './actors.ts';

const integer = (field: Field) => field.as(integerType({ min: -1 }));

const font: Translation = (field) => ({ font: cssFont(field.text) });

/** A code point, as Clutter has it, or the character itself. 0 is for no password. */
const passwordChar: Translation = (field) => {
  if (typeof field.value === 'string') return { password: true, passwordChar: field.value };
  const code = field.as(integerType({ min: 0, max: 0x10ffff }));
  return code ? { password: true, passwordChar: String.fromCodePoint(code) } : { password: false };
};

/** Sets what depends on several keys, whatever their order. */
function finish(definition: Definition, text: Text): void {
  if (!definition.find('line-wrap-mode') && !definition.find('wrap-mode')) definition.set({ wrapMode: 'word' });
  if (definition.says('single-line-mode')) definition.set({ wrap: false });
  // In Clutter, Enter starts a line unless it activates, which it does by default.
  else if (definition.says('activatable') === false || (text.editable && text.wrap))
    definition.set({ multiline: true });
  if (definition.says('justify')) definition.set({ textAlign: 'justify' });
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
      ...accepted(
        'activatable cursor-color-set cursor-position justify selected-text-color-set selection-bound selection-color-set single-line-mode use-markup',
      ),
      text: ({ text }, definition) => (definition.says('use-markup') ? { spans: parseMarkup(text) } : { text }),
      // A number is the caret's older name; a point is the actor's place.
      position: (field) => (typeof field.value === 'number' ? {} : position(field)),
      'font-name': font,
      'font-description': font,
      ellipsize: ['ellipsize', 'ellipsize: none start middle end'],
      'line-wrap': 'wrap',
      'line-wrap-mode': ['wrapMode', 'wrap: word char word-char'],
      'line-alignment': ['textAlign', 'align: left=start center right=end'],
      'cursor-color': 'caretColor',
      'cursor-size': (field) => ({ caretWidth: integer(field) < 0 ? 2 : integer(field) }),
      'cursor-visible': (field) => (field.as(booleanType) ? {} : { caretColor: '#0000' }),
      'max-length': (field) => ({ maxLength: integer(field) > 0 ? integer(field) : Infinity }),
      'password-char': passwordChar,
    },
  },
};

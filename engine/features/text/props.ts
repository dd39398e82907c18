import { overLimit } from '../../../base/error.ts';
import type { Ellipsize, TextAlign, WrapMode } from '../../../systems/text/lines.ts';
import { takesDirectWrites } from '../../core/direct-writes.ts';
import type { Text } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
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
import { type FontAccessors, type FontProps, fontProperties } from './font-props.ts';
import { IMAGE_CHARACTER } from './inline-images.ts';
import { type TextLookAccessors, type TextLookProps, textLookProperties } from './look-props.ts';
import { type ImageSpan, parseSpan, type TextSpan } from './spans.ts';

/** The most UTF-16 code units in one `Text`, and the most spans. */
export const MAX_TEXT_LENGTH = 100_000;

/** The properties of a `Text` that read as they are given. */
interface PlainProps {
  /**
   * What it says: at most 100,000 code units, and never markup. Assigning it removes the spans.
   * @default ''
   */
  text: string;
  /**
   * Where lines stand in its width.
   * @default 'start'
   */
  textAlign: TextAlign;
  /**
   * The distance between lines, as a multiple of the font size. `'normal'` is the font's ascent and descent.
   * @default 'normal'
   */
  lineHeight: number | 'normal';
  /**
   * Pixels added after each grapheme.
   * @default 0
   */
  letterSpacing: number;
  /**
   * Whether lines are broken to fit its width.
   * @default false
   */
  wrap: boolean;
  /**
   * Where lines may be broken.
   * @default 'word-char'
   */
  wrapMode: WrapMode;
  /**
   * Which part of a line that does not fit gives way to an ellipsis.
   * @default 'none'
   */
  ellipsize: Ellipsize;
  /**
   * The most lines that it shows.
   * @default Infinity
   */
  maxLines: number;
  /**
   * Rasterises it at least this many times as finely. Its own scale counts by itself, so this is for an enlarged clone.
   * @default 1
   */
  rasterScale: number;
}

interface Given {
  spans: readonly (string | TextSpan | ImageSpan)[];
  color: Color;
}

/** The properties of a `Text`, as they are given. */
export interface DisplayProps
  extends PlainProps,
    FontProps,
    TextLookProps,
    AsGiven<Pick<DisplayAccessors, 'spans' | 'color'>, Given> {}

/** The properties of a `Text`, as they are read and assigned. */
export interface DisplayAccessors extends PlainProps, FontAccessors, TextLookAccessors {
  /**
   * Its text in stretches, each plain, with a look of its own, or an image. Assigning it sets `text`.
   * @example
   * label.spans = ['Deals ', { text: '5 fire', color: 'orangered' }, ' damage'];
   */
  get spans(): readonly (string | TextSpan)[];
  set spans(value: Given['spans']);
  /**
   * The colour of its glyphs. Changing or animating it only tints them.
   * @default 'black'
   */
  get color(): string;
  set color(value: Color);
}

/** A whole number of at least `min`, or no limit. Its own name keeps transitions from mixing it. */
export const limitType = (min: number): ValueType<number> => ({ ...or(integerType({ min }), Infinity), name: 'limit' });

/** Declares a property that changes the text's shape. */
export const shaping = <T>(type: ValueType<T>, initial: unknown): PropertyDeclaration<Text, T> => ({
  type,
  initial,
  changed: (text) => text.$textView.reshape(),
});

/** Declares a property that changes only how the text is painted. */
export const painting = <T>(type: ValueType<T>, initial: unknown): PropertyDeclaration<Text, T> => ({
  type,
  initial,
  changed: (text) => text.$textView.repaint(),
});

/** Throws if a property would be longer than a `Text` can be. */
export function checkLength(owner: Text, name: string, length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw overLimit(`${owner}: ${name} is ${length} long, but`, MAX_TEXT_LENGTH, 'characters');
}

type Spans = DisplayAccessors['spans'];

const joinSpans = (spans: readonly (string | { text: string })[]) =>
  spans.map((span) => (typeof span === 'string' ? span : span.text)).join('');

/** Replaces the text and its spans together, and notifies the one of the two that was not assigned. */
function replace(text: Text, assigned: 'text' | 'spans', plain: string, spans: Spans | null): void {
  // Counters come here in every frame. Naming the members is several times as fast as `$stored` and `$store`.
  text.$values ??= {};
  const values = text.$values;
  const same = plain === text.text;
  const spansChange = !!spans || !!values.spans;
  if (same && !spansChange) return;
  const view = text.$textView;
  values.text = plain;
  if (spansChange) values.spans = spans;
  if (!same) view.editor?.textAssigned();
  if (spansChange) view.spansChanged(spans);
  else view.textChanged();
  if (!same) view.editor?.moved();
  if (text.$hasListener(assigned === 'text' ? 'notify:spans' : 'notify:text')) {
    text.$written(text.$property(assigned === 'text' ? 'spans' : 'text'));
  }
}

/** The declarations of what a `Text` shows. */
export const displayProperties = (): PropertyDeclarations<Text> => ({
  text: {
    type: stringType,
    initial: '',
    check: (text, value: string) => checkLength(text, 'text', value.length),
    set: (text, value: string) => replace(text, 'text', value, null),
    accessors: (property) => ({
      get() {
        return this.$values?.text ?? '';
      },
      set(value) {
        if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH && takesDirectWrites(this)) {
          replace(this, 'text', value, null);
          this.$written(property);
        } else this.$assignValue(property, value);
      },
    }),
  },
  spans: {
    type: testedType('spans', 'a list of strings, { text } and { image }', Array.isArray),
    get: (text) => text.$stored('spans') ?? [text.text],
    check(text, spans: Spans) {
      checkLength(text, 'spans', spans.length);
      const parsed = Array.from(spans, (span, i) => parseSpan(span, `${text}: spans[${i}]`));
      checkLength(text, 'text', joinSpans(parsed).length);
    },
    set(text, spans: Spans) {
      const copies = spans.map((span) =>
        typeof span === 'string' ? span : Object.freeze({ ...span, text: span.image ? IMAGE_CHARACTER : span.text }),
      );
      replace(text, 'spans', joinSpans(copies), Object.freeze(copies));
    },
  },
  ...fontProperties(),
  ...textLookProperties(),
  color: { type: colorType, initial: 'black', changed: (text) => text.$textView.recolor() },
  textAlign: shaping(enumType(['start', 'center', 'end', 'left', 'right', 'justify']), 'start'),
  lineHeight: shaping(or(numberType({ min: 0, max: 100 }), 'normal'), 'normal'),
  letterSpacing: shaping(numberType({ min: -1000, max: 1000 }), 0),
  wrap: shaping(booleanType, false),
  wrapMode: shaping(enumType(['word', 'char', 'word-char']), 'word-char'),
  ellipsize: shaping(enumType(['none', 'start', 'middle', 'end']), 'none'),
  maxLines: shaping(limitType(1), Infinity),
  rasterScale: shaping(numberType({ min: 0.25, max: 8 }), 1),
});

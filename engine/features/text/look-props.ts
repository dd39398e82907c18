import type { Text } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { type Gradient, gradientType, mixGradients, withColor } from '../../values/gradient/index.ts';
import { numberType, type ValueType } from '../../values/value-type.ts';
import { getGradient, setGradient } from '../looks/index.ts';
import { TextLooks } from './looks.ts';
import { type Outline, outlineType, type TextOutline } from './outline.ts';
import { type TextShadow, type TextShadowList, textShadowType } from './shadow.ts';

interface Given {
  outline: TextOutline | null;
  textShadow: string | TextShadow | readonly (string | TextShadow)[] | null;
}

/** A text's looks, as they are given. */
export type TextLookProps = AsGiven<TextLookAccessors, Given>;

/** What a text shows besides its plain glyphs. None of these changes its size or its lines, or adds a draw call. */
export interface TextLookAccessors {
  /**
   * A line around its glyphs, with round corners. It lies under all of them, so it never covers a neighbour.
   *
   * @default null
   * @example
   * score.outline = { width: 2, color: 'black' };
   */
  get outline(): { width: NonNullable<TextOutline['width']>; color: string } | null;
  set outline(value: TextOutline | null);
  /**
   * A CSS `text-shadow`, or `{ x, y, blur, color }`, or a list of them. It is cast by the glyphs and their outline.
   *
   * @default null
   * @example
   * title.textShadow = '0 0 12px cyan';
   */
  get textShadow(): string | null;
  set textShadow(value: Given['textShadow']);
  /**
   * A CSS gradient across its box, which fills the glyphs in place of `color`. Emoji and coloured spans stay as they are.
   *
   * @default null
   * @example
   * title.textGradient = 'linear-gradient(gold, orangered)';
   */
  textGradient: string | null;
  /**
   * The number of graphemes that are shown. The rest keep their room, so nothing moves as they appear.
   *
   * @default Infinity
   * @example
   * line.animate({ reveal: [0, Infinity] }, { duration: 2000, easing: 'linear' });
   */
  reveal: number;
}

function looksOf({ $textView: view }: Text): TextLooks {
  view.looks ??= new TextLooks(view);
  return view.looks;
}

/** A text's gradient. On the way between a gradient and none, it is also `blended` with the text's packed colour. */
type TextGradient = Gradient & { blended?(color: number): Gradient };

const textGradientType = (): ValueType<TextGradient | null> => ({
  ...gradientType,
  createMix: (mixOf) => (from, to, progress) => {
    const given = from ?? to;
    const mixed = (color: number, other: Gradient) =>
      mixGradients(from ?? withColor(other, color), to ?? withColor(other, color), progress, mixOf('color'));
    return given && { ...given, blended: (color) => mixed(color, given) };
  },
});

const storedGradient = (text: Text) => getGradient(text.$world, text.$liveEntity(), 'fillGradient');

function setTextGradient(text: Text, gradient: TextGradient | null): void {
  setGradient(text.$world, text.entity, 'fillGradient', gradient?.blended?.(text.$stored('color')) ?? gradient);
  const looks = looksOf(text);
  if (looks.filled !== !!gradient) text.$textView.repaint();
  looks.filled = !!gradient;
}

/** Infinity is stored as a keyword, so that a transition takes it for the number of graphemes that the text has. */
function revealType(): ValueType<number | 'all'> {
  const type = numberType({ min: 0 });
  return {
    ...type,
    expects: 'a number of at least 0, or Infinity',
    parse: (value) => (value === Infinity ? 'all' : type.parse(value)),
    format: (value) => (value === 'all' ? Infinity : value),
  };
}

function setReveal(text: Text, value: number | 'all'): void {
  const looks = looksOf(text);
  const reveal = value === 'all' ? Infinity : value;
  if (Math.floor(reveal) !== Math.floor(looks.reveal)) text.$textView.repaint();
  looks.reveal = reveal;
}

/** The declarations of a text's looks. Its view keeps them, so that a subclass may use these names for itself. */
export const textLookProperties = (): PropertyDeclarations<Text> => ({
  outline: {
    type: outlineType,
    get: (text) => outlineType.format?.(text.$textView.looks?.outline ?? null),
    set(text, outline: Outline | null) {
      looksOf(text).outline = outline;
      looksOf(text).update();
    },
  },
  textShadow: {
    type: textShadowType,
    get: (text) => textShadowType.format?.(text.$textView.looks?.shadows ?? []),
    set(text, shadows: TextShadowList) {
      looksOf(text).shadows = shadows;
      looksOf(text).update();
    },
  },
  textGradient: {
    type: textGradientType(),
    start: storedGradient,
    get: (text) => gradientType.format?.(storedGradient(text)),
    set: setTextGradient,
  },
  reveal: {
    type: revealType(),
    get: (text) => text.$textView.looks?.reveal ?? Infinity,
    start: (text) => (looksOf(text).reveal === Infinity ? looksOf(text).graphemeCount : undefined),
    set: setReveal,
  },
});

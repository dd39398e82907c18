// What the text code needs to know of a character. Regular expressions know Unicode's properties but are slow, so each
// code unit is asked about once.

/** The facts about a grapheme, one bit each. */
export const Trait = {
  /**
   * It is a grapheme by itself, is written from left to right, and has no colours of its own. Text that has only such
   * characters can be measured and drawn from cached glyphs.
   */
  simple: 1,
  /** A Chinese character or a Korean syllable. Fonts do not join these, and hardly ever kern them. */
  ideograph: 2,
  /** It has no ink. */
  blank: 4,
  /** A space after which a line may end. It takes no room there. */
  space: 8,
  neverStartsLine: 16,
  neverEndsLine: 32,
  breaksAfter: 64,
  breaksAround: 128,
  /** It belongs to a script without spaces, whose words only a dictionary knows. */
  unspaced: 256,
  /** Set on every entry of the table that has been worked out. */
  known: 512,
} as const;

/** The scripts whose letters a font may kern or join into ligatures, but never reorders or stacks. */
const SIMPLE_SCRIPT =
  /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Armn}\p{sc=Geor}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Zyyy}\p{Co}\uac00-\ud7a3]/u;
/** The exceptions within them: marks, controls, emoji, the fraction slash, and the punctuation of other scripts. */
const NOT_SIMPLE =
  /[\p{M}\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{ExtPict}\p{EPres}\u2044\uff9e\uff9f\u0590-\u0fff\ufb1d-\ufdff\ufe70-\ufefc]/u;

const PATTERNS: readonly (readonly [number, RegExp])[] = [
  [Trait.ideograph, /[\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3]/],
  [Trait.blank, /^[ \xa0\u2000-\u200a\u202f\u205f\u3000]$/],
  [Trait.space, /[ \t\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]/],
  [
    Trait.neverStartsLine,
    /^[\p{Pe}\p{Pf}!"%',./:;?°…‥‼\xa0\u2007\u2010-\u2013\u202f\u2060、。々〜〻ゝゞ゠・ヽヾ！％，．：；？｡､･-]/u,
  ],
  [Trait.neverEndsLine, /^[\p{Ps}\p{Pi}\p{Sc}"'+\xa0\u2007\u202f\u2060]/u],
  [Trait.breaksAfter, /^[\xad\u2010\u2012-\u2014\u0f0b\u1361…-]/],
  [Trait.breaksAround, /^[\p{sc=Hani}\p{sc=Hang}\p{sc=Yiii}\p{EPres}\u2014\u3001-\u31ff\uff01-\uff9f\ufffc]|\ufe0f/u],
  [Trait.unspaced, /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u],
];

const table = /* @__PURE__ */ new Uint16Array(0x10000);

/** The `Trait` bits of a grapheme of any length. */
export function traitsOfGrapheme(grapheme: string): number {
  let traits: number = Trait.known;
  if (grapheme.length === 1 && SIMPLE_SCRIPT.test(grapheme) && !NOT_SIMPLE.test(grapheme)) traits |= Trait.simple;
  for (const [trait, pattern] of PATTERNS) if (pattern.test(grapheme)) traits |= trait;
  return traits;
}

/** The `Trait` bits of one UTF-16 code unit. */
export function traitsOf(code: number): number {
  table[code] ||= traitsOfGrapheme(String.fromCharCode(code));
  return table[code];
}

/** Whether every character of a text is `Trait.simple`. */
export function isSimple(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!(traitsOf(text.charCodeAt(i)) & Trait.simple)) return false;
  return true;
}

/** The code of a space. */
export const SPACE = 0x20;

// Measuring a string on a canvas takes microseconds, so a face adds up cached advances and pair kerning instead.
//
// That sum is right for most text, but a ligature or a contextual form may depend on more than a pair, and a canvas does
// not say when. So the sum is trusted only where it has been checked against the canvas once: for each trigram, which is
// three characters in a row, and for each word. Words that differ only in their digits count as one, so a number that
// keeps changing soon needs no check. A trigram or a word that fails is "irregular", and the canvas measures every
// string that has one.
import { isSimple, SPACE, Trait, traitsOf } from './characters.ts';
import { FallbackExtents } from './fallback-extents.ts';
import { TrigramMap } from './trigram-map.ts';
import { type Context2D, selectFont, type Typesetter } from './typesetter.ts';

/** A string's advance, and how far its ink reaches from the left end of its baseline, in pixels. */
export interface Metrics {
  width: number;
  left: number;
  right: number;
  ascent: number;
  descent: number;
}

/** The glyphs of a bitmap font. They have colours of their own, which a text's colour multiplies. */
export interface GlyphImages {
  /** How they are sampled where their actor is enlarged. */
  readonly magFilter: 'linear' | 'nearest';
  /** Draws a string from the left end of its baseline, at the context's origin. */
  draw(context: Context2D, text: string): void;
}

/** The step of an irregular trigram. A sum that includes it is infinite, and one that includes an unknown step is NaN. */
const IRREGULAR = Infinity;
/** The most trigrams that one measurement checks. */
const MAX_CHECKED = 32;
/** The caches are emptied when they hold more than this, so that ever-changing text does not pile up. */
const MAX_ENTRIES = 2 ** 15;
const MAX_CACHED_LENGTH = 2 ** 16;

/** Whether two widths differ by no more than the canvas's rounding, which works with 32-bit floats. */
export const sameWidth = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 + 2e-6 * Math.abs(b);

/** The code unit at an index, or 0 before the start. */
const codeAt = (text: string, index: number) => (index < 0 ? 0 : text.charCodeAt(index));

/** The hash of a word with one more character. All digits hash alike. */
const extendHash = (hash: number, code: number) =>
  Math.imul(hash ^ (hash >>> 15) ^ (code >= 0x30 && code <= 0x39 ? 0x30 : code), 0x2c1b3c6d);

/** A font at one size and letter spacing, with what has been measured in it. A late web font gets a new face. */
export class Face {
  /** The pixels that a line takes above and below its baseline. */
  readonly ascent: number;
  readonly descent: number;
  /** Set if its glyphs are images, which the canvas cannot draw as text. */
  readonly images: GlyphImages | undefined;
  /** What lines take that have characters from other fonts. */
  readonly fallbacks: FallbackExtents = new FallbackExtents(this);
  /**
   * For each trigram, how much its last character adds to the width: its advance, and its kerning with the one before.
   * Zeros stand for the start of the text, so (0, 0, c) is the advance of c alone.
   */
  private readonly steps = new TrigramMap();
  /** The verdict on each word of more than three characters, by the halves of its hash and its length. */
  private readonly words = new TrigramMap();
  private readonly measured = new Map<string, Metrics>();
  /** The lengths of the keys of `measured`, together. */
  private measuredLength = 0;

  constructor(
    readonly typesetter: Typesetter,
    readonly css: string,
    /** In pixels. */
    readonly size: number,
    readonly letterSpacing: number,
    /** Which characters the font joins; see clusters.ts. All sizes of a font share this. */
    readonly joins: TrigramMap,
  ) {
    selectFont(typesetter.context, this, '');
    const metrics = typesetter.context.measureText('x');
    this.ascent = metrics.fontBoundingBoxAscent;
    this.descent = metrics.fontBoundingBoxDescent;
  }

  /** A string's width, as the canvas would measure it. */
  width(text: string): number {
    let width = this.sumSteps(text);
    if (Number.isNaN(width) && this.learn(text)) width = this.sumSteps(text);
    return width < IRREGULAR ? width : this.metrics(text).width;
  }

  /**
   * Writes the x of each character of a string to `positions`. Returns false, and leaves them useless, if the string has
   * a character that is not simple or anything that is irregular.
   */
  place(text: string, positions: number[]): boolean {
    let width = this.sumSteps(text, positions);
    if (Number.isNaN(width) && this.learn(text)) width = this.sumSteps(text, positions);
    return width < IRREGULAR;
  }

  /** What the canvas measures for a string. Recent answers are kept. */
  metrics(text: string): Metrics {
    let metrics = this.measured.get(text);
    if (metrics) return metrics;
    const { context } = this.typesetter;
    selectFont(context, this, text);
    const measured = context.measureText(text);
    metrics = {
      width: measured.width,
      left: measured.actualBoundingBoxLeft,
      right: measured.actualBoundingBoxRight,
      ascent: measured.actualBoundingBoxAscent,
      descent: measured.actualBoundingBoxDescent,
    };
    if (this.measuredLength > MAX_CACHED_LENGTH) {
      this.measured.clear();
      this.measuredLength = 0;
    }
    this.measured.set(text, metrics);
    this.measuredLength += text.length;
    return metrics;
  }

  /** The width of a string by its steps. It is NaN if something has yet to be checked, or else may be `IRREGULAR`. */
  private sumSteps(text: string, positions?: number[]): number {
    const { steps } = this;
    let width = 0;
    let verdicts = 0;
    let hash = 0;
    let wordLength = 0;
    for (let i = 0, first = 0, second = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      width += steps.get(first, second, code);
      if (positions) positions[i] = width - steps.get(0, 0, code);
      first = second;
      second = code;
      if (code === SPACE) {
        verdicts += this.verdictOn(hash, wordLength);
        hash = wordLength = 0;
      } else {
        hash = extendHash(hash, code);
        wordLength++;
      }
    }
    return width === IRREGULAR ? width : width + verdicts + this.verdictOn(hash, wordLength);
  }

  /** 0 for a word that has passed its check, `IRREGULAR` for one that has failed, and NaN for a new one. */
  private verdictOn(hash: number, length: number): number {
    return length > 3 ? this.words.get(hash >>> 16, hash & 0xffff, length) : 0;
  }

  private stepAt(text: string, index: number): number {
    return this.steps.get(codeAt(text, index - 2), codeAt(text, index - 1), text.charCodeAt(index));
  }

  /** Checks whatever is new in a string. Returns false, and does nothing, unless its characters are all simple. */
  private learn(text: string): boolean {
    if (!isSimple(text)) return false;
    for (const cache of [this.steps, this.words]) if (cache.size > MAX_ENTRIES) cache.clear();
    selectFont(this.typesetter.context, this, '');
    for (let start = 0; start < text.length; ) {
      const space = text.indexOf(' ', start);
      const end = space < 0 ? text.length : space;
      this.learnWord(text, start, end);
      start = end + 1;
    }
    return true;
  }

  /** Checks a word of a string, and the trigrams that end in it or in the space after it. */
  private learnWord(text: string, start: number, end: number): void {
    const last = Math.min(text.length, end + 1);
    for (let at = start; at < last; at++) {
      if (!Number.isNaN(this.stepAt(text, at))) continue;
      this.learnTrigrams(text.slice(Math.max(0, at - 2), Math.min(last, at + MAX_CHECKED)));
    }
    let hash = 0;
    let sum = 0;
    for (let at = start; at < end; at++) {
      hash = extendHash(hash, text.charCodeAt(at));
      sum += this.stepAt(text, at);
    }
    if (sum === IRREGULAR || !Number.isNaN(this.verdictOn(hash, end - start))) return;
    // The first step may include kerning with the space before.
    const width = start
      ? this.measure(text.slice(start - 1, end)) - this.pairStep(0, SPACE)
      : this.measure(text.slice(0, end));
    this.words.set(hash >>> 16, hash & 0xffff, end - start, sameWidth(sum, width) ? 0 : IRREGULAR);
  }

  /** Checks the new trigrams of a short string: all at once and, if that fails, one by one. */
  private learnTrigrams(part: string): void {
    const fresh: number[] = [];
    const steps: number[] = [];
    let sum = 0;
    for (let i = 0; i < part.length; i++) {
      const known = this.stepAt(part, i);
      if (Number.isNaN(known)) fresh.push(i);
      steps[i] = Number.isNaN(known) ? this.pairStep(codeAt(part, i - 1), part.charCodeAt(i)) : known;
      sum += steps[i];
    }
    const passed = sum !== IRREGULAR && sameWidth(sum, this.measure(part));
    for (const i of fresh) {
      const start = Math.max(0, i - 2);
      const step = passed ? steps[i] : this.measure(part.slice(start, i + 1)) - this.measure(part.slice(start, i));
      // The steps of a single character and of a pair are right by definition.
      const value = sameWidth(step, steps[i]) ? steps[i] : i < 2 ? step : IRREGULAR;
      this.steps.set(codeAt(part, i - 2), codeAt(part, i - 1), part.charCodeAt(i), value);
    }
  }

  /** What a character adds to the width after one other, or after 0 for none. */
  private pairStep(before: number, code: number): number {
    let step = this.steps.get(0, before, code);
    if (!Number.isNaN(step)) return step;
    const advance = before && this.pairStep(0, code);
    // Ideographs make too many pairs to measure. If this guess is wrong, the check of the trigrams finds out.
    if (before && traitsOf(before) & traitsOf(code) & Trait.ideograph) return advance;
    if (before) step = this.measure(String.fromCharCode(before, code)) - this.pairStep(0, before);
    else step = this.measure(String.fromCharCode(code));
    this.steps.set(0, before, code, step);
    return step;
  }

  /** The width of a string, on a context that already has the font. */
  private measure(text: string): number {
    // A width that is not a number would pass for an unknown one.
    return this.typesetter.context.measureText(text).width || 0;
  }
}

import { lastPassing } from '../../base/search.ts';
import { joinerAt, resolveLevels } from './bidi.ts';
import { graphemeBoundaries, indexAtOrBefore, lineBreaks } from './boundaries.ts';
import { isSimple } from './characters.ts';
import type { Face } from './face.ts';
import { RTL_OVERRIDE } from './typesetter.ts';

/** How a stretch of text looks. Colours are packed. Without a `color`, it takes the actor's. */
export interface TextStyle {
  face: Face;
  color?: number;
  backgroundColor?: number;
  underline?: boolean;
  strikethrough?: boolean;
  /** Pixels above the baseline. */
  rise?: number;
  /** What is shown in place of the text. */
  image?: InlineBox;
}

/** The room that an image takes on a line, in pixels. */
export interface InlineBox {
  width: number;
  /** How far it reaches above and below its baseline. */
  ascent: number;
  descent: number;
}

/** A text and all that decides its shape, whatever its width. */
export interface StyledText {
  text: string;
  /** The text's own face. No line is lower than one in this face. */
  face: Face;
  /** Styles in order, each up to an offset. The last reaches the text's end. */
  styles: readonly { end: number; style: TextStyle }[];
  rtl: boolean;
  /** Whether `rtl` holds even against a paragraph's first letter. */
  forced: boolean;
  /** What stands for each grapheme of a password; empty for other text. */
  mask: string;
}

/** A stretch of one style and one direction. Offsets count from the start of its paragraph. */
export interface Item {
  start: number;
  end: number;
  style: TextStyle;
  /** Its embedding level; see bidi.ts. */
  level: number;
  /** Whether it is one grapheme, such as an emoji, that may be drawn in colours of its own. */
  pictograph: boolean;
}

/** The part of an item that is on one line. */
export interface Run extends Item {
  /** The string that is measured and drawn for it, with tabs, controls and a password's characters replaced. */
  glyphs: string;
  /** From the left end of its line. */
  x: number;
  width: number;
  /** The room that justification adds after it. */
  gap: number;
  /** If only the start of `glyphs` is drawn, its length. */
  drawnLength?: number;
}

const PICTOGRAPH = /[\p{ExtPict}\p{EPres}]|\u20e3/u;

/** Text between two line feeds, cut into items. */
export class Paragraph {
  readonly level: number;
  private readonly items: Item[] = [];
  private readonly bidirectional: boolean;
  /** Whether all its characters are `Trait.simple`. */
  private readonly simple: boolean;
  private knownGraphemes: number[] | undefined;
  private knownBreaks: number[] | undefined;

  constructor(
    private readonly whole: StyledText,
    readonly text: string,
    /** Where it starts in the whole text. */
    readonly offset: number,
  ) {
    const { styles, mask, rtl, forced } = whole;
    this.simple = isSimple(text);
    const oneDirection = mask || !text || (this.simple && !rtl);
    const { level, levels } = oneDirection ? { level: +rtl, levels: undefined } : resolveLevels(text, rtl, forced);
    this.level = level;
    this.bidirectional = !!levels;
    const pictographs = !mask && !this.simple && PICTOGRAPH.test(text);
    const cuts = levels || pictographs || styles.length > 1 ? this.graphemes : [0, text.length];
    let styled = lastPassing(0, styles.length - 2, (i) => styles[i].end <= offset) + 1;
    for (let i = 1; i < cuts.length; i++) {
      const start = cuts[i - 1];
      const end = cuts[i];
      while (styled < styles.length - 1 && styles[styled].end <= offset + start) styled++;
      const pictograph = pictographs && PICTOGRAPH.test(text.slice(start, end));
      const item: Item = { start, end, style: styles[styled].style, level: levels?.[start] ?? level, pictograph };
      const last = this.items.at(-1);
      if (last?.style === item.style && last.level === item.level && !pictograph && !last.pictograph) last.end = end;
      else this.items.push(item);
    }
  }

  /** Its grapheme boundaries, both ends included. */
  get graphemes(): number[] {
    this.knownGraphemes ??= graphemeBoundaries(this.text, this.whole.face.typesetter.graphemes);
    return this.knownGraphemes;
  }

  /** Where a line may end. */
  get breaks(): number[] {
    this.knownBreaks ??= lineBreaks(this.text, this.graphemes, this.whole.face.typesetter.words);
    return this.knownBreaks;
  }

  /** The measured runs between two offsets, in logical order. */
  runs(start: number, end: number): Run[] {
    const runs: Run[] = [];
    for (let i = this.itemAt(start); start < end && i < this.items.length && this.items[i].start < end; i++) {
      const item = this.items[i];
      runs.push(this.cut(item, Math.max(start, item.start), Math.min(end, item.end)));
    }
    return runs;
  }

  /** The width of the runs between two offsets. */
  width(start: number, end: number): number {
    let width = 0;
    for (let i = this.itemAt(start); start < end && i < this.items.length && this.items[i].start < end; i++) {
      const item = this.items[i];
      const { face, image } = item.style;
      width +=
        image?.width ?? face.width(this.glyphs(Math.max(start, item.start), Math.min(end, item.end), item.level));
    }
    return width;
  }

  /** A measured part of an item. */
  cut(item: Item, start: number, end: number, glyphs = this.glyphs(start, end, item.level)): Run {
    const { style, level, pictograph } = item;
    const width = style.image?.width ?? (glyphs ? style.face.width(glyphs) : 0);
    return { start, end, style, level, pictograph, glyphs, x: 0, width, gap: 0 };
  }

  /** An ellipsis in the style of the text at an offset. */
  ellipsis(at: number): Run {
    const style = { ...(this.items[this.itemAt(at)]?.style ?? { face: this.whole.face }), image: undefined };
    return this.cut({ start: at, end: at, style, level: this.level, pictograph: false }, at, at, '…');
  }

  private itemAt(offset: number): number {
    if (this.items.length === 1) return 0;
    return lastPassing(0, this.items.length - 1, (i) => this.items[i].start <= offset);
  }

  /** The string that is measured and drawn for a stretch of one embedding level. */
  glyphs(start: number, end: number, level: number): string {
    const { text, whole } = this;
    if (whole.mask) {
      // Chromium may put a password's caret within a grapheme, which then counts as passed.
      return whole.mask.repeat(indexAtOrBefore(this.graphemes, end - 1) - indexAtOrBefore(this.graphemes, start - 1));
    }
    const part = text.slice(start, end);
    if (!(level & 1) && (this.simple || isSimple(part))) return part;
    const shown = part
      // Shaping a pile of marks takes quadratic time. No language needs more than 30, by Unicode's annex 15.
      .replace(/(\p{M}{30})\p{M}+/gu, '$1')
      .replace(/\t/g, '    ')
      .replace(/\xad$/, '-')
      .replace(/[\p{Cc}\p{Bidi_C}]/gu, '');
    if (!this.bidirectional || !shown) return shown;
    // The direction is settled, so an override keeps the canvas from settling it again without the context.
    return `${level & 1 ? RTL_OVERRIDE : '\u202d'}${joinerAt(text, start)}${shown}${joinerAt(text, end)}\u202c`;
  }
}

/** A text's paragraphs; there is always one. A password is one, whatever it holds. */
export function splitParagraphs(whole: StyledText): Paragraph[] {
  const parts = whole.mask ? [whole.text] : whole.text.split(/(\r\n|[\n\r\u2028\u2029])/);
  const paragraphs: Paragraph[] = [];
  for (let i = 0, offset = 0; i < parts.length; offset += parts[i++].length) {
    if (i % 2 === 0) paragraphs.push(new Paragraph(whole, parts[i], offset));
  }
  return paragraphs;
}

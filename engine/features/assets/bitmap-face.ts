// Measures and draws strings in a bitmap font. The rest of the text feature treats it as it does any other face.
import { Face, type GlyphImages, type Metrics } from '../../../systems/text/face.ts';
import { TrigramMap } from '../../../systems/text/trigram-map.ts';
import { type Context2D, RTL_OVERRIDE, type Typesetter } from '../../../systems/text/typesetter.ts';
import type { BitmapFont } from './bitmap-font.ts';
import { type BitmapGlyph, MISSING_GLYPH, pairKey } from './font-file.ts';

/** Characters that are drawn as nothing, unless the font has a glyph for them. */
const IGNORABLE = /[\p{Default_Ignorable_Code_Point}\p{M}]/u;
/** A string in which each code unit is a character, and the order is from left to right. */
const ONE_UNIT_EACH = /^[^\p{Bidi_C}\u{10000}-\u{10ffff}]*$/u;
/** What stands for the characters that a text adds by itself, and for typographic forms, which few bitmap fonts have. */
const PLAIN_FORMS: Record<string, string> = { '…': '...', '•': '*', '‘': "'", '’': "'", '“': '"', '”': '"' };
const SPACE = 0x20;
const QUESTION_MARK = 0x3f;
/** The advance of a space in a font that has none, in ems. */
const SPACE_WIDTH = 0.25;

/** A bitmap font has no ligatures. */
class NoJoins extends TrigramMap {
  override get(): number {
    return 0;
  }
}

/** A bitmap font at one size and letter spacing. */
export class BitmapFace extends Face implements GlyphImages {
  override readonly ascent: number;
  override readonly descent: number;
  override readonly images = this;
  readonly magFilter: GlyphImages['magFilter'];
  /** A text's pixels in a pixel of the font's pages. */
  private readonly zoom: number;

  constructor(
    private readonly font: BitmapFont,
    typesetter: Typesetter,
    size: number,
    letterSpacing: number,
  ) {
    super(typesetter, `${size}px "${font.family}"`, size, letterSpacing, new NoJoins());
    this.zoom = size / font.size;
    this.ascent = font.base * this.zoom;
    this.descent = (font.lineHeight - font.base) * this.zoom;
    this.magFilter = font.magFilter;
  }

  override width(text: string): number {
    return this.walk(text);
  }

  override place(text: string, positions: number[]): boolean {
    if (!ONE_UNIT_EACH.test(text)) return false;
    this.walk(text, undefined, positions);
    return true;
  }

  override metrics(text: string): Metrics {
    const { zoom, ascent } = this;
    const ink = { width: 0, left: 0, right: 0, ascent: 0, descent: 0 };
    ink.width = this.walk(text, ({ xOffset, yOffset, width, height }, pen) => {
      ink.left = Math.max(ink.left, -(pen + xOffset * zoom));
      ink.right = Math.max(ink.right, pen + (xOffset + width) * zoom);
      ink.ascent = Math.max(ink.ascent, ascent - yOffset * zoom);
      ink.descent = Math.max(ink.descent, (yOffset + height) * zoom - ascent);
    });
    return ink;
  }

  /** Each glyph starts and ends on whole pixels of the canvas, so that pixel art stays crisp. */
  draw(context: Context2D, text: string): void {
    const { zoom, ascent, font } = this;
    const { a: scale, e: originX, f: originY } = context.getTransform();
    const enlargement = scale * zoom;
    context.save();
    context.resetTransform();
    context.imageSmoothingEnabled = this.magFilter === 'linear' || enlargement < 1;
    this.walk(text, ({ page, x, y, width, height, xOffset, yOffset }, pen) => {
      const image = font.pages[page].$image;
      if (!image) return;
      const left = Math.round(originX + (pen + xOffset * zoom) * scale);
      const top = Math.round(originY + (yOffset * zoom - ascent) * scale);
      const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * enlargement)));
      context.drawImage(image, x, y, width, height, left, top, across, down);
    });
    context.restore();
  }

  /** The ids of the glyphs that stand for a character which the font lacks. */
  private substitute(character: string): number[] {
    if (IGNORABLE.test(character)) return [];
    if (!character.trim()) return [SPACE];
    const { glyphs } = this.font.$file;
    const plain = Array.from(PLAIN_FORMS[character] ?? '', (other) => other.charCodeAt(0));
    if (plain.length && glyphs.has(plain[0])) return plain;
    return [glyphs.has(MISSING_GLYPH) ? MISSING_GLYPH : QUESTION_MARK];
  }

  /**
   * Moves a pen along a string, and returns where it ends. `visit` gets each glyph that has pixels, with the pen's x,
   * and `positions` the x of each character.
   */
  private walk(text: string, visit?: (glyph: BitmapGlyph, pen: number) => void, positions?: number[]): number {
    const { glyphs, kernings } = this.font.$file;
    const { zoom, size, letterSpacing } = this;
    let pen = 0;
    let index = 0;
    let previous: number | undefined;
    for (const character of text[0] === RTL_OVERRIDE ? [...text].reverse() : text) {
      const code = character.codePointAt(0) as number;
      const ids = glyphs.has(code) ? [code] : this.substitute(character);
      if (positions) positions[index] = pen;
      for (let i = 0; i < ids.length; i++) {
        const glyph = glyphs.get(ids[i]);
        if (previous !== undefined) pen += (kernings.get(pairKey(previous, ids[i])) ?? 0) * zoom;
        if (positions && i === 0) positions[index] = pen;
        if (glyph?.width && glyph.height) visit?.(glyph, pen);
        pen += glyph ? glyph.advance * zoom : SPACE_WIDTH * size;
        previous = ids[i];
      }
      if (ids.length) pen += letterSpacing;
      index++;
    }
    return pen;
  }
}

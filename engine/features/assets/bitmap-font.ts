import type { ImageContent, ImageSource } from '../content/index.ts';
import type { FileData } from './file-text.ts';
import { type BitmapGlyph, FontFile, pairKey } from './font-file.ts';
import { checkOnPage, openPages } from './pages.ts';

const codeOf = (character: string) => character.codePointAt(0) ?? 0;

/**
 * A font whose glyphs are parts of images, in the BMFont format. `loadAssets` makes one from a `.fnt` file.
 *
 * @example
 *  const { arcade } = await loadAssets({ arcade: 'arcade.fnt' });
 *  new Text(stage, { text: 'INSERT COIN', font: arcade, color: 'gold' });
 */
export class BitmapFont {
  /** The name of its typeface. */
  readonly name: string;
  /** The font size in pixels at which one pixel of a page is one pixel of a text. */
  readonly size: number;
  /** The pixels from one line to the next, at that size. */
  readonly lineHeight: number;
  /** The pixels from the top of a line to its baseline, at that size. */
  readonly base: number;
  /** Its whole images. */
  readonly pages: readonly ImageContent[];
  /** @internal */
  readonly $file: FontFile;

  /**
   * Makes a font from files that are at hand. `file` is the text, XML or JSON form, as text, bytes or parsed JSON.
   * `images` has one image for each page, in the file's order.
   */
  constructor(file: FileData, images: ImageSource | readonly ImageSource[]) {
    const read = file instanceof FontFile ? file : new FontFile(file);
    this.$file = read;
    this.name = read.name;
    this.size = read.size;
    this.lineHeight = read.lineHeight;
    this.base = read.base;
    this.pages = openPages(images, read.pages.length, 'BitmapFont');
    for (const [id, glyph] of read.glyphs) checkOnPage(this.pages[glyph.page], glyph, 'BitmapFont', 'glyph', id);
  }

  /** The glyph of a character, or null if the font has none. */
  glyph(character: string): BitmapGlyph | null {
    return this.$file.glyphs.get(codeOf(character)) ?? null;
  }

  /** The pixels that are added between two characters, at its own size. */
  kerning(first: string, second: string): number {
    return this.$file.kernings.get(pairKey(codeOf(first), codeOf(second))) ?? 0;
  }
}

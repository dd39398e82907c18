import type { Face } from '../../../systems/text/face.ts';
import type { Typesetter } from '../../../systems/text/typesetter.ts';
import { enumType, parseValue } from '../../values/value-type.ts';
import type { ImageContent, ImageSource } from '../content/index.ts';
import { addImageFont, announceImageFonts, hasImageFont } from '../text/index.ts';
import { BitmapFace } from './bitmap-face.ts';
import type { FileData } from './file-text.ts';
import { type BitmapGlyph, FontFile, pairKey } from './font-file.ts';
import { checkOnPage, openPages } from './pages.ts';

const codeOf = (character: string) => character.codePointAt(0) ?? 0;

/** A family that CSS can spell, that no other bitmap font has, and that hides no web font of the same typeface. */
function unusedFamily(typeface: string): string {
  const stem = `${typeface.replace(/[^\p{L}\d -]/gu, '').slice(0, 100)} bitmap`.trim();
  let family = stem;
  for (let count = 2; hasImageFont(family); count++) family = `${stem} ${count}`;
  return family;
}

/**
 * A font whose glyphs are parts of images, in the BMFont format. `loadAssets` makes one from a `.fnt` file.
 *
 * @example
 *  const { arcade } = await loadAssets({ arcade: 'arcade.fnt' });
 *  new Text(stage, { text: 'INSERT COIN', font: arcade, color: 'gold' });
 *  new Text(stage, { text: 'GAME OVER', font: '32px arcade', color: 'white' });
 */
export class BitmapFont {
  /** The name of its typeface. */
  readonly name: string;
  /** The name by which a text's `font` finds it. It also goes by its name in the list of `loadAssets`. */
  readonly family: string;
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
  /** @internal Takes its `family` back. */
  readonly $remove: () => void;
  private $magFilter: 'linear' | 'nearest' = 'nearest';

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
    this.family = unusedFamily(read.name);
    this.$remove = addImageFont(this.family, this);
    for (const page of this.pages) if (!page.width) page.ready.then(announceImageFonts);
  }

  /**
   * How its glyphs are enlarged: `'nearest'` keeps pixel art crisp, and `'linear'` suits a font with smooth edges.
   * @default 'nearest'
   */
  get magFilter(): 'linear' | 'nearest' {
    return this.$magFilter;
  }

  set magFilter(value: 'linear' | 'nearest') {
    this.$magFilter = parseValue(enumType(['linear', 'nearest']), value, 'BitmapFont', 'magFilter');
    announceImageFonts();
  }

  /** The glyph of a character, or null if the font has none. */
  glyph(character: string): BitmapGlyph | null {
    return this.$file.glyphs.get(codeOf(character)) ?? null;
  }

  /** The pixels that are added between two characters, at its own size. */
  kerning(first: string, second: string): number {
    return this.$file.kernings.get(pairKey(codeOf(first), codeOf(second))) ?? 0;
  }

  /** @internal */
  $createFace(typesetter: Typesetter, size: number, letterSpacing: number): Face {
    return new BitmapFace(this, typesetter, size, letterSpacing);
  }
}

// The types of asset, and how a file's name and its content tell which it is.
import { isRecord } from '../../values/options.ts';
import type { ImageContent } from '../content/index.ts';
import type { BitmapFont } from './bitmap-font.ts';
import { decodeText } from './file-text.ts';
import type { SpriteSheet } from './sprite-sheet.ts';

/** What each type of asset loads as. */
export interface AssetTypes {
  image: ImageContent;
  'sprite-sheet': SpriteSheet;
  font: FontFace;
  'bitmap-font': BitmapFont;
  json: unknown;
}

/** The name of a type of asset. */
export type AssetType = keyof AssetTypes;

/** The extensions that settle a file's type. That of a `.json` file depends on what it holds. */
const EXTENSIONS = {
  image: ['png', 'apng', 'jpg', 'jpeg', 'webp', 'avif', 'gif', 'bmp', 'ico', 'svg'],
  font: ['woff2', 'woff', 'ttf', 'otf'],
  'bitmap-font': ['fnt', 'xml'],
} as const;

type Named<Extension extends string> = `${string}.${Extension}${'' | `?${string}` | `#${string}`}`;

/** The asset that an address loads as, as far as its extension tells. A `.json` file is taken to be a sprite sheet. */
export type AssetAt<Url> = Url extends string
  ? Lowercase<Url> extends Named<(typeof EXTENSIONS.image)[number]>
    ? ImageContent
    : Lowercase<Url> extends Named<(typeof EXTENSIONS.font)[number]>
      ? FontFace
      : Lowercase<Url> extends Named<(typeof EXTENSIONS)['bitmap-font'][number]>
        ? BitmapFont
        : Lowercase<Url> extends Named<'json'>
          ? SpriteSheet
          : unknown
  : unknown;

/** The type that a full address's extension stands for, if any. */
export function typeByExtension(url: string): AssetType | undefined {
  const extension = url.startsWith('data:') ? '' : /\.(\w+)$/.exec(new URL(url).pathname)?.[1].toLowerCase();
  const types = Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[];
  return types.find((type) => EXTENSIONS[type].some((known) => known === extension));
}

/** What a file is, by its first bytes. */
export type Format = 'image' | 'svg' | 'font' | 'bitmap-font' | 'json' | 'html';

const SIGNATURES: [Format, RegExp][] = [
  ['bitmap-font', /^BMF/],
  ['image', /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|....ftyp(avi[fs]|mif1)|BM|\0\0.\0[^\0]\0)/s],
  ['font', /^(wOF[F2]|OTTO|ttcf|\0.\0\0\0|true\0)/s],
];

const TEXT_SIGNATURES: [Format, RegExp][] = [
  ['json', /^[{[]/],
  ['html', /^<(!doctype html|html|head|body)/i],
  ['svg', /^(?=<).*<svg[\s>]/s],
  ['bitmap-font', /^((info|common)\s|(?=<).*<font[\s>])/s],
];

/** The format that a file's first bytes show, if any. */
export function formatOf(head: Uint8Array): Format | undefined {
  const match = (signatures: typeof SIGNATURES, text: string) => signatures.find(([, start]) => start.test(text))?.[0];
  return (
    match(SIGNATURES, String.fromCharCode(...head.subarray(0, 16))) ??
    match(TEXT_SIGNATURES, decodeText(head).trimStart())
  );
}

/** Whether parsed JSON is a sprite sheet, a bitmap font, or data of the user's own. */
export function typeOfJson(json: unknown): AssetType {
  if (!isRecord(json)) return 'json';
  const font = isRecord(json.font) ? json.font : json;
  if (isRecord(font.common) && font.chars) return 'bitmap-font';
  const page = Array.isArray(json.textures) ? json.textures[0] : json;
  if (!isRecord(page) || !('frames' in page)) return 'json';
  const [first] = typeof page.frames === 'object' ? Object.values(page.frames ?? {}) : [];
  const namesImage = page === json ? isRecord(json.meta) && json.meta.image : page.image;
  return namesImage || (isRecord(first) && isRecord(first.frame)) ? 'sprite-sheet' : 'json';
}

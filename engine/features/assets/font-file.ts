// Reads the file of a bitmap font in AngelCode's BMFont format. Its text, XML and JSON forms hold the same records.
import { overLimit, quote, TroupeError } from '../../../base/error.ts';
import { isRecord } from '../../values/options.ts';
import { type FileData, isUnparsed, parseJson, textOf } from './file-text.ts';
import { FileValue, MAX_PAGES, MAX_PIXELS } from './file-value.ts';

/** One character of a bitmap font. Its lengths are in the pixels of the font's pages. */
export interface BitmapGlyph {
  /** The index of its page. */
  readonly page: number;
  /** The left edge of its rectangle on that page. */
  readonly x: number;
  /** The top edge of that rectangle. */
  readonly y: number;
  /** The width of that rectangle. */
  readonly width: number;
  /** The height of that rectangle. */
  readonly height: number;
  /** How far right of the pen the rectangle is drawn. */
  readonly xOffset: number;
  /** How far below the top of the line it is drawn. */
  readonly yOffset: number;
  /** How far it moves the pen. */
  readonly advance: number;
}

const FONT = 'BitmapFont';
const MAX_GLYPHS = 100_000;
const MAX_KERNINGS = 500_000;
const LAST_CODE_POINT = 0x10ffff;

/** The id of the glyph that stands for every character that the font lacks. */
export const MISSING_GLYPH = -1;

/** The key of a pair of code points in `FontFile.kernings`. */
export const pairKey = (first: number, second: number): number => first * (LAST_CODE_POINT + 1) + second;

/** One line of the text form, or one element of the XML form: its kind, such as `char`, and its attributes. */
type FontRecord = [kind: string, attributes: FileValue];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const decodeEntities = (text: string) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );

/**
 * The `name=value` pairs of a record. Exporters add the character itself without escaping it, as in `letter="""`, which
 * an XML parser would refuse. So whatever is no pair is skipped.
 */
function readAttributes(record: string, isXml: boolean): Record<string, string> {
  const attributes: Record<string, string> = Object.create(null);
  for (const [, name, double, single, bare] of record.matchAll(/(\w+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g)) {
    const value = double ?? single ?? bare;
    if (value !== undefined) attributes[name] ??= isXml ? decodeEntities(value) : value;
  }
  return attributes;
}

/** The records of the text form or of the XML form. */
function* textRecords(text: string): Generator<FontRecord> {
  const isXml = /^\s*</.test(text);
  // A comment keeps its line feeds, so that the lines after it keep their numbers.
  const body = isXml ? text.replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => comment.replace(/.+/g, '')) : text;
  if (isXml && !/<\/font\s*>/.test(body)) {
    throw new TroupeError('invalid-value', `${FONT}: the XML has no </font>. It is cut short, or it is not a font.`);
  }
  const records = isXml
    ? /<(info|common|page|char|kerning|distanceField)\s((?:[^<]+|<(?![/\w]))*)/g
    : /^[ \t]*(info|common|page|char|kerning|distanceField)[ \t](.*)/gm;
  let line = 1;
  let lineEnd = body.indexOf('\n');
  for (const { 1: kind, 2: attributes, index } of body.matchAll(records)) {
    for (; lineEnd >= 0 && lineEnd < index; line++) lineEnd = body.indexOf('\n', lineEnd + 1);
    yield [kind, new FileValue(readAttributes(attributes, isXml), `${FONT}, line ${line}`)];
  }
}

/** The records of the JSON form. One that was converted from XML has each list inside an object, as `chars.char`. */
function* jsonRecords(json: unknown): Generator<FontRecord> {
  const file = new FileValue(json, FONT);
  const root = file.at('font').optional ?? file;
  for (const kind of ['info', 'common', 'distanceField']) if (root.at(kind).optional) yield [kind, root.at(kind)];
  for (const [kind, most, things] of [
    ['page', MAX_PAGES, 'pages'],
    ['char', MAX_GLYPHS, 'glyphs'],
    ['kerning', MAX_KERNINGS, 'kerning pairs'],
  ] as const) {
    const outer = root.at(`${kind}s`).optional;
    const isWrapped = isRecord(outer?.value) && (kind in outer.value || 'count' in outer.value);
    const list = isWrapped ? outer.at(kind).optional : outer;
    const items = isWrapped && isRecord(list?.value) ? [list] : (list?.members(most, things) ?? []);
    for (const item of items) {
      const isFileName = kind === 'page' && typeof item.value === 'string';
      yield [kind, isFileName ? new FileValue({ id: item.key, file: item.value }, FONT) : item];
    }
  }
}

function recordsOf(file: FileData): Iterable<FontRecord> {
  if (!isUnparsed(file)) return jsonRecords(file);
  const text = textOf(file, FONT);
  if (text.startsWith('BMF')) throw unsupported('is in the binary form', 'as text, XML or JSON');
  return /^\s*[{[]/.test(text) ? jsonRecords(parseJson(text, FONT)) : textRecords(text);
}

const unsupported = (fact: string, way: string) =>
  new TroupeError('unsupported', `${FONT}: the font ${fact}, which cannot be drawn. Export it ${way}.`);

const offset = (value: FileValue) => value.number(-MAX_PIXELS, MAX_PIXELS);

/** What the file of a bitmap font says. */
export class FontFile {
  name = '';
  size = 0;
  lineHeight = 0;
  base = 0;
  /** The names of the pages' images. */
  readonly pages: string[] = [];
  readonly glyphs = new Map<number, BitmapGlyph>();
  /** The pixels that each pair adds to its first character's advance, by `pairKey`. */
  readonly kernings = new Map<number, number>();
  /** Each page's index, by the id that the file gives it. */
  private readonly pageIndices = new Map<number, number>();

  /** Throws a `TroupeError` that names the place of a fault. */
  constructor(file: FileData) {
    const chars: FileValue[] = [];
    for (const [kind, record] of recordsOf(file)) {
      if (kind === 'info') this.readInfo(record);
      else if (kind === 'common') this.readCommon(record);
      else if (kind === 'page') this.readPage(record);
      else if (kind === 'kerning') this.readKerning(record);
      else if (kind === 'distanceField') this.readDistanceField(record);
      else if (chars.push(record) > MAX_GLYPHS) throw overLimit(FONT, MAX_GLYPHS, 'glyphs');
    }
    const missing = !this.lineHeight ? 'common' : !this.pages.length ? 'page' : !chars.length ? 'char' : '';
    if (missing) {
      throw new TroupeError(
        'invalid-value',
        `${FONT}: the file has no ${quote(missing)} record, so it is no whole BMFont.`,
      );
    }
    for (const record of chars) this.readGlyph(record);
    this.size ||= this.lineHeight;
  }

  private readInfo(info: FileValue): void {
    this.name = info.at('face').optional?.text() ?? '';
    // BMFont writes a negative size where that is the height of the characters, and not of their cell.
    this.size = Math.abs(info.at('size').optional?.number(-MAX_PIXELS, MAX_PIXELS) ?? 0);
  }

  private readCommon(common: FileValue): void {
    this.lineHeight = common.at('lineHeight').number(1, MAX_PIXELS);
    this.base = common.at('base').optional?.number(-MAX_PIXELS, MAX_PIXELS) ?? this.lineHeight;
    if (common.at('packed').optional?.flag()) throw unsupported('has a glyph in each colour channel', 'unpacked');
  }

  private readDistanceField(field: FileValue): void {
    if (field.at('fieldType').value !== 'none') throw unsupported('is a distance field', 'as plain pixels');
  }

  private readPage(page: FileValue): void {
    if (this.pages.length === MAX_PAGES) throw overLimit(FONT, MAX_PAGES, 'pages');
    const id = page.at('id').integer(0, MAX_GLYPHS);
    if (this.pageIndices.has(id)) throw page.at('id').unexpected('the id of no other page');
    this.pageIndices.set(id, this.pages.push(page.at('file').text()) - 1);
  }

  private readGlyph(char: FileValue): void {
    const page = this.pageIndices.get(char.at('page').optional?.integer(0, MAX_GLYPHS) ?? 0);
    if (page === undefined) throw char.at('page').unexpected('the id of a page');
    this.glyphs.set(char.at('id').integer(MISSING_GLYPH, LAST_CODE_POINT), {
      page,
      x: char.at('x').pixels(),
      y: char.at('y').pixels(),
      width: char.at('width').pixels(),
      height: char.at('height').pixels(),
      xOffset: offset(char.at('xoffset')),
      yOffset: offset(char.at('yoffset')),
      advance: offset(char.at('xadvance')),
    });
  }

  private readKerning(kerning: FileValue): void {
    const [first, second] = ['first', 'second'].map((name) => kerning.at(name).integer(MISSING_GLYPH, LAST_CODE_POINT));
    this.kernings.set(pairKey(first, second), offset(kerning.at('amount')));
    if (this.kernings.size > MAX_KERNINGS) throw overLimit(FONT, MAX_KERNINGS, 'kerning pairs');
  }
}

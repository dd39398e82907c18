import { wrongValue } from '../../../base/error.ts';
import { ScriptError } from './script-error.ts';
import { type Parsed, parse } from './syntax.ts';

/** A scene file: its text, its bytes in UTF-8 or UTF-16, or its parsed JSON. */
export type ScriptSource = string | ArrayBuffer | ArrayBufferView | object;

/** The most bytes or characters in a file. */
const MAX_LENGTH = 16_000_000;

const isBytes = (value: unknown): value is ArrayBuffer => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

function checkLength({ length }: ArrayLike<unknown>): void {
  if (length > MAX_LENGTH) throw new ScriptError('limit', `A file is at most ${MAX_LENGTH} long. Split it.`);
}

const tidy = (text: string) => text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');

/** The text of a scene file's bytes, in which a `ScriptError` counts its lines and columns. For editors. */
export function decodeScript(bytes: ArrayBuffer | ArrayBufferView): string {
  if (!isBytes(bytes)) throw wrongValue('decodeScript', 'the file', 'an ArrayBuffer or a view of one', bytes);
  const { buffer = bytes as ArrayBuffer, byteOffset, byteLength } = bytes as Partial<ArrayBufferView>;
  const view = new Uint8Array(buffer, byteOffset, byteLength);
  checkLength(view);
  // A file starts with a byte-order mark or an ASCII character, so its first bytes tell the encoding.
  const [a, b] = view;
  const encoding = a === 0 || a === 0xfe ? 'utf-16be' : b === 0 || b === 0xfe ? 'utf-16le' : 'utf-8';
  const decode = (fatal: boolean) => tidy(new TextDecoder(encoding, { fatal }).decode(view));
  try {
    return decode(true);
  } catch {
    const text = decode(false);
    const reason = `The bytes here are not ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new ScriptError('script-syntax', reason, { text, offset: text.indexOf('\uFFFD') });
  }
}

/** Reads a source of any form. */
export function readSource(source: ScriptSource): Parsed {
  const given = isBytes(source) ? decodeScript(source) : source;
  if (typeof given !== 'string') return { json: given };
  checkLength(given);
  return parse(tidy(given));
}

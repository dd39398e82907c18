// Turns the bytes of a sprite sheet, a bitmap font or a JSON file into text, however an editor has saved them.
import { TroupeError } from '../../../base/error.ts';

/** A file as it is given to a reader: its text, its bytes, or its parsed JSON. */
export type FileData = string | ArrayBuffer | ArrayBufferView | object;

/** The most bytes or characters in a file that is read as text. */
const MAX_LENGTH = 32_000_000;

/** Whether a file is still text or bytes, as opposed to parsed JSON. */
export const isUnparsed = (file: unknown): file is string | ArrayBuffer | ArrayBufferView =>
  typeof file === 'string' || file instanceof ArrayBuffer || ArrayBuffer.isView(file);

/** Decodes UTF-8, UTF-16 or, failing those, the code page that older Windows tools write. */
export function decodeText(bytes: Uint8Array): string {
  // A file starts with a byte-order mark or an ASCII character, so its first two bytes tell UTF-16.
  const [first, second] = bytes;
  if (first === 0 || first === 0xfe) return new TextDecoder('utf-16be').decode(bytes);
  if (second === 0 || second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  // A stream may end within a character, as the start of a longer file does.
  const text = new TextDecoder().decode(bytes, { stream: true });
  return text.includes('\uFFFD') && !hasUtf8(text) ? new TextDecoder('windows-1252').decode(bytes) : text;
}

/** Whether decoding as UTF-8 has given a character beyond ASCII, which the bytes of a code page hardly ever do. */
const hasUtf8 = (text: string) => /[\u0080-\uFFFC]/.test(text);

/** A file's text, without a byte-order mark and with line feeds alone. `owner` is named in an error. */
export function textOf(file: string | ArrayBuffer | ArrayBufferView, owner: string): string {
  const length = typeof file === 'string' ? file.length : file.byteLength;
  if (length > MAX_LENGTH) throw new TroupeError('limit', `${owner}: a file is at most ${MAX_LENGTH} long. Split it.`);
  const { buffer = file as ArrayBuffer, byteOffset } = file as Partial<ArrayBufferView>;
  const text = typeof file === 'string' ? file : decodeText(new Uint8Array(buffer, byteOffset, length));
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Parses JSON. A fault is a `TroupeError` that names the `owner`. */
export function parseJson(text: string, owner: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = text.trim() ? `is not valid JSON (${(cause as Error).message})` : 'is empty';
    throw new TroupeError('invalid-value', `${owner}: the file ${reason}.`, { cause });
  }
}

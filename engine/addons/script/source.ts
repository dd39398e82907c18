import { wrongValue } from '../../../base/error.ts';
import { type Path, ScriptError } from './script-error.ts';
import { type Parsed, parse } from './syntax.ts';
import { positionFinder, type TextPosition } from './text-position.ts';

/** A scene file: its text, its bytes in UTF-8 or UTF-16, or its parsed JSON. */
export type ScriptSource = string | ArrayBuffer | ArrayBufferView | object;

/** The most bytes or characters in a file. */
const MAX_LENGTH = 16_000_000;

const isBytes = (value: unknown): value is ArrayBuffer => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

function checkLength({ length }: ArrayLike<unknown>): void {
  if (length > MAX_LENGTH) throw new ScriptError('limit', `A file is at most ${MAX_LENGTH} long. Split it.`);
}

const normalizeText = (text: string) => text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');

/**
 * Decodes a scene file's bytes to the text in which a `ScriptError` counts its lines and columns. An editor can use it
 * to show the place of an error.
 *
 * @example
 * const text = decodeScript(await file.arrayBuffer());
 */
export function decodeScript(bytes: ArrayBuffer | ArrayBufferView): string {
  if (!isBytes(bytes)) throw wrongValue('decodeScript', 'the file', 'an ArrayBuffer or a view of one', bytes);
  const { buffer = bytes as ArrayBuffer, byteOffset, byteLength } = bytes as Partial<ArrayBufferView>;
  const view = new Uint8Array(buffer, byteOffset, byteLength);
  checkLength(view);
  // A file starts with a byte-order mark or an ASCII character, so its first bytes tell the encoding.
  const [a, b, c, d] = view;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new ScriptError('script-syntax', 'The file is in UTF-32, or is not text. Save it as UTF-8.');
  }
  const encoding = a === 0 || a === 0xfe ? 'utf-16be' : b === 0 || b === 0xfe ? 'utf-16le' : 'utf-8';
  const decode = (fatal: boolean) => normalizeText(new TextDecoder(encoding, { fatal }).decode(view));
  try {
    return decode(true);
  } catch {
    const text = decode(false);
    const reason = `The bytes here are not ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new ScriptError('script-syntax', reason, positionFinder(text)(text.indexOf('\uFFFD')));
  }
}

/** A file's value, and the way to find its parts in the text. */
export interface Source {
  json: unknown;
  /** The position of the value at a path, or of its nearest ancestor that exists. It is missing for parsed JSON. */
  locate?(path: Path): TextPosition;
}

/** Makes the `locate` function of a text. Positions are needed only for errors, so they are found on first use. */
function locator(text: string, parsed?: Parsed): Source['locate'] {
  let positionOf: ReturnType<typeof positionFinder> | undefined;
  return (path) => {
    parsed ??= parse(text);
    positionOf ??= positionFinder(text);
    let { json: value, start: offset } = parsed;
    for (const key of path) {
      const found = parsed.offsets.get(value)?.get(key);
      if (found === undefined) break;
      offset = found;
      value = (value as Record<string, unknown>)[key];
    }
    return positionOf(offset);
  };
}

/** Decodes and parses a source of any form. */
export function readSource(source: ScriptSource): Source {
  const given = isBytes(source) ? decodeScript(source) : source;
  if (typeof given !== 'string') return { json: given };
  checkLength(given);
  const text = normalizeText(given);
  try {
    // Most files are strict JSON, which the platform parses many times faster.
    return { json: JSON.parse(text), locate: locator(text) };
  } catch {
    const parsed = parse(text);
    return { json: parsed.json, locate: locator(text, parsed) };
  }
}

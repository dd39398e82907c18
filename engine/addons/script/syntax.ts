// JSON as Clutter and people write it: with comments, single quotes, bare keys and trailing commas. The json5 package
// would add 10 kB gzipped, and keeps no places. The tests hold this reader to that package's results.
import { quote } from '../../../base/error.ts';
import { ScriptError } from './script-error.ts';

/** The most lists and objects around a value: two for each level of the deepest tree, and some to spare. */
export const MAX_NESTING = 600;

/** A file's values, and where they stand. */
export interface Parsed {
  json: unknown;
  text?: string;
  /** For each list and object, the offset of each item or key. The whole value is the key `''` of no container. */
  offsets?: Map<unknown, Map<string | number, number>>;
}

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const NUMBER = /0x[\da-f]+|((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy;
const JSON_ESCAPE = /\\(u[\da-fA-F]{4}|[bfnrt])/y;

function syntaxError(text: string, offset: number): ScriptError {
  const [character = ''] = text.slice(offset, offset + 2);
  const hints: [unknown, string][] = [
    [/[“”„‘’`]/.test(character), ' Use straight quotes, and no Markdown fence.'],
    [/[\0\uFFFD]/.test(character), ' Save the file as UTF-8, or pass its bytes.'],
    [/^\s*</.test(text), ' This is HTML or XML: check its address.'],
    [/^\S+\.json5?$/.test(text), " Pass the file's content, not its name."],
  ];
  const found = character
    ? `Unexpected character ${quote(character)}.`
    : `The file ${text.trim() ? 'ends too early' : 'is empty'}.`;
  const reason = found + (hints.find(([applies]) => applies)?.[1] ?? '');
  return new ScriptError('script-syntax', reason, { text, offset: text.trim() ? offset : 0 });
}

/** Reads a text, or throws the error that names its first faulty character. */
export function parse(text: string): Parsed {
  let at = 0;
  const offsets: Parsed['offsets'] = new Map();

  function fail(): never {
    throw syntaxError(text, at);
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  /** Takes what a pattern matches, and the blanks and comments before it. */
  function token(pattern: RegExp): string {
    while (take(BLANK));
    return take(pattern);
  }

  function readString(): string | undefined {
    const opening = token(/["']/y);
    if (!opening) return undefined;
    for (let string = ''; ; ) {
      string += take(/[^"'\\\n]*/y);
      const escaped = take(JSON_ESCAPE);
      // As in Clutter, any other character after a backslash stands for itself.
      const mark = escaped || take(/["']|\\[^u]/y) || fail();
      if (mark === opening) return string;
      string += escaped ? JSON.parse(`"${escaped}"`) : mark.at(-1);
    }
  }

  function readKey(): string {
    const key = readString() ?? (take(/[$_\p{L}][$\p{ID_Continue}]*/uy) || fail());
    return token(/:/y) ? key : fail();
  }

  function readContainer(isList: boolean, depth: number): object {
    if (depth > MAX_NESTING) {
      throw new ScriptError('limit', `Values nest at most ${MAX_NESTING} deep. Flatten the file.`, {
        text,
        offset: at,
      });
    }
    const closing = isList ? /]/y : /}/y;
    const entries: [string | number, unknown][] = [];
    const starts = new Map<string | number, number>();
    for (let mayGoOn = true; !token(closing); mayGoOn = !!token(/,/y)) {
      if (!mayGoOn) fail();
      const start = at;
      const key = isList ? entries.length : readKey();
      starts.set(key, start);
      entries.push([key, readValue(depth + 1)]);
    }
    const container = isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
    offsets?.set(container, starts);
    return container;
  }

  function readValue(depth: number): unknown {
    const opening = token(/[[{]/y);
    if (opening) return readContainer(opening === '[', depth);
    const word = take(/true|false|null/y);
    if (word) return JSON.parse(word);
    return readString() ?? (take(/[+-]/y) === '-' ? -1 : 1) * Number(take(NUMBER) || fail());
  }

  token(BLANK);
  offsets.set(undefined, new Map([['', at]]));
  const json = readValue(0);
  token(BLANK);
  return at < text.length ? fail() : { json, text, offsets };
}

// Parses JSON as Clutter and people write it: with comments, single quotes, bare keys, trailing commas and more. It is
// written by hand because errors need the position of every value, which JSON5 packages do not keep.
import { quote } from '../../../base/error.ts';
import { ScriptError } from './script-error.ts';
import { positionFinder } from './text-position.ts';

/** The most lists and objects around a value: two for each level of the deepest tree, and some to spare. */
export const MAX_NESTING = 600;

/** A file's value, and where its parts stand in the text. */
export interface Parsed {
  json: unknown;
  /** The offset at which the value starts. */
  start: number;
  /** For each list and object, the offset of each of its items or keys. */
  offsets: Map<unknown, Map<string | number, number>>;
}

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
/** As much text as could begin a number, so that the error for a broken one points at its first wrong character. */
const NUMBER = /0x[\da-f]*|0b[01]*|(\d+(\.\d*)?|\.\d+)(e[+-]?\d*)?|\./iy;
const WORDS: Record<string, boolean | number | null> = { true: true, false: false, null: null, Infinity, NaN };
const JSON_ESCAPE = /\\(u[\da-fA-F]{4}|[bfnrt])/y;
/** Clutter also reads a file that is one JavaScript declaration, such as `var scene = { … };`. */
const DECLARATION = /var\s+[$\w]+\s*=/y;

function syntaxError(text: string, offset: number): ScriptError {
  if (!text.trim()) return new ScriptError('script-syntax', 'The file is empty.', { line: 1, column: 1 });
  const [character = ''] = text.slice(offset, offset + 2);
  const hints: [applies: boolean, hint: string][] = [
    [/[“”„‘’`]/.test(character), ' Use straight quotes, and no Markdown fence.'],
    [/[\0\uFFFD]/.test(character), ' Save the file as UTF-8, or pass its bytes.'],
    [/^\s*</.test(text), ' This is HTML or XML: check its address.'],
    [/^\S+\.json5?$/.test(text), " Pass the file's content, not its name."],
    [character === '\n', ' A closing quote may be missing.'],
    [character === '', ' A bracket or a quote is not closed.'],
    [text.startsWith('/*', offset), ' This comment is not closed.'],
  ];
  const found = character ? `Unexpected character ${quote(character)}.` : 'The file ends too early.';
  const reason = found + (hints.find(([applies]) => applies)?.[1] ?? '');
  return new ScriptError('script-syntax', reason, positionFinder(text)(offset));
}

/** Parses a text, or throws an error that points at its first wrong character. */
export function parse(text: string): Parsed {
  let at = 0;
  /**
   * The first line break in the string that was just read, if it has one. Clutter allows them, but an error right after
   * such a string means that its closing quote is missing, so the error is reported there.
   */
  let breakInString: number | undefined;
  /** The offset after the last blanks. A slash there begins a broken comment, so the fault is the next character. */
  let afterBlank = 0;
  const offsets: Parsed['offsets'] = new Map();

  function fail(): never {
    const isLoneSlash = text[at] === '/' && text[at + 1] !== '*' && afterBlank === at;
    throw syntaxError(text, breakInString ?? (isLoneSlash ? at + 1 : at));
  }

  /** Consumes and returns what a sticky pattern matches at the current offset, which may be nothing. */
  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function skipBlanks(): void {
    while (take(BLANK));
    afterBlank = at;
  }

  /** Skips blanks, and consumes a punctuation mark if it comes next. */
  function accept(mark: string): boolean {
    skipBlanks();
    if (text[at] !== mark) return false;
    at++;
    breakInString = undefined;
    return true;
  }

  function readEscape(): string {
    const escaped = take(JSON_ESCAPE);
    if (escaped) return JSON.parse(`"${escaped}"`);
    // As in Clutter, any other character after a backslash stands for itself.
    const other = take(/\\[^u]/y);
    if (other) return other[1];
    take(/\\(u[\da-fA-F]*)?/y);
    fail();
  }

  function readString(): string | undefined {
    const opening = take(/["']/y);
    if (!opening) return undefined;
    let string = take(/[^"'\\\n]*/y);
    for (; text[at] !== opening; string += take(/[^"'\\\n]*/y)) {
      if (text[at] === '\n') breakInString ??= at;
      if (at === text.length) fail();
      string += text[at] === '\\' ? readEscape() : text[at++];
    }
    at++;
    return string;
  }

  function readKey(): string {
    const key = readString() ?? (take(/[$_\p{L}][$\p{ID_Continue}]*/uy) || fail());
    return accept(':') ? key : fail();
  }

  /** Reads the one of `WORDS` that starts with the next character, if there is one. */
  function readWord(words: string[]): boolean | number | null | undefined {
    const word = words.find((each) => each[0] === text[at]);
    if (!word) return undefined;
    for (const letter of word) {
      if (text[at] !== letter) fail();
      at++;
    }
    return WORDS[word];
  }

  function readNumber(): number {
    const sign = take(/[+-] */y)[0] === '-' ? -1 : 1;
    const word = readWord(['Infinity', 'NaN']);
    if (word !== undefined) return sign * (word as number);
    const digits = take(NUMBER) || fail();
    // As in Clutter and C, a whole number that starts with 0 is octal.
    const isOctal = /^0\d+$/.test(digits);
    if (isOctal && /[89]/.test(digits)) at -= digits.length - digits.search(/[89]/);
    const value = Number(isOctal ? `0o${digits}` : digits);
    return Number.isNaN(value) ? fail() : sign * value;
  }

  function readContainer(isList: boolean, depth: number): object {
    if (depth > MAX_NESTING) {
      const reason = `Values nest at most ${MAX_NESTING} deep. Flatten the file.`;
      throw new ScriptError('limit', reason, positionFinder(text)(at));
    }
    const entries: [string | number, unknown][] = [];
    const starts = new Map<string | number, number>();
    for (let mayContinue = true; !accept(isList ? ']' : '}'); mayContinue = accept(',')) {
      if (!mayContinue) fail();
      const start = at;
      const key = isList ? entries.length : readKey();
      starts.set(key, start);
      entries.push([key, readValue(depth + 1)]);
    }
    const container = isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
    offsets.set(container, starts);
    return container;
  }

  function readValue(depth: number): unknown {
    if (accept('[')) return readContainer(true, depth);
    if (accept('{')) return readContainer(false, depth);
    const word = readWord(['true', 'false', 'null']);
    return word === undefined ? (readString() ?? readNumber()) : word;
  }

  skipBlanks();
  const isDeclaration = take(DECLARATION) !== '';
  // Clutter reads several lists or objects in a row. They are treated as one list.
  const values: unknown[] = [];
  const starts = new Map<string | number, number>();
  skipBlanks();
  do {
    starts.set(values.length, at);
    values.push(readValue(0));
    if (isDeclaration) accept(';');
    skipBlanks();
  } while (values[0] instanceof Object && (text[at] === '[' || text[at] === '{'));
  if (at < text.length) fail();
  offsets.set(values, starts);
  return { json: values.length > 1 ? values : values[0], start: starts.get(0) ?? 0, offsets };
}

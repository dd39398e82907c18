/** The stable codes of {@link TroupeError}. */
export type ErrorCode =
  | 'invalid-value'
  | 'unknown-property'
  | 'unknown-easing'
  | 'not-animatable'
  | 'destroyed'
  | 'cycle'
  | 'wrong-stage'
  | 'not-a-child'
  | 'in-use'
  | 'busy'
  | 'limit'
  | 'unsupported'
  | 'load-failed'
  | 'shader'
  | 'script-syntax'
  | 'script-invalid';

/**
 * The error that Troupe throws on misuse. The scene is then as it was before the call.
 *
 * @example
 * try {
 *   card.opacity = 2;
 * } catch (error) {
 *   if (error instanceof TroupeError) console.log(error.code); // 'invalid-value'
 * }
 */
export class TroupeError extends Error {
  /** Tells Troupe's errors from the platform's. */
  override readonly name = 'TroupeError';
  /** What went wrong, as a word that programs can rely on. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Writes any value briefly, for an error message. */
export function quote(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return 'an object';
  if (depth > 1 || value.length > 16) return `a list of ${value.length}`;
  return `[${value.map((item) => quote(item, depth + 1)).join(', ')}]`;
}

/** The insertions, deletions and replacements of one character that turn one word into another. */
export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** A sentence, with a space before it, that offers the valid spelling nearest to `word`; empty if none is near. */
export function suggest(word: string, valid: Iterable<string>): string {
  const given = word.slice(0, 64).toLowerCase();
  let best = '';
  let least = Math.max(3, given.length / 2);
  for (const candidate of valid) {
    const distance = editDistance(given, candidate.slice(0, 64).toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best && ` Did you mean ${quote(best)}?`;
}

// The forms that most messages take. An owner is written by its `toString`.

/** The error for a value of the wrong kind. `expected` follows "must be", and `advice` starts with a space. */
export const wrongValue = (owner: unknown, name: string, expected: string, value: unknown, advice = ''): TroupeError =>
  new TroupeError('invalid-value', `${owner}: ${name} must be ${expected}, not ${quote(value)}.${advice}`);

/** The error for a name that is not among the `known` ones. `kind` is what it should name, such as "property". */
export const unknownName = (
  code: ErrorCode,
  owner: unknown,
  kind: string,
  name: unknown,
  known: Iterable<string>,
): TroupeError => new TroupeError(code, `${owner} has no ${kind} ${quote(name)}.${suggest(String(name), known)}`);

/** The error for more `things` than an owner can have. */
export const overLimit = (owner: unknown, most: number, things: string): TroupeError =>
  new TroupeError('limit', `${owner} can have at most ${most} ${things}. Use fewer.`);

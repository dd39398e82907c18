import { type ErrorCode, TroupeError } from '../../../base/error.ts';
import type { TextPosition } from './text-position.ts';

/** The keys and indices that lead from the top of a file to one of its values. */
export type Path = readonly (string | number)[];

interface Place extends Partial<TextPosition> {
  path?: Path;
  /** The place in words, with a leading space: the nearest id, and the keys below it. */
  words?: string;
}

/**
 * Says why a scene file did not load, and where the fault is. Nothing of the file is left on the stage.
 *
 * @example
 * try {
 *   loadScript(stage, text);
 * } catch (error) {
 *   if (error instanceof ScriptError) console.log(error.line, error.column, error.reason);
 * }
 */
export class ScriptError extends TroupeError {
  /** The line, from 1; undefined if the source was not text or bytes, or the fault has no place. */
  declare readonly line: number | undefined;
  /** The column in UTF-16 code units, from 1. */
  declare readonly column: number | undefined;
  /** The keys and indices that lead to the faulty value; empty for bad syntax. */
  declare readonly path: readonly (string | number)[];
  /** The message without the place. */
  declare readonly reason: string;

  /** @internal */
  constructor(code: ErrorCode, reason: string, { line, column, path = [], words }: Place = {}, options?: ErrorOptions) {
    const place = (line ? `, line ${line}, column ${column}` : '') + (words ? `,${words}` : '');
    super(code, `Script${place}: ${reason}`, options);
    Object.assign(this, { line, column, path, reason });
  }
}

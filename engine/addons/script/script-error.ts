import { type ErrorCode, TroupeError } from '../../../base/error.ts';

interface Whereabouts {
  /** The source, whose lines end in a line feed, and the place in it. */
  text?: string;
  offset?: number;
  path?: readonly (string | number)[];
  /** The place in words, each with a space before it: the nearest id, and the keys below it. */
  words?: string;
}

/** Why a script did not load, and where. Nothing of the script is left on the stage. */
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
  constructor(
    code: ErrorCode,
    reason: string,
    { text, offset, path = [], words }: Whereabouts = {},
    options?: ErrorOptions,
  ) {
    const lines = text?.slice(0, offset).split('\n');
    const line = lines?.length;
    const column = lines && lines[lines.length - 1].length + 1;
    super(
      code,
      `Script${line ? `, line ${line}, column ${column}` : ''}${words ? `,${words}` : ''}: ${reason}`,
      options,
    );
    Object.assign(this, { line, column, path, reason });
  }
}

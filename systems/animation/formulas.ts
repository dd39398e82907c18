// Gives the easings that take parameters their rows in `Formulas`.
import { overLimit } from '../../base/error.ts';
import { NAMED_EASINGS } from '../../components/easing.ts';
import type { World } from '../../components/world/world.ts';

/** An easing that takes parameters. */
export interface Formula {
  /** Equal formulas have equal keys, and share their rows. */
  readonly key: string;
  /** A `FormulaKind`. */
  readonly kind: number;
  /** Up to four parameters for each of its rows. */
  readonly rows: readonly (readonly number[])[];
}

/** An easing that the kernels can run: an index into `easingNames`, or a formula. */
export type KernelEasing = number | Formula;

/** An easing's id must fit in 16 bits. */
const MAX_ROWS = 65_000;
/** Formulas that nothing uses keep their rows until there are at least this many rows. */
const KEPT_ROWS = 256;

interface StoredFormulas {
  /** The first row of each formula, by its key. */
  readonly firstRows: Map<string, number>;
  rowCount: number;
  /** The row count at which the unused formulas are next removed. */
  limit: number;
}

const storedFormulas = (): StoredFormulas => ({ firstRows: new Map(), rowCount: 0, limit: KEPT_ROWS });

function removeUnused({ Formulas, memory }: World, stored: StoredFormulas): void {
  for (const [key, first] of stored.firstRows) {
    if (Formulas.users[first]) continue;
    stored.firstRows.delete(key);
    for (let row = first; row; row = Formulas.next[row], stored.rowCount--) memory.release('Formulas', row);
  }
  stored.limit = Math.min(MAX_ROWS, Math.max(KEPT_ROWS, 2 * stored.rowCount));
}

/** Writes a new formula to `Formulas`, and returns its first row. */
function addFormula(world: World, stored: StoredFormulas, { key, kind, rows }: Formula): number {
  if (stored.rowCount + rows.length > stored.limit) removeUnused(world, stored);
  if (stored.rowCount + rows.length > MAX_ROWS) throw overLimit('A stage', MAX_ROWS, 'different easings and stops');
  const { Formulas } = world;
  const first = rows.reduceRight((next, parameters) => {
    const row = world.memory.take('Formulas');
    Formulas.kind[row] = kind;
    Formulas.parameters.set(parameters, 4 * row);
    Formulas.next[row] = next;
    return row;
  }, 0);
  stored.rowCount += rows.length;
  stored.firstRows.set(key, first);
  return first;
}

/** The id by which the kernels know an easing. It is valid until the next call, or while a clock or a segment has it. */
export function easingId(world: World, easing: KernelEasing): number {
  if (typeof easing === 'number') return easing;
  const stored = world.resource(storedFormulas);
  return NAMED_EASINGS + (stored.firstRows.get(easing.key) ?? addFormula(world, stored, easing));
}

/** The progress that an easing gives for one time from 0 to 1. */
export function easeOnce(world: World, easing: KernelEasing, time: number): number {
  return easing ? world.kernels.easeOne(easingId(world, easing), time) : time;
}

import { overLimit } from '../../base/error.ts';
import { NAMED_EASINGS } from '../../components/easing.ts';
import type { World } from '../../components/world/world.ts';

/** An easing that takes parameters. */
export interface Formula {
  /** Equal for equal formulas, which then share their rows. */
  readonly key: string;
  /** A `FormulaKind`. */
  readonly kind: number;
  /** Up to four parameters for each of its rows. */
  readonly rows: readonly (readonly number[])[];
}

/** An easing that kernels can run: an index into `easingNames`, or a formula. */
export type KernelEasing = number | Formula;

/** Ids are 16 bits wide. */
const MAX_ROWS = 65_000;

/** The formulas that have rows, each under its key and under its id. */
const formulasInUse = () => ({ held: new Map<string | number, { key: string; id: number; users: number }>(), rows: 0 });

/** An easing's id, which is good until `releaseEasing`. */
export function holdEasing(world: World, easing: KernelEasing): number {
  if (typeof easing === 'number') return easing;
  const inUse = world.resource(formulasInUse);
  const { key, kind, rows } = easing;
  const held = inUse.held.get(key) ?? { key, id: 0, users: 0 };
  if (held.users++) return held.id;
  if (inUse.rows + rows.length > MAX_ROWS) {
    throw overLimit('A stage', MAX_ROWS, 'different easings and stops');
  }
  const { Formulas } = world;
  const first = rows.reduceRight((next, parameters) => {
    const row = world.memory.take('Formulas');
    Formulas.kind[row] = kind;
    Formulas.parameters.set(parameters, 4 * row);
    Formulas.next[row] = next;
    return row;
  }, 0);
  held.id = NAMED_EASINGS + first;
  inUse.rows += rows.length;
  inUse.held.set(key, held).set(held.id, held);
  return held.id;
}

/** Lets go of an id from `holdEasing`. */
export function releaseEasing(world: World, id: number): void {
  const inUse = world.resource(formulasInUse);
  const held = inUse.held.get(id);
  if (!held || --held.users) return;
  inUse.held.delete(held.key);
  inUse.held.delete(id);
  for (let row = id - NAMED_EASINGS; row; row = world.Formulas.next[row], inUse.rows--) {
    world.memory.release('Formulas', row);
  }
}

/** Eases one time. */
export function easeOnce(world: World, easing: KernelEasing, time: number): number {
  if (!easing) return time;
  const id = holdEasing(world, easing);
  const eased = world.kernels.easeOne(id, time);
  releaseEasing(world, id);
  return eased;
}

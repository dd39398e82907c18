// Gives out runs of rows in `QuadExtras`.
import { GpuTable } from '../../components/uploads.ts';
import type { World } from '../../components/world/world.ts';

/** A run of `count` rows has room for 2 to this power, so that a freed run fits any other of its class. */
export const sizeClassOf = (count: number): number => 32 - Math.clz32(count - 1);

/** The first rows of the free runs, by size class. */
const freeRuns = (): number[][] => Array.from({ length: 32 }, () => []);

/** Takes a run of `count` rows, and returns the first. */
export function takeExtras(world: World, count: number): number {
  const recycled = world.resource(freeRuns)[sizeClassOf(count)].pop();
  if (recycled) return recycled;
  const first = Math.max(1, world.memory.count('QuadExtras'));
  world.memory.setCount('QuadExtras', first + 2 ** sizeClassOf(count));
  return first;
}

/** Gives back a run that `takeExtras` gave for the same `count`. */
export function releaseExtras(world: World, first: number, count: number): void {
  if (first) world.resource(freeRuns)[sizeClassOf(count)].push(first);
}

/** Writes four words a row from the row `first` on, and has them uploaded. */
export function writeExtras(world: World, first: number, values: Float32Array): void {
  world.QuadExtras.words.set(new Uint32Array(values.buffer, values.byteOffset, values.length), 4 * first);
  world.kernels.addUploadRange(GpuTable.extras, first, first + values.length / 4);
}

/** A copy of one row, as floats. */
export const readExtras = ({ QuadExtras }: World, row: number): Float32Array =>
  new Float32Array(QuadExtras.words.slice(4 * row, 4 * row + 4).buffer);

import { Dirty } from '../../components/dirty.ts';
import { Option, PERCENT_LANES } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';

/**
 * Returns an actor's row of `LayoutParams`, allocating one on first use. That may grow the memory and replace all
 * views.
 */
export function layoutParamsOf(world: World, entity: number): number {
  const { Layout, LayoutParams } = world;
  if (Layout.params[entity]) return Layout.params[entity];
  const row = world.memory.take('LayoutParams');
  LayoutParams.margin.fill(0, 4 * row, 4 * row + 4);
  LayoutParams.request.fill(Number.NaN, 4 * row, 4 * row + 4);
  LayoutParams.padding.fill(0, 4 * row, 4 * row + 4);
  LayoutParams.maxSize.fill(Number.NaN, 2 * row, 2 * row + 2);
  LayoutParams.percent.fill(Number.NaN, PERCENT_LANES * row, PERCENT_LANES * (row + 1));
  LayoutParams.aspectRatio[row] = LayoutParams.basis[row] = Number.NaN;
  LayoutParams.grow[row] = LayoutParams.alignSelf[row] = 0;
  LayoutParams.shrink[row] = 1;
  LayoutParams.cell.fill(Number.NaN, 4 * row, 4 * row + 4);
  LayoutParams.cellOptions[row] = 0;
  Layout.params[entity] = row;
  return row;
}

/** Replaces the `Option` bits in `mask` with `bits`. If that changes anything, it sets the actor's `dirty` bits. */
export function setOptions(
  world: World,
  entity: number,
  mask: number,
  bits: number,
  dirty: number = Dirty.request,
): void {
  const { options } = world.Layout;
  if ((options[entity] & mask) === bits) return;
  options[entity] = (options[entity] & ~mask) | bits;
  world.invalidate(entity, dirty | Dirty.touched);
}

/**
 * Whether an actor's text direction, its own or inherited, is right-to-left. When it changes, layout sets
 * `Dirty.content`.
 */
export function isRightToLeft({ Layout, Tree }: World, entity: number): boolean {
  let at = entity;
  while (at && !(Layout.options[at] & (Option.leftToRight | Option.rightToLeft))) at = Tree.parent[at];
  return (Layout.options[at] & Option.rightToLeft) !== 0;
}

import { Dirty } from '../../components/dirty.ts';
import { Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';

/** An actor's row of `LayoutParams`, which it gets on first use. That may replace every view. */
export function layoutParamsOf(world: World, entity: number): number {
  const { Layout, LayoutParams } = world;
  if (Layout.params[entity]) return Layout.params[entity];
  const row = world.memory.take('LayoutParams');
  LayoutParams.margin.fill(0, 4 * row, 4 * row + 4);
  LayoutParams.request.fill(Number.NaN, 4 * row, 4 * row + 4);
  LayoutParams.cell.fill(Number.NaN, 4 * row, 4 * row + 4);
  LayoutParams.cellOptions[row] = 0;
  Layout.params[entity] = row;
  return row;
}

/** Replaces some of an actor's `Option` bits and, if that changes them, sets `dirty`. */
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

/** Whether an actor's text direction, its own or inherited, is right-to-left. A change sets `Dirty.content`. */
export function isRightToLeft({ Layout, Tree }: World, entity: number): boolean {
  let at = entity;
  while (at && !(Layout.options[at] & (Option.leftToRight | Option.rightToLeft))) at = Tree.parent[at];
  return (Layout.options[at] & Option.rightToLeft) !== 0;
}

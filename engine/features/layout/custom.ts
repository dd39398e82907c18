import { wrongValue } from '../../../base/error.ts';
import { LayoutCall, LayoutState } from '../../../components/layout.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { answerRequest, axes, forSizeOf, layoutServers } from '../../../systems/layout/call-outs.ts';
import type { Actor } from '../../core/handles.ts';
import { childrenOf } from '../../core/navigation.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { parseValue, rectOf, rectType } from '../../values/value-type.ts';

/**
 * Validates a slot that user code has returned, and gives its x, y, width and height. `author` is named in the error.
 */
export const checkSlot = (slot: Rect, author: unknown): readonly number[] =>
  parseValue(rectType, slot, author, 'a slot');

/** Reads one row of a column of boxes as a rectangle. */
export function boxAt(values: Float32Array, row: number): Rect {
  return rectOf(readRow(values, 4, row));
}

function measureChildren(world: World, entity: number, axis: number, size: number): void {
  const container = world.handles[entity] as Actor;
  const children = childrenOf(world, entity, true).filter(
    (child) => world.Layout.state[child.entity] & LayoutState.inLayout,
  );
  const manager = container.layout;
  if (!manager?.measure) return;
  answerRequest(world, manager.measure(container, children, axes[axis], forSizeOf(size)), `${manager} of ${container}`);
}

function arrangeChildren(world: World, entity: number, first: number, end: number): void {
  const container = world.handles[entity] as Actor;
  const children = Array.from(world.Items.entity.subarray(first, end), (child) => world.handles[child] as Actor);
  const { width, height } = boxAt(world.LayoutExchange.values, 0);
  const author = `${container.layout} of ${container}`;
  // If the manager throws, the kernel finds these empty slots.
  world.Items.slot.fill(0, 4 * first, 4 * end);
  const slots = container.layout?.arrange?.(container, children, { width, height });
  if (slots?.length !== end - first) {
    throw wrongValue(author, 'the result of arrange()', `a list of ${end - first} slots`, slots);
  }
  const values = Array.from(slots).flatMap((slot) => checkSlot(slot, author));
  world.Items.slot.set(values, 4 * first);
}

/** A world resource that answers the kernels' calls out to users' own layout managers. */
export function enableCustomManagers(world: World): true {
  const servers = world.resource(layoutServers);
  servers[LayoutCall.measureChildren] = (...values) => measureChildren(world, ...values);
  servers[LayoutCall.arrangeChildren] = (...values) => arrangeChildren(world, ...values);
  return true;
}

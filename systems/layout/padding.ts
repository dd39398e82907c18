import { Manager, Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';

/** Left, top, right and bottom, in pixels. */
type Sides = ArrayLike<number>;

const NO_PADDING: Sides = [0, 0, 0, 0];

/** An actor's padding. */
export function paddingOf({ Layout, LayoutParams }: World, entity: number): Sides {
  if (!(Layout.options[entity] & Option.padded)) return NO_PADDING;
  return LayoutParams.padding.slice(4 * Layout.params[entity], 4 * Layout.params[entity] + 4);
}

/**
 * The padding around an actor's text or image. The image of an actor with a manager is a backdrop to the children, and
 * has none. wasm/layout/padding.ts has the same rule.
 */
export function contentPadding(world: World, entity: number): Sides {
  const padding = paddingOf(world, entity);
  const isBackdrop = () => world.Layout.manager[entity] !== Manager.fixed && world.ContentUse.content[entity];
  return padding === NO_PADDING || isBackdrop() ? NO_PADDING : padding;
}

/** What is left of a size on an axis (0 for x, 1 for y) inside some padding. */
export function insidePadding(size: number, padding: Sides, axis: number): number {
  if (padding === NO_PADDING) return size;
  const inner = size - padding[axis] - padding[axis + 2];
  // As in the kernels, a size that is a rounding error below a whole pixel is that pixel.
  return Math.max(0, inner, Math.floor(inner + 0.001));
}

/** How far an actor's allocation is from its position as set, on an axis: by its margin and its parent's padding. */
export function positionOffset(world: World, entity: number, axis: number): number {
  const { Layout, LayoutParams, Tree } = world;
  const padding = Layout.options[entity] & Option.ignoreLayout ? NO_PADDING : paddingOf(world, Tree.parent[entity]);
  return LayoutParams.margin[4 * Layout.params[entity] + axis] + padding[axis];
}

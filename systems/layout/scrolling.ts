import { Dirty } from '../../components/dirty.ts';
import { Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';
import { setOptions } from './params.ts';

/** Sets the axes on which an actor scrolls. There, its minimum size is 0 and its children get their natural size. */
export function setScrolling(world: World, entity: number, x: boolean, y: boolean): void {
  setOptions(world, entity, 3 * Option.scrolls, (+x + 2 * +y) * Option.scrolls, Dirty.request | Dirty.arrange);
}

/** The size of the box that holds an actor's children and its padding, which is at least the actor's own size. */
export function contentSize(world: World, entity: number): { width: number; height: number } {
  world.kernels.measureContent(entity);
  const { values } = world.LayoutExchange;
  return { width: values[2], height: values[3] };
}

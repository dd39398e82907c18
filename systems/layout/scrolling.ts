import { Dirty } from '../../components/dirty.ts';
import { Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';
import { setOptions } from './params.ts';

/** On an axis that scrolls, an actor's minimum size is 0, and its children get all the room that they would like. */
export function setScrolling(world: World, entity: number, x: boolean, y: boolean): void {
  setOptions(world, entity, 3 * Option.scrolls, (+x + 2 * +y) * Option.scrolls, Dirty.request | Dirty.arrange);
}

/** The size that an actor's children are arranged in: at least its own. It is cached until they change. */
export function contentSize(world: World, entity: number): { width: number; height: number } {
  world.kernels.measureContent(entity);
  const { values } = world.LayoutExchange;
  return { width: values[2], height: values[3] };
}

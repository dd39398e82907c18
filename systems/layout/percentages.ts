import { Dirty } from '../../components/dirty.ts';
import { Option, PERCENT_LANES } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';
import { layoutParamsOf } from './params.ts';

/** A share of the parent's content box, plus some pixels. Those are 0 except on the way between the two in an animation. */
export interface StoredPercentage {
  readonly percent: number;
  readonly pixels: number;
}

/** Whether some length of an actor is a percentage. */
export const hasPercentages = ({ Layout }: World, entity: number): boolean =>
  (Layout.options[entity] & (3 * Option.percentage)) !== 0;

/** The percentage in one of an actor's `PercentLane`s. It counts only while the same length has no pixels. */
export function readPercentage(world: World, entity: number, lane: number): StoredPercentage | undefined {
  const { Layout, LayoutParams } = world;
  if (!hasPercentages(world, entity)) return undefined;
  const at = PERCENT_LANES * Layout.params[entity] + lane;
  const percent = LayoutParams.percent[at];
  return Number.isNaN(percent) ? undefined : { percent, pixels: LayoutParams.percentOffset[at] };
}

/** Sets or removes the percentage in one of an actor's `PercentLane`s. */
export function writePercentage(world: World, entity: number, lane: number, value: StoredPercentage | undefined): void {
  const before = readPercentage(world, entity, lane);
  if (value ? before?.percent === Math.fround(value.percent) && before.pixels === value.pixels : !before) return;
  const at = PERCENT_LANES * layoutParamsOf(world, entity) + lane;
  world.LayoutParams.percent[at] = value?.percent ?? Number.NaN;
  world.LayoutParams.percentOffset[at] = value?.pixels ?? 0;
  // The next layout works out which axes still have a percentage.
  world.Layout.options[entity] |= 3 * Option.percentage;
  world.invalidate(entity, Dirty.request | Dirty.touched);
}

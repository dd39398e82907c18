import { Dirty } from '../../components/dirty.ts';
import { LayoutCall, Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';
import { type Axis, answerRequest, axes, forSizeOf, layoutServers, type SizeRequest } from './call-outs.ts';
import { setOptions } from './params.ts';

/** Answers what some content asks for on an axis, without margins, for a size on the other if one is given. */
export type Measurer = (axis: Axis, forSize: number | undefined, entity: number) => SizeRequest;

/** The measurers of contents, by entity. */
function measurers(world: World): Map<number, Measurer> {
  const all = new Map<number, Measurer>();
  world.hooks.destroying.add((entity) => all.delete(entity));
  world.resource(layoutServers)[LayoutCall.measure] = (entity, axis, size) => {
    const handle = world.handles[entity] as { measure?: Measurer };
    const measure = handle.measure ?? (all.get(entity) as Measurer);
    answerRequest(world, measure.call(handle, axes[axis], forSizeOf(size), entity), handle);
  };
  return all;
}

/** Has layout ask the `measure` method of an actor's handle. */
export function measureByHandle(world: World, entity: number): void {
  world.resource(measurers);
  setOptions(world, entity, Option.measured, Option.measured);
}

/** Sets or removes what measures an actor's content. The actor's own `measure`, or its layout manager, comes first. */
export function setMeasurer(world: World, entity: number, measurer: Measurer | null): void {
  if (measurer) world.resource(measurers).set(entity, measurer);
  else if (!world.existing(measurers)?.delete(entity)) return;
  setOptions(world, entity, Option.contentMeasured, measurer ? Option.contentMeasured : 0, 0);
  queueRelayout(world, entity);
}

/** Has an actor measured again and its children arranged. That goes no further up than a set size. */
export function queueRelayout(world: World, entity: number): void {
  world.invalidate(entity, Dirty.arrange);
}

import { Dirty } from '../../components/dirty.ts';
import { LayoutCall, Option } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';
import { type Axis, answerRequest, axes, forSizeOf, layoutServers, type SizeRequest } from './call-outs.ts';
import { setOptions } from './params.ts';

/** What some content asks for. On y, a text adds the distance from its top to its first baseline. */
export interface ContentRequest extends SizeRequest {
  baseline?: number;
}

/**
 * Answers what some content asks for on an axis, without margins or padding, for a size on the other if one is given. The answer is
 * read at once, so one object may serve for all of them.
 */
export type Measurer = (axis: Axis, forSize: number | undefined, entity: number) => ContentRequest;

/** The measurers of contents, by entity. */
function measurers(world: World): (Measurer | undefined)[] {
  const all: (Measurer | undefined)[] = [];
  world.hooks.destroying.add((entity) => {
    if (entity < all.length) all[entity] = undefined;
  });
  world.resource(layoutServers)[LayoutCall.measure] = (entity, axis, size) => {
    const handle = world.handles[entity] as { measure?: Measurer };
    const request = handle.measure
      ? handle.measure(axes[axis], forSizeOf(size), entity)
      : (all[entity] as Measurer)(axes[axis], forSizeOf(size), entity);
    answerRequest(world, request, handle);
    world.LayoutExchange.values[3] = request.baseline ?? Number.NaN;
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
  const all = measurer ? world.resource(measurers) : world.existing(measurers);
  if (!all || (!measurer && !all[entity])) return;
  // Filling the gap keeps the array dense, and so fast.
  while (all.length < entity) all.push(undefined);
  all[entity] = measurer ?? undefined;
  setOptions(world, entity, Option.contentMeasured, measurer ? Option.contentMeasured : 0, 0);
  queueRelayout(world, entity);
}

/** Has an actor measured again and its children arranged. That goes no further up than a set size. */
export function queueRelayout(world: World, entity: number): void {
  world.invalidate(entity, Dirty.arrange);
}

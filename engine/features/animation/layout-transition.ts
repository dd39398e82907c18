import { Dirty, Flag } from '../../../components/dirty.ts';
import { columns } from '../../../components/world/memory.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { thenAnnounce } from '../../../systems/animation/clocks.ts';
import { columnProperty } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import type { Property } from '../../objects/property.ts';
import { animationStateOf, drivesOn, release } from './drivers.ts';
import { launch } from './launch.ts';
import type { Timing } from './timing.ts';
import { makeTrack } from './track.ts';

// Animated layout: kernels hold an actor's new box back, and a transition takes its allocation there.

const sideOf = ({ $world: world, entity }: Actor, side: Property) =>
  world.memory.byId[side.column?.id as number][entity];

function stopSide(actor: Actor, side: Property): void {
  for (const drive of drivesOn(actor, side)) release(drive);
}

/** Layout is not asked again, so a glide that is stopped must not leave its actor on the way. */
function land(actor: Actor): void {
  if (actor.getTransition('allocation')) return;
  actor.$world.flag(actor.entity, Flag.arriving, true);
  actor.$world.invalidate(actor.entity, Dirty.request);
}

function glide(actor: Actor, sides: Property[], box: number[], timing: Timing): void {
  const goalOf = (side: Property, i: number) =>
    (drivesOn(actor, side).at(-1)?.transition.$goal as number[] | undefined)?.[i] ?? sideOf(actor, side);
  if (sides.every((side, i) => goalOf(side, i) === box[i])) return;
  const arrived = sides.filter((side, i) => sideOf(actor, side) === box[i]);
  const tracks = sides
    .filter((side) => !arrived.includes(side))
    .map((side) => makeTrack(actor, actor, side, box[sides.indexOf(side)]));
  if (tracks.length) {
    const transition = launch(actor, 'allocation', timing, tracks);
    transition.$goal = box;
    transition.$interrupted = land;
  }
  for (const side of arrived) stopSide(actor, side);
}

/** Starts the glides that layout asks for. It gives the allocation's x, y, width and height as properties. */
function glides(world: World): Property[] {
  // `extent` makes layout look again, so that constraints follow the actor.
  const moved = Dirty.transform | Dirty.sizeNeeded;
  const resized = moved | Dirty.style | Dirty.content | Dirty.arrange;
  const sides = columns
    .filter(({ table }) => table === 'Allocation')
    .map(
      (column, i) =>
        ({
          ...columnProperty({ ...column, invalidates: i < 2 ? moved : resized }),
          name: `allocation.${column.name}`,
        }) as Property,
    );
  world.hooks.reparented.add((child) => {
    if (world.Status.flags[child] & Flag.layoutTransition) world.flag(child, Flag.arriving, true);
  });
  enableSystems(world, { startLayoutTransitions });
  return sides;
}

/** Starts a transition for each actor to which layout has given a new box. */
function startLayoutTransitions(world: World): void {
  const { memory, LayoutTransitions, handles } = world;
  const sides = world.resource(glides);
  const count = memory.count('LayoutTransitions');
  if (!count) return;
  const lastRows = new Map(Array.from(LayoutTransitions.entity.subarray(0, count), (entity, row) => [entity, row]));
  memory.setCount('LayoutTransitions', 0);
  thenAnnounce(world, () => {
    for (const [entity, row] of lastRows) {
      const actor = handles[entity] as Actor | undefined;
      const timing = actor?.$animationState?.glide;
      if (timing) glide(actor, sides, readRow(LayoutTransitions.box, 4, row), timing);
    }
  });
}

/** Makes an actor glide to each new box with this timing, or jump there again. */
export function setGliding(actor: Actor, timing: Timing | undefined): void {
  const { $world: world, entity } = actor;
  const motion = animationStateOf(actor);
  const changed = !timing !== !motion.glide;
  motion.glide = timing;
  if (!changed) return;
  const sides = world.resource(glides);
  if (timing && world.Status.flags[entity] & Flag.sizeDeferred) world.kernels.updateAllocation(entity);
  world.flag(entity, Flag.fixedPosition, false);
  world.flag(entity, Flag.layoutTransition, !!timing);
  // An actor that has never been laid out has nowhere to glide from.
  const unplaced = !sides.some((side) => sideOf(actor, side));
  world.flag(entity, Flag.arriving, unplaced);
  if (timing) return;
  for (const side of sides) stopSide(actor, side);
  world.invalidate(entity, Dirty.request);
}

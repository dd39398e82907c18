// Animated layout. The layout kernels hold an actor's new box back and list it in `LayoutTransitions`, and a transition
// named "allocation" then takes the actor's `Allocation` columns there.
import { Dirty, Flag } from '../../../components/dirty.ts';
import { columns } from '../../../components/world/memory.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { columnProperty } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { createProperty, type Property, type PropertyDeclaration } from '../../objects/property.ts';
import type { PropertyObject } from '../../objects/property-object.ts';
import { animationStateOf } from './animation-state.ts';
import { detailsOf } from './details.ts';
import { newestDriver, releaseProperty } from './drivers.ts';
import { launchRequests, launchTracks } from './launch.ts';
import { countGoalChanges, setGoal } from './moving-goal.ts';
import { type Player, playerOf } from './player.ts';
import { holdingSignals } from './signals.ts';
import type { Timing } from './timing.ts';
import { createTrack } from './track.ts';
import { clearRequests, requestEnd } from './tween-requests.ts';

/** Properties for the x, y, width and height of an allocation, in that order. */
function allocationSides(): Property[] {
  // `sizeNeeded` makes layout look at the actor again, so that constraints follow it.
  const moved = Dirty.transform | Dirty.sizeNeeded;
  const resized = moved | Dirty.style | Dirty.content | Dirty.arrange;
  return columns
    .filter(({ table }) => table === 'Allocation')
    .map((column, index) => {
      const declaration = columnProperty({ ...column, invalidates: index < 2 ? moved : resized });
      return createProperty(`allocation.${column.name}`, declaration as PropertyDeclaration<PropertyObject>);
    });
}

/** The value that one side of an actor's allocation has now. */
const shownValue = ({ $world: world, entity }: Actor, side: Property) =>
  world.memory.byId[side.column?.id as number][entity];

/** Has an actor take its box at once, unless another transition is taking it there. Nothing else would ask layout again. */
function jumpToBox(actor: Actor): void {
  const { $world: world, entity } = actor;
  if (world.resource(allocationSides).some((side) => newestDriver(actor, side))) return;
  world.flag(entity, Flag.arriving, true);
  world.invalidate(entity, Dirty.request);
}

/** Takes an actor's allocation to a box, unless it is there or on its way. */
function moveToBox(player: Player, actor: Actor, box: number[], timing: Timing): void {
  const sides = player.world.resource(allocationSides);
  const goalOf = (side: Property, index: number) =>
    (newestDriver(actor, side)?.$goal as number[] | undefined)?.[index] ?? shownValue(actor, side);
  if (sides.every((side, index) => goalOf(side, index) === box[index])) return;
  const endOf = (side: Property) => box[sides.indexOf(side)];
  const moving = sides.filter((side) => shownValue(actor, side) !== endOf(side));
  if (moving.length) {
    const changes = Math.max(...sides.map((side) => countGoalChanges(newestDriver(actor, side))));
    clearRequests(player);
    const plain =
      typeof timing.easing !== 'function' && moving.every((side) => requestEnd(player, actor, side, endOf(side)));
    const trackOf = (side: Property) => createTrack({ target: actor, host: actor }, side, endOf(side));
    const transition = plain
      ? launchRequests(player, actor, 'allocation', timing)
      : launchTracks(actor, 'allocation', timing, moving.map(trackOf));
    setGoal(transition, box, changes);
    detailsOf(transition).onInterrupted = jumpToBox;
  }
  for (const side of sides) if (!moving.includes(side)) releaseProperty(actor, side);
}

/** Starts a transition for each actor to which layout has given a new box. */
function startLayoutTransitions(world: World): void {
  const { memory, LayoutTransitions, handles } = world;
  const count = memory.count('LayoutTransitions');
  if (!count) return;
  // Layout may have run several times since the last frame. An actor's last box counts.
  const lastRows = new Map<number, number>();
  for (let row = 0; row < count; row++) lastRows.set(LayoutTransitions.entity[row], row);
  memory.setCount('LayoutTransitions', 0);
  for (const entity of lastRows.keys()) world.Driven.hasQueuedBox[entity] = 0;
  holdingSignals(playerOf(world), (player) => {
    for (const [entity, row] of lastRows) {
      const actor = handles[entity] as Actor | undefined;
      const timing = actor?.$animationState?.layoutTiming;
      if (timing) moveToBox(player, actor, readRow(LayoutTransitions.box, 4, row), timing);
    }
  });
}

/** Makes a stage run layout transitions. It is a resource, so that it runs once. */
function enableLayoutTransitions(world: World): true {
  world.hooks.reparented.add((child) => {
    if (world.Status.flags[child] & Flag.layoutTransition) world.flag(child, Flag.arriving, true);
  });
  enableSystems(world, { startLayoutTransitions });
  return true;
}

/** Makes an actor move to each new box from layout with this timing. Without one, it jumps there. */
export function setLayoutTiming(actor: Actor, timing: Timing | undefined): void {
  const { $world: world, entity } = actor;
  const state = animationStateOf(actor);
  const switched = !timing !== !state.layoutTiming;
  state.layoutTiming = timing;
  if (!switched) return;
  world.resource(enableLayoutTransitions);
  const sides = world.resource(allocationSides);
  if (timing && world.Status.flags[entity] & Flag.sizeDeferred) world.kernels.updateAllocation(entity);
  world.flag(entity, Flag.fixedPosition, false);
  world.flag(entity, Flag.layoutTransition, !!timing);
  // An actor that has never been laid out has no box to move from.
  const neverLaidOut = !sides.some((side) => shownValue(actor, side));
  world.flag(entity, Flag.arriving, neverLaidOut);
  if (timing) return;
  for (const side of sides) releaseProperty(actor, side);
  world.invalidate(entity, Dirty.request);
}

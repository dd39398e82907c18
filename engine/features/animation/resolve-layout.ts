// Works out what the `LayoutValue`s of running transitions amount to. It gives the properties those values for a moment,
// lets layout run, reads the results and puts everything back. All tracks are tried together, so it takes one layout.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { isDriving } from './animation-state.ts';
import { updateLanes } from './lanes.ts';
import { LayoutValue, type Side, sides, storedValue } from './layout-value.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** Whether trying a keyword on a track's property tells what it amounts to. The stage's size depends on no layout. */
const canResolve = ({ property, target, host }: Track): boolean =>
  !!property.start && target !== host.$world.stageHandle;

/** The values of a track that are worked out in every frame. Those that were given as the same value are in one list. */
function followingValues(track: Track): LayoutValue[][] {
  const byGiven = new Map<unknown, LayoutValue[]>();
  for (const value of canResolve(track) ? track.segments.flatMap(({ from, to }) => [from, to]) : []) {
    if (!(value instanceof LayoutValue && value.follows)) continue;
    const equals = byGiven.get(value.given);
    if (equals) equals.push(value);
    else byGiven.set(value.given, [value]);
  }
  return [...byGiven.values()];
}

/** Has a transition's layout values worked out in each frame from now on, if it has any. */
export function followLayout(transition: Transition): void {
  const following = transition.$details?.tracks?.filter((track) => followingValues(track).length);
  if (following?.length && transition.$clock) transition.$player.layoutFollowers.set(transition, following);
}

/** Stores a value without a signal, and without stopping a transition. */
function writeSilently({ target, property }: Track, value: unknown): void {
  if (property.set) property.set(target, value);
  else target.$store(property.name, value);
}

/** How far layout wants a track's property from where it shows, which a layout transition may be holding back. */
function heldBackDistance({ host, property }: Track, heldRows: Map<number, number>): number {
  const { Allocation, LayoutTransitions } = host.$world;
  const row = heldRows.get(host.entity);
  if (row === undefined || property.column?.table !== 'Geometry') return 0;
  const side = property.column.name as Side;
  return LayoutTransitions.box[4 * row + sides.indexOf(side)] - Allocation[side][host.entity];
}

/** Tries one value on each of some tracks, and notes what it amounts to in the values that were given as the same value. */
function tryValues(world: World, trials: (readonly [track: Track, values: LayoutValue[]])[]): void {
  const { kernels, memory, LayoutTransitions } = world;
  kernels.updateLayout();
  const queued = memory.count('LayoutTransitions');
  const before = trials.map(([{ target, property }]) => storedValue(target, property));
  try {
    for (const [track, [{ given }]] of trials) writeSilently(track, given);
    kernels.updateLayout();
    const heldRows = new Map<number, number>();
    for (let row = 0; row < memory.count('LayoutTransitions'); row++) heldRows.set(LayoutTransitions.entity[row], row);
    for (const [track, values] of trials) {
      const amount = track.property.start?.(track.target);
      const distance = heldBackDistance(track, heldRows);
      for (const value of values) value.resolved = distance ? (amount as number) + distance : amount;
    }
  } finally {
    for (const [index, [track]] of trials.entries()) if (!track.host.destroyed) writeSilently(track, before[index]);
    // The boxes of this trial must not start layout transitions. Their actors ask again, in case a box turns out right.
    for (let row = queued; row < memory.count('LayoutTransitions'); row++) {
      world.invalidate(LayoutTransitions.entity[row], Dirty.request);
    }
    memory.setCount('LayoutTransitions', queued);
  }
}

/** Works out the layout values of some transitions that follow layout, and writes them to their lanes. */
export function resolveLayoutValues(world: World, transitions: readonly Transition[]): void {
  const tracks = transitions.flatMap((transition) => transition.$player.layoutFollowers.get(transition) ?? []);
  const pending = tracks.filter(isDriving).map((track) => ({ track, lists: followingValues(track) }));
  // A property can have only one value at a time, so a track with several different ones takes several rounds.
  for (let round = 0; ; round++) {
    const trials = pending.flatMap(({ track, lists }) => (lists[round] ? [[track, lists[round]] as const] : []));
    if (!trials.length) break;
    tryValues(world, trials);
  }
  for (const transition of transitions) updateLanes(transition);
}

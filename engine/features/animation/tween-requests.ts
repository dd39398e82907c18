// The direct way into the kernels. Plain values for an actor's columns are written to `TweenRequests` as they are
// checked, and need no tracks. Each function here returns false if it meets anything richer, and has then changed nothing
// but the requests, so that its caller can make tracks instead.
import { Flag } from '../../../components/dirty.ts';
import { TweenKind } from '../../../components/tween.ts';
import type { ListedColumn } from '../../../components/world/memory.ts';
import { hasPercentages } from '../../../systems/layout/percentages.ts';
import type { Actor } from '../../core/handles.ts';
import { gathered, gatherNumbers } from '../../core/plain-numbers.ts';
import type { Property } from '../../objects/property.ts';
import { isRecord } from '../../values/options.ts';
import { jsTracksOn } from './animation-state.ts';
import { isKeyframeList } from './keyframes.ts';
import { dirtyBitsOf, fitsLane, isColorColumn, isPlainValue, outgrowsColumn } from './lanes.ts';
import type { Player } from './player.ts';
import { hasUnits, lengthWithUnit } from './units.ts';

/** Empties the list of requests. */
export function clearRequests(player: Player): void {
  player.requestCount = 0;
  player.requestVersion++;
}

/** The row of the request for a property's column, or else the first empty row. */
function findRequest({ world, requestCount }: Player, column: number): number {
  const columns = world.TweenRequests.column;
  let row = 0;
  while (row < requestCount && columns[row] !== column) row++;
  return row;
}

function writeRequest({ world }: Player, row: number, property: Property, to: number): void {
  const requests = world.TweenRequests;
  requests.from[row] = Number.NaN;
  requests.to[row] = to;
  requests.column[row] = (property.column as ListedColumn).id;
  requests.invalidates[row] = dirtyBitsOf(property);
  requests.kind[row] = isColorColumn(property) ? TweenKind.color : 0;
}

/** Requests that a property of an actor go to a stored value. This replaces an earlier request for the same property. */
export function requestEnd(player: Player, actor: Actor, property: Property, value: unknown): boolean {
  const { column } = property;
  if (!column || !fitsLane(property) || !isPlainValue(property, value) || jsTracksOn(actor, property)) return false;
  // A start value with a unit needs a track, in case the transition returns to it.
  if (lengthWithUnit(actor, property) !== undefined) return false;
  if (property.percentage?.(actor) || outgrowsColumn(actor, property)) return false;
  const row = findRequest(player, column.id);
  if (row === player.requestCount) player.world.memory.reserve('TweenRequests', ++player.requestCount);
  writeRequest(player, row, property, value);
  return true;
}

/** Requests the end values of an actor that has nothing but its columns, if they are all plain numbers. */
function requestNumbers(player: Player, actor: Actor, values: unknown): boolean {
  const count = gatherNumbers(actor, values);
  const { world } = player;
  if (actor.$animationState || hasUnits(actor) || hasPercentages(world, actor.entity)) return false;
  clearRequests(player);
  if (!count || count > world.TweenRequests.column.length) return false;
  for (let row = 0; row < count; row++) {
    const property = gathered.properties[row];
    if (property.sharesWith) return false;
    writeRequest(player, row, property, gathered.values[row]);
  }
  player.requestCount = count;
  return true;
}

/** Gives a start value to a property that has been requested. */
function requestStart(player: Player, _actor: Actor, property: Property, value: unknown): boolean {
  if (!property.column || !isPlainValue(property, value)) return false;
  const row = findRequest(player, property.column.id);
  if (row === player.requestCount) return false;
  player.world.TweenRequests.from[row] = value;
  return true;
}

/** Checks the values that a user has given, spells out their shorthands, and passes each to `request`. */
function requestEach(player: Player, actor: Actor, values: unknown, request: typeof requestEnd): boolean {
  if (!isRecord(values)) return false;
  for (const name in values) {
    const property = actor.$property(name);
    const given = values[name];
    if (given === undefined) continue;
    // A number within its column's range needs no other check.
    if (typeof given === 'number' && given >= property.min && given <= property.max) {
      if (request(player, actor, property, given)) continue;
      return false;
    }
    if (!property.column && !property.expand) return false;
    if (isKeyframeList(property, given)) return false;
    const value = actor.$parseValue(property, given);
    const requested = property.expand
      ? requestEach(player, actor, property.expand(value), request)
      : request(player, actor, property, value);
    if (!requested) return false;
  }
  return true;
}

/** Checks what `animate()` was given as its end values and its `from`, and requests tweens for them. */
export function requestTweens(player: Player, actor: Actor, ends: unknown, starts: unknown): boolean {
  if (starts === undefined && requestNumbers(player, actor, ends)) return true;
  clearRequests(player);
  const version = player.requestVersion;
  if (!requestEach(player, actor, ends, requestEnd) || !player.requestCount) return false;
  if (starts !== undefined) {
    // The kernels show the start values, and can neither call a `notify:` listener nor forget a unit.
    if (actor.$world.Status.flags[actor.entity] & Flag.watched || hasUnits(actor)) return false;
    if (!requestEach(player, actor, starts, requestStart)) return false;
  }
  // A getter among the user's values may itself have called `animate()`, which overwrites the requests.
  return version === player.requestVersion;
}

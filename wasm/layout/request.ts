import {
  Items,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Manager,
  Option,
  RequestRows,
  Requests,
  Tree,
} from '../generated/columns';
import { add, splat } from '../world/vector';
import {
  firstAxis,
  givenSize,
  is,
  larger,
  managerOf,
  mark,
  minimum,
  NO_SIZE,
  natural,
  opts,
  orientation,
  requestOf,
  restored,
  X,
  Y,
} from './axis';
import { measureBin } from './bin';
import { measureBox } from './box';
import { callOut } from './call-out';
import { measureFixed } from './fixed';
import { measureFlow } from './flow';
import { measureGrid } from './grid';
import { gather } from './items';

/** The key of a cached request that holds for any for-size. */
const ANY_SIZE: f32 = -2;
const ENTRY: usize = 16;
/** The first entry is for no size given, and the other two for the latest sizes. */
const ENTRIES: usize = 3 * ENTRY;

/** A bit for each axis on which the request being worked out has met something that heeds its for-size. */
let heeding = 0;

/** An actor's two margins on an axis, together. @inline */
export function margins(entity: i32, axis: i32): f32 {
  const row = Layout.params(entity);
  return row ? LayoutParams.margin(row, axis) + LayoutParams.margin(row, axis + 2) : 0;
}

/** What an actor asks for on an axis, margins included, for a size on the other or `NO_SIZE`. */
export function request(entity: i32, axis: i32, forSize: f32): v128 {
  const inner = forSize < 0 ? forSize : minimum(restored(splat(forSize - margins(entity, axis ^ 1))));
  return add(innerRequest(entity, axis, inner), splat(margins(entity, axis)));
}

/** Like `request`, with no margins in the answer or in the for-size. */
export function innerRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const size = givenSize(entity, axis);
  // An easing that overshoots may leave a size below 0.
  if (!isNaN(size) && !opts(entity, Option.adjusted)) return f32x4.pmax(splat(size), splat(0));
  return openRequest(entity, axis, forSize);
}

/** Puts the minimum and natural size that an actor sets in place of its content's. */
function overrule(entity: i32, axis: i32, content: v128): v128 {
  const row = Layout.params(entity);
  let least = opts(entity, Option.scrolls << axis) ? <f32>0 : minimum(content);
  let wanted = natural(content);
  if (row && !isNaN(LayoutParams.request(row, axis))) least = LayoutParams.request(row, axis);
  if (row && !isNaN(LayoutParams.request(row, axis + 2))) wanted = LayoutParams.request(row, axis + 2);
  if (!isNaN(givenSize(entity, axis))) least = wanted = larger(0, givenSize(entity, axis));
  return requestOf(least, larger(least, wanted));
}

/** Whether an actor sets both its minimum and its natural size. @inline */
function setsRequest(entity: i32, axis: i32): bool {
  const row = Layout.params(entity);
  return (
    !isNaN(givenSize(entity, axis)) ||
    (row != 0 && !isNaN(LayoutParams.request(row, axis) + LayoutParams.request(row, axis + 2)))
  );
}

/** Whether an actor's request is the same whatever its children and its content ask for. */
export function isSized(entity: i32): bool {
  return setsRequest(entity, X) && setsRequest(entity, Y);
}

/** With no size given, the second axis is asked for the natural size of the first. */
function effectiveSize(entity: i32, axis: i32, forSize: f32): f32 {
  return forSize < 0 && axis != firstAxis(entity) ? natural(innerRequest(entity, axis ^ 1, NO_SIZE)) : forSize;
}

/** The request of an actor that has no set size, or a constraint that changes it. */
function openRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const result = overrule(entity, axis, setsRequest(entity, axis) ? splat(0) : cachedRequest(entity, axis, forSize));
  if (!opts(entity, Option.adjusted)) return result;
  return ask(LayoutCall.adjustRequest, entity, axis, effectiveSize(entity, axis, forSize), result);
}

/** What an actor's own measuring or its children ask for, from the cache if it is there. */
export function cachedRequest(entity: i32, axis: i32, forSize: f32): v128 {
  mark(entity, LayoutState.asked);
  if (!Tree.firstChild(entity) && !opts(entity, Option.measured | Option.contentMeasured | Option.manager))
    return splat(0);

  const sizeless = forSize < 0;
  forSize = effectiveSize(entity, axis, forSize);
  const known = entriesOf(entity, axis);
  for (let entry = known; entry < known + ENTRIES; entry += ENTRY) {
    const key = load<f32>(entry, 8);
    if (key == forSize) heeding |= 1 << axis;
    if (key == forSize || key == ANY_SIZE) return v128.load64_zero(entry);
  }

  const outer = heeding;
  heeding = 0;
  const result = contentRequest(entity, axis, forSize);
  const heeds = heeding & (1 << axis);
  heeding = outer | heeds;

  let entry = entriesOf(entity, axis);
  if (heeds && !sizeless) {
    entry += ENTRY;
    v128.store(entry + ENTRY, v128.load(entry));
  }
  v128.store(entry, f32x4.replace_lane(result, 2, heeds ? forSize : ANY_SIZE));
  return result;
}

/** The address of an actor's cached requests on an axis; they are emptied if they are out of date. */
function entriesOf(entity: i32, axis: i32): usize {
  if (!is(entity, LayoutState.cached)) {
    if (!RequestRows.row(entity)) RequestRows.setRow(entity, Requests.push() + 1);
    // All ones is a NaN, which matches no key.
    memory.fill(Requests.entriesAt(RequestRows.row(entity) - 1), 255, 2 * ENTRIES);
    // Also as asked, for a new actor that has taken the id of one that a call out has just destroyed.
    mark(entity, LayoutState.cached | LayoutState.asked);
  }
  return Requests.entriesAt(RequestRows.row(entity) - 1) + <usize>axis * ENTRIES;
}

function ask(call: i32, entity: i32, axis: i32, forSize: f32, values: v128): v128 {
  heeding |= 1 << axis;
  return callOut(call, entity, axis, forSize, values);
}

function contentRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const manager = managerOf(entity);
  let result = splat(0);
  if (opts(entity, manager == Manager.fixed ? Option.measured | Option.contentMeasured : Option.measured)) {
    return ask(LayoutCall.measure, entity, axis, forSize, result);
  }
  if (manager == Manager.custom) return ask(LayoutCall.measureChildren, entity, axis, forSize, result);
  const first = gather(entity);
  const end = Items.count();
  if (first == end) return result;
  if (manager == Manager.box) result = measureBox(entity, first, end, axis, forSize);
  else if (manager == Manager.bin) result = measureBin(first, end, axis, forSize);
  else if (manager == Manager.grid) result = measureGrid(entity, first, end, axis, forSize);
  else if (manager == Manager.flow) {
    result = measureFlow(entity, first, end, axis, forSize);
    heeding = 2 >> orientation(entity);
  } else {
    result = measureFixed(first, end, axis);
    heeding = 0;
  }
  Items.setCount(first);
  return result;
}

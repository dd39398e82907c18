import {
  Allocation,
  Centered,
  Flag,
  Geometry,
  Items,
  Layout,
  LayoutParams,
  LayoutState,
  Option,
  Style,
  Transform,
  Tree,
} from '../generated/columns';
import { has, tradeFlags } from '../world/dirty';
import { FILL, NO_SIZE, natural, opts, position, unmark, X, Y } from './axis';
import { measureBin } from './bin';
import { innerRequest, margins } from './request';
import { allocate, settle } from './slot';

/** The request of a fixed layout. From now on, it is out of date when one of these children moves or is resized. */
export function measureFixed(first: i32, end: i32, axis: i32): v128 {
  for (let item = first; item < end; item++) tradeFlags(Items.entity(item), 0, Flag.counted);
  return measureBin(first, end, axis, NO_SIZE);
}

/** Whether anything but a read could tell an actor's size. A write that makes it so sets `Dirty.extent`. */
function showsSize(entity: i32): bool {
  return (
    has(entity, Flag.watched | Flag.layoutTransition | Flag.renderGroup | Flag.painter | Flag.content | Flag.bent) ||
    (Style.backgroundColor(entity) >> 24) + Style.clipToAllocation(entity) + Tree.reactive(entity) != 0 ||
    Style.borderWidth(entity) != 0 ||
    Centered.row(entity) != 0 ||
    Transform.pivotX(entity) != 0 ||
    Transform.pivotY(entity) != 0
  );
}

/** Whether an actor's size would take a visit to each of its children, and nothing depends on it. */
export function canDefer(entity: i32): bool {
  return (
    Tree.firstChild(entity) != 0 &&
    isNaN(Geometry.width(entity) + Geometry.height(entity)) &&
    !opts(entity, Option.manager | Option.constrained | Option.measured | Option.contentMeasured) &&
    !showsSize(entity)
  );
}

/** Gives an actor its own position and its natural size. Unless `now`, a size that nothing needs is left for later. */
export function place(entity: i32, now: bool): void {
  unmark(entity, LayoutState.unplaced);
  const deferred = !now && canDefer(entity);
  const x = position(entity, X);
  const y = position(entity, Y);
  const width = deferred ? Allocation.width(entity) : natural(innerRequest(entity, X, NO_SIZE));
  const height = deferred ? Allocation.height(entity) : natural(innerRequest(entity, Y, NO_SIZE));
  const left = LayoutParams.margin(Layout.params(entity), X);
  const top = LayoutParams.margin(Layout.params(entity), Y);
  const constrained = opts(entity, Option.constrained);
  const free = !has(entity, Flag.layoutTransition) && !constrained && left == 0 && top == 0 ? Flag.fixedPosition : 0;
  const sizing = deferred ? Flag.deferred : opts(entity, Option.manager | Option.followed) ? 0 : Flag.plain;
  tradeFlags(entity, Flag.fixedPosition | Flag.deferred | Flag.plain, free | sizing);
  if (constrained) allocate(entity, f32x4(x, y, width + margins(entity, X), height + margins(entity, Y)), FILL);
  else settle(entity, x + left, y + top, width, height);
}

/** Works out an actor's size, if that was left for later. @inline */
export function completeSize(entity: i32): void {
  if (has(entity, Flag.deferred)) place(entity, true);
}

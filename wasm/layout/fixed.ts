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
import { FILL, NO_SIZE, natural, X, Y } from './axis';
import { measureBin } from './bin';
import { innerRequest, margins } from './request';
import { assignSlot, commitAllocation } from './slot';
import { hasManager, hasOption, position, removeState } from './state';

/** Measures a fixed layout. It flags the children, so that moving or resizing one invalidates this request. */
export function measureFixed(first: i32, end: i32, axis: i32): v128 {
  for (let item = first; item < end; item++) tradeFlags(Items.entity(item), 0, Flag.inParentRequest);
  return measureBin(first, end, axis, NO_SIZE);
}

/**
 * Whether painting, picking or a listener depends on an actor's size. Any write that can make this true must set
 * `Dirty.sizeNeeded`.
 */
function isSizeNeeded(entity: i32): bool {
  return (
    has(entity, Flag.watched | Flag.layoutTransition | Flag.renderGroup | Flag.painter | Flag.content | Flag.bent) ||
    (Style.backgroundColor(entity) >> 24) + Style.clipToAllocation(entity) + Tree.reactive(entity) != 0 ||
    Style.borderWidth(entity) != 0 ||
    Centered.row(entity) != 0 ||
    Transform.pivotX(entity) != 0 ||
    Transform.pivotY(entity) != 0
  );
}

/**
 * Whether computing an actor's size can wait until something reads it. That is worthwhile for a plain group, whose size
 * takes a visit to every child and would otherwise be recomputed whenever one of them moves.
 */
export function canDeferSize(entity: i32): bool {
  return (
    Tree.firstChild(entity) != 0 &&
    isNaN(Geometry.width(entity) + Geometry.height(entity)) &&
    !hasManager(entity) &&
    !hasOption(entity, Option.constrained | Option.measured | Option.contentMeasured) &&
    !isSizeNeeded(entity)
  );
}

/**
 * Allocates an actor at its own position and natural size. Unless `now` is true, a size that nothing needs is deferred.
 */
export function place(entity: i32, now: bool): void {
  removeState(entity, LayoutState.needsPlace);
  const deferred = !now && canDeferSize(entity);
  const x = position(entity, X);
  const y = position(entity, Y);
  const width = deferred ? Allocation.width(entity) : natural(innerRequest(entity, X, NO_SIZE));
  const height = deferred ? Allocation.height(entity) : natural(innerRequest(entity, Y, NO_SIZE));
  const left = LayoutParams.margin(Layout.params(entity), X);
  const top = LayoutParams.margin(Layout.params(entity), Y);
  const constrained = hasOption(entity, Option.constrained);
  const fixedPosition =
    !has(entity, Flag.layoutTransition) && !constrained && left == 0 && top == 0 ? Flag.fixedPosition : 0;
  const sizing = deferred
    ? Flag.sizeDeferred
    : hasManager(entity) || hasOption(entity, Option.requestObserved)
      ? 0
      : Flag.directResize;
  tradeFlags(entity, Flag.fixedPosition | Flag.sizeDeferred | Flag.directResize, fixedPosition | sizing);
  if (constrained) assignSlot(entity, f32x4(x, y, width + margins(entity, X), height + margins(entity, Y)), FILL);
  else commitAllocation(entity, x + left, y + top, width, height);
}

/** Computes an actor's size if it was deferred. @inline */
export function resolveDeferredSize(entity: i32): void {
  if (has(entity, Flag.sizeDeferred)) place(entity, true);
}

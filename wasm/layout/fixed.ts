import {
  Allocation,
  Centered,
  Decorated,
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
import { add } from '../world/vector';
import { setAllocatedBox } from './allocation';
import { FILL, NO_SIZE, natural, X, Y } from './axis';
import { measureBin } from './bin';
import { margins } from './margins';
import { contentCorner } from './padding';
import { enterAllocatedScope, hasPercentage, restoreScope, tellParentOfPercentages } from './percentages';
import { innerRequest } from './request';
import { givenHeight, givenPosition, position } from './sizes';
import { arrange, isDueToArrange, saveSlot } from './slot';
import { explicitPosition, hasOption, placesItself, removeState, sizesChildren } from './state';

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
    (Centered.row(entity) | Decorated.row(entity)) != 0 ||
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
    !sizesChildren(entity) &&
    !hasOption(entity, Option.constrained | (3 * Option.percentage) | Option.measured | Option.contentMeasured) &&
    !isSizeNeeded(entity)
  );
}

/** The options with which an actor's allocated position is more than a copy of its `x` and `y`. */
const INDIRECT_POSITION = Option.constrained | (3 * Option.percentage);
/** The options with which an actor's allocated size is more than a copy of its `width` and `height`. */
const INDIRECT_SIZE = Option.requestObserved | Option.padded;

/**
 * The vector (x, y, 0, 0) from which an actor's position counts: the corner of its parent's content box. An actor that
 * ignores layout counts pixels from the parent's own corner instead. @inline
 */
function positionOrigin(entity: i32): v128 {
  const corner = contentCorner(Tree.parent(entity));
  if (!hasOption(entity, Option.ignoreLayout)) return corner;
  const isShare = i32x4(-(<i32>isPercentagePosition(entity, X)), -(<i32>isPercentagePosition(entity, Y)), 0, 0);
  return v128.and(corner, isShare);
}

function isPercentagePosition(entity: i32, axis: i32): bool {
  return isNaN(explicitPosition(entity, axis)) && !isNaN(givenPosition(entity, axis));
}

/**
 * Allocates an actor at its own position and natural size. Unless `now` is true, a size that nothing needs is deferred.
 */
export function place(entity: i32, now: bool): void {
  if (hasPercentage(entity)) {
    const scope = enterAllocatedScope(Tree.parent(entity));
    placeInScope(entity, now);
    restoreScope(scope);
  } else placeInScope(entity, now);
}

/** The work of `place`, once the actor's percentages can be resolved. */
function placeInScope(entity: i32, now: bool): void {
  removeState(entity, LayoutState.needsPlace);
  const deferred = !now && canDeferSize(entity);
  const width = deferred ? Allocation.width(entity) : natural(innerRequest(entity, X, givenHeight(entity)));
  const height = deferred ? Allocation.height(entity) : natural(innerRequest(entity, Y, NO_SIZE));
  const origin = positionOrigin(entity);
  const margin = v128.load64_zero(LayoutParams.marginAt(Layout.params(entity)));
  const box = add(origin, f32x4(position(entity, X), position(entity, Y), width, height));
  const movesDirectly =
    !has(entity, Flag.layoutTransition) &&
    !hasOption(entity, INDIRECT_POSITION) &&
    !v128.any_true(v128.or(origin, margin));
  const resizesDirectly = !sizesChildren(entity) && !hasOption(entity, INDIRECT_SIZE);
  const sizing = deferred ? Flag.sizeDeferred : resizesDirectly ? Flag.directResize : 0;
  tradeFlags(
    entity,
    Flag.fixedPosition | Flag.sizeDeferred | Flag.directResize,
    (movesDirectly ? Flag.fixedPosition : 0) | sizing,
  );
  if (hasOption(entity, Option.constrained))
    saveSlot(entity, add(box, f32x4(0, 0, margins(entity, X), margins(entity, Y))), FILL);
  else if (isDueToArrange(entity, setAllocatedBox(entity, add(box, margin)))) arrange(entity);
}

/** Places again those of a container's children that place themselves by percentages, and renews its note of them. */
export function placeChildrenWithPercentages(container: i32): void {
  removeState(container, 3 * LayoutState.childPercentage);
  const first = Items.count();
  for (let child = Tree.firstChild(container); child; child = Tree.nextSibling(child)) {
    if (!hasPercentage(child)) continue;
    tellParentOfPercentages(child);
    if (!placesItself(child)) continue;
    const item = Items.push();
    Items.setEntity(item, child);
  }
  // Placing may run user code, which may edit the tree.
  for (let item = first, end = Items.count(); item < end; item++) {
    if (Tree.parent(Items.entity(item)) == container) place(Items.entity(item), false);
  }
  Items.setCount(first);
}

/** Computes an actor's size if it was deferred. @inline */
export function resolveDeferredSize(entity: i32): void {
  if (has(entity, Flag.sizeDeferred)) place(entity, true);
}

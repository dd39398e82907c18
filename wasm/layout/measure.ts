// Measures what an actor holds: its content, or its children through its manager.
import {
  Contents,
  ContentUse,
  Items,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Manager,
  Option,
} from '../generated/columns';
import { add, splat } from '../world/vector';
import { boxAlong, correctRounding, minimum, requestOf, Y } from './axis';
import { measureBin } from './bin';
import { measureBox } from './box';
import { callOut } from './call-out';
import { measureFixed } from './fixed';
import { measureFlex } from './flex/intrinsic-sizes';
import { measureFlow } from './flow';
import { measureGrid } from './grid';
import { pushChildren } from './items';
import { paddings } from './padding';
import { enterEmptyScope, enterScope, restoreScope } from './percentages';
import { dependOnForSize, setForSizeDependentAxes } from './request-cache';
import { definiteSize } from './sizes';
import { hasOption, hasState, managerOf, orientation } from './state';

/**
 * Measures what is inside an actor's padding, without the cache, and adds the padding. The children's percentages on the
 * measured axis are shares of `percentBase`, and count as unset if that is NaN.
 */
export function paddedRequest(entity: i32, axis: i32, forSize: f32, percentBase: f32): v128 {
  const padded = hasOption(entity, Option.padded);
  const padding = paddings(entity, axis ^ 1);
  const inner = padded && forSize >= 0 ? minimum(correctRounding(splat(forSize - padding))) : forSize;
  // The actor's own percentages must not count here, since the cache does not know of them.
  const scope = enterEmptyScope();
  // An actor's set side counts on whichever axis is asked first, as an img's does. An unset one is NaN.
  const across = forSize >= 0 ? inner : definiteSize(entity, axis ^ 1) - padding;
  enterScope(entity, boxAlong(axis, 0, 0, percentBase, across));
  const result = contentRequest(entity, axis, inner, across);
  restoreScope(scope);
  if (hasState(entity, LayoutState.childPercentage << (axis ^ 1))) dependOnForSize(axis);
  if (!padded) return result;
  const sum = paddings(entity, axis);
  // Only the top padding lies above a baseline.
  return add(result, f32x4.replace_lane(splat(sum), 3, axis ? LayoutParams.padding(Layout.params(entity), Y) : sum));
}

/** Gets a request from JavaScript. User code is always assumed to depend on the for-size. */
export function callOutForRequest(call: i32, entity: i32, axis: i32, forSize: f32, values: v128): v128 {
  dependOnForSize(axis);
  return callOut(call, entity, axis, forSize, values);
}

/** The request of an image or a canvas that keeps its aspect ratio. `across` is its other side, or NaN. */
function imageRequest(entity: i32, axis: i32, across: f32): v128 {
  const content = ContentUse.content(entity);
  const own = Contents.size(content, axis);
  const other = Contents.size(content, axis ^ 1);
  dependOnForSize(axis);
  return requestOf(0, across >= 0 && other != 0 ? <f32>((<f64>own * across) / other) : own);
}

/**
 * Measures an actor's content, or its children through its manager. `across` is the for-size or, without one, the size
 * that is set on the other axis; NaN if there is neither.
 */
function contentRequest(entity: i32, axis: i32, forSize: f32, across: f32): v128 {
  const manager = managerOf(entity);
  let result = splat(0);
  if (ContentUse.content(entity) && manager == Manager.fixed && !hasOption(entity, Option.measured)) {
    return imageRequest(entity, axis, across);
  }
  if (hasOption(entity, manager == Manager.fixed ? Option.measured | Option.contentMeasured : Option.measured)) {
    return callOutForRequest(LayoutCall.measure, entity, axis, forSize, result);
  }
  if (manager == Manager.custom) return callOutForRequest(LayoutCall.measureChildren, entity, axis, forSize, result);
  const first = pushChildren(entity);
  const end = Items.count();
  if (first == end) return result;
  if (manager == Manager.flex) result = measureFlex(entity, first, end, axis, across);
  else if (manager == Manager.box) result = measureBox(entity, first, end, axis, forSize);
  else if (manager == Manager.bin) result = measureBin(first, end, axis, forSize);
  else if (manager == Manager.grid) result = measureGrid(entity, first, end, axis, forSize);
  else if (manager == Manager.flow) {
    result = measureFlow(entity, first, end, axis, forSize);
    setForSizeDependentAxes(2 >> orientation(entity));
  } else {
    result = measureFixed(first, end, axis);
    setForSizeDependentAxes(0);
  }
  Items.setCount(first);
  return result;
}

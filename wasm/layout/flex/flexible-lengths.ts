import { FlexItems, FlexLines, Items } from '../../generated/columns';
import { EPSILON } from '../axis';
import { paddings } from '../padding';
import { clampSize } from '../sizes';
import { growFactor, shrinkFactor } from './container';

// Step 6, which the specification spells out in section 9.7. The numbers in this file are that section's. An item is
// "frozen" once its size is final, and then has a factor of 0.

/** The free space with the unfrozen items at their base sizes, and the sums of those items' factors and weights. */
let freeSpace: f64 = 0;
let factors: f64 = 0;
let weights: f64 = 0;

/** 1 to 4: gives each item the factor that its line uses, freezes those that cannot flex, and finds the free space. */
function freezeInflexibleItems(first: i32, end: i32, axis: i32, spare: f32): void {
  const growing = spare > 0;
  let free: f64 = spare;
  let factorSum: f64 = 0;
  let weightSum: f64 = 0;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const baseSize = FlexItems.baseSize(item);
    const hypothetical = FlexItems.mainSize(item);
    const heldBack = growing ? baseSize > hypothetical : baseSize < hypothetical;
    const factor: f32 = heldBack ? 0 : growing ? growFactor(child) : shrinkFactor(child);
    // A larger item gives up more, so that small ones do not vanish first.
    const weight = growing ? factor : factor * (baseSize - paddings(child, axis));
    FlexItems.setFactor(item, factor);
    FlexItems.setWeight(item, weight);
    if (factor != 0) free += hypothetical - baseSize;
    factorSum += factor;
    weightSum += weight;
  }
  freeSpace = free;
  factors = factorSum;
  weights = weightSum;
}

/** 5c and 5d: shares out some space among the unfrozen items, and holds each to its limits. Returns the total violation. */
function distributeSpace(first: i32, end: i32, space: f64): f64 {
  const share: f64 = weights > 0 ? space / weights : 0;
  let total: f64 = 0;
  for (let item = first; item < end; item++) {
    if (FlexItems.factor(item) == 0) continue;
    const target = <f32>(FlexItems.baseSize(item) + share * FlexItems.weight(item));
    const size = clampSize(target, FlexItems.minSize(item), FlexItems.maxSize(item));
    FlexItems.setMainSize(item, size);
    FlexItems.setViolation(item, size - target);
    total += size - target;
  }
  return total;
}

/** 5e: freezes the items whose violation has the sign of the total, and sums up those that are left. */
function freezeViolators(first: i32, end: i32, total: f64): void {
  factors = weights = 0;
  for (let item = first; item < end; item++) {
    if (FlexItems.factor(item) == 0) continue;
    if (FlexItems.violation(item) * total > 0) {
      FlexItems.setFactor(item, 0);
      freeSpace -= FlexItems.mainSize(item) - FlexItems.baseSize(item);
    } else {
      factors += FlexItems.factor(item);
      weights += FlexItems.weight(item);
    }
  }
}

/** Step 6: grows or shrinks the items of a line so that they fill `mainSize`, and updates the line's length. */
export function resolveFlexibleLengths(line: i32, axis: i32, mainSize: f32): void {
  const first = FlexLines.first(line);
  const end = FlexLines.end(line);
  const spare = mainSize - FlexLines.length(line);
  // A container at its natural size must not shrink its items by a rounding error.
  if (!(abs(spare) > EPSILON)) return;
  freezeInflexibleItems(first, end, axis, spare);
  const initialFreeSpace = freeSpace;
  let unused = freeSpace;
  // 5a: each round freezes at least one item, or is the last.
  while (factors > 0) {
    // 5b: factors that sum to less than 1 take only that share of the space.
    const space =
      factors < 1 && abs(initialFreeSpace * factors) < abs(freeSpace) ? initialFreeSpace * factors : freeSpace;
    const violation = distributeSpace(first, end, space);
    unused = freeSpace - (weights > 0 ? space : 0) - violation;
    if (!(abs(violation) > 0)) break;
    freezeViolators(first, end, violation);
  }
  FlexLines.setLength(line, <f32>(mainSize - unused));
}

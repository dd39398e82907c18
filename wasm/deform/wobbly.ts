// A wobbly surface is a bicubic Bézier patch whose 4 × 4 control points are masses joined by springs. In this file, a
// "pair" is an x and a y in the first two lanes of a vector.
import { SPRING_TICK, Springs } from '../generated/columns';
import { allocationOf } from '../layout/allocation';
import { add, mul, mulAdd, splat, sub } from '../world/vector';
import { patchPoint } from './bezier';
import { height, vertexAt, width } from './mesh';

/** Tells JavaScript that the masses in a row of `Springs` have moved, or have come to rest. */
declare function springsMoved(row: i32): void;

const MASS: f32 = 15;
const MASSES = 16;
const PAIR = 8;
/**
 * One bit for each of the four middle masses. While no mass is held, an extra spring ties these to their rest
 * positions.
 */
const MIDDLE = 0x0660;
/** A surface is at rest once no displacement (in pixels) and no velocity (in pixels a step) exceeds this. */
const REST_THRESHOLD: f32 = 0.05;
/** After a pause of more steps than this, a surface is put at rest without simulating them. */
const MAX_STEPS: f32 = 4096;

/** Scratch space for the patch's control points: the masses' displacements, interpolated between two steps. */
const controls = memory.data(MASSES * PAIR, 16);

/** @inline */
function pairOf(pairs: usize, mass: i32): v128 {
  return v128.load64_zero(pairs + <usize>(mass * PAIR));
}

/** @inline */
function setPair(pairs: usize, mass: i32, pair: v128): void {
  v128.store64_lane(pairs + <usize>(mass * PAIR), pair, 0);
}

/** A mass's place in the grid, as fractions of the actor's width and height. @inline */
function placeOf(mass: i32): v128 {
  return mul(f32x4.convert_i32x4_s(i32x4(mass & 3, mass >> 2, 0, 0)), splat(1.0 / 3));
}

/**
 * Fills `controls`, and returns the shift that keeps the grabbed point exactly in place. The shift is needed because a
 * Bézier patch does not pass through its inner control points.
 */
function interpolateControls(row: i32): v128 {
  const back = splat(Springs.leftover(row) / <f32>SPRING_TICK - 1);
  for (let mass = 0; mass < MASSES; mass++) {
    setPair(controls, mass, mulAdd(pairOf(Springs.velocityAt(row), mass), back, pairOf(Springs.offsetAt(row), mass)));
  }
  if (Springs.held(row) < 0) return splat(0);
  return f32x4.neg(patchPoint(controls, PAIR, 4 * PAIR, Springs.grip(row, 0), Springs.grip(row, 1)));
}

/**
 * Moves each mass by `shift`, by `stretch` times its position in the grid (0 to 1), and by `steps` times its velocity.
 * Displacements are clamped to the surface's range. Returns whether all the masses are then at rest.
 */
function moveMasses(row: i32, shift: v128, stretch: v128, steps: f32): bool {
  const range = splat(Springs.range(row));
  let largestMotion = splat(0);
  for (let mass = 0; mass < MASSES; mass++) {
    const velocity = pairOf(Springs.velocityAt(row), mass);
    let offset = mulAdd(
      velocity,
      splat(steps),
      add(pairOf(Springs.offsetAt(row), mass), mulAdd(placeOf(mass), stretch, shift)),
    );
    offset = mass == Springs.held(row) ? splat(0) : f32x4.pmin(f32x4.pmax(offset, f32x4.neg(range)), range);
    setPair(Springs.offsetAt(row), mass, offset);
    largestMotion = f32x4.pmax(largestMotion, f32x4.pmax(f32x4.abs(offset), f32x4.abs(velocity)));
  }
  return !(i32x4.bitmask(f32x4.gt(largestMotion, splat(REST_THRESHOLD))) & 3);
}

/** Updates the velocities for one step. Friction is applied to the new velocity, which is stable for any friction. */
function accelerate(row: i32): void {
  const offsets = Springs.offsetAt(row);
  const held = Springs.held(row);
  // Each end of a spring takes half of its force.
  const pull = splat(Springs.stiffness(row) / 2 / MASS);
  const kept = MASS / (MASS + Springs.friction(row));
  for (let mass = 0; mass < MASSES; mass++) {
    const own = pairOf(offsets, mass);
    // A mass at an edge stands in for its missing neighbour, which adds no force.
    const beside = add(pairOf(offsets, mass - <i32>((mass & 3) > 0)), pairOf(offsets, mass + <i32>((mass & 3) < 3)));
    const above = add(pairOf(offsets, mass > 3 ? mass - 4 : mass), pairOf(offsets, mass < 12 ? mass + 4 : mass));
    const force = mulAdd(own, splat(held < 0 && (MIDDLE >> mass) & 1 ? -5 : -4), add(beside, above));
    const velocity = mulAdd(force, pull, pairOf(Springs.velocityAt(row), mass));
    setPair(Springs.velocityAt(row), mass, mul(velocity, splat(mass == held ? 0 : kept)));
  }
}

/**
 * Advances every wobbly surface. A change in an actor's allocation leaves its masses behind, which sets them moving.
 */
export function stepSprings(elapsed: f32): void {
  const none = splat(0);
  for (let row = 1; row < Springs.count(); row++) {
    if (!Springs.entity(row)) continue;
    const box = allocationOf(Springs.entity(row));
    const lag = sub(v128.load(Springs.boxAt(row)), box);
    v128.store(Springs.boxAt(row), box);
    // Before the first step the saved box is NaN, which compares as no change.
    const changed = v128.any_true(f32x4.gt(f32x4.abs(lag), none));
    if (!changed && !Springs.moving(row)) continue;
    let still = changed && moveMasses(row, lag, v128.shuffle<f32>(lag, lag, 2, 3, 2, 3), 0);
    const time = Springs.leftover(row) + elapsed;
    let steps = floor(time / <f32>SPRING_TICK);
    Springs.setLeftover(row, time - steps * <f32>SPRING_TICK);
    if (steps > MAX_STEPS) still = true;
    for (; steps > 0 && !still; steps--) {
      accelerate(row);
      still = moveMasses(row, none, none, 1);
    }
    if (still) {
      memory.fill(Springs.offsetAt(row), 0, MASSES * PAIR);
      memory.fill(Springs.velocityAt(row), 0, MASSES * PAIR);
      Springs.setLeftover(row, 0);
    }
    Springs.setMoving(row, <i32>!still);
    springsMoved(row);
  }
}

/** Releases the held mass, without moving the patch on the screen. */
export function releaseSprings(row: i32): void {
  const shift = interpolateControls(row);
  Springs.setHeld(row, -1);
  moveMasses(row, shift, splat(0), 0);
}

/** Writes the control points of the selected mesh, which is a patch, from one row of `Springs`. */
export function bendWobbly(row: i32): void {
  const shift = interpolateControls(row);
  const size = f32x4(width, height, 0, 0);
  for (let mass = 0; mass < MASSES; mass++) {
    setPair(vertexAt(mass & 3, mass >> 2), 0, mulAdd(placeOf(mass), size, add(pairOf(controls, mass), shift)));
  }
}

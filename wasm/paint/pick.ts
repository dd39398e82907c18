import {
  Allocation,
  Boxes,
  Camera,
  Face,
  Flag,
  Listed,
  ListedClips,
  Listing,
  MAX_DEPTH,
  RenderGroups,
  Role,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { apply, invertPlane, MATRIX, setIdentity } from '../transform/matrix';
import { depthOf } from '../transform/world';
import { has } from '../world/dirty';
import { firstLanes, highPairs, lowPairs, mul, secondLanes, splat, sub } from '../world/vector';
import { clipBox, clipRadius, ownBox } from './box';
import { entryMatrix } from './extent';
import { sheetEnd } from './list';

/**
 * Finds the point of a bent sheet that is drawn at (x, y) of its root's plane, and writes it to the first two edges
 * in row 0 of `Boxes`. Returns the `Face` seen; a back hides the root's children. Row 0 of `Matrices` is free to use.
 */
declare function unbend(entity: i32, x: f32, y: f32): i32;

/** The matrices of the sheets being searched, outermost first. */
const sheetMatrices = memory.data(MATRIX * (MAX_DEPTH + 2), 16);
const matrix = memory.data(MATRIX, 16);
let reactiveOnly = true;

/** (x, y, x, y) of the point of a plane that is seen at `point`; NaN if there is none. */
function planePoint(shownBy: usize, point: v128): v128 {
  if (!invertPlane(matrix, shownBy)) return splat(NaN);
  const found = apply(matrix, v128.shuffle<f32>(point, f32x4(0, 0, 0, 1), 0, 1, 6, 7));
  const w = f32x4.extract_lane(found, 3);
  return f32x4.div(v128.shuffle<f32>(found, found, 0, 1, 0, 1), splat(w > 0 ? w : NaN));
}

function entryPoint(sheetMatrix: usize, entry: i32, point: v128): v128 {
  entryMatrix(matrix, sheetMatrix, entry);
  return planePoint(matrix, point);
}

/** Whether a box holds a point. Its left and top edges do, its right and bottom ones do not. @inline */
function holds(box: v128, point: v128): bool {
  return i32x4.bitmask(f32x4.ge(point, box)) == 3;
}

function passesClips(sheetMatrix: usize, entry: i32, point: v128): bool {
  for (let clip = Listed.clip(entry); clip; clip = ListedClips.outer(clip)) {
    const entity = Listed.entity(ListedClips.entry(clip));
    const local = entryPoint(sheetMatrix, ListedClips.entry(clip), point);
    const box = clipBox(entity);
    if (!holds(box, local)) return false;
    const radius = clipRadius(entity);
    const beyond = f32x4.pmax(f32x4.sub(splat(radius), f32x4.abs(f32x4.sub(local, box))), splat(0));
    const x = max(f32x4.extract_lane(beyond, 0), f32x4.extract_lane(beyond, 2));
    const y = max(f32x4.extract_lane(beyond, 1), f32x4.extract_lane(beyond, 3));
    if (x * x + y * y > radius * radius) return false;
  }
  return true;
}

/** Four actors' values of a column of f32. @inline */
function gather(column: usize, a: i32, b: i32, c: i32, d: i32): v128 {
  const two = v128.load32_lane(column + 4 * <usize>b, v128.load32_zero(column + 4 * <usize>a), 1);
  return v128.load32_lane(column + 4 * <usize>d, v128.load32_lane(column + 4 * <usize>c, two, 2), 3);
}

/**
 * A bit for each of the four entries from `block` that a point of their sheet may hit: flat actors whose allocations
 * hold it, and all that are not flat actors. Multiplying through spares the division. @inline
 */
function candidates(block: i32, x: v128, y: v128): i32 {
  const first = Listed.entity(block);
  const second = Listed.entity(block + 1);
  const third = Listed.entity(block + 2);
  const fourth = Listed.entity(block + 3);
  const p = WorldTransform.recordAt(first);
  const q = WorldTransform.recordAt(second);
  const r = WorldTransform.recordAt(third);
  const s = WorldTransform.recordAt(fourth);
  const a = firstLanes(lowPairs(v128.load(p), v128.load(q)), lowPairs(v128.load(r), v128.load(s)));
  const b = secondLanes(lowPairs(v128.load(p), v128.load(q)), lowPairs(v128.load(r), v128.load(s)));
  const c = firstLanes(highPairs(v128.load(p), v128.load(q)), highPairs(v128.load(r), v128.load(s)));
  const d = secondLanes(highPairs(v128.load(p), v128.load(q)), highPairs(v128.load(r), v128.load(s)));
  const near = lowPairs(v128.load(p, 16), v128.load(q, 16));
  const far = lowPairs(v128.load(r, 16), v128.load(s, 16));
  const deep = secondLanes(
    highPairs(v128.load(p, 16), v128.load(q, 16)),
    highPairs(v128.load(r, 16), v128.load(s, 16)),
  );
  const dx = sub(x, firstLanes(near, far));
  const dy = sub(y, secondLanes(near, far));
  const determinant = sub(mul(a, d), mul(b, c));
  const square = mul(determinant, determinant);
  const u = mul(sub(mul(dx, d), mul(dy, c)), determinant);
  const v = mul(sub(mul(dy, a), mul(dx, b)), determinant);
  const width = mul(gather(Allocation.widthAt(0), first, second, third, fourth), square);
  const height = mul(gather(Allocation.heightAt(0), first, second, third, fourth), square);
  const across = v128.and(f32x4.ge(u, splat(0)), f32x4.lt(u, width));
  const down = v128.and(f32x4.ge(v, splat(0)), f32x4.lt(v, height));
  const others = i8x16.bitmask(i8x16.ne(v128.load32_zero(Listed.roleAt(block)), i8x16.splat(<i8>Role.actor)));
  return i32x4.bitmask(v128.or(v128.and(across, down), f32x4.ne(deep, splat(0)))) | others;
}

function pickThrough(sheetMatrix: usize, entry: i32, point: v128): i32 {
  const root = Listed.entity(entry);
  const inner = sheetMatrix + MATRIX;
  const sheet = Listed.group(Listing.entry(root));
  if (!passesClips(sheetMatrix, entry, point)) return 0;
  entryMatrix(inner, sheetMatrix, entry);
  if (!has(root, Flag.bent)) return pickSheet(sheet, inner, point);
  const local = planePoint(inner, point);
  if (isNaN(f32x4.extract_lane(local, 0))) return 0;
  const face = unbend(root, f32x4.extract_lane(local, 0), f32x4.extract_lane(local, 1));
  if (face != Face.front) return face == Face.back && (Tree.reactive(root) || !reactiveOnly) ? root : 0;
  setIdentity(inner);
  return pickSheet(sheet, inner, v128.load64_splat(Boxes.edgesAt(0)));
}

/** What a point hits in an entry that is one of the `candidates`, or 0. */
function pickEntry(sheetMatrix: usize, entry: i32, point: v128): i32 {
  const entity = Listed.entity(entry);
  if (Listed.role(entry) == Role.placeholder) return pickThrough(sheetMatrix, entry, point);
  if (reactiveOnly && !Tree.reactive(entity)) return 0;
  const tested = Listed.role(entry) == Role.actor && !depthOf(entity);
  const hit = tested || holds(ownBox(entity), entryPoint(sheetMatrix, entry, point));
  return hit && passesClips(sheetMatrix, entry, point) ? entity : 0;
}

function pickSheet(sheet: i32, sheetMatrix: usize, point: v128): i32 {
  const onSheet = planePoint(sheetMatrix, point);
  const x = splat(f32x4.extract_lane(onSheet, 0));
  const y = splat(f32x4.extract_lane(onSheet, 1));
  const first = RenderGroups.firstEntry(sheet);
  const end = sheetEnd(sheet);
  for (let block = (end + 3) & ~3; block > first; ) {
    // Most entries miss, so this loop makes no call. The blocks at the ends may reach beyond the sheet.
    let lanes = 0;
    while (!lanes && block > first) {
      block -= 4;
      lanes = candidates(block, x, y);
    }
    for (let entry = min(block + 4, end) - 1; entry >= max(block, first); entry--) {
      const found = (lanes >> (entry - block)) & 1 ? pickEntry(sheetMatrix, entry, point) : 0;
      if (found) return found;
    }
  }
  return 0;
}

/** The last-painted actor at a point of the stage, or 0. The scene must be up to date. */
export function pick(x: f32, y: f32, reactive: bool): i32 {
  const point = f32x4(x, y, x, y);
  if (!holds(f32x4(0, 0, Camera.width(0), Camera.height(0)), point)) return 0;
  reactiveOnly = reactive;
  memory.copy(sheetMatrices, Camera.projectionAt(0), MATRIX);
  return pickSheet(0, sheetMatrices, point);
}

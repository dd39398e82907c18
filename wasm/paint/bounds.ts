// The boxes that culling tests: around an actor, a chunk and a render group.
import {
  ChunkState,
  Chunks,
  Decorated,
  Flag,
  Listing,
  RenderGroups,
  Role,
  Style,
  TransformRoots,
  WorldTransform,
} from '../generated/columns';
import { is3DRecord } from '../transform/record';
import { has } from '../world/dirty';
import { add, mul, splat } from '../world/vector';
import { clipBox, clips, everything, hitBox, isEmpty, isEverything, nothing, outset, ownBox, union } from './box';
import { hasChunkState, removeChunkState } from './chunks';
import { shadowBounds } from './shadows';

/** The box around where a transform record takes a box. Where a 3D one takes it depends on the camera: anywhere. @inline */
export function mapByRecord(record: usize, box: v128): v128 {
  if (is3DRecord(record) || isEverything(box)) return everything();
  const xAxis = v128.load64_splat(record);
  const yAxis = v128.load64_splat(record, 8);
  // Each of these holds what one axis adds at the box's near edge, and then at its far edge.
  const alongX = mul(xAxis, v128.shuffle<f32>(box, box, 0, 0, 2, 2));
  const alongY = mul(yAxis, v128.shuffle<f32>(box, box, 1, 1, 3, 3));
  const spanX = union(alongX, v128.shuffle<f64>(alongX, alongX, 1, 0));
  const spanY = union(alongY, v128.shuffle<f64>(alongY, alongY, 1, 0));
  return add(add(spanX, spanY), v128.load64_splat(record, 16));
}

/** The box around what an actor itself paints, in its own coordinates. */
export function inkBox(entity: i32): v128 {
  return union(outset(ownBox(entity), Style.overhang(entity)), shadowBounds(entity));
}

/** The box around what an actor itself paints or is picked at, in its own coordinates. @inline */
function ownBounds(entity: i32): v128 {
  return Style.overhang(entity) | Style.spread(entity) | Style.hitBox(entity) | Decorated.row(entity)
    ? union(outset(inkBox(entity), Style.spread(entity)), hitBox(entity))
    : ownBox(entity);
}

/** The box around what a listed actor itself paints or is picked at, in its transform root's coordinates. @inline */
export function actorBounds(entity: i32): v128 {
  return mapByRecord(WorldTransform.recordAt(entity), ownBounds(entity));
}

/** The box around all that a render group and its root's effects paint, in the group's coordinates. */
function groupBounds(group: i32): v128 {
  const entity = RenderGroups.entity(group);
  // An effect may paint on the whole allocation, whatever the clip.
  let box = union(inkBox(entity), hitBox(entity));
  if (clips(entity)) return outset(union(box, clipBox(entity)), Style.spread(entity));
  for (let chunk = Chunks.next(RenderGroups.firstChunk(group)); chunk; chunk = Chunks.next(chunk)) {
    const bounds = chunkBounds(chunk);
    if (!isEmpty(bounds)) box = union(box, mapByRecord(TransformRoots.recordAt(Chunks.root(chunk)), bounds));
  }
  return outset(box, Style.spread(entity));
}

function measureChunk(chunk: i32): v128 {
  const role = Chunks.role(chunk);
  const first = Chunks.entity(chunk, 0);
  // A mask's placeholder has no bounds, so it is always culled.
  if (role == Role.placeholder && has(first, Flag.isMask)) return nothing();
  if (role & Role.groupRoot || (role && has(first, Flag.unbounded))) return everything();
  if (role == Role.placeholder) return mapByRecord(WorldTransform.recordAt(first), groupBounds(Listing.group(first)));
  let box = nothing();
  for (let slot = 0; slot < Chunks.length(chunk); slot++) box = union(box, actorBounds(Chunks.entity(chunk, slot)));
  // A little room keeps a rounding error from hiding a point on the very edge from a pick.
  return add(box, mul(splat(0.01), f32x4(-1, -1, 1, 1)));
}

/** A chunk's bounds, which are measured again if they are out of date. */
export function chunkBounds(chunk: i32): v128 {
  if (hasChunkState(chunk, ChunkState.staleBounds)) {
    const box = measureChunk(chunk);
    v128.store(Chunks.boundsAt(chunk), box);
    removeChunkState(chunk, ChunkState.staleBounds);
  }
  return v128.load(Chunks.boundsAt(chunk));
}

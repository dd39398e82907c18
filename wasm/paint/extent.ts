// The exact boxes around quads, as some matrix shows them. Damage and the compositor need these.
import {
  Attribute,
  Boxes,
  Chunks,
  Feature,
  Listing,
  Matrices,
  Quads,
  RenderGroups,
  Role,
  TransformRoots,
  WorldTransform,
} from '../generated/columns';
import { MATRIX } from '../transform/matrix';
import { is3DRecord } from '../transform/record';
import { entryMatrix } from '../transform/roots';
import { add, splat } from '../world/vector';
import { everything, intersection, isEmpty, mapBox, nothing, union } from './box';
import { isChunkNear } from './cull';
import { clipExtent } from './listed-clips';
import { attributeAt, featuresOf } from './quad-runs';
import { shadowClip } from './shadows';

const matrix = memory.data(MATRIX, 16);

/** A quad's box in its actor's coordinates. @inline */
export function quadBox(quad: i32): v128 {
  const origin = featuresOf(quad) ? v128.load64_splat(attributeAt(quad, Attribute.placement)) : splat(0);
  return add(origin, v128.load64_lane(Quads.wordsAt(quad), splat(0), 1, 8));
}

/** Whether an actor's quads, as they were last written, begin with a shadow. It may lie outside the actor's own clip. */
export function castsShadow(entity: i32): bool {
  return Listing.quadCount(entity) != 0 && (featuresOf(Listing.firstQuad(entity)) & Feature.shadow) != 0;
}

/** The box around an actor's quads as they were last written, unclipped, as a matrix shows their render group. */
export function quadsExtent(groupMatrix: usize, entity: i32, placedBy: i32): v128 {
  let box = nothing();
  for (let quad = Listing.firstQuad(entity), end = quad + Listing.quadCount(entity); quad < end; quad++) {
    box = union(box, quadBox(quad));
  }
  if (isEmpty(box)) return box;
  entryMatrix(matrix, groupMatrix, placedBy);
  return mapBox(matrix, box);
}

/** Writes to row 0 of `Boxes` what a listed clip and those around it leave, as row 0 of `Matrices` shows them. */
export function measureClip(clip: i32): void {
  v128.store(Boxes.edgesAt(0), clipExtent(Matrices.valuesAt(0), clip));
}

/**
 * Writes to row 0 of `Boxes` the box around a render group's own quads, as row 0 of `Matrices` shows them. Returns
 * whether anything in the group leaves its plane.
 */
export function measureRenderGroup(group: i32): bool {
  const groupMatrix = Matrices.valuesAt(0);
  let box = nothing();
  let is3D = false;
  let lastClip = 0;
  let clipped = everything();
  for (let chunk = RenderGroups.firstChunk(group); chunk; chunk = Chunks.next(chunk)) {
    if (!isChunkNear(chunk)) continue;
    const isGroupRoot = (Chunks.role(chunk) & Role.groupRoot) != 0;
    is3D = is3D || is3DRecord(TransformRoots.recordAt(Chunks.root(chunk)));
    for (let slot = 0; slot < Chunks.length(chunk); slot++) {
      const entity = Chunks.entity(chunk, slot);
      const placedBy = isGroupRoot ? 0 : entity;
      is3D = is3D || is3DRecord(WorldTransform.recordAt(placedBy));
      if (Chunks.role(chunk) == Role.placeholder) continue;
      let clip = isGroupRoot ? RenderGroups.clip(group) : Listing.clip(entity);
      if (castsShadow(entity)) clip = shadowClip(entity, clip);
      if (clip != lastClip) clipped = clipExtent(groupMatrix, clip);
      lastClip = clip;
      const seen = intersection(quadsExtent(groupMatrix, entity, placedBy), clipped);
      if (!isEmpty(seen)) box = union(box, seen);
    }
  }
  v128.store(Boxes.edgesAt(0), box);
  return is3D;
}

// Gives each actor a run of rows in `Quads`. A run has room for a power of two, so a freed one fits any other of its class.
import { FEATURE_SHIFT, FreeQuadRuns, Listing, QuadAttributes, Quads, Unlisted } from '../generated/columns';
import { paintedChunk } from './chunks';

/** A quad's features. @inline */
export function featuresOf(quad: i32): i32 {
  return Quads.needs(quad) >>> FEATURE_SHIFT;
}

/** The id of a quad's texture, or 0. @inline */
export function textureOf(quad: i32): i32 {
  return Quads.needs(quad) & ((1 << FEATURE_SHIFT) - 1);
}

/** The address of one `Attribute` of a quad. @inline */
export function attributeAt(quad: i32, attribute: i32): usize {
  return QuadAttributes.wordsAt(quad) + 16 * attribute;
}

/** A run of `count` rows has room for 2 to this power. @inline */
function sizeClassOf(count: i32): i32 {
  return 32 - clz(count - 1);
}

function takeRun(sizeClass: i32): i32 {
  let first = FreeQuadRuns.first(0, sizeClass);
  if (first) FreeQuadRuns.setFirst(0, sizeClass, Quads.needs(first));
  else {
    first = max(1, Quads.count());
    Quads.setCount(first + (1 << sizeClass));
  }
  return first;
}

/** Gives an actor room for so many quads. It keeps its rows if they are of the right class. */
export function reserveQuads(entity: i32, count: i32): void {
  const before = Listing.quadCount(entity);
  Listing.setQuadCount(entity, count);
  if (before && count && sizeClassOf(before) == sizeClassOf(count)) return;
  if (before) {
    Quads.setNeeds(Listing.firstQuad(entity), FreeQuadRuns.first(0, sizeClassOf(before)));
    FreeQuadRuns.setFirst(0, sizeClassOf(before), Listing.firstQuad(entity));
  }
  const first = count ? takeRun(sizeClassOf(count)) : 0;
  Listing.setFirstQuad(entity, first);
}

/** Notes that an actor's entry is being removed. A single quad stays with the id, whose next actor mostly needs one too. @inline */
export function noteUnlisted(entity: i32): void {
  if (Listing.quadCount(entity) <= 1) return;
  const row = Unlisted.push();
  Unlisted.setEntity(row, entity);
}

/** Frees the quads of the actors that have left the paint list, and have not come back in the same update. */
export function releaseUnlistedQuads(): void {
  for (let row = 0; row < Unlisted.count(); row++) {
    if (!paintedChunk(Unlisted.entity(row))) reserveQuads(Unlisted.entity(row), 0);
  }
  Unlisted.setCount(0);
}

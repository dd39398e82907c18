// Writes actors' backgrounds and contents as quads, each actor's in its own run of rows.
import {
  Allocation,
  Attribute,
  BlendMode,
  Boxes,
  COVERAGE,
  ContentQuadList,
  ContentQuads,
  Contents,
  ContentUse,
  CUT_TO_ACTOR,
  Decorated,
  Decorations,
  FEATURE_SHIFT,
  Feature,
  FILLED_COVERAGE,
  FILLED_GLYPH,
  GLYPH,
  GpuTable,
  GRADIENT_SHIFT,
  INNER_EDGES_SHIFT,
  ListedClips,
  Listing,
  QuadAttributes,
  QuadKind,
  Quads,
  RenderGroups,
  SEAMS_SHIFT,
  Shadows,
  Style,
} from '../generated/columns';
import { hasPaddedContent, insidePadding } from '../layout/padding';
import { splat, sub } from '../world/vector';
import { ownBox } from './box';
import { quadRadius } from './corners';
import { attributeAt, reserveQuads, textureOf } from './quad-runs';
import { firstShadow, shadowBox, shadowClip, shadowKind } from './shadows';
import { tinted } from './tint';
import { queueUpload } from './uploads';

// The state of the writing under way.

/** The actor whose quads are being written, and the row of its next one. */
let actor = 0;
let nextQuad = 0;
/** The features that the next quad has besides those that follow from its attributes. */
let givenFeatures = 0;
/** Whether a quad has other features or another texture than the one that it replaces, which its slab must hear of. */
let needsOtherSlab = false;
/** Which of the actor's columns of `Quads` and `QuadAttributes` have changed. Only those are uploaded. */
let quadsChanged = false;
let attributesChanged = false;
let mappingsChanged = false;

/** Stores four words, and returns the bits that this has changed. @inline */
function replace(at: usize, words: v128): v128 {
  const changed = v128.xor(v128.load(at), words);
  v128.store(at, words);
  return changed;
}

/** The features beyond a plain rounded box that a quad's `Attribute.shape` asks for. @inline */
function rareFeatures(shape: v128): i32 {
  const corners = f32x4.extract_lane(shape, 0) < 0 ? Feature.corners : 0;
  const gradient = (i32x4.extract_lane(shape, 3) & ((1 << INNER_EDGES_SHIFT) - 1)) >> GRADIENT_SHIFT;
  const isCoverage = (i32x4.extract_lane(shape, 3) & ((1 << GRADIENT_SHIFT) - 1)) == QuadKind.coverage;
  return corners | (isCoverage ? Feature.coverage : 0) | (gradient ? Feature.gradient | Feature.shaped : 0);
}

/** The `Attribute.shape` of a quad that refers to its actor's box. `gradient` is a row of `QuadExtras`, or 0. @inline */
function shapeOnActor(entity: i32, kind: i32, radius: f32, gradient: i32): v128 {
  const shape = f32x4(radius, Allocation.width(entity), Allocation.height(entity), 0);
  return i32x4.replace_lane(shape, 3, kind | (gradient << GRADIENT_SHIFT));
}

/** The `Attribute.shape` of a content quad whose radius is `FILLED`, `FILLED_GLYPH` or `FILLED_COVERAGE`. */
function filledShape(entity: i32, radius: f32): v128 {
  let kind = radius == <f32>FILLED_GLYPH ? QuadKind.glyph : QuadKind.cutToActor;
  if (radius == <f32>FILLED_COVERAGE) kind = QuadKind.coverage;
  return shapeOnActor(entity, kind, 0, Decorations.fillGradient(Decorated.row(entity)));
}

/** Those of the actor's sides with seams that a quad reaches. `box` is x, y, width and height. */
function seamsOf(box: v128): i32 {
  const edges = f32x4.add(box, v128.shuffle<f64>(splat(0), box, 0, 2));
  return Listing.seams(actor) & i32x4.bitmask(f32x4.lt(f32x4.abs(f32x4.sub(edges, ownBox(actor))), splat(0.01)));
}

/**
 * Writes the actor's next quad. `box` is x, y, width and height, and `shape` is as in `Attribute.shape`. `placedBy` is
 * the actor whose world transform it takes.
 */
function writeQuad(placedBy: i32, clip: i32, box: v128, color: u32, shape: v128, texture: i32, uv: v128): void {
  // A quad without features has no attributes, so it can only lie at its actor's origin.
  const shaped = i64x2.extract_lane(shape, 0) != 0 || (!texture && i64x2.extract_lane(box, 0) != 0);
  const seams = Listing.seams(actor) && placedBy ? seamsOf(box) : 0;
  const features =
    givenFeatures |
    rareFeatures(shape) |
    (shaped ? Feature.shaped : 0) |
    (texture ? Feature.textured : 0) |
    (clip ? Feature.clipped : 0) |
    (seams ? Feature.seams : 0);
  const quad = nextQuad++;
  const needs = texture | (features << FEATURE_SHIFT);
  if (needs != Quads.needs(quad)) needsOtherSlab = true;
  Quads.setNeeds(quad, needs);
  const head = i32x4(placedBy | (features << FEATURE_SHIFT), color, 0, 0);
  if (v128.any_true(replace(Quads.wordsAt(quad), v128.shuffle<f64>(head, box, 0, 3)))) quadsChanged = true;
  if (!features) return;
  QuadAttributes.reserve(quad + 1);
  const ids = i32x4(0, 0, ListedClips.index(clip) | (seams << SEAMS_SHIFT), texture);
  let changed = replace(attributeAt(quad, Attribute.placement), v128.shuffle<f64>(box, ids, 0, 3));
  changed = v128.or(changed, replace(attributeAt(quad, Attribute.shape), shape));
  if (v128.any_true(changed)) attributesChanged = true;
  if (v128.any_true(replace(QuadAttributes.mappingAt(quad), uv))) mappingsChanged = true;
}

/** Whether an actor's colour or border needs a quad. The stage's colour clears the canvas, unless effects must see it. @inline */
function hasColorOrBorder(entity: i32, stage: i32): bool {
  return (
    (Style.backgroundColor(entity) >>> 24 != 0 || Style.borderWidth(entity) > 0) &&
    (entity != stage || Listing.group(entity) != 0)
  );
}

/** The row in `QuadExtras` of an actor's background gradient, or 0. @inline */
function backgroundGradient(entity: i32): i32 {
  return Decorations.backgroundGradient(Decorated.row(entity));
}

/** Whether an actor has a background quad. @inline */
export function hasBackground(entity: i32, stage: i32): bool {
  return hasColorOrBorder(entity, stage) || backgroundGradient(entity) != 0;
}

/** Whether an actor shows an image as one quad that fills it. @inline */
function hasImageQuad(entity: i32): bool {
  return Contents.texture(ContentUse.content(entity)) != 0;
}

/** Whether an image's quad is all of its actor's box, as that of a sprite with wide trimmed margins is not. @inline */
function coversActor(image: i32): bool {
  return i32x4.all_true(f32x4.eq(v128.load(Contents.boxAt(image)), f32x4(0, 0, 1, 1)));
}

/** The content quads that an actor has of its own. An image that fills it takes their place. @inline */
function ownQuadCount(entity: i32): i32 {
  return hasImageQuad(entity) ? 0 : ContentQuadList.length(entity);
}

/** Writes a quad for each of the actor's inset shadows, or for each of its outer ones. */
function writeShadows(placedBy: i32, clip: i32, inset: bool): void {
  const before = givenFeatures;
  givenFeatures |= Feature.shadow | Feature.shaped | Feature.corners;
  for (let shadow = firstShadow(actor); shadow; shadow = Shadows.next(shadow)) {
    if (<bool>Shadows.inset(shadow) != inset) continue;
    const edges = shadowBox(actor, shadow);
    const size = f32x4.pmax(sub(edges, v128.shuffle<f64>(edges, edges, 0, 0)), splat(0));
    const shape = shapeOnActor(actor, shadowKind(actor, shadow), quadRadius(actor), 0);
    const geometry = v128.load(Shadows.geometryAt(shadow));
    writeQuad(placedBy, clip, v128.shuffle<f64>(edges, size, 0, 3), Shadows.color(shadow), shape, 0, geometry);
  }
  givenFeatures = before;
}

/** The quads that an actor has for its shadows, and for being an ellipse. @inline */
function figureCount(entity: i32): i32 {
  const own = Decorated.row(entity);
  if (!own) return 0;
  return (
    Decorations.shadowCount(own) + <i32>(Decorations.fillColor(own) != 0) + <i32>(Decorations.strokeColor(own) != 0)
  );
}

/** Writes the fill or the stroke of an `Ellipse`. Its quad reaches `reach` beyond each side of the actor's box. */
function writeEllipse(placedBy: i32, clip: i32, kind: i32, color: u32, gradient: i32, reach: f32): void {
  if (!color) return;
  const before = givenFeatures;
  givenFeatures |= Feature.ellipse | Feature.shaped;
  const box = f32x4(-reach, -reach, Allocation.width(actor) + 2 * reach, Allocation.height(actor) + 2 * reach);
  const arc = v128.load(Decorations.arcAt(Decorated.row(actor)));
  writeQuad(placedBy, clip, box, tinted(color, Style.tint(actor)), shapeOnActor(actor, kind, 0, gradient), 0, arc);
  givenFeatures = before;
}

/** Writes what the actor's `Decorations` put between its background and its content. */
function writeInnerFigures(placedBy: i32, clip: i32): void {
  const own = Decorated.row(actor);
  writeShadows(placedBy, clip, true);
  writeEllipse(placedBy, clip, QuadKind.ellipseFill, Decorations.fillColor(own), Decorations.fillGradient(own), 0);
  if (!Decorations.strokeColor(own)) return;
  const reach = Boxes.edges(Style.overhang(actor), 0);
  writeEllipse(placedBy, clip, QuadKind.ellipseStroke, Decorations.strokeColor(own), 0, reach);
}

function writeActor(entity: i32, stage: i32): void {
  const group = Listing.group(entity);
  const placedBy = group ? 0 : entity;
  const clip = group ? RenderGroups.clip(group) : Listing.clip(entity);
  const radius = quadRadius(entity);
  const tint = Style.tint(entity);
  const width = Allocation.width(entity);
  const height = Allocation.height(entity);
  const box = f32x4(0, 0, width, height);
  const cutToBox = radius != 0 ? shapeOnActor(entity, QuadKind.cutToActor, radius, 0) : splat(0);
  // The mode of a render group's root is that of its placeholder.
  givenFeatures = Listing.blendMode(entity) == BlendMode.add && !group ? Feature.additive : 0;
  const isDecorated = Decorated.row(entity) != 0;
  if (isDecorated) writeShadows(placedBy, shadowClip(entity, clip), false);
  if (hasBackground(entity, stage)) {
    const colored = hasColorOrBorder(entity, stage);
    const border = colored && Style.borderWidth(entity) > 0 ? Style.borderWidth(entity) : 0;
    const paint = i32x4(0, 0, Style.borderColor(entity), backgroundGradient(entity) << GRADIENT_SHIFT);
    const shape = v128.or(f32x4(radius, border, 0, 0), paint);
    writeQuad(placedBy, clip, box, colored ? Style.backgroundColor(entity) : 0, shape, 0, splat(0));
  }
  if (isDecorated) writeInnerFigures(placedBy, clip);
  const inside = hasPaddedContent(entity) ? insidePadding(entity, box) : box;
  const corner = v128.shuffle<f32>(inside, splat(0), 0, 1, 4, 4);
  Listing.setImageQuad(entity, 0);
  if (hasImageQuad(entity)) {
    const image = ContentUse.content(entity);
    writeQuad(
      placedBy,
      clip,
      f32x4.add(f32x4.mul(v128.load(Contents.boxAt(image)), v128.shuffle<f32>(inside, inside, 2, 3, 2, 3)), corner),
      tinted(Contents.tint(image), tint),
      cutToBox,
      Contents.texture(image),
      v128.load(Contents.uvAt(image)),
    );
    if (coversActor(image)) Listing.setImageQuad(entity, nextQuad - 1);
  }
  for (let row = ContentQuadList.first(entity), end = row + ownQuadCount(entity); row < end; row++) {
    const own = ContentQuads.radius(row);
    const innerEdges = i32x4(0, 0, 0, ContentQuads.innerEdges(row) << INNER_EDGES_SHIFT);
    let shape = f32x4(own, 0, 0, 0);
    if (own == <f32>GLYPH) shape = i32x4(0, 0, 0, QuadKind.glyph);
    else if (own == <f32>COVERAGE) shape = v128.or(i32x4(0, 0, 0, QuadKind.coverage), innerEdges);
    else if (own < 0) shape = v128.or(own == <f32>CUT_TO_ACTOR ? cutToBox : filledShape(entity, own), innerEdges);
    const uv = v128.load(ContentQuads.uvAt(row));
    writeQuad(
      placedBy,
      clip,
      // Glyphs stay sharp only at whole offsets from their actor's origin.
      f32x4.add(
        v128.load(ContentQuads.boxAt(row)),
        own == <f32>GLYPH || own == <f32>FILLED_GLYPH ? f32x4.nearest(corner) : corner,
      ),
      tinted(ContentQuads.tint(row), tint),
      shape,
      ContentQuads.texture(row),
      uv,
    );
  }
}

/**
 * Shows a listed actor's image in the quad of the one that filled it before, as when a sprite steps to its next frame.
 * Returns false if more than the texture coordinates would have to change. @inline
 */
export function swapImage(entity: i32): bool {
  const quad = Listing.imageQuad(entity);
  const image = ContentUse.content(entity);
  if (!quad || !coversActor(image)) return false;
  if (Quads.words(quad, 1) != tinted(Contents.tint(image), Style.tint(entity))) return false;
  if (textureOf(quad) != Contents.texture(image)) return false;
  v128.store(QuadAttributes.mappingAt(quad), v128.load(Contents.uvAt(image)));
  queueUpload(GpuTable.mappings, quad, quad + 1);
  return true;
}

/** Whether an actor's only quad is, and stays, a rectangle of one colour with no features. Most backgrounds are. @inline */
function staysPlainBox(entity: i32, stage: i32): bool {
  if (Listing.quadCount(entity) != 1 || Quads.needs(Listing.firstQuad(entity)) || entity == stage) return false;
  const others = Decorated.row(entity) | ContentUse.content(entity) | ContentQuadList.length(entity);
  if (others | Listing.quadContext(entity) | Listing.seams(entity)) return false;
  return Style.backgroundColor(entity) >>> 24 != 0 && Style.cornerRadius(entity) == 0 && Style.borderWidth(entity) == 0;
}

/** Writes the quad of an actor for which `staysPlainBox` holds. @inline */
function writePlainBox(entity: i32): void {
  const quad = Listing.firstQuad(entity);
  const head = i32x4(entity, Style.backgroundColor(entity), 0, 0);
  const words = v128.or(head, f32x4(0, 0, Allocation.width(entity), Allocation.height(entity)));
  if (v128.any_true(replace(Quads.wordsAt(quad), words))) queueUpload(GpuTable.quads, quad, quad + 1);
}

/** Writes a listed actor's quads in place of its old ones. Returns whether its chunk's slabs still suit them. @inline */
export function writeQuads(entity: i32, stage: i32): bool {
  if (!staysPlainBox(entity, stage)) return writeAnyQuads(entity, stage);
  writePlainBox(entity);
  return true;
}

function writeAnyQuads(entity: i32, stage: i32): bool {
  const count =
    figureCount(entity) + <i32>hasBackground(entity, stage) + <i32>hasImageQuad(entity) + ownQuadCount(entity);
  needsOtherSlab = count != Listing.quadCount(entity);
  if (needsOtherSlab) reserveQuads(entity, count);
  const first = Listing.firstQuad(entity);
  actor = entity;
  nextQuad = first;
  quadsChanged = attributesChanged = mappingsChanged = false;
  writeActor(entity, stage);
  if (quadsChanged) queueUpload(GpuTable.quads, first, nextQuad);
  if (attributesChanged || mappingsChanged) QuadAttributes.reserve(nextQuad);
  if (attributesChanged) queueUpload(GpuTable.attributes, first, nextQuad);
  if (mappingsChanged) queueUpload(GpuTable.mappings, first, nextQuad);
  return !needsOtherSlab;
}

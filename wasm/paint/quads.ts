import {
  Allocation,
  CommandKind,
  Commands,
  ContentQuadList,
  ContentQuads,
  CUT_TO_ACTOR,
  FEATURE_SHIFT,
  Feature,
  Flag,
  GLYPH,
  Listed,
  Listing,
  QuadAttributes,
  Quads,
  RenderGroups,
  Role,
  Stream,
  Style,
  TEXTURE_SLOTS,
} from '../generated/columns';
import { has } from '../world/dirty';
import { poseOf, sheetEnd } from './list';
import { touchRows } from './uploads';

const SLOT = 10;
const TEXTURE = 11;
/** The command that quads are being added to; -1 when the next quad starts one; IN_PLACE while rewriting. */
let command = -1;
const IN_PLACE = -2;
/** The next quad to write, and, while rewriting in place, the first that is not the actor's. */
let cursor = 0;
let limit = 0;
/** A rewrite did not fit the commands as they are. */
let misfit = false;

/** A quad's features. @inline */
export function featuresOf(quad: i32): i32 {
  return <i32>(Quads.words(quad, 0) >>> FEATURE_SHIFT);
}

/** Stores four words of a stream's row. Only a real change is uploaded. @inline */
function put(stream: i32, row: i32, at: usize, words: v128): void {
  if (!v128.any_true(v128.xor(v128.load(at), words))) return;
  v128.store(at, words);
  touchRows(stream, row, row + 1);
}

function addCommand(kind: i32, first: i32): i32 {
  const row = Commands.push();
  Commands.reset(row);
  Commands.setKind(row, kind);
  Commands.setFirst(row, first);
  return row;
}

/** Adds the quad at the cursor to the open command, or to a new one if that has no slot left. Returns the slot. */
function batch(features: i32, texture: i32): i32 {
  if (command < 0) command = addCommand(CommandKind.quads, cursor);
  let slot = 0;
  if (features & Feature.textured) {
    while (slot < Commands.textureCount(command) && Commands.textures(command, slot) != texture) slot++;
    if (slot == TEXTURE_SLOTS) {
      command = addCommand(CommandKind.quads, cursor);
      slot = 0;
    }
    Commands.setTextures(command, slot, texture);
    Commands.setTextureCount(command, max(slot + 1, Commands.textureCount(command)));
  }
  Commands.setQuadCount(command, Commands.quadCount(command) + 1);
  Commands.setFeatures(command, Commands.features(command) | features);
  Quads.setCount(cursor + 1);
  if (features) QuadAttributes.setCount(cursor + 1);
  return slot;
}

/**
 * Writes the next quad of an entry. `box` is x, y, width and height; `shape` is the corner radius and the border's
 * width and colour; `piece` is 0 for the background.
 */
function writeQuad(entry: i32, box: v128, color: u32, shape: v128, piece: i32): void {
  const clip = Listed.clip(entry);
  const texture = piece ? ContentQuads.texture(piece) : 0;
  // A plain quad has no place but its actor's origin.
  const shaped = i64x2.extract_lane(shape, 0) != 0 || (piece != 0 && !texture);
  const features = (shaped ? Feature.shaped : 0) | (texture ? Feature.textured : 0) | (clip ? Feature.clipped : 0);
  if (command == IN_PLACE) {
    misfit = misfit || cursor == limit || featuresOf(cursor) != features;
    misfit = misfit || (texture != 0 && <i32>QuadAttributes.words(cursor, TEXTURE) != texture);
    if (misfit) return;
  }
  const slot = command != IN_PLACE ? batch(features, texture) : texture ? <i32>QuadAttributes.words(cursor, SLOT) : 0;
  const head = i32x4(poseOf(entry) | (features << FEATURE_SHIFT), color, 0, 0);
  put(Stream.quads, cursor, Quads.wordsAt(cursor), v128.shuffle<f64>(head, box, 0, 3));
  if (features) {
    const at = QuadAttributes.wordsAt(cursor);
    const clipInSheet = clip ? 1 + clip - RenderGroups.firstClip(Listed.group(entry)) : 0;
    put(Stream.attributes, cursor, at, v128.shuffle<f64>(box, shape, 0, 2));
    put(Stream.attributes, cursor, at + 16, v128.load(ContentQuads.uvAt(piece)));
    put(Stream.attributes, cursor, at + 32, i32x4(i32x4.extract_lane(shape, 2), clipInSheet, slot, texture));
  }
  cursor++;
}

function writeEntry(entry: i32): void {
  const entity = Listed.entity(entry);
  const border = max<f32>(0, Style.borderWidth(entity));
  const radius = max<f32>(0, Style.cornerRadius(entity));
  const width = Allocation.width(entity);
  const height = Allocation.height(entity);
  // The stage's background is the colour that a frame is cleared to, unless effects must see it.
  if (
    (Style.backgroundColor(entity) >>> 24 || border > 0) &&
    (Listed.group(entry) != 0 || entity != RenderGroups.root(0))
  ) {
    const shape = i32x4.replace_lane(f32x4(radius, border, 0, 0), 2, Style.borderColor(entity));
    writeQuad(entry, f32x4(0, 0, width, height), Style.backgroundColor(entity), shape, 0);
  }
  for (let piece = ContentQuadList.first(entity), end = piece + ContentQuadList.length(entity); piece < end; piece++) {
    const own = ContentQuads.radius(piece);
    let shape = f32x4(max<f32>(0, own), 0, 0, 0);
    if (own == <f32>GLYPH) shape = i32x4(0, 0, 1, 0);
    else if (own == <f32>CUT_TO_ACTOR && radius > 0) shape = f32x4(radius, -width, height, 0);
    writeQuad(entry, v128.load(ContentQuads.boxAt(piece)), ContentQuads.tint(piece), shape, piece);
  }
}

/** The quad after those of the entries before `entry`. @inline */
export function quadsBefore(entry: i32): i32 {
  return entry < Listed.count() ? Listed.firstQuad(entry) : Quads.count();
}

/** Writes an entry's quads over its old ones. Returns false if their number, features or textures have changed. */
export function rewriteQuads(entry: i32): bool {
  command = IN_PLACE;
  cursor = Listed.firstQuad(entry);
  limit = quadsBefore(entry + 1);
  misfit = false;
  writeEntry(entry);
  return !misfit && cursor == limit;
}

/** Writes the quads and the draw commands of the whole paint list. */
export function buildQuads(): void {
  cursor = 0;
  Quads.setCount(0);
  QuadAttributes.setCount(0);
  Commands.setCount(0);
  for (let sheet = 0; sheet < RenderGroups.count(); sheet++) {
    RenderGroups.setFirstCommand(sheet, Commands.count());
    command = -1;
    for (let entry = RenderGroups.firstEntry(sheet), end = sheetEnd(sheet); entry < end; entry++) {
      const isPortal = Listed.role(entry) == Role.placeholder;
      Listed.setFirstQuad(entry, cursor);
      if (!isPortal) writeEntry(entry);
      if (!isPortal && !has(Listed.entity(entry), Flag.painter)) continue;
      if (isPortal) RenderGroups.setOuter(Listed.group(Listing.entry(Listed.entity(entry))), sheet);
      addCommand(isPortal ? CommandKind.placeholder : CommandKind.painter, entry);
      command = -1;
    }
    RenderGroups.setCommandCount(sheet, Commands.count() - RenderGroups.firstCommand(sheet));
  }
}

// Builds the draw list and the commands from the chunks that are in view. It visits slabs, never single quads.
import {
  ActiveClips,
  Chunks,
  CommandKind,
  Commands,
  DrawList,
  DrawnChunks,
  GpuTable,
  GroupsInView,
  ListedClips,
  Listing,
  QuadSlabs,
  RenderGroups,
  Role,
  Sources,
  STAGE_GROUP,
  TEXTURE_SLOTS,
  TransformRoots,
} from '../generated/columns';
import { isIdentityRecord } from '../transform/record';
import { queueStaleContents } from './contents';
import { beginCulling, cullChunk, culling, FAR_AWAY, IN_VIEW } from './cull';
import { queueUpload } from './uploads';

/** The command that slabs are being added to; −1 when the next slab must start one. */
let command = -1;

function showGroup(group: i32): void {
  if (RenderGroups.inView(group)) return;
  RenderGroups.setInView(group, 1);
  const row = GroupsInView.push();
  GroupsInView.setGroup(row, group);
}

/** Lists a clip in `ActiveClips`, after the clips around it. */
function activateClip(clip: i32): void {
  if (!clip || ListedClips.activeAt(clip) == culling) return;
  ListedClips.setActiveAt(clip, culling);
  activateClip(ListedClips.outer(clip));
  const row = ActiveClips.push();
  ActiveClips.setClip(row, clip);
}

function addCommand(kind: i32): i32 {
  const row = Commands.push();
  Commands.reset(row);
  Commands.setKind(row, kind);
  Commands.setFirst(row, DrawList.count());
  return row;
}

/** Adds a slab's textures to the open command. Returns false, with the command as it was, if they do not all fit. */
function addTextures(slab: i32): bool {
  let count = Commands.textureCount(command);
  for (let index = 0; index < QuadSlabs.textureCount(slab); index++) {
    const texture = QuadSlabs.textures(slab, index);
    let slot = 0;
    while (slot < count && Commands.textures(command, slot) != texture) slot++;
    if (slot == TEXTURE_SLOTS) return false;
    Commands.setTextures(command, slot, texture);
    count = max(count, slot + 1);
  }
  Commands.setTextureCount(command, count);
  return true;
}

function addSlabs(chunk: i32): void {
  const root = isIdentityRecord(TransformRoots.recordAt(Chunks.root(chunk))) ? 0 : Chunks.root(chunk);
  for (let slab = Chunks.firstSlab(chunk); slab; slab = QuadSlabs.next(slab)) {
    const blendsAlike = command >= 0 && Commands.blendMode(command) == QuadSlabs.blendMode(slab);
    if (!blendsAlike || (QuadSlabs.textureCount(slab) && !addTextures(slab))) {
      command = addCommand(CommandKind.quads);
      Commands.setBlendMode(command, QuadSlabs.blendMode(slab));
      addTextures(slab);
    }
    Commands.setSlabCount(command, Commands.slabCount(command) + 1);
    Commands.setFeatures(command, Commands.features(command) | QuadSlabs.features(slab));
    if (root) Commands.setUsesRoots(command, 1);
    const row = DrawList.push();
    if (DrawList.words(row, 0) == slab && DrawList.words(row, 1) == root) continue;
    DrawList.setWords(row, 0, slab);
    DrawList.setWords(row, 1, root);
    queueUpload(GpuTable.drawList, row, row + 1);
  }
}

/** Adds the command by which the compositor draws a placeholder or a painter. */
function addLayer(chunk: i32): void {
  const entity = Chunks.entity(chunk, 0);
  const role = Chunks.role(chunk);
  const row = addCommand(role == Role.placeholder ? CommandKind.placeholder : CommandKind.painter);
  Commands.setEntity(row, entity);
  Commands.setPlacedBy(row, role & Role.groupRoot ? 0 : entity);
  if (!(role & Role.groupRoot)) Commands.setBlendMode(row, Listing.blendMode(entity));
  Commands.setClip(row, Chunks.clip(chunk));
  command = -1;
  if (role == Role.placeholder) showGroup(Listing.group(entity));
}

function addChunk(chunk: i32): void {
  const clip = Chunks.clip(chunk);
  if (clip > 0) activateClip(clip);
  for (let slot = 0; clip < 0 && slot < Chunks.length(chunk); slot++)
    activateClip(Listing.clip(Chunks.entity(chunk, slot)));
  addSlabs(chunk);
  const row = DrawnChunks.push();
  DrawnChunks.setChunk(row, chunk);
  if (Chunks.role(chunk) & (Role.placeholder | Role.painter)) addLayer(chunk);
}

function addGroup(group: i32): void {
  RenderGroups.setFirstCommand(group, Commands.count());
  RenderGroups.setFirstActiveClip(group, ActiveClips.count());
  command = -1;
  for (let chunk = RenderGroups.firstChunk(group); chunk; chunk = Chunks.next(chunk)) {
    const visibility = cullChunk(chunk);
    if (visibility == FAR_AWAY) continue;
    queueStaleContents(chunk);
    // A layer near the view keeps its images, and the compositor does not draw it until it is seen.
    if (visibility == IN_VIEW || Chunks.role(chunk)) addChunk(chunk);
  }
  RenderGroups.setCommandCount(group, Commands.count() - RenderGroups.firstCommand(group));
  RenderGroups.setActiveClipCount(group, ActiveClips.count() - RenderGroups.firstActiveClip(group));
}

/** Culls every chunk of the render groups that may be seen, and lists what is left for the renderer. */
export function buildDrawList(): void {
  beginCulling();
  for (let row = 0; row < GroupsInView.count(); row++) RenderGroups.setInView(GroupsInView.group(row), 0);
  GroupsInView.setCount(0);
  ActiveClips.setCount(0);
  Commands.setCount(0);
  DrawList.setCount(0);
  DrawnChunks.setCount(0);
  showGroup(STAGE_GROUP);
  for (let row = 0; row < Sources.count(); row++) showGroup(Listing.group(Sources.entity(row)));
  for (let row = 0; row < GroupsInView.count(); row++) addGroup(GroupsInView.group(row));
}

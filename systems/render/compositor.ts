import { type Box, intersect } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { Flag } from '../../components/dirty.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import { CommandKind } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { isBoundless, isEmpty, mapBox, nothing, outset } from './boxes.ts';
import {
  commandExtent,
  commandTransform,
  type Depth,
  forEachLayer,
  layerExtent,
  layers,
  MAX_LAYER_NESTING,
  paintedBox,
  presentedExtent,
  restamp,
  sourceMatrix,
} from './extent.ts';
import { drawFlattened, drawSubtree, dropImages } from './flatten.ts';
import type { Kept, Layer } from './layer.ts';
import { clippedScissor, type Pass } from './pass.ts';
import type { Compositor } from './render-group.ts';

/** Clones of clones multiply. A frame that would draw more layers than this is cut short, and says so. */
const MAX_LAYER_DRAWS = 100_000;

/** A layer this many pixels outside its clip may still show, where the antialiased edges of both overlap. */
const CLIP_FRINGE = 2;

/** Whether a box of target pixels reaches any that the pass may change. */
const isSeen = (pass: Pass, box: Box) => !isEmpty(intersect(outset(box, 1), clippedScissor(pass)));

/** Whether a layer has more than one part, so that blending them one by one could show. */
function mayOverlap(layer: Layer): boolean {
  const { RenderGroups, Commands } = layer.world;
  const first = RenderGroups.firstCommand[layer.group];
  const lone =
    RenderGroups.commandCount[layer.group] === 1 &&
    Commands.kind[first] === CommandKind.quads &&
    Commands.quadCount[first] === 1;
  return layer.overlaps && (!lone || Boolean(layer.before || layer.after));
}

/** Has a presenter draw its kept image as before, without working the layer's transform and areas out again. */
function presentKept(box: Box, { presenter, pass, image }: Kept, { target, matrix }: Pass, clip: number): void {
  const { scissor } = target;
  for (let axis = 0; axis < 2; axis++) {
    const scale = matrix[5 * axis];
    if (box[axis] * scale - 1 > scissor[axis + 2] || box[axis + 2] * scale + 1 < scissor[axis]) return;
  }
  pass.target = target;
  pass.clip = clip;
  presenter.present(pass, image);
}

/** Widens `box` in place, to hold `other`. */
function widen(box: number[], other: Box): void {
  if (isEmpty(other)) return;
  for (let axis = 0; axis < 2; axis++) {
    box[axis] = Math.min(box[axis], other[axis]);
    box[axis + 2] = Math.max(box[axis + 2], other[axis + 2]);
  }
}

/** Draws the placeholders and painters of the paint list, and works out their damage. */
export class LayerCompositor implements Compositor {
  /** The number of the frame to come: what changes before it is stamped with this. */
  frame = 1;
  /** The layers that have a place in the stage's render group, or images. */
  private readonly shown = new Set<Layer>();
  /** The stage pixels to one of the canvas's, on each axis. */
  private perPixel = [1, 1];
  private draws = 0;

  constructor(private readonly world: World) {}

  damage(given: Box): Box {
    const { world, shown, perPixel } = this;
    const frame = this.frame++;
    const all = isBoundless(given) || world.Damage.layersMoved[0];
    world.Damage.layersMoved[0] = 0;
    const damage = nothing();
    const known = world.resource(layers);
    const depth: Depth = { deep: false };
    this.draws = 0;
    widen(damage, given);
    // Inner groups come later in the table. Taking them first keeps the recursion shallow.
    for (let row = world.memory.count('GroupsInView') - 1; row > 0; row--) {
      const layer = known.get(world.RenderGroups.entity[world.GroupsInView.group[row]]);
      if (layer) restamp(layer, frame);
    }
    forEachLayer(world, STAGE_GROUP, (layer, command) => {
      const { place, entity } = layer;
      const moved = all || !layer.placed || world.Status.flags[entity] & Flag.layerMoved;
      const changed = restamp(layer, frame) === frame;
      if (!layer.placed) shown.add(layer);
      layer.placed = frame;
      if (!changed && !moved) return;
      if (moved) world.flag(entity, Flag.layerMoved, false);
      if (moved || layer.contentStamp >= frame || layer.effectStamp >= frame) layer.kept = undefined;
      const kept = world.Commands.clip[command] ? undefined : layer.kept;
      const box = kept
        ? presentedExtent(kept.presenter, kept.content, kept.pass.matrix, depth)
        : commandExtent(layer, command, world.Camera.projection.subarray(0, 16), depth, CLIP_FRINGE);
      widen(damage, place);
      for (let side = 0; side < 4; side++) place[side] = box[side] * (kept ? perPixel[side & 1] : 1);
      widen(damage, place);
    });
    for (const layer of shown) {
      if (layer.placed && layer.placed !== frame) {
        widen(damage, layer.place);
        layer.place.fill(0);
        layer.placed = 0;
      }
      const listed = known.get(layer.entity) === layer && world.RenderGroups.inView[layer.group];
      if (listed && layer.flattens) continue;
      for (const [key, cache] of layer.caches) if (layer.caches.delete(key)) dropImages(cache, true);
      if (!layer.placed) shown.delete(layer);
    }
    return damage;
  }

  draw(outer: Pass, command: number, clip: number): void {
    const { world } = this;
    const layer = world.resource(layers).get(world.Commands.entity[command]);
    if (!layer) return;
    const isPlaceholder = world.Commands.kind[command] === CommandKind.placeholder;
    const group = world.Chunks.group[world.Listing.chunk[layer.entity]];
    const onStage = isPlaceholder && layer.placed && group === STAGE_GROUP && !outer.target.framebuffer;
    // A painter may have changed the effects during this very frame.
    if (onStage && layer.kept && layer.effectStamp < this.frame) presentKept(layer.place, layer.kept, outer, clip);
    else {
      const [matrix, opacity] = commandTransform(world, outer.matrix, command);
      const pass = { ...outer, matrix, opacity: outer.opacity * opacity, clip };
      const kept = pass.opacity
        ? isPlaceholder
          ? this.drawLayer(layer, pass)
          : this.drawPainter(layer, pass)
        : undefined;
      if (!onStage) return;
      layer.kept = kept;
      this.perPixel = [1 / outer.matrix[0], 1 / outer.matrix[5]];
    }
  }

  private drawPainter(layer: Layer, pass: Pass): undefined {
    const { matrix } = pass;
    const shownBy = layer.source && sourceMatrix(layer, layer.source, matrix);
    if (layer.source && shownBy) this.drawLayer(layer.source, { ...pass, matrix: shownBy, cloned: true });
    if (layer.paint && isSeen(pass, mapBox(matrix, paintedBox(layer)))) layer.paint(pass);
  }

  /** Returns what `drawFlattened` does, if it comes to that. */
  private drawLayer(layer: Layer, pass: Pass): Kept | undefined {
    // A painter may have made it a layer during this very frame.
    if (!this.world.RenderGroups.inView[layer.group]) return;
    if (++this.draws > MAX_LAYER_DRAWS) {
      throw new TroupeError('limit', `A frame draws at most ${MAX_LAYER_DRAWS} clones and effects. Nest fewer clones.`);
    }
    if (layer.nesting > MAX_LAYER_NESTING) {
      const reason = `effects and clones nest at most ${MAX_LAYER_NESTING} deep. Use fewer.`;
      this.world.report(new TroupeError('limit', `${this.world.handles[layer.entity]} is not drawn: ${reason}`));
      return;
    }
    if (!isSeen(pass, layerExtent(layer, pass.matrix, { deep: false }))) return;
    const forOpacity = layer.redirect === 'for-opacity' && pass.opacity < 1 && mayOverlap(layer);
    if (layer.effects.length || layer.redirect === 'always' || forOpacity) {
      this.shown.add(layer);
      return drawFlattened(layer, pass);
    }
    drawSubtree(layer, pass);
    return undefined;
  }
}

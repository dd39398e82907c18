import { Flag } from '../../components/dirty.ts';
import { Role } from '../../components/paint-list.ts';
import { CommandKind } from '../../components/quads.ts';
import { TroupeError } from '../../components/world/error.ts';
import type { World } from '../../components/world/world.ts';
import { intersection, isBoundless, isEmpty, mapBox, nothing } from './boxes.ts';
import {
  entryExtent,
  forEachLayer,
  layerExtent,
  layers,
  MAX_LAYER_NESTING,
  paintedBox,
  poseEntry,
  presentedExtent,
  restamp,
  sourceMatrix,
} from './extent.ts';
import { drawFlattened, drawSubtree, dropImages } from './flatten.ts';
import { heldBack } from './held-back.ts';
import type { Kept, Layer } from './layer.ts';
import type { Box, Pass } from './pass.ts';
import type { Compositor } from './sheet.ts';

/** Clones of clones multiply. A frame that would draw more layers than this is cut short, and says so. */
const MAX_LAYER_DRAWS = 100_000;

/** Whether a box of target pixels reaches any that the pass may change. */
function isSeen({ target, world, clip }: Pass, box: Box): boolean {
  const [left, top, right, bottom] = box;
  const snapped: Box = [left - 1, top - 1, right + 1, bottom + 1];
  return !isEmpty(box) && !isEmpty(intersection(intersection(snapped, target.scissor), world.Clips.values, 20 * clip));
}

/** Whether a layer has more than one part, so that blending them one by one could show. */
function mayOverlap(layer: Layer): boolean {
  const { Sheets, Commands } = layer.world;
  const first = Sheets.firstCommand[layer.sheet];
  const lone =
    Sheets.commandCount[layer.sheet] === 1 &&
    Commands.kind[first] === CommandKind.quads &&
    Commands.quadCount[first] === 1;
  return layer.overlaps && (!lone || Boolean(layer.before || layer.after));
}

/** Has a presenter draw its kept image as before, without working the layer's pose and areas out again. */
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
function widen(box: Box, other: Box): void {
  if (isEmpty(other)) return;
  for (let axis = 0; axis < 2; axis++) {
    box[axis] = Math.min(box[axis], other[axis]);
    box[axis + 2] = Math.max(box[axis + 2], other[axis + 2]);
  }
}

/** Draws the portals and painters of the paint list, and works out their damage. */
export class LayerCompositor implements Compositor {
  /** The number of the frame to come: what changes before it is stamped with this. */
  frame = 1;
  /** The layers that have a place on the stage's sheet. */
  private readonly shown = new Set<Layer>();
  /** The stage pixels to one of the canvas's, on each axis. */
  private perPixel = [1, 1];
  private readonly cached = new Set<Layer>();
  private draws = 0;

  constructor(private readonly world: World) {}

  damage(given: Box): Box {
    const { world, shown, perPixel } = this;
    const frame = this.frame++;
    const all = isBoundless(given);
    const damage = nothing();
    const known = world.resource(layers);
    const projection = world.Camera.projection.subarray(0, 16);
    const depth = { deep: false };
    let missing = shown.size;
    this.draws = 0;
    widen(damage, given);
    for (let sheet = world.memory.count('Sheets') - 1; sheet > 0; sheet--) {
      const layer = known.get(world.Sheets.root[sheet]);
      if (layer) restamp(layer, frame);
    }
    forEachLayer(world, 0, (layer, entry, portal, followed) => {
      const before = layer.place;
      const moved = all || world.Status.flags[layer.entity] & Flag.disturbed;
      const changed = restamp(layer, frame) === frame;
      if (moved) world.flag(layer.entity, Flag.disturbed, false);
      if (before) {
        if (before.frame !== frame) missing--;
        before.frame = frame;
        before.followed = followed;
        if (!changed && !moved) return;
        widen(damage, before.box);
      }
      const reshaped = before && !moved && layer.contentStamp < frame && layer.effectStamp < frame;
      const place = reshaped ? before : { box: nothing(), frame, followed, kept: undefined };
      const kept = world.Listed.clip[entry] ? undefined : place.kept;
      const box = kept
        ? presentedExtent(kept.presenter, kept.content, kept.pass.matrix, depth)
        : entryExtent(layer, entry, portal, projection, depth);
      for (let side = 0; side < 4; side++) place.box[side] = box[side] * (kept ? perPixel[side & 1] : 1);
      widen(damage, place.box);
      layer.place = place;
      if (!before) shown.add(layer);
    });
    if (!missing) return damage;
    for (const layer of shown) {
      if (!layer.place || layer.place.frame === frame) continue;
      widen(damage, layer.place.box);
      layer.place = undefined;
      shown.delete(layer);
    }
    return damage;
  }

  draw(outer: Pass, entry: number, portal: boolean, clip: number): void {
    const { world } = this;
    const layer = world.resource(layers).get(world.Listed.entity[entry]);
    const place = portal && !world.Listed.sheet[entry] && !outer.target.framebuffer ? layer?.place : undefined;
    // A painter may have changed the effects during this very frame.
    if (layer && place?.kept && layer.effectStamp < this.frame) presentKept(place.box, place.kept, outer, clip);
    else if (layer) {
      const [matrix, opacity] = poseEntry(world, outer.matrix, entry);
      const pass = { ...outer, matrix, opacity: outer.opacity * opacity, clip };
      const kept = pass.opacity ? (portal ? this.drawLayer(layer, pass) : this.drawPainter(layer, pass)) : undefined;
      if (place) {
        place.kept = kept;
        this.perPixel = [1 / outer.matrix[0], 1 / outer.matrix[5]];
      }
    }
    if (!place?.followed) outer.gpu.resource(heldBack).flush();
  }

  private drawPainter(layer: Layer, pass: Pass): undefined {
    const { matrix } = pass;
    const held = pass.gpu.resource(heldBack);
    const shownBy = layer.source && sourceMatrix(layer, layer.source, matrix);
    held.flush();
    if (layer.source && shownBy) this.drawLayer(layer.source, { ...pass, matrix: shownBy, cloned: true });
    held.flush();
    if (layer.paint && isSeen(pass, mapBox(matrix, paintedBox(layer)))) layer.paint(pass);
  }

  /** Gives back the images of the layers that are culled, hidden or gone. */
  finish({ gpu }: Pass): void {
    const { world } = this;
    const all = world.resource(layers);
    for (const layer of this.cached) {
      const live = all.get(layer.entity) === layer && world.Status.flags[layer.entity] & Flag.listed;
      if (live && (layer.effects.length || layer.redirect !== 'never')) continue;
      for (const cache of layer.caches.values()) if (cache.gpu === gpu) dropImages(cache, true);
      layer.caches.clear();
      this.cached.delete(layer);
    }
  }

  /** Returns what `drawFlattened` does, if it comes to that. */
  private drawLayer(layer: Layer, pass: Pass): Kept | undefined {
    const { Status, Listed, Listing } = this.world;
    // A painter may have made it a layer during this very frame.
    if (!(Status.flags[layer.entity] & Flag.listed) || Listed.role[Listing.entry[layer.entity]] !== Role.head) return;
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
      this.cached.add(layer);
      return drawFlattened(layer, pass);
    }
    drawSubtree(layer, pass);
    return undefined;
  }
}

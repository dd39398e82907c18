// The compositor draws the entries of the paint list that are not quads: render groups, clones and painters.
import { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { Flag } from '../../components/dirty.ts';
import { ForcedMotion } from '../../components/motion.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import { CommandKind } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { isBoundless, isEmpty, mapBox, nothing, outset } from './boxes.ts';
import {
  commandExtent,
  commandTransform,
  forEachLayer,
  layerExtent,
  layers,
  MAX_LAYER_NESTING,
  paintedBox,
  presentedExtent,
  sourceMatrix,
} from './extent.ts';
import type { Layer, Presentation } from './layer.ts';
import { summarizeLayer } from './layer-summary.ts';
import { drawOffscreen, drawSubtree, dropImages } from './offscreen.ts';
import { clippedScissor, type Pass } from './pass.ts';
import { type Compositor, drawRenderGroup } from './render-group.ts';
import { DAMAGE_MARGIN } from './view.ts';

/** Clones of clones multiply. A frame that would draw more layers than this is cut short, and says so. */
const MAX_LAYER_DRAWS = 100_000;

/** A layer this many pixels outside its clip may still show, where the antialiased edges of both overlap. */
const CLIP_FRINGE = 2;

/** Damage this many device pixels from a layer may redraw some of it, since both are widened and rounded outward. */
const DAMAGE_REACH = DAMAGE_MARGIN + 3;

/** Whether a box of target pixels, with its fading edges, reaches any that the pass may change. */
const isSeen = (pass: Pass, box: Box) => !isEmpty(intersect(outset(box, DAMAGE_MARGIN), clippedScissor(pass)));

/** Whether a layer has more than one part, so that blending them one by one could show. */
function mayOverlap(layer: Layer): boolean {
  const { RenderGroups, Commands, DrawList, QuadSlabs } = layer.world;
  const first = RenderGroups.firstCommand[layer.group];
  const isOneQuad =
    RenderGroups.commandCount[layer.group] === 1 &&
    Commands.kind[first] === CommandKind.quads &&
    Commands.slabCount[first] === 1 &&
    QuadSlabs.length[DrawList.words[2 * Commands.first[first]]] === 1;
  return layer.overlaps && (!isOneQuad || Boolean(layer.before || layer.after));
}

/** Repeats a presenter's last call on the canvas, unless its box on the stage lies outside the damage. */
function presentAgain(
  box: Box,
  { presenter, pass, image }: Presentation,
  { target, matrix }: Pass,
  clip: number,
): void {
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

/**
 * Widens the damage to hold all of each box that it touches, of layers that read their backdrop. Outside the damage the
 * canvas shows the finished picture, not the backdrop, so such a layer is drawn whole or not at all.
 */
function widenToBackdrops(damage: number[], boxes: Box[], reach: number): void {
  for (let waiting = boxes, before = 0; waiting.length !== before; ) {
    before = waiting.length;
    waiting = waiting.filter((box) => {
      const isApart = isEmpty(intersect(outset(damage, reach), box));
      if (!isApart) widen(damage, box);
      return isApart;
    });
  }
}

/** Draws the placeholders and painters of the paint list, and works out their damage. */
export class LayerCompositor implements Compositor {
  /** The number of the frame to come. A change is noted with this number. */
  frame = 1;
  readsBackdrop = false;
  /** The layers that are in the stage's render group, or have images. */
  private readonly tracked = new Set<Layer>();
  /** The matrix that showed the stage's render group when a `presentation` was last made. */
  private stageMatrix: mat4 = mat4.create();
  /** Whether some layer on the stage may draw a render group that has clips. */
  private hasClips = false;
  /** The layers drawn so far in this frame. */
  private draws = 0;

  constructor(private readonly world: World) {}

  damage(given: Box): Box {
    const { world } = this;
    const frame = this.frame++;
    const allMoved = isBoundless(given) || world.Damage.layersMoved[0] !== 0;
    const known = world.resource(layers);
    const damage = nothing();
    const backdrops: Box[] = [];
    world.Damage.layersMoved[0] = 0;
    this.draws = 0;
    this.hasClips = false;
    widen(damage, given);
    // Inner groups come later in the table. Taking them first keeps the recursion shallow.
    for (let row = world.memory.count('GroupsInView') - 1; row > 0; row--) {
      const layer = known.get(world.RenderGroups.entity[world.GroupsInView.group[row]]);
      if (layer) summarizeLayer(layer, frame);
    }
    forEachLayer(world, STAGE_GROUP, (layer, command) => {
      const moved = allMoved || !layer.onStageAt || (world.Status.flags[layer.entity] & Flag.layerMoved) !== 0;
      const changed = summarizeLayer(layer, frame) === frame;
      const isFresh = !layer.onStageAt || isBoundless(given);
      if (!layer.onStageAt) this.tracked.add(layer);
      layer.onStageAt = frame;
      this.hasClips ||= layer.hasClips;
      if (layer.readsBackdrop) backdrops.push(layer.stageBox);
      if (!changed && !moved) return;
      if (moved) world.flag(layer.entity, Flag.layerMoved, false);
      const isRepainted = isFresh || layer.contentChangedAt >= frame || layer.effectsChangedAt >= frame;
      if (isRepainted || (moved && !this.slide(layer, command))) layer.presentation = undefined;
      widen(damage, layer.stageBox);
      this.measureStageBox(layer, command);
      widen(damage, layer.stageBox);
    });
    this.releaseUnused(frame, damage);
    this.readsBackdrop = backdrops.length > 0;
    widenToBackdrops(damage, backdrops, DAMAGE_REACH / Math.min(world.pixelRatio, 1));
    return damage;
  }

  /**
   * Moves the `presentation` of a layer in the stage's render group to the layer's new place and opacity. Returns false if
   * that takes more, as when its image needs another scale.
   */
  private slide({ presentation, caches }: Layer, command: number): boolean {
    if (!presentation || caches.get(0)?.motion !== 0) return false;
    const { Commands, Matrices, kernels } = this.world;
    const { pass } = presentation;
    const { matrix } = pass;
    const [a, b, c, d] = [matrix[0], matrix[1], matrix[4], matrix[5]];
    const isAffine = !matrix[3] && !matrix[7];
    const w = matrix[15];
    pass.opacity = kernels.readWorldTransform(Commands.placedBy[command]);
    mat4.multiply(matrix, this.stageMatrix, Matrices.values);
    pass.motion = kernels.entryMotion(0, Commands.placedBy[command]);
    pass.blendMode = Commands.blendMode[command];
    const isAlike = a === matrix[0] && b === matrix[1] && c === matrix[4] && d === matrix[5] && w === matrix[15];
    return isAlike && isAffine && !matrix[3] && !matrix[7] && pass.opacity > 0 && pass.motion < ForcedMotion.snapped;
  }

  /** Updates the `stageBox` of a layer in the stage's render group. */
  private measureStageBox(layer: Layer, command: number): void {
    const { world, stageMatrix } = this;
    const last = world.Commands.clip[command] ? undefined : layer.presentation;
    const box = last
      ? presentedExtent(last.presenter, last.content, last.pass.matrix, { is3D: false })
      : commandExtent(layer, command, world.Camera.projection.subarray(0, 16), { is3D: false }, CLIP_FRINGE);
    for (let side = 0; side < 4; side++) layer.stageBox[side] = box[side] / (last ? stageMatrix[5 * (side & 1)] : 1);
  }

  /** Damages where the layers that have left the stage's render group were, and frees the images that are not needed. */
  private releaseUnused(frame: number, damage: number[]): void {
    const { world, tracked } = this;
    const known = world.resource(layers);
    for (const layer of tracked) {
      if (layer.onStageAt && layer.onStageAt !== frame) {
        widen(damage, layer.stageBox);
        layer.stageBox.fill(0);
        layer.onStageAt = 0;
      }
      const isListed = known.get(layer.entity) === layer && world.RenderGroups.inView[layer.group];
      if (isListed && layer.mayBeOffscreen) continue;
      for (const [key, cache] of layer.caches) if (layer.caches.delete(key)) dropImages(cache, true);
      if (!layer.onStageAt) tracked.delete(layer);
    }
  }

  resolveAllClips(pass: Pass, firstClip: number): void {
    if (!this.hasClips) return;
    drawRenderGroup({ ...pass, dryRun: { images: new Map() } }, STAGE_GROUP, firstClip);
    this.draws = 0;
  }

  draw(outer: Pass, command: number, clip: number): void {
    const { world } = this;
    const layer = world.resource(layers).get(world.Commands.entity[command]);
    if (!layer || (outer.dryRun && !layer.hasClips)) return;
    const isPlaceholder = world.Commands.kind[command] === CommandKind.placeholder;
    const group = world.Chunks.group[world.Listing.chunk[layer.entity]];
    const isOnStage = isPlaceholder && layer.onStageAt && group === STAGE_GROUP && !outer.target.framebuffer;
    // A painter may have changed the effects during this very frame.
    if (isOnStage && layer.presentation && layer.effectsChangedAt < this.frame) {
      if (!outer.dryRun) presentAgain(layer.stageBox, layer.presentation, outer, clip);
      return;
    }
    const [matrix, opacity] = commandTransform(world, outer.matrix, command);
    const blendMode = world.Commands.blendMode[command] || outer.blendMode;
    const motion = world.kernels.entryMotion(outer.motion, world.Commands.placedBy[command]);
    const pass = { ...outer, matrix, opacity: outer.opacity * opacity, motion, blendMode, clip };
    if (pass.opacity && !isPlaceholder) this.drawPainter(layer, pass);
    const presentation = pass.opacity && isPlaceholder ? this.drawLayer(layer, pass) : undefined;
    if (!isOnStage || outer.dryRun) return;
    layer.presentation = presentation;
    this.stageMatrix = outer.matrix;
  }

  private drawPainter(layer: Layer, pass: Pass): void {
    const { matrix } = pass;
    const shownBy = layer.source && sourceMatrix(layer, layer.source, matrix);
    if (layer.source && shownBy) {
      const blendMode = this.world.Style.blendMode[layer.source.entity] || pass.blendMode;
      this.drawLayer(layer.source, { ...pass, matrix: shownBy, blendMode, cloned: true });
    }
    if (layer.paint && !pass.dryRun && isSeen(pass, mapBox(matrix, paintedBox(layer)))) layer.paint(pass);
  }

  drawLayer(layer: Layer, pass: Pass): Presentation | undefined {
    // A painter may have made it a layer during this very frame.
    if (!this.world.RenderGroups.inView[layer.group] || !this.isWithinLimits(layer, pass)) return undefined;
    if (!isSeen(pass, layerExtent(layer, pass.matrix, { is3D: false }))) return undefined;
    for (const filter of layer.backdropFilters) filter.filterBackdrop(layer, pass);
    const forOpacity = layer.redirect === 'for-opacity' && pass.opacity < 1 && mayOverlap(layer);
    if (layer.isAlwaysOffscreen || forOpacity) {
      this.tracked.add(layer);
      return drawOffscreen(layer, pass);
    }
    drawSubtree(layer, pass);
    return undefined;
  }

  /** Counts a layer that is about to be drawn, and checks the limits. A dry run leaves their errors to the real one. */
  private isWithinLimits(layer: Layer, { dryRun }: Pass): boolean {
    const [tooMany, tooDeep] = [++this.draws > MAX_LAYER_DRAWS, layer.nesting > MAX_LAYER_NESTING];
    if (tooMany && !dryRun) {
      throw new TroupeError('limit', `A frame draws at most ${MAX_LAYER_DRAWS} clones and effects. Nest fewer clones.`);
    }
    if (tooDeep && !dryRun) {
      const reason = `effects and clones nest at most ${MAX_LAYER_NESTING} deep. Use fewer.`;
      this.world.report(new TroupeError('limit', `${this.world.handles[layer.entity]} is not drawn: ${reason}`));
    }
    return !tooMany && !tooDeep;
  }
}

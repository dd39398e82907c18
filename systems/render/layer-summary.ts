import { Flag } from '../../components/dirty.ts';
import { forEachLayer, MAX_LAYER_NESTING } from './extent.ts';
import type { Layer } from './layer.ts';

/**
 * Brings up to date what a listed layer knows of the layers that it draws: when they last changed, how deep they nest,
 * and whether they have clips or read their backdrop. It visits a layer once a frame. Returns the number of the last
 * frame in which anything about the layer changed.
 */
export function summarizeLayer(layer: Layer, frame: number, depth = 0): number {
  if (layer.summarizedAt !== frame) summarize(layer, frame, depth);
  return Math.max(layer.contentChangedAt, layer.effectsChangedAt, layer.shapeChangedAt);
}

function summarize(layer: Layer, frame: number, depth: number): void {
  const { world, entity, source, mask } = layer;
  const tooDeep = depth >= MAX_LAYER_NESTING;
  let nestingBelow = 0;
  layer.summarizedAt = frame;
  layer.hasClips = world.RenderGroups.activeClipCount[layer.group] > 0;
  layer.readsBackdrop = layer.backdropFilters.length > 0;
  if (world.Status.flags[entity] & Flag.repainted) layer.contentChangedAt = frame;
  world.flag(entity, Flag.repainted, false);

  /** Summarizes a layer that this one draws, and returns when that last changed. */
  const visit = (inner: Layer): number => {
    const changedAt = tooDeep ? 0 : summarizeLayer(inner, frame, depth + 1);
    nestingBelow = Math.max(nestingBelow, tooDeep ? Infinity : inner.nesting);
    layer.hasClips ||= inner.hasClips;
    // Inside an offscreen image, a backdrop is only what that image holds.
    layer.readsBackdrop ||= inner.readsBackdrop && !layer.isAlwaysOffscreen;
    return changedAt;
  };
  const visitContent = (inner: Layer) => {
    // A clone or a painter that has a render group is listed in that group.
    if (inner !== layer) layer.contentChangedAt = Math.max(layer.contentChangedAt, visit(inner));
  };
  if (source) visitContent(source);
  if (layer.isRenderGroup) forEachLayer(world, layer.group, visitContent);
  if (mask) layer.effectsChangedAt = Math.max(layer.effectsChangedAt, visit(mask.maskedBy));
  layer.nesting = nestingBelow + 1 + layer.steps.length;
}

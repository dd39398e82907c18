import { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { backToPlane, shiftMatrix } from '../../base/plane.ts';
import { isEmpty, mapBox, outset, union } from './boxes.ts';
import { contentExtent, type Depth, effectExtent, flattening, paintedBox } from './extent.ts';
import { closeImage, MAX_OFFSCREEN, type OffscreenImage, openImage, targetOf } from './framebuffers.ts';
import type { Kept, Layer, LayerCache } from './layer.ts';
import { bindTarget, type Pass } from './pass.ts';
import { drawRenderGroup, resolveClips, resolvedClip } from './render-group.ts';
import { drawImage } from './single-quad.ts';

/** Draws a layer's subtree with the painters around it, each part blending alone. */
export function drawSubtree(layer: Layer, pass: Pass): void {
  const { group } = layer;
  const firstClip = resolveClips(pass, group);
  const clipped = { ...pass, clip: resolvedClip(pass.world, pass.world.RenderGroups.clip[group], firstClip) };
  layer.before?.(clipped);
  drawRenderGroup(pass, group, firstClip);
  layer.after?.(clipped);
}

/**
 * The pixels that one of an actor's units covers. Under perspective it is rounded up, so that it seldom changes. So is
 * a clone's, so that clones of many sizes share few images, and none looks different for what else has been drawn.
 */
function scaleOf({ world: { Allocation, pixelRatio }, entity }: Layer, { matrix, cloned }: Pass): number {
  const w = (matrix[3] * Allocation.width[entity] + matrix[7] * Allocation.height[entity]) / 2 + matrix[15];
  const scale = Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[4], matrix[5])) / Math.max(w, 0.1);
  if (cloned) return pixelRatio * 2 ** Math.ceil(Math.log2(scale / pixelRatio) - 1e-3);
  if (matrix[3] || matrix[7]) return 2 ** (Math.ceil(2 * Math.log2(scale)) / 2);
  // Without the rounding errors of a turn, one image serves every angle.
  return pixelRatio * Number((scale / pixelRatio).toPrecision(4));
}

/** Gives a cache's images back: the result alone, or the content too. */
export function dropImages(cache: LayerCache, content: boolean): void {
  if (cache.result && cache.result !== cache.content) closeImage(cache.gpu, cache.result);
  if (content && cache.content) closeImage(cache.gpu, cache.content);
  cache.result = undefined;
  if (content) cache.content = undefined;
}

/** A layer's cache for this pass, without the images that no longer hold. */
function cacheFor(layer: Layer, { gpu, cloned }: Pass, scale: number, view: string): LayerCache {
  const { contentStamp } = layer;
  // A painter's change bears the next frame's stamp, and so will those that follow it before that frame.
  const effectStamp = Math.min(layer.effectStamp, layer.checked);
  const key = cloned ? (view ? -1 : scale) : 0;
  const old = layer.caches.get(key);
  if (old?.gpu === gpu) {
    const holds = old.scale === scale && old.view === view && old.contentStamp === contentStamp;
    if (!holds || old.effectStamp !== effectStamp) dropImages(old, !holds);
    old.effectStamp = effectStamp;
    if (holds) return old;
  }
  const cache: LayerCache = { gpu, scale, view, contentStamp, effectStamp };
  layer.caches.set(key, cache);
  return cache;
}

/** One drawing of a flattened layer: the box of its subtree and of each effect's result, and how to see them. */
interface Job {
  layer: Layer;
  pass: Pass;
  cache: LayerCache;
  /** As they were at the start: a painter may replace the layer's. */
  effects: Layer['effects'];
  areas: Box[];
  onto: mat4;
}

function paintImage({ pass, cache, onto }: Job, area: Box, draw: (pass: Pass) => void): OffscreenImage {
  const image = openImage(pass.gpu, area, cache.scale);
  const { scale, box } = image;
  const matrix = mat4.multiply(
    [],
    [scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, 1, 0, -box[0] * scale, -box[1] * scale, 0, 1],
    onto,
  );
  try {
    draw({ ...pass, target: targetOf(image), matrix, opacity: 1, clip: 0 });
  } catch (error) {
    closeImage(pass.gpu, image);
    throw error;
  }
  return image;
}

/** The subtree after its first `count` effects; null if that is nothing. Any image but the content is the caller's. */
function imageAfter(job: Job, count: number): OffscreenImage | null {
  const { layer, cache, pass } = job;
  const area = job.areas[count];
  if (isEmpty(area)) return null;
  if (!count) {
    cache.content ??= paintImage(job, area, (inner) => drawSubtree(layer, inner));
    return cache.content;
  }
  const effect = job.effects[count - 1];
  let given: OffscreenImage | undefined;
  const input = () => {
    given ??= imageAfter(job, count - 1) ?? openImage(pass.gpu, area, cache.scale);
    return given;
  };
  const result =
    'filter' in effect
      ? effect.filter(pass.gpu, input(), area, layer.entity)
      : paintImage(job, area, (inner) => {
          const drawInput = (draw: typeof drawImage) => {
            const image = input();
            bindTarget(inner.gpu, inner.target);
            draw(inner, image);
            inner.gpu.flush();
          };
          if ('wrap' in effect) effect.wrap(inner, () => drawInput(drawImage));
          else drawInput((...values) => effect.present(...values));
        });
  if (given && given !== result && given !== cache.content) closeImage(pass.gpu, given);
  return result;
}

/**
 * Draws a layer flattened, through its effects, and then applies the pass's opacity. If a presenter drew an image
 * that does not depend on the view, returns what it was given.
 */
export function drawFlattened(layer: Layer, pass: Pass): Kept | undefined {
  const { matrix, target, gpu } = pass;
  const last = layer.effects.at(-1);
  // A presenter at the end draws straight to the target, so that its image lasts while only its shape changes.
  const presenter = last && 'present' in last ? last : undefined;
  const effects = presenter ? layer.effects.slice(0, -1) : layer.effects;
  const depth: Depth = { deep: false };
  let areas = [contentExtent(layer, matrix, depth)];
  for (const effect of effects)
    areas.push(effectExtent(layer, effect, areas[areas.length - 1], flattening(matrix), depth));
  const scale = scaleOf(layer, pass);
  const huge = areas.some((area) => scale * Math.max(area[2] - area[0], area[3] - area[1]) > MAX_OFFSCREEN - 4);
  const onto = depth.deep ? flattening(matrix) : shiftMatrix();
  const back = huge && backToPlane(matrix);
  if (!onto || back === null || !(scale > 1e-4)) return;
  if (back) {
    // Only what the target can show is flattened, with enough around it for blurs and bends to draw on.
    const seen = outset(mapBox(back, [0, 0, target.width, target.height]), 256 / scale);
    areas = areas.map((area) => intersect(intersect(area, seen), [-1e6, -1e6, 1e6, 1e6]));
  }
  const cache = cacheFor(layer, pass, scale, huge ? `${matrix} ${areas}` : depth.deep ? `${onto}` : '');
  if (cache.result === undefined) {
    cache.result = imageAfter({ layer, pass, cache, effects, areas, onto }, effects.length);
    bindTarget(gpu, target);
  }
  if (cache.result && presenter) presenter.present(pass, cache.result);
  else if (cache.result) drawImage(pass, cache.result);
  if (!presenter || !cache.result || cache.view) return;
  return { presenter, pass, image: cache.result, content: union(areas[effects.length], paintedBox(layer)) };
}

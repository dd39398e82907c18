// Draws a layer through offscreen images: one of its subtree, and then one for each effect and for its mask.
import type { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { backToPlane, shiftMatrix } from '../../base/plane.ts';
import { ForcedMotion } from '../../components/motion.ts';
import { isEmpty, mapBox, outset, union } from './boxes.ts';
import { contentExtent, type Findings, paintedBox, product, projectionOntoPlane, stepExtent } from './extent.ts';
import { composite } from './filters.ts';
import {
  closeImage,
  type ImageGrid,
  imageGrid,
  MAX_OFFSCREEN,
  type OffscreenImage,
  openImage,
  targetOf,
} from './framebuffers.ts';
import type { ImageStep, Layer, LayerCache, Mask, Presentation, Presenter, Wrapper } from './layer.ts';
import { bindTarget, type DryRun, type Pass } from './pass.ts';
import { compositing, drawRenderGroup, resolveClips, resolvedClip } from './render-group.ts';
import { drawImage } from './single-quad.ts';

/** Of a subtree that is too large for one image, so many pixels around the target are drawn, for blurs and bends to use. */
const VIEW_MARGIN = 256;

/** Draws a layer's subtree and the painters around it straight onto the target, so that each part blends alone. */
export function drawSubtree(layer: Layer, pass: Pass): void {
  const { group } = layer;
  const firstClip = resolveClips(pass, group);
  const clipped = { ...pass, clip: resolvedClip(pass.world, pass.world.RenderGroups.clip[group], firstClip) };
  if (!pass.dryRun) layer.before?.(clipped);
  drawRenderGroup(pass, group, firstClip);
  if (!pass.dryRun) layer.after?.(clipped);
}

/** Draws a mask's own picture, given a pass that draws the masked actor. */
export function drawMask({ maskedBy, matrix, opacity, motion }: Mask, pass: Pass): void {
  const { compositor } = pass.world.resource(compositing);
  if (!matrix || !opacity) return;
  const shown = { matrix: product(pass.matrix, matrix), opacity, motion: Math.max(pass.motion, motion) };
  compositor?.drawLayer(maskedBy, { ...pass, ...shown });
}

/** The pixels of the target that one of an actor's units covers, at the actor's centre. */
export function pixelsPerUnit({ world: { Allocation }, entity }: Layer, matrix: mat4): number {
  const w = (matrix[3] * Allocation.width[entity] + matrix[7] * Allocation.height[entity]) / 2 + matrix[15];
  return Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[4], matrix[5])) / Math.max(w, 0.1);
}

/**
 * The scale of a layer's images. Under perspective it is rounded up, so that it seldom changes. So is a clone's, so that
 * clones of many sizes share few images, and none looks different for what else has been drawn.
 */
function imageScale(layer: Layer, { matrix, cloned }: Pass): number {
  const { pixelRatio } = layer.world;
  const scale = pixelsPerUnit(layer, matrix);
  if (cloned) return pixelRatio * 2 ** Math.ceil(Math.log2(scale / pixelRatio) - 1e-3);
  if (matrix[3] || matrix[7]) return 2 ** (Math.ceil(2 * Math.log2(scale)) / 2);
  // Without the rounding errors of a turn, one image serves every angle.
  return pixelRatio * Number((scale / pixelRatio).toPrecision(4));
}

/**
 * The motion with which a layer's subtree is drawn into its image. The image moves as a whole, so the subtree is at rest
 * in it. But a zoom draws it on another grid in each frame, on which it would shake if it snapped. A clone's image
 * keeps its grid.
 */
function imageMotion({ world, motion, cloned }: Pass, scale: number, cache: LayerCache | undefined): number {
  if (motion >= ForcedMotion.snapped) return motion;
  const zooms = !cloned && cache && (cache.scale !== scale || cache.motion === ForcedMotion.exact);
  return zooms && world.kernels.isInMotion(motion) ? ForcedMotion.exact : 0;
}

/** How the images of a layer are drawn for one pass. */
interface Plan {
  layer: Layer;
  pass: Pass;
  /** The steps that make images. This is a copy, since a painter may replace the layer's while it is drawn. */
  steps: readonly ImageStep[];
  /** The box of the subtree's image, and then of each step's, in the actor's coordinates. */
  areas: Box[];
  scale: number;
  /** From the subtree's coordinates to the actor's plane. */
  projection: mat4;
  /** As in `LayerCache`. */
  view: string;
  /** The key in the layer's `caches`. */
  key: number;
}

/** Plans the images for some steps of a layer. Returns undefined if the layer is seen edge-on, or is too small to see. */
function planImages(layer: Layer, pass: Pass, steps: readonly ImageStep[]): Plan | undefined {
  const { matrix, target } = pass;
  const found: Findings = { is3D: false };
  let areas = [contentExtent(layer, matrix, found)];
  for (const step of steps) {
    areas.push(stepExtent(layer, step, areas[areas.length - 1], projectionOntoPlane(matrix), found));
  }
  const scale = imageScale(layer, pass);
  const isHuge = areas.some((area) => scale * Math.max(area[2] - area[0], area[3] - area[1]) > MAX_OFFSCREEN - 4);
  const projection = found.is3D ? projectionOntoPlane(matrix) : shiftMatrix();
  const fromTarget = isHuge && backToPlane(matrix);
  if (!projection || fromTarget === null || !(scale > 1e-4)) return undefined;
  if (fromTarget) {
    const seen = outset(mapBox(fromTarget, [0, 0, target.width, target.height]), VIEW_MARGIN / scale);
    areas = areas.map((area) => intersect(intersect(area, seen), [-1e6, -1e6, 1e6, 1e6]));
  }
  const view = isHuge ? `${matrix} ${areas}` : found.is3D ? `${projection}` : '';
  const key = pass.cloned ? (view ? -1 : scale) : 0;
  const motion = imageMotion(pass, scale, layer.caches.get(key));
  return { layer, pass: { ...pass, motion }, steps, areas, scale, projection, view, key };
}

/** Gives a cache's images back: the result alone, or the content too. */
export function dropImages(cache: LayerCache, content: boolean): void {
  if (cache.result && cache.result !== cache.content) closeImage(cache.gpu, cache.result);
  if (content && cache.content) closeImage(cache.gpu, cache.content);
  cache.result = undefined;
  if (content) cache.content = undefined;
}

/** Whether a cache's image of the subtree is good for a plan. */
const suits = (cache: LayerCache, { layer, pass, scale, view }: Plan) =>
  cache.gpu === pass.gpu &&
  cache.scale === scale &&
  cache.view === view &&
  cache.motion === pass.motion &&
  cache.contentChangedAt === layer.contentChangedAt;

/**
 * The last change of a layer's steps that this frame shows. A change that a painter makes has the next frame's number,
 * and so will those that follow it before that frame.
 */
const shownChange = (layer: Layer) => Math.min(layer.effectsChangedAt, layer.summarizedAt);

/** The cache for a plan, without the images that are out of date. */
function cacheFor(plan: Plan): LayerCache {
  const { layer, pass, scale, view, key } = plan;
  const effectsChangedAt = shownChange(layer);
  const old = layer.caches.get(key);
  if (old && suits(old, plan)) {
    if (old.effectsChangedAt !== effectsChangedAt) dropImages(old, false);
    old.effectsChangedAt = effectsChangedAt;
    return old;
  }
  // The images of a lost context are gone already.
  if (old?.gpu === pass.gpu) dropImages(old, true);
  const cache = {
    gpu: pass.gpu,
    scale,
    view,
    motion: pass.motion,
    contentChangedAt: layer.contentChangedAt,
    effectsChangedAt,
  };
  layer.caches.set(key, cache);
  return cache;
}

/** The pass that draws into an image. `projection` leads from what is drawn to the coordinates of the image's box. */
export function imagePass(outer: Pass, image: ImageGrid, projection: mat4): Pass {
  const { scale, box } = image;
  const toPixels = [scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, 1, 0, -box[0] * scale, -box[1] * scale, 0, 1];
  return {
    ...outer,
    target: targetOf(image),
    matrix: product(toPixels, projection),
    opacity: 1,
    blendMode: 0,
    clip: 0,
  };
}

/** Makes an image of an area, by a function that draws with a pass. The image's target stays bound. */
export function paintImage(
  { pass, scale, projection }: Pick<Plan, 'pass' | 'scale' | 'projection'>,
  area: Box,
  draw: (pass: Pass) => void,
): OffscreenImage {
  const image = openImage(pass.gpu, area, scale);
  try {
    draw(imagePass(pass, image, projection));
  } catch (error) {
    closeImage(pass.gpu, image);
    throw error;
  }
  return image;
}

/** Runs a wrapper or a presenter with a pass. `input` gives the image that it shows, and may bind another target. */
function paintWith(step: Wrapper | Presenter, pass: Pass, input: () => OffscreenImage): void {
  const drawInput = (draw: typeof drawImage) => {
    const image = input();
    bindTarget(pass.gpu, pass.target);
    draw(pass, image);
    pass.gpu.flush();
  };
  if ('wrap' in step) step.wrap(pass, () => drawInput(drawImage));
  else drawInput((...values) => step.present(...values));
}

/** The subtree after its first `count` steps, or null if that is empty. The caller owns any image but the content. */
function imageAfter(plan: Plan, cache: LayerCache, count: number): OffscreenImage | null {
  const { layer, pass } = plan;
  const { gpu } = pass;
  const area = plan.areas[count];
  if (isEmpty(area)) return null;
  if (!count) {
    cache.content ??= paintImage(plan, area, (inner) => drawSubtree(layer, inner));
    return cache.content;
  }
  const step = plan.steps[count - 1];
  let before: OffscreenImage | undefined;
  const input = () => {
    before ??= imageAfter(plan, cache, count - 1) ?? openImage(gpu, area, plan.scale);
    return before;
  };
  let result: OffscreenImage;
  if ('filter' in step) result = step.filter(gpu, input(), area, layer.entity);
  else if ('maskedBy' in step) {
    const image = input();
    result = paintImage(plan, area, (inner) => drawMask(step, inner));
    composite(gpu, image, 'source-in', result);
  } else result = paintImage(plan, area, (inner) => paintWith(step, inner, input));
  if (before && before !== result && before !== cache.content) closeImage(gpu, before);
  return result;
}

/** In a dry run, visits the render groups that the images of a plan will draw. It leaves the caches as they are. */
function visitImages(plan: Plan, { images }: DryRun): void {
  const { layer, pass, steps, areas, scale, projection, view, key } = plan;
  const [slot, wanted] = [`${layer.entity} ${key}`, `${scale} ${view} ${pass.motion}`];
  // An earlier pass of this frame will have filled the cache, either with these images or with others.
  const earlier = images.get(slot);
  if (earlier === wanted) return;
  images.set(slot, wanted);
  const cache = earlier === undefined ? layer.caches.get(key) : undefined;
  const usable = cache && suits(cache, plan) ? cache : undefined;
  if (usable?.result !== undefined && usable.effectsChangedAt === shownChange(layer)) return;
  const passFor = (area: Box) => imagePass(pass, imageGrid(pass.gpu, area, scale), projection);
  if (!usable?.content && !isEmpty(areas[0])) drawSubtree(layer, passFor(areas[0]));
  for (const [index, step] of steps.entries()) {
    if ('maskedBy' in step && !isEmpty(areas[index + 1])) drawMask(step, passFor(areas[index + 1]));
  }
}

/**
 * Draws a layer as one image, through its steps, and then applies the pass's opacity. If a presenter drew an image that
 * is good for any view, it returns how.
 */
export function drawOffscreen(layer: Layer, pass: Pass): Presentation | undefined {
  const last = layer.steps.at(-1);
  // A presenter at the end draws straight to the target, so that its image lasts while only its shape changes.
  const presenter = last && 'present' in last ? last : undefined;
  const plan = planImages(layer, pass, presenter ? layer.steps.slice(0, -1) : layer.steps);
  if (plan && pass.dryRun) visitImages(plan, pass.dryRun);
  if (!plan || pass.dryRun) return undefined;
  const cache = cacheFor(plan);
  if (cache.result === undefined) {
    cache.result = imageAfter(plan, cache, plan.steps.length);
    bindTarget(pass.gpu, pass.target);
  }
  const image = cache.result;
  if (image && presenter) presenter.present(pass, image);
  else if (image) drawImage(pass, image);
  if (!presenter || !image || plan.view) return undefined;
  return { presenter, pass, image, content: union(plan.areas[plan.steps.length], paintedBox(layer)) };
}

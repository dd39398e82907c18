// Blurs what has been drawn behind an actor. All boxes and images here are in the pixels of the target.
import { type Box, intersect } from '../../base/box.ts';
import { shiftMatrix } from '../../base/plane.ts';
import { isEmpty, mapBox, outset } from './boxes.ts';
import { blurImage, composite, MAX_SIGMA, runFilter } from './filters.ts';
import { closeImage, imageGrid, type OffscreenImage, openImage } from './framebuffers.ts';
import type { Gpu } from './gpu.ts';
import type { Layer } from './layer.ts';
import { drawMask, imagePass, paintImage, pixelsPerUnit } from './offscreen.ts';
import { bindTarget, clippedScissor, type Pass } from './pass.ts';
import { resolveClips, resolvedClip } from './render-group.ts';
import { drawImage, drawQuad } from './single-quad.ts';

/** Continues an image beyond a region with its mirror images. */
const mirrored = `uniform vec4 region;
vec4 effect(vec2 uv) {
  vec2 size = region.zw - region.xy;
  vec2 folded = size - abs(mod(uv - region.xy, 2.0 * size) - size);
  return actor(region.xy + clamp(folded, vec2(0.5), size - 0.5));
}`;

/** Copies a region of a pass's target into a new image. */
function copyTarget({ gpu, target }: Pass, region: Box): OffscreenImage {
  const { gl } = gpu;
  const image = openImage(gpu, region, 1);
  const [left, top, right, bottom] = region.map((edge, side) => Math.round((edge - image.box[side % 2]) * image.scale));
  // The canvas's rows run upward.
  const row = (y: number) => (target.framebuffer ? y : target.height - y);
  const [x0, y0, x1, y1] = [region[0], row(region[1]), region[2], row(region[3])];
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target.framebuffer ?? gpu.screen);
  gl.blitFramebuffer(x0, y0, x1, y1, left, top, right, bottom, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, image.framebuffer);
  return image;
}

/** Blurs the image of a region, and closes it. As in CSS, the edges are mirrored, so nothing outside the region bleeds in. */
function blurRegion(gpu: Gpu, copy: OffscreenImage, region: Box, sigma: number): OffscreenImage {
  const padded = outset(region, 3 * sigma);
  let image = copy;
  const replace = (next: OffscreenImage) => {
    if (next !== image) closeImage(gpu, image);
    image = next;
  };
  // A wide blur halves the image first. Only the last of these steps adds the padding, which is cheapest then.
  for (let isLast = false; !isLast; ) {
    const scale = sigma * image.scale > MAX_SIGMA ? image.scale / 2 : image.scale;
    isLast = sigma * scale <= MAX_SIGMA;
    replace(runFilter(gpu, image, { source: mirrored, uniforms: { region }, area: isLast ? padded : region, scale }));
  }
  replace(blurImage(gpu, image, padded, sigma));
  return image;
}

/** Blurs the target behind a layer, within the actor's rounded box, its clips and its mask. `radius` is in the actor's units. */
export function blurBackdrop(layer: Layer, pass: Pass, radius: number): void {
  const { world, entity, group, mask } = layer;
  const { gpu, matrix, target } = pass;
  const box = [0, 0, world.Allocation.width[entity], world.Allocation.height[entity]];
  const seen = intersect(mapBox(matrix, box), clippedScissor(pass));
  const region = seen.map((edge, side) => (side < 2 ? Math.floor(edge + 0.01) : Math.ceil(edge - 0.01)));
  const sigma = Math.min(radius * pixelsPerUnit(layer, matrix), target.width + target.height);
  if (isEmpty(region) || !(sigma > 0)) return;
  const clip = resolvedClip(world, world.RenderGroups.clip[group], resolveClips(pass, group));
  if (pass.dryRun) {
    if (mask) drawMask(mask, imagePass(pass, imageGrid(gpu, region, 1), matrix));
    return;
  }

  // The glass starts as its coverage, in white, and then takes the blurred colours.
  const inPixels = { pass, scale: 1, projection: matrix };
  const style = { color: 0xffffffff, radius: world.kernels.quadRadius(entity) };
  const glass = paintImage(inPixels, region, (inner) => drawQuad(inner, box, style));
  const apply = (image: OffscreenImage, operator: 'source-in' | 'destination-in') => {
    composite(gpu, image, operator, glass);
    closeImage(gpu, image);
  };
  try {
    if (mask)
      apply(
        paintImage(inPixels, region, (inner) => drawMask(mask, inner)),
        'destination-in',
      );
    apply(blurRegion(gpu, copyTarget(pass, region), region, sigma), 'source-in');
    bindTarget(gpu, target);
    drawImage({ ...pass, matrix: shiftMatrix(), blendMode: 0, clip }, glass);
  } finally {
    closeImage(gpu, glass);
  }
}

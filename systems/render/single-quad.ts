import type { Box } from '../../base/box.ts';
import { FEATURE_SHIFT, Feature } from '../../components/quads.ts';
import type { FlatImage } from './framebuffers.ts';
import type { Pass } from './pass.ts';
import { drawQuads } from './quads.ts';

/** How a lone quad looks. Colours are packed. */
export interface QuadStyle {
  color: number;
  radius?: number;
  borderWidth?: number;
  borderColor?: number;
}

/** Draws one quad that is not in the paint list, textured by `image` if one is given. */
export function drawQuad(pass: Pass, [left, top, right, bottom]: Box, style: QuadStyle, image?: FlatImage): void {
  const { color, radius = 0, borderWidth = 0, borderColor = 0 } = style;
  const features = (radius || borderWidth ? Feature.shaped : 0) | (image ? Feature.textured : 0);
  const floats = new Float32Array(16);
  floats.set([right - left, bottom - top, left, top, radius, borderWidth, 0, 0, image?.u ?? 0, image?.v ?? 0], 2);
  const single = new Uint32Array(floats.buffer);
  single[0] = features << FEATURE_SHIFT;
  single[1] = color;
  single[12] = borderColor;
  drawQuads(pass, { first: 0, count: 1, features, firstClip: pass.clip, single }, image ? [image.texture] : []);
}

/** Draws an image where it belongs in its actor's plane. */
export function drawImage(pass: Pass, image: FlatImage): void {
  drawQuad(pass, image.box, { color: 0xffffffff }, image);
}

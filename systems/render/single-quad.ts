import type { Box } from '../../base/box.ts';
import { ATTRIBUTE_TEXELS, Attribute, FEATURE_SHIFT, Feature } from '../../components/quads.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Pass } from './pass.ts';
import { drawLooseQuad } from './quads.ts';

/** How a single quad looks. Colours are packed. */
export interface QuadStyle {
  color: number;
  /** As in `Attribute.shape`: the radius, or minus the row of `QuadExtras` with one for each corner. */
  radius?: number;
  borderWidth?: number;
  borderColor?: number;
}

/** The index of an attribute's first word, after the four words of the quad itself. The mapping follows the last attribute. */
const wordOf = (attribute: number) => 4 + 4 * attribute;

/** Draws one quad that is not in the paint list, textured by `image` if one is given. */
export function drawQuad(pass: Pass, [left, top, right, bottom]: Box, style: QuadStyle, image?: OffscreenImage): void {
  const { color, radius = 0, borderWidth = 0, borderColor = 0 } = style;
  const features =
    (radius || borderWidth ? Feature.shaped : 0) | (radius < 0 ? Feature.corners : 0) | (image ? Feature.textured : 0);
  const floats = new Float32Array(wordOf(ATTRIBUTE_TEXELS + 1));
  const words = new Uint32Array(floats.buffer);
  words.set([features << FEATURE_SHIFT, color]);
  floats.set([right - left, bottom - top], 2);
  floats.set([left, top], wordOf(Attribute.placement));
  words[wordOf(Attribute.placement) + 3] = image ? 1 : 0;
  if (image) floats.set([0, 0, image.u, image.v], wordOf(ATTRIBUTE_TEXELS));
  floats.set([radius, borderWidth], wordOf(Attribute.shape));
  words[wordOf(Attribute.shape) + 2] = borderColor;
  drawLooseQuad(pass, words, features, image?.texture);
}

/** Draws an offscreen image where it belongs in its actor's plane. */
export function drawImage(pass: Pass, image: OffscreenImage): void {
  drawQuad(pass, image.box, { color: 0xffffffff }, image);
}

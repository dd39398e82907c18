// What the quad shader's two stages share: the bits of a variant, and the values that pass from one stage to the other.
import { Feature } from '../../components/quads.ts';
import { gradientVaryings } from './gradient-shader.ts';

/** The lowest bit that no `Feature` has. */
const FIRST_VARIANT_BIT = 2 * Math.max(...Object.values(Feature));

/** What a variant of the shader can do, besides the quads' features. A plain batch pays for none of these. */
export const Variant = {
  /** Some world transform is not flat. */
  is3D: FIRST_VARIANT_BIT,
  /** Some slab has a transform root that is not the identity. */
  roots: FIRST_VARIANT_BIT << 1,
  /** It draws one quad that is given as uniforms, and has no world transform. */
  single: FIRST_VARIANT_BIT << 2,
} as const;

/** A variant's bits from this one up are its number of texture slots. */
export const TEXTURE_COUNT_SHIFT = Math.log2(2 * Math.max(...Object.values(Variant)));

/** What costs next to nothing beside the corners and borders of a shaped batch. */
const CHEAP_BITS = Variant.is3D | Variant.roots | Feature.seams | Feature.additive;

/**
 * The variant that draws a batch with these bits. Compiling one holds up a frame, so an interface does not get a new one
 * when something in it first scrolls, flips or glows. Crowds of plain sprites keep the exact variant.
 */
export const widenVariant = (bits: number): number => (bits & Feature.shaped ? bits | CHEAP_BITS : bits);

/** One piece of GLSL for each texture slot of a variant. */
export const perSlot = (variant: number, line: (slot: number) => string) =>
  Array.from({ length: variant >> TEXTURE_COUNT_SHIFT }, (_, slot) => line(slot)).join('\n');

/** GLSL that declares the samplers and the varyings of a variant, for the vertex stage with `'out'`. */
export const varyings = (variant: number, direction: 'in' | 'out') => `
${perSlot(variant, (slot) => `uniform sampler2D texture${slot};`)}
uniform usampler2D extras;
vec4 premultiplied(uint packed, float alpha) {
  vec4 color = vec4((uvec4(packed) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
  return vec4(color.rgb, 1) * color.a * alpha;
}
flat ${direction} vec4 fill;
// The distances in pixels to the left, top, right and bottom edges.
${direction} vec4 edges;
#if SHAPED
${direction} vec2 offset;
// Half the size, the corner radius (negative if each corner has its own) and the border's width.
flat ${direction} vec4 shape;
flat ${direction} vec4 stroke;
#endif
#if CORNERS && SHAPED
flat ${direction} vec4 radii;
#endif
#if GRADIENT
// The quad's opacity, the share of the fill that shows through the stroke, and the QuadKind.
flat ${direction} vec3 layering;
${gradientVaryings(direction)}
#endif
#if SHADOW || ELLIPSE
// A figure is a shadow or an ellipse. The two share these, since WebGL promises only 15 varying vectors.
flat ${direction} vec4 figureA, figureB;
flat ${direction} float sigma;
#endif
#if ADDITIVE
flat ${direction} float keptAlpha;
#endif
#if TEXTURED
${direction} vec2 uv;
flat ${direction} vec4 uvBox;
flat ${direction} int slot;
#endif
#if COVERAGE || SHADOW || ELLIPSE
// The QuadKind.
flat ${direction} int figureKind;
#endif
#if SEAMS
// 1 for each edge that has a seam and lies inside a pixel.
flat ${direction} vec4 seams;
#endif
#if CLIPPED
flat ${direction} vec4 clipBox;
flat ${direction} int clipShape;
#endif`;

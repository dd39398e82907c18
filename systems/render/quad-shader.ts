import { FEATURE_SHIFT, Feature, SNAP, TEXTURE_SLOTS } from '../../components/quads.ts';
import { clipGlsl } from './clip-shader.ts';
import type { VariedShader } from './variants.ts';

/** What a variant of the shader can do, besides the quads' features. A plain batch pays for none of them. */
export const Variant = {
  /** Some pose is not flat. */
  is3D: 8,
  /** It draws one quad, given as uniforms, untransformed on its sheet. */
  single: 16,
  /** The bits from here up are the number of textures. */
  textureShift: 5,
} as const;

/** GLSL that takes homogeneous target pixels to clip space, cutting off what lies behind the eye. */
export const positionGlsl = `
uniform vec3 target;
vec4 clipSpace(vec3 point) {
  vec2 scaled = point.xy / target.xy * 2.0 - point.z;
  return vec4(scaled.x, scaled.y * target.z, 2e-4 - point.z, point.z);
}`;

const varyings = (direction: string) => `
flat ${direction} vec4 fill;
// The distances in pixels to the left, top, right and bottom edges.
${direction} vec4 edges;
#if SHAPED
${direction} vec2 offset;
// Half the size, the corner radius and the border's width.
flat ${direction} vec4 shape;
flat ${direction} vec4 stroke;
#endif
#if TEXTURES
${direction} vec2 uv;
flat ${direction} vec4 uvBox;
flat ${direction} int slot;
#endif
#if CLIPPED
flat ${direction} vec4 clipBox;
flat ${direction} int clipShape;
#endif`;

/** One line of GLSL for each texture slot that a variant has. */
const perSlot = (line: (slot: number) => string) =>
  Array.from(
    { length: TEXTURE_SLOTS },
    (_, slot) => `
#if TEXTURES > ${slot << Variant.textureShift}
${line(slot)}
#endif`,
  ).join('');

const vertex = `${positionGlsl}
${perSlot((slot) => `uniform sampler2D texture${slot};`)}
uniform usampler2D poses, transforms3D, quads, details, clips;
uniform mat4 matrix;
uniform float opacity;
uniform int firstClip;
uniform uvec4 single[4];
${varyings('out')}
vec4 premultiplied(uint packed, float alpha) {
  vec4 color = vec4((uvec4(packed) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
  return vec4(color.rgb, 1) * color.a * alpha;
}
void main() {
  int index = gl_VertexID >> 2;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  uvec4 quad = single[0], place = single[1], mapping = single[2], ids = single[3];
  vec3 xAxis = matrix[0].xyw, yAxis = matrix[1].xyw, origin = matrix[3].xyw;
  float alpha = opacity;
#if !SINGLE
  quad = words(quads, index);
  int pose = int(quad.x & ${2 ** FEATURE_SHIFT - 1}u);
  vec4 linear = floats(poses, 2 * pose), rest = floats(poses, 2 * pose + 1);
  origin += xAxis * rest.x + yAxis * rest.y;
  vec3 turned = xAxis * linear.x + yAxis * linear.y;
  yAxis = xAxis * linear.z + yAxis * linear.w;
  xAxis = turned;
  alpha *= rest.z;
#if DEEP
  if (rest.w > 0.0) {
    int first = 4 * int(rest.w);
    xAxis = (matrix * floats(transforms3D, first)).xyw;
    yAxis = (matrix * floats(transforms3D, first + 1)).xyw;
    origin = (matrix * floats(transforms3D, first + 3)).xyw;
  }
#endif
  place = mapping = ids = uvec4(0);
#if SHAPED || TEXTURES || CLIPPED
  if (quad.x >> ${FEATURE_SHIFT} != 0u) {
    place = words(details, 3 * index);
    ids = words(details, 3 * index + 2);
#if TEXTURES
    mapping = words(details, 3 * index + 1);
#endif
  }
#endif
#endif
  vec2 size = uintBitsToFloat(quad.zw);
  vec4 placed = uintBitsToFloat(place);
  vec3 actorOrigin = origin;
  origin += xAxis * placed.x + yAxis * placed.y;
  vec2 local = corner * size;
  vec3 point = origin + xAxis * local.x + yAxis * local.y;

  // An upright quad snaps to whole pixels: it is sharp, and leaves no seam beside its neighbour.
  vec4 ends = floor(vec4(origin.xy, origin.xy + xAxis.xy * size.x + yAxis.xy * size.y) / origin.z + ${SNAP});
  float skew = min(abs(xAxis.y) + abs(yAxis.x), abs(xAxis.x) + abs(yAxis.y)) + 1e3 * (abs(xAxis.z) + abs(yAxis.z));
  bool upright = skew < 1e-6 && origin.z > 0.0;
#if TEXTURES && !SINGLE
  if (ids.x == 1u && placed.w == 0.0) {
    // Glyphs snap together, by their actor's origin. Their edges are transparent, and need not fade.
    if (upright) {
      vec2 exact = (point.xy - actorOrigin.xy) / origin.z + floor(actorOrigin.xy / origin.z + ${SNAP});
      // Far down a long text, rounding errors would blur them.
      point = vec3(mix(exact, round(exact), lessThan(abs(exact - round(exact)), vec2(0.03))), 1);
    }
    edges = vec4(1);
  } else
#endif
  if (upright && ends.x != ends.z && ends.y != ends.w) {
    point = vec3(mix(ends.xy, ends.zw, abs(xAxis.x) > abs(xAxis.y) ? corner : corner.yx), 1);
    edges = vec4(1);
  } else {
    // Any other grows by half a pixel, over which its edges fade.
    float w = max(point.z, 1e-2);
    vec2 dx = (xAxis.xy - point.xy / w * xAxis.z) / w, dy = (yAxis.xy - point.xy / w * yAxis.z) / w;
    vec2 lengths = max(vec2(length(dx), length(dy)), 1e-9);
    vec2 pixels = point.z > 1e-2 ? abs(dx.x * dy.y - dx.y * dy.x) / lengths.yx : vec2(1e3);
    vec2 grown = (corner - 0.5) / max(pixels, lengths / 8.0);
    local += grown;
    point += xAxis * grown.x + yAxis * grown.y;
    edges = vec4(local, size - local) * pixels.xyxy;
  }
  gl_Position = alpha > 0.0 && min(size.x, size.y) > 0.0 ? clipSpace(point) : vec4(2, 2, 2, 1);
  fill = premultiplied(quad.y, alpha);
#if SHAPED
  vec2 reach = (placed.w < 0.0 ? vec2(-placed.w, uintBitsToFloat(ids.x)) : size) / 2.0;
  offset = (placed.w < 0.0 ? placed.xy + local : local) - reach;
  shape = vec4(reach, min(placed.zw, min(reach.x, reach.y)));
  stroke = premultiplied(ids.x, 1.0);
  stroke = stroke * alpha + fill * (1.0 - stroke.a);
#endif
#if TEXTURES
  vec4 corners = uintBitsToFloat(mapping);
  uv = mix(corners.xy, corners.zw, local / size);
  uvBox = vec4(min(corners.xy, corners.zw), max(corners.xy, corners.zw));
  slot = (quad.x >> ${FEATURE_SHIFT} & ${Feature.textured}u) != 0u ? int(ids.z) : -1;
#if !SINGLE
  // Sampling stops at the centres of the outermost texels, so the neighbours in the atlas do not bleed in.
  vec4 texels = vec4(1);
  ${perSlot((slot) => `if (slot == ${slot}) texels = vec2(textureSize(texture${slot}, 0)).xyxy;`)}
  vec2 firstTexel = floor(uvBox.xy * texels.xy + 0.01), lastTexel = ceil(uvBox.zw * texels.xy - 0.01) - 1.0;
  uvBox = (vec4(firstTexel, max(firstTexel, lastTexel)) + 0.5) / texels;
#endif
#endif
#if CLIPPED
  int clip = 5 * (firstClip + int(ids.y));
  clipBox = floats(clips, clip);
  clipShape = int(floats(clips, clip + 2).w);
#endif
}`;

const fragment = (textures: number) => `${clipGlsl}
${varyings('in')}
${Array.from({ length: textures }, (_, slot) => `uniform sampler2D texture${slot};`).join('')}
out vec4 result;
void main() {
  vec4 near = min(edges, 0.5);
  vec2 covered = max(near.xy + near.zw, 0.0);
  float coverage = covered.x * covered.y;
  vec4 color = fill;
#if SHAPED
  vec2 dx = dFdx(offset), dy = dFdy(offset);
  if (shape.z > 0.0) coverage = min(coverage, roundedCoverage(offset, shape.xy, shape.z, dx, dy));
  if (shape.w > 0.0) {
    vec2 inner = shape.xy - shape.w;
    float inside = roundedCoverage(offset, inner, max(shape.z - shape.w, 0.0), dx, dy);
    color = mix(stroke, fill, min(inner.x, inner.y) > 0.0 ? inside : 0.0);
  }
#endif
#if TEXTURES
  vec2 at = clamp(uv, uvBox.xy, uvBox.zw);
  ${Array.from({ length: textures }, (_, slot) => `if (slot == ${slot}) color *= texture(texture${slot}, at);`).join('')}
#endif
#if CLIPPED
  coverage *= clipCoverage(clipBox, clipShape);
#endif
  result = color * coverage;
}`;

/** Its variants have `Feature` and `Variant` bits. */
export const quadShader: VariedShader = {
  switches: {
    SHAPED: Feature.shaped,
    CLIPPED: Feature.clipped,
    DEEP: Variant.is3D,
    SINGLE: Variant.single,
    TEXTURES: 15 << Variant.textureShift,
  },
  vertex,
  fragment: (variant) => fragment(variant >> Variant.textureShift),
};

// The quad shader's vertex stage. Its vertices have no attributes: each finds its quad by `gl_VertexID`.
import {
  ATTRIBUTE_TEXELS,
  Attribute,
  CLIP_TEXELS,
  FEATURE_SHIFT,
  Feature,
  GRADIENT_SHIFT,
  INNER_EDGES_SHIFT,
  QuadKind,
  SEAMS_SHIFT,
  SLAB_SHIFT,
  SNAP,
} from '../../components/quads.ts';
import { fitRadiiGlsl } from './corner-shader.ts';
import { gradientVertexGlsl } from './gradient-shader.ts';
import { motionGlsl } from './motion-shader.ts';
import { positionGlsl } from './position-shader.ts';
import { perSlot, TEXTURE_COUNT_SHIFT, varyings } from './quad-variants.ts';
import { shadowVertexGlsl } from './shadow-shader.ts';

/** The GLSL of one variant. */
export const quadVertexGlsl = (variant: number, ellipseGlsl = '') => `${positionGlsl}
${motionGlsl}
${varyings(variant, 'out')}
uniform usampler2D transforms, transforms3D, roots, quads, attributes, mappings, drawList, slabs, clips;
uniform mat4 matrix;
uniform float opacity;
uniform int firstClip, textureIds[${Math.max(1, variant >> TEXTURE_COUNT_SHIFT)}];
// The textures' sizes are given, since WebGL promises a vertex shader only 16 samplers.
uniform vec2 textureSizes[${Math.max(1, variant >> TEXTURE_COUNT_SHIFT)}];
uniform uvec4 single[${2 + ATTRIBUTE_TEXELS}];

// From the quad's actor to x, y and w in the target's pixels.
mat4x3 toPixels;
float alpha, motion;

#if CORNERS
${fitRadiiGlsl}
#endif
#if GRADIENT
${gradientVertexGlsl}
#endif
#if SHADOW
${shadowVertexGlsl}
#endif
#if ELLIPSE
${ellipseGlsl}
#endif

// As in CSS, a border is rounded down to whole device pixels, but is at least one wide.
float snapBorder(float width) {
  return max(floor(width * snapping.z + 1e-3), sign(width)) / snapping.z;
}

// Multiplies toPixels and alpha by a transform record, and takes in its motion.
void applyRecord(usampler2D records, int row) {
  vec4 rest = floats(records, 2 * row + 1);
  alpha *= rest.z;
#if IS_3D
  if (rest.w < 0.0) {
    int first = 4 * int(-rest.w);
    motion = inheritMotion(motion, rest.x);
    toPixels *= mat4(floats(transforms3D, first), floats(transforms3D, first + 1),
      floats(transforms3D, first + 2), floats(transforms3D, first + 3));
    return;
  }
#endif
  motion = inheritMotion(motion, rest.w);
  vec4 linear = floats(records, 2 * row);
  vec3 xAxis = toPixels[0], yAxis = toPixels[1];
  toPixels[0] = xAxis * linear.x + yAxis * linear.y;
  toPixels[1] = xAxis * linear.z + yAxis * linear.w;
  toPixels[3] += xAxis * rest.x + yAxis * rest.y;
}

void main() {
  toPixels = mat4x3(matrix[0].xyw, matrix[1].xyw, matrix[2].xyw, matrix[3].xyw);
  alpha = opacity;
  motion = snapping.x;

  // 1. Read the quad.
#if SINGLE
  uvec4 quad = single[0], placement = single[${1 + Attribute.placement}];
  uvec4 mapping = single[${1 + ATTRIBUTE_TEXELS}], outline = single[${1 + Attribute.shape}];
#else
  int place = gl_VertexID >> 2, listed = place >> ${SLAB_SHIFT};
  uvec4 pair = words(drawList, listed >> 1);
  uvec2 slab = (listed & 1) == 0 ? pair.xy : pair.zw;
  uvec4 four = words(slabs, (int(slab.x) << ${SLAB_SHIFT - 2}) + (place >> 2 & ${2 ** (SLAB_SHIFT - 2) - 1}));
  uvec2 two = (place & 2) == 0 ? four.xy : four.zw;
  int index = int((place & 1) == 0 ? two.x : two.y);
  uvec4 quad = words(quads, index), placement = uvec4(0), mapping = uvec4(0), outline = uvec4(0);
#if ROOTS
  applyRecord(roots, int(slab.y));
#endif
  applyRecord(transforms, int(quad.x & ${2 ** FEATURE_SHIFT - 1}u));
#if SHAPED || TEXTURED || CLIPPED || SEAMS
  if (quad.x >> ${FEATURE_SHIFT} != 0u) {
    placement = words(attributes, ${ATTRIBUTE_TEXELS} * index + ${Attribute.placement});
    outline = words(attributes, ${ATTRIBUTE_TEXELS} * index + ${Attribute.shape});
#if TEXTURED || SHADOW || ELLIPSE
    mapping = words(mappings, index);
#endif
  }
#endif
#endif
  int kind = int(outline.w & ${2 ** GRADIENT_SHIFT - 1}u);

  // An edge at which a quad meets another part of its image does not fade, or the background would show between them.
  vec4 inner = vec4((uvec4(outline.w >> ${INNER_EDGES_SHIFT}) >> uvec4(0, 1, 2, 3)) & 1u);
  outline.w &= ${2 ** INNER_EDGES_SHIFT - 1}u;

  // 2. Place its corner.
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  vec2 size = uintBitsToFloat(quad.zw), position = uintBitsToFloat(placement.xy);
  vec3 xAxis = toPixels[0], yAxis = toPixels[1], actorOrigin = toPixels[3];
  vec3 origin = actorOrigin + xAxis * position.x + yAxis * position.y;
  vec2 local = corner * size;
  // Quads that share a corner get the very same point, so no pixel falls between them.
  vec3 point = actorOrigin + xAxis * (position.x + local.x) + yAxis * (position.y + local.y);

  // 3. Snap it to pixels, or make room for its edges to fade.
  vec4 exact = vec4(origin.xy, origin.xy + xAxis.xy * size.x + yAxis.xy * size.y) / origin.z;
  vec4 ends = floor(exact + ${SNAP});
  float skew = min(abs(xAxis.y) + abs(yAxis.x), abs(xAxis.x) + abs(yAxis.y)) + 1e3 * (abs(xAxis.z) + abs(yAxis.z));
  bool upright = skew < 1e-6 && origin.z > 0.0;
  bool turned = abs(xAxis.x) <= abs(xAxis.y);
  // The pixels from its left edge to its right one, and from its top to its bottom, if it is upright.
  vec2 span = turned ? exact.wz - exact.yx : exact.zw - exact.xy;
  edges = vec4(1);
#if SHADOW || ELLIPSE
  bool isFigure = kind >= ${QuadKind.shadow} && kind <= ${QuadKind.ellipseStroke};
#else
  const bool isFigure = false;
#endif
#if TEXTURED
  bool isGlyph = kind == ${QuadKind.glyph};
  bool offGrid = isOffGrid(exact) || isGlyph && isOffGrid(actorOrigin.xyxy / origin.z);
#else
  const bool isGlyph = false;
  bool offGrid = isOffGrid(exact);
#endif
  // Coverage and figures fade by themselves and never snap, so they are drawn in the same way in motion.
  bool isExact = isFigure || kind == ${QuadKind.coverage};
  bool movesOffGrid = upright && offGrid && !isExact && isInMotion(motion, isGlyph) && min(abs(span.x), abs(span.y)) > 1e-3;
  if (movesOffGrid) {
    // In motion, it is drawn on all the pixels that it touches, each by the share that it covers.
    vec4 hard = isGlyph ? vec4(1) : inner;
    vec2 at = (turned ? point.yx : point.xy) / origin.z;
    vec2 pixel = enclosingPixels(at, sign(span) * (2.0 * corner - 1.0), mix(hard.xy, hard.zw, corner));
    local += (pixel - at) / span * size;
    point = vec3(turned ? pixel.yx : pixel, 1);
    edges = vec4(local, size - local) * abs(span / size).xyxy + hard;
  } else if (isGlyph) {
    // Glyphs snap together, by their actor's origin. Their edges are transparent, and need not fade.
    if (upright) {
      vec2 at = (point.xy - actorOrigin.xy) / origin.z + floor(actorOrigin.xy / origin.z + ${SNAP});
      // Far down a long text, rounding errors would blur them.
      point = vec3(mix(at, round(at), lessThan(abs(at - round(at)), vec2(0.03))), 1);
    }
  } else if (upright && !isExact && (ends.x != ends.z && ends.y != ends.w || inner != vec4(0))) {
    // An upright quad snaps to whole pixels, so it is sharp, and leaves no seam beside its neighbour.
    point = vec3(mix(ends.xy, ends.zw, turned ? corner.yx : corner), 1);
#if SHAPED
    if (kind == ${QuadKind.box} && outline.y != 0u) {
      // A box with a border takes the snapped size, since stretching it would stretch the border too.
      size *= (turned ? ends.wz - ends.yx : ends.zw - ends.xy) / span;
      local = corner * size;
    }
#endif
  } else {
    // Any other grows by half a pixel, over which its edges fade.
    float w = max(point.z, 1e-2);
    vec2 dx = (xAxis.xy - point.xy / w * xAxis.z) / w, dy = (yAxis.xy - point.xy / w * yAxis.z) / w;
    vec2 lengths = max(vec2(length(dx), length(dy)), 1e-9);
    vec2 pixels = point.z > 1e-2 ? abs(dx.x * dy.y - dx.y * dy.x) / lengths.yx : vec2(1e3);
    vec2 grown = (corner - 0.5) * (1.0 - mix(inner.xy, inner.zw, corner)) / max(pixels, lengths / 8.0);
    local += grown;
    point += xAxis * grown.x + yAxis * grown.y;
    if (!isExact) edges = vec4(local, size - local) * pixels.xyxy + inner;
  }
  gl_Position = alpha > 0.0 && min(size.x, size.y) > 0.0 ? clipSpace(point) : vec4(2, 2, 2, 1);

  // 4. Pass on what the fragments need.
  fill = premultiplied(quad.y, alpha);
#if SEAMS
  seams = vec4((uvec4(movesOffGrid ? placement.z >> ${SEAMS_SHIFT} : 0u) >> uvec4(0, 1, 2, 3)) & 1u);
#endif
#if COVERAGE || SHADOW || ELLIPSE
  // A background that is faded covers nothing.
  figureKind = kind == ${QuadKind.coveredShadow} && alpha < 1.0 ? ${QuadKind.shadow} : kind;
#endif
#if ADDITIVE
  keptAlpha = (quad.x >> ${FEATURE_SHIFT} & ${Feature.additive}u) == 0u ? 1.0 : 0.0;
#endif
#if SHAPED
  vec3 rounding = uintBitsToFloat(outline.xyz);
  bool isBox = kind == ${QuadKind.box};
  vec2 reach = (isBox ? size : rounding.yz) / 2.0;
  offset = (isBox ? local : position + local) - reach;
  shape = vec4(reach, min(vec2(rounding.x, isBox ? snapBorder(rounding.y) : 0.0), min(reach.x, reach.y)));
  vec4 border = premultiplied(outline.z, 1.0);
  stroke = border * alpha + fill * (1.0 - border.a);
#if CORNERS
  radii = shape.z < 0.0 ? fitRadii(floats(extras, int(-shape.z)), reach) : vec4(shape.z);
#endif
#if GRADIENT
  layering = vec3(alpha, 1.0 - border.a, kind);
  fitGradient(int(outline.w >> ${GRADIENT_SHIFT}), 2.0 * reach, offset + reach);
#endif
#if SHADOW || ELLIPSE
  figureA = figureB = vec4(0);
  sigma = 0.0;
#endif
#if ELLIPSE
  if (isFigure && kind >= ${QuadKind.ellipseFill}) fitEllipse(uintBitsToFloat(mapping));
#endif
#if SHADOW
  if (isFigure && kind < ${QuadKind.ellipseFill}) {
    // A shadow meets the background where that has snapped to.
    vec4 box = vec4(0, 0, rounding.yz);
    exact = vec4(actorOrigin.xy, actorOrigin.xy + xAxis.xy * box.z + yAxis.xy * box.w) / origin.z;
    vec4 snapped = floor(exact + ${SNAP});
    if (upright && !isInMotion(motion, false) && snapped.x != snapped.z && snapped.y != snapped.w) {
      mat2 toLocal = inverse(mat2(xAxis.xy, yAxis.xy) / origin.z);
      box += vec4(toLocal * (snapped.xy - exact.xy), toLocal * (snapped.zw - exact.zw));
    }
    fitShadow(uintBitsToFloat(mapping), box, position + local, snapBorder(position.x));
  }
#endif
#endif
#if TEXTURED
  vec4 corners = uintBitsToFloat(mapping);
  uv = mix(corners.xy, corners.zw, local / size);
  uvBox = vec4(min(corners.xy, corners.zw), max(corners.xy, corners.zw));
  slot = placement.w == 0u ? -1 : 0;
  // The unused slots' ids may repeat a used one's, so the lowest slot that matches wins.
  for (int at = textureIds.length() - 1; textureIds.length() > 1 && at >= 0; at--) {
    if (placement.w != 0u && int(placement.w) == textureIds[at]) slot = at;
  }
#if !SINGLE
  // Sampling stops at the centres of the outermost texels, so the neighbours in the atlas do not bleed in.
  vec4 texels = vec4(1);
  ${perSlot(variant, (slot) => `if (slot == ${slot}) texels = textureSizes[${slot}].xyxy;`)}
  vec2 firstTexel = floor(uvBox.xy * texels.xy + 0.01), lastTexel = ceil(uvBox.zw * texels.xy - 0.01) - 1.0;
  uvBox = (vec4(firstTexel, max(firstTexel, lastTexel)) + 0.5) / texels;
#endif
#endif
#if CLIPPED
  int clip = ${CLIP_TEXELS} * (firstClip + int(placement.z & ${2 ** SEAMS_SHIFT - 1}u));
  clipBox = floats(clips, clip);
  clipShape = int(floats(clips, clip + 2).w);
#endif
}`;

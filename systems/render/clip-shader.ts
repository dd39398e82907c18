import { CLIP_TEXELS } from '../../components/quads.ts';

/**
 * GLSL for fragment shaders: `roundedCoverage`, and `clipCoverage(box, shape)` for a row of `Clips`. It needs
 * `dataGlsl` before it. The chain is walked only for clips that are rounded or not upright.
 */
export const clipGlsl = `
uniform usampler2D clips;
// The target's width and height, and -1 if its rows run upward, else 1.
uniform vec3 target;
// How much of a pixel a rounded box covers, at an offset from its centre that changes by dx and dy a pixel.
float roundedCoverage(vec2 offset, vec2 reach, float radius, vec2 dx, vec2 dy) {
  vec2 beyond = abs(offset) - reach + radius;
  vec2 outside = max(beyond, 0.0);
  float gap = length(outside) + min(max(beyond.x, beyond.y), 0.0) - radius;
  vec2 normal = min(beyond.x, beyond.y) > 0.0 ? normalize(outside) : beyond.x > beyond.y ? vec2(1, 0) : vec2(0, 1);
  normal *= step(0.0, offset) * 2.0 - 1.0;
  return clamp(0.5 - gap / max(length(vec2(dot(normal, dx), dot(normal, dy))), 1e-6), 0.0, 1.0);
}
float clipCoverage(vec4 box, int shape) {
  vec2 pixel = vec2(gl_FragCoord.x, target.z < 0.0 ? target.y - gl_FragCoord.y : gl_FragCoord.y);
  vec4 inside = step(vec4(box.xy, pixel), vec4(pixel, box.zw));
  float coverage = inside.x * inside.y * inside.z * inside.w;
  for (int row = shape; row > 0 && coverage > 0.0; ) {
    vec4 x = floats(clips, ${CLIP_TEXELS} * row + 1), y = floats(clips, ${CLIP_TEXELS} * row + 2), w = floats(clips, ${CLIP_TEXELS} * row + 3);
    vec4 own = floats(clips, ${CLIP_TEXELS} * row + 4);
    vec3 point = x.xyz * pixel.x + y.xyz * pixel.y + w.xyz;
    vec2 at = point.xy / point.z;
    vec2 dx = (x.xy - at * x.z) / point.z, dy = (y.xy - at * y.z) / point.z;
    coverage *= point.z > 0.0 ? roundedCoverage(at - (own.xy + own.zw) / 2.0, (own.zw - own.xy) / 2.0, x.w, dx, dy) : 0.0;
    row = int(w.w);
  }
  return coverage;
}`;

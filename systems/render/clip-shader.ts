import { CLIP_TEXELS } from '../../components/quads.ts';
import { cornerGlsl } from './corner-shader.ts';

/**
 * GLSL for fragment shaders: all of `cornerGlsl`, and `clipCoverage(box, shape)` for a row of `Clips`. It needs
 * `dataGlsl` before it. The chain is walked only for clips that are rounded or not upright.
 */
export const clipGlsl = `${cornerGlsl}
uniform usampler2D clips;
// The target's width and height, and -1 if its rows run upward, else 1.
uniform vec3 target;
float clipCoverage(vec4 box, int shape) {
  vec2 pixel = vec2(gl_FragCoord.x, target.z < 0.0 ? target.y - gl_FragCoord.y : gl_FragCoord.y);
  // The box of a clip in motion may end inside a pixel.
  vec2 covered = max(min(pixel - box.xy, 0.5) + min(box.zw - pixel, 0.5), 0.0);
  float coverage = covered.x * covered.y;
  for (int row = shape; row > 0 && coverage > 0.0; ) {
    vec4 x = floats(clips, ${CLIP_TEXELS} * row + 1), y = floats(clips, ${CLIP_TEXELS} * row + 2), w = floats(clips, ${CLIP_TEXELS} * row + 3);
    vec4 own = floats(clips, ${CLIP_TEXELS} * row + 4);
    vec3 point = x.xyz * pixel.x + y.xyz * pixel.y + w.xyz;
    vec2 at = point.xy / point.z;
    vec2 dx = (x.xy - at * x.z) / point.z, dy = (y.xy - at * y.z) / point.z;
    vec2 offset = at - (own.xy + own.zw) / 2.0, reach = (own.zw - own.xy) / 2.0;
    if (point.z <= 0.0) coverage = 0.0;
#if CORNERS
    else if (x.w < 0.0) coverage = min(coverage, unevenCoverage(offset, reach, floats(clips, ${CLIP_TEXELS} * row + 5), dx, dy));
#endif
    else coverage = min(coverage, roundedCoverage(offset, reach, x.w, dx, dy));
    row = int(w.w);
  }
  return coverage;
}`;

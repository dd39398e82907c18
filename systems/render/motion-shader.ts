// GLSL for quads in motion, which are drawn at their exact places. components/motion.ts explains motions.
import { Change, ForcedMotion, ON_GRID, STAMPS_PER_FRAME } from '../../components/motion.ts';
import { SNAP } from '../../components/quads.ts';

/** For vertex shaders: the uniform `snapping`, `inheritMotion`, `isInMotion`, `isOffGrid` and `enclosingPixels`. */
export const motionGlsl = `
// The pass's motion, Motion.shaderSince, and the pixel ratio.
uniform vec3 snapping;

float inheritMotion(float outer, float own) {
  return own >= ${ForcedMotion.snapped}.0 ? own : max(outer, own);
}

// A glyph stays where it is when its actor is only resized.
bool isInMotion(float motion, bool isGlyph) {
  int change = int(motion) & ${STAMPS_PER_FRAME - 1};
  return motion == ${ForcedMotion.exact}.0 || motion >= snapping.y && change >= (isGlyph ? ${Change.moved} : ${Change.resized});
}

bool isOffGrid(vec4 pixels) {
  return any(greaterThan(abs(pixels - round(pixels)), vec4(${ON_GRID})));
}

// Moves a corner of an upright quad outward to the edges of the pixels that it lies in. Where "hard" is 1, the edge does
// not fade, and goes to the nearest. A rasteriser would round a corner that lay inside a pixel, some to a sixteenth.
vec2 enclosingPixels(vec2 corner, vec2 outward, vec2 hard) {
  return mix(outward * ceil(outward * corner - ${ON_GRID}), floor(corner + ${SNAP}), hard);
}`;

/**
 * For fragment shaders: `seamGain`, the factor for a pixel's coverage on a seam. This tile covers a share c of the pixel,
 * and the next will be blended over it with 1 − c. Together they are as opaque as either if this one takes
 * c ÷ (1 − alpha × (1 − c)). At a corner, that is done along x and then along y.
 */
export const seamGlsl = `
float seamGain(vec4 seams, vec4 edges, vec2 covered, float alpha) {
  vec4 reached = seams * step(edges, vec4(0.5));
  vec2 left = max(reached.xy, reached.zw) * (1.0 - covered);
  float alongX = 1.0 / max(1.0 - alpha * left.x, 1e-4);
  return alongX / max(1.0 - alpha * min(covered.x * alongX, 1.0) * left.y, 1e-4);
}`;

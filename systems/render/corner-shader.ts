// GLSL for rounded boxes. Four radii go clockwise from the top left corner, and `reach` is half a box's size.

/** For vertex shaders: `fitRadii`, which shrinks radii by one factor until they fit their box, as in CSS. */
export const fitRadiiGlsl = `
vec4 fitRadii(vec4 radii, vec2 reach) {
  vec4 room = 2.0 * reach.xyxy / max(radii + radii.yzwx, 1e-9);
  return radii * min(min(min(room.x, room.y), min(room.z, room.w)), 1.0);
}`;

/**
 * For fragment shaders: how much of a pixel a rounded box covers, at an offset from its centre that changes by dx and
 * dy a pixel. `roundedCoverage` takes one radius, and with the switch `CORNERS`, `unevenCoverage` takes four.
 */
export const cornerGlsl = `
// The coverage by one corner. The point lies "beyond" its circle's centre, along the signs in "outward".
float cornerCoverage(vec2 beyond, vec2 outward, float radius, vec2 dx, vec2 dy) {
  vec2 outside = max(beyond, 0.0);
  float gap = length(outside) + min(max(beyond.x, beyond.y), 0.0) - radius;
  vec2 normal = min(beyond.x, beyond.y) > 0.0 ? normalize(outside) : beyond.x > beyond.y ? vec2(1, 0) : vec2(0, 1);
  normal *= outward;
  return clamp(0.5 - gap / max(length(vec2(dot(normal, dx), dot(normal, dy))), 1e-6), 0.0, 1.0);
}
float roundedCoverage(vec2 offset, vec2 reach, float radius, vec2 dx, vec2 dy) {
  return cornerCoverage(abs(offset) - reach + radius, step(0.0, offset) * 2.0 - 1.0, radius, dx, dy);
}
#if CORNERS
// The signs and the radius of the corner whose edge is nearest. A large corner reaches past the box's middle, so the
// point's quadrant does not settle it.
vec3 nearestCorner(vec2 offset, vec2 reach, vec4 radii) {
  vec4 x = offset.x * vec4(-1, 1, 1, -1) - reach.x + radii, y = offset.y * vec4(-1, -1, 1, 1) - reach.y + radii;
  vec4 outX = max(x, 0.0), outY = max(y, 0.0);
  vec4 gaps = sqrt(outX * outX + outY * outY) + min(max(x, y), 0.0) - radii;
  vec4 top = gaps.x > gaps.y ? vec4(-1, -1, radii.x, gaps.x) : vec4(1, -1, radii.y, gaps.y);
  vec4 bottom = gaps.z > gaps.w ? vec4(1, 1, radii.z, gaps.z) : vec4(-1, 1, radii.w, gaps.w);
  return top.w > bottom.w ? top.xyz : bottom.xyz;
}
float unevenCoverage(vec2 offset, vec2 reach, vec4 radii, vec2 dx, vec2 dy) {
  vec3 corner = nearestCorner(offset, reach, radii);
  return cornerCoverage(offset * corner.xy - reach + corner.z, corner.xy, corner.z, dx, dy);
}
#endif`;

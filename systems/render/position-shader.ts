/**
 * GLSL that takes homogeneous target pixels to clip space, cutting off what lies behind the eye. Its z suits either
 * range of depth that a host may have chosen.
 */
export const positionGlsl = `
uniform vec3 target;
vec4 clipSpace(vec3 point) {
  vec2 scaled = point.xy / target.xy * 2.0 - point.z;
  return vec4(scaled.x, scaled.y * target.z, point.z - 2e-4, point.z);
}`;

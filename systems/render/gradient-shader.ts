// The quad shader's part for gradients. The vertices fit a gradient to its actor's box, and each fragment finds its stops.
import { GradientKind, GradientSizing, GradientTexel, MAX_STOPS } from '../../components/decorations.ts';

/** What both stages declare. */
export const gradientVaryings = (direction: 'in' | 'out'): string => `
// The point in the gradient's own space, where its length is 1.
${direction} vec2 gradientPoint;
// The first row of its stops, how many there are (0 for no gradient), and its kind.
flat ${direction} ivec3 gradientStops;
// One pixel as a fraction of its length, and then where it starts to repeat, and after how much (0 for never).
flat ${direction} vec3 gradientLine;

// Where a stop lies, which is never before the stop ahead of it.
float placeStop(vec3 stop, float previous) {
  float place = max(stop.x + stop.y * gradientLine.x, previous);
  return abs(stop.z) < 1.0 ? mix(previous, place, stop.z) : place;
}`;

/** For the vertex shader: `fitGradient`, which takes the gradient's row, the box's size and the vertex's place in it. */
export const gradientVertexGlsl = `
vec2 radialSize(bool isCircle, int sizing, vec2 center, vec2 size) {
  vec2 near = min(abs(center), abs(size - center)), far = max(abs(center), abs(size - center));
  bool closest = sizing == ${GradientSizing.closestSide} || sizing == ${GradientSizing.closestCorner};
  vec2 sides = closest ? near : far;
  if (sizing == ${GradientSizing.closestCorner} || sizing == ${GradientSizing.farthestCorner}) {
    return isCircle ? vec2(length(sides)) : sides * sqrt(2.0);
  }
  return isCircle ? vec2(closest ? min(sides.x, sides.y) : max(sides.x, sides.y)) : sides;
}

void fitGradient(int row, vec2 size, vec2 point) {
  gradientPoint = vec2(0);
  gradientStops = ivec3(0);
  gradientLine = vec3(0);
  if (row == 0) return;
  vec4 head = floats(extras, row + ${GradientTexel.head});
  vec4 place = floats(extras, row + ${GradientTexel.center}), given = floats(extras, row + ${GradientTexel.radii});
  int kind = int(head.x), sizing = int(head.y), count = min(int(abs(head.z)), ${MAX_STOPS});
  vec2 center = place.xy * size + place.zw, direction = vec2(sin(head.w), -cos(head.w));
  point -= center;
  bool isFlat = false;
  if (kind == ${GradientKind.linear}) {
    // Toward a corner, the line through the two neighbouring corners has the middle colour.
    if (sizing == ${GradientSizing.toCorner}) direction = normalize(given.xy * max(size.yx, 1e-6));
    gradientLine.x = 1.0 / max(dot(abs(direction), size), 1e-6);
    gradientPoint.x = dot(point, direction) * gradientLine.x + 0.5;
  } else if (kind == ${GradientKind.conic}) {
    gradientPoint = vec2(dot(point, direction), direction.x * point.y - direction.y * point.x);
  } else {
    vec2 radii = sizing == ${GradientSizing.given} ? given.xy * size + given.zw
      : radialSize(kind == ${GradientKind.circle}, sizing, center, size);
    isFlat = min(radii.x, radii.y) <= 0.0;
    radii = max(radii, 1e-4);
    gradientLine.x = 1.0 / radii.x;
    gradientPoint = point / radii;
  }
  gradientStops = ivec3(row + ${GradientTexel.stops}, count, kind);
  if (head.z > 0.0 && !isFlat) return;
  float first = placeStop(floats(extras, gradientStops.x).xyz, -1e30), last = first;
  for (int stop = 1; stop < count; stop++) last = placeStop(floats(extras, gradientStops.x + stop).xyz, last);
  // An ellipse with no area, or stops that repeat after no distance, leave only the last colour.
  gradientLine.yz = last > first && !isFlat ? vec2(first, last - first) : vec2(1e29, 1);
}`;

/** For the fragment shader: `gradientColor`, which is premultiplied. Colours are mixed in that form, as in CSS. */
export const gradientFragmentGlsl = `
vec4 gradientColor() {
  float at = gradientPoint.x;
  if (gradientStops.z == ${GradientKind.conic}) {
    at = gradientPoint == vec2(0) ? 0.0 : fract(atan(gradientPoint.y, gradientPoint.x) / radians(360.0));
  } else if (gradientStops.z != ${GradientKind.linear}) at = length(gradientPoint);
  if (gradientLine.z > 0.0) at = gradientLine.y + mod(at - gradientLine.y, gradientLine.z);

  // This finds the stops on either side of the point, and the hint between them if there is one.
  uvec4 stop = words(extras, gradientStops.x);
  float end = placeStop(uintBitsToFloat(stop.xyz), -1e30), start = end, reached = end, hint = 0.0;
  uint after = stop.w, before = after;
  bool hinted = false, followsHint = false;
  for (int index = 1; index < gradientStops.y && at >= end; index++) {
    stop = words(extras, gradientStops.x + index);
    vec3 place = uintBitsToFloat(stop.xyz);
    hint = reached;
    hinted = followsHint;
    reached = placeStop(place, reached);
    followsHint = place.z < 0.0;
    if (followsHint) continue;
    start = end;
    end = reached;
    before = after;
    after = stop.w;
  }
  float share = end > start ? clamp((at - start) / (end - start), 0.0, 1.0) : 1.0;
  if (hinted && share > 0.0 && share < 1.0) {
    share = pow(share, -1.0 / log2(clamp((hint - start) / (end - start), 1e-30, 0.9999)));
    if (hint <= start) share = 1.0;
  }
  return mix(premultiplied(before, 1.0), premultiplied(after, 1.0), share);
}`;

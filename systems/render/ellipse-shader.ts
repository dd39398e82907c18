// The quad shader's part for ellipses. `shape.xy` holds the radii. As on a 2D canvas, the point at an angle is that of a
// circle, stretched to the box: radii × (sin, −cos). Picking does the same geometry; see ellipse-picking.ts.
import { LineCap } from '../../components/decorations.ts';
import { QuadKind } from '../../components/quads.ts';

const names = `
// As in Decorations.arc.
#define arc figureA
// The points of the unit circle at which the arc starts and ends.
#define arcEnds figureB`;

/** For the vertex shader: `fitEllipse`, which takes a row of `Decorations.arc`. */
export const ellipseVertexGlsl = `${names}
void fitEllipse(vec4 given) {
  vec2 angles = given.x + vec2(-given.y, given.y);
  arc = given;
  arcEnds = vec4(sin(angles), -cos(angles)).xzyw;
}`;

/** For the fragment shader: `ellipseCoverage`, which takes how `offset` changes from pixel to pixel. */
export const ellipseFragmentGlsl = `${names}
const float TURN = radians(360.0);

// The share of a pixel, which is "pixel" wide and lies at "at", that is between -reach and reach.
float bandCoverage(float at, float reach, float pixel) {
  return clamp((min(pixel / 2.0, reach - at) + min(pixel / 2.0, reach + at)) / pixel, 0.0, 1.0);
}

// How much something with this gradient changes from one pixel to the next. "steps" holds how the offset does.
float perPixel(vec2 gradient, mat2 steps) {
  return max(length(gradient * steps), 1e-7);
}

// The point of the unit circle that stands for the ellipse's nearest point. Each round takes the ellipse for the circle
// that fits it at the last guess, so a circle needs one.
vec2 nearestOnEllipse(vec2 point, vec2 halves) {
  vec2 folded = abs(point), unit = vec2(sqrt(0.5)), stretch = (halves * halves - halves.yx * halves.yx) / halves;
  for (int rounds = halves.x == halves.y ? 1 : 4; rounds > 0; rounds--) {
    vec2 center = stretch * unit * unit * unit, toPoint = folded - center;
    vec2 onCircle = center + toPoint * distance(unit * halves, center) / max(length(toPoint), 1e-9);
    unit = normalize(max(onCircle / halves, 1e-9));
  }
  return unit * (step(0.0, point) * 2.0 - 1.0);
}

// The coverage by the arc's angles, toward a point of the unit circle where a pixel spans this angle.
float sweepCoverage(vec2 unit, float pixel) {
  float fromMiddle = abs(mod(atan(unit.x, -unit.y) - arc.x + TURN / 2.0, TURN) - TURN / 2.0);
  pixel = min(pixel, TURN);
  return bandCoverage(fromMiddle, arc.y, pixel) + bandCoverage(fromMiddle - TURN, arc.y, pixel);
}

// The coverage by the cap at one end. "side" is -1 at the arc's start, and 1 at its end.
float capCoverage(vec2 end, float side, vec2 halves, mat2 steps) {
  vec2 point = offset - end * halves, normal = normalize(end / halves), ahead = side * vec2(-normal.y, normal.x);
  if (arc.w == ${LineCap.round}.0) return bandCoverage(length(point), arc.z, perPixel(normalize(point + 1e-9), steps));
  // A square cap starts a pixel inside the stroke, so that no seam shows.
  float pixel = perPixel(ahead, steps);
  return bandCoverage(dot(point, ahead) - (arc.z - pixel) / 2.0, (arc.z + pixel) / 2.0, pixel)
    * bandCoverage(dot(point, normal), arc.z, perPixel(normal, steps));
}

float ellipseCoverage(vec2 dx, vec2 dy) {
  mat2 steps = mat2(dx, dy);
  vec2 halves = max(shape.xy, 1e-3), unit = nearestOnEllipse(offset, halves), normal = normalize(unit / halves);
  float outside = dot(offset - unit * halves, normal), pixel = perPixel(normal, steps);
  bool isWhole = arc.y > TURN / 2.0;
  if (figureKind == ${QuadKind.ellipseFill}) {
    // An ellipse that is thinner than a pixel covers only part of it.
    float thickness = min(halves.x, halves.y), filled = bandCoverage(max(thickness + outside, 0.0), thickness, pixel);
    vec2 toward = offset / halves + 1e-9, turning = vec2(-toward.y, toward.x) / halves / max(dot(toward, toward), 1e-12);
    return isWhole ? filled : filled * sweepCoverage(toward, perPixel(turning, steps));
  }
  float stroked = bandCoverage(outside, arc.z, pixel);
  if (isWhole) return stroked;
  // This is how far the point moves for each radian, which is further on the outside of a bend.
  float speed = length(halves * unit.yx), travel = max(speed + outside * halves.x * halves.y / (speed * speed), 1e-4);
  stroked *= sweepCoverage(unit, perPixel(vec2(-normal.y, normal.x), steps) / travel);
  if (arc.w == ${LineCap.butt}.0) return stroked;
  return max(stroked, max(capCoverage(arcEnds.xy, -1.0, halves, steps), capCoverage(arcEnds.zw, 1.0, halves, steps)));
}`;

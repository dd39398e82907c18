// The quad shader's part for box shadows, as CSS Backgrounds 3 defines them. `shape` and `radii` hold the actor's box, or
// for an inset shadow the box inside its border. The box that is blurred is in the varyings below.
import { BLUR_REACH } from '../../components/decorations.ts';
import { QuadKind } from '../../components/quads.ts';

const names = `
// The blurred box's centre, from that of the actor's box, and half its size.
#define shadowBox figureA
#define shadowRadii figureB`;

/** For the vertex shader: `fitShadow`, which takes a row of `Shadows.geometry`, and the actor's box and the vertex in its plane. */
export const shadowVertexGlsl = `${names}
void fitShadow(vec4 geometry, vec4 box, vec2 point, float border) {
  bool isInset = figureKind == ${QuadKind.insetShadow};
  float inset = isInset ? border : 0.0, spread = isInset ? -geometry.w : geometry.w;
  offset = point - (box.xy + box.zw) / 2.0;
  shape = vec4(max((box.zw - box.xy) / 2.0 - inset, 0.0), 0, 0);
  radii = fitRadii(max(radii - inset, 0.0), shape.xy);
  shadowBox = vec4(geometry.xy, max(shape.xy + spread, 0.0));
  // A corner that is small beside the spread stays nearly as sharp as it is.
  vec4 sharpness = spread > 0.0 ? max(1.0 - radii / spread, 0.0) : vec4(0);
  shadowRadii = fitRadii(max(radii + spread * (1.0 - sharpness * sharpness * sharpness), 0.0), shadowBox.zw);
  sigma = geometry.z;
}`;

/** For the fragment shader: `shadowCoverage`, which takes how `offset` changes from pixel to pixel. */
export const shadowFragmentGlsl = `${names}
// The normal distribution's share below x. This logistic curve is within 0.0002 of it.
vec4 shareBelow(vec4 x) {
  x = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-x * (1.5976 + 0.070566 * x * x)));
}

// How far a corner cuts into four rows, which lie at these depths from its side of the box.
vec4 cornerCut(float radius, vec4 depths) {
  vec4 rise = clamp(radius - depths, 0.0, radius);
  return radius - sqrt((radius - rise) * (radius + rise));
}

// A rounded box under a Gaussian blur. The blur of one row has a closed form, and four rows near the point are averaged.
float blurredBox(vec2 point, vec2 reach, vec4 corners) {
  // Rows that cross the nearest side differ little from each other, which is why four are enough.
  if (abs(point.y) - reach.y > abs(point.x) - reach.x) {
    point = point.yx;
    reach = reach.yx;
    corners = corners.xwzy;
  }
  vec2 range = clamp(point.y + vec2(-${BLUR_REACH}, ${BLUR_REACH}) * sigma, -reach.y, reach.y);
  vec4 rows = range.x + (range.y - range.x) * vec4(1, 3, 5, 7) / 8.0;
  vec4 away = (rows - point.y) / sigma, weights = exp(-0.5 * min(away * away, 60.0));
  vec4 left = cornerCut(corners.x, reach.y + rows) + cornerCut(corners.w, reach.y - rows) - reach.x;
  vec4 right = reach.x - cornerCut(corners.y, reach.y + rows) - cornerCut(corners.z, reach.y - rows);
  vec4 blurredRows = shareBelow((right - point.x) / sigma) - shareBelow((left - point.x) / sigma);
  vec4 ends = shareBelow((vec4(reach.y, -reach.y, 0, 0) - point.y) / sigma);
  return (ends.x - ends.y) * max(dot(weights, blurredRows), 0.0) / dot(weights, vec4(1));
}

float shadowCoverage(vec2 dx, vec2 dy) {
  vec2 point = offset - shadowBox.xy;
  float inBox = min(shape.x, shape.y) > 0.0 ? unevenCoverage(offset, shape.xy, radii, dx, dy) : 0.0, shade = 0.0;
  if (min(shadowBox.z, shadowBox.w) > 0.0) {
    // A blur that is finer than antialiasing would leave the edge jagged.
    bool isSharp = sigma < 0.25 * min(length(dx), length(dy));
    shade = isSharp ? unevenCoverage(point, shadowBox.zw, shadowRadii, dx, dy) : blurredBox(point, shadowBox.zw, shadowRadii);
  }
  if (figureKind == ${QuadKind.insetShadow}) return (1.0 - shade) * inBox;
  return shade * (1.0 - (figureKind == ${QuadKind.coveredShadow} ? step(0.99, inBox) : inBox));
}`;

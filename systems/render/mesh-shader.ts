import { CLIP_TEXELS } from '../../components/quads.ts';
import { clipGlsl } from './clip-shader.ts';
import { positionGlsl } from './position-shader.ts';
import type { VariedShader } from './variants.ts';

/** What a variant of the mesh shader does. */
export const MeshVariant = { relief: 1, clipped: 2, wireframe: 4, patch: 8, roll: 16 } as const;

/**
 * Where each four numbers lie in a mesh's record, after the columns of its matrix. They are an instance's attributes.
 * - `grid`: the cells across and down, then the flat mesh's width and height.
 * - `box`: the image's edges on the flat mesh; `texels`: its corner and size in its texture.
 * - `paint`: the opacity, the row of `Clips`, 1 if the front is wound counter-clockwise, and the first vertex.
 * - `lines`: the vertices across and down, and the side that is not drawn: 1 for the front, −1 for the back, or 0.
 */
export const MeshRecord = { grid: 16, skirt: 20, box: 24, texels: 28, paint: 32, back: 36, lines: 40 } as const;

/** The numbers in a record. */
export const RECORD_SIZE = 44;

/** The fraction of its brightness that a turned page loses where it stands upright. */
const ROLL_SHADE = 0.4;

const varyings = (direction: string) => `
uniform sampler2D image;
${direction} vec2 uv;
${direction} vec4 gaps;
flat ${direction} vec4 limits, style;
#if RELIEF
${direction} float brightness;
flat ${direction} vec4 backColor;
#endif
#if WIREFRAME
${direction} vec4 cells;
#endif`;

/**
 * For each `MeshForm`, `place` gives the x, y, z and brightness of a cell's corner, as wasm/deform/corners.ts does.
 * `inside` is the nearest corner that is not the skirt's, and `outward` is the step from there: −1, 0 or 1 on each axis.
 */
const placeGlsl = `
#if PATCH
vec4 bezierWeights(float t) {
  float s = 1.0 - t;
  return vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
}
// With the skirt, there are six rows of six control points, in three texels each.
vec2 alongRow(int row, vec4 weights, vec2 outward) {
  int texel = int(paint.w) / 2 + 3 * (outward.y < 0.0 ? 0 : outward.y > 0.0 ? 5 : row);
  vec4 left = floats(positions, texel), middle = floats(positions, texel + 1), right = floats(positions, texel + 2);
  return outward.x < 0.0 ? left.xy : outward.x > 0.0 ? right.zw : mat4x2(left.zw, middle, right.xy) * weights;
}
vec4 place(vec2 inside, vec2 outward) {
  vec4 across = bezierWeights(inside.x / shape[0].x), down = bezierWeights(inside.y / shape[0].y);
  mat4x2 curve = mat4x2(
    alongRow(1, across, outward), alongRow(2, across, outward), alongRow(3, across, outward), alongRow(4, across, outward));
  return vec4(curve * down, 0, 1);
}
#elif ROLL
vec4 place(vec2 inside, vec2 outward) {
  vec4 cylinder = floats(positions, int(paint.w) / 2);
  vec2 toward = cylinder.xy, point = inside / shape[0].xy * shape[0].zw;
  vec2 beyond = min(outward, 0.0) * shape[1].xy + max(outward, 0.0) * shape[1].zw;
  float radius = cylinder.w, past = max(dot(point, toward) - cylinder.z, 0.0), further = dot(beyond, toward);
  float angle = min(past / radius, radians(180.0)), upright = sin(angle), risen = 2.0 * sin(angle / 2.0) * sin(angle / 2.0);
  point += beyond + toward * (radius * (upright + angle) - 2.0 * past - further * risen);
  return vec4(point, radius * risen + further * upright, 1.0 - ${ROLL_SHADE} * upright);
}
#else
vec2 pairOf(usampler2D data, vec2 line) {
  int vertex = int(paint.w) + int(line.y) * (int(lines.x) + 2) + int(line.x);
  vec4 both = floats(data, vertex >> 1);
  return (vertex & 1) == 0 ? both.xy : both.zw;
}
vec4 place(vec2 inside, vec2 outward) {
  vec2 line = inside * (lines.xy - 1.0) / shape[0].xy + outward + 1.0;
  // The division may round a whole line to just beside itself.
  vec2 before = floor(line + 1e-3), past = line - before;
  vec2 position = mix(pairOf(positions, before), pairOf(positions, ceil(line - 1e-3)), past.x + past.y);
#if RELIEF
  return vec4(position, pairOf(reliefs, before));
#else
  return vec4(position, 0, 1);
#endif
}
#endif`;

const vertex = () => `${positionGlsl}${varyings('out')}
uniform usampler2D positions, reliefs;
layout(location = 0) in mat4 matrix;
layout(location = 4) in mat4 shape;
layout(location = 8) in vec4 paint;
layout(location = 9) in vec4 back;
layout(location = 10) in vec4 lines;
${placeGlsl}
void main() {
  vec4 grid = shape[0], skirt = shape[1], box = shape[2], texels = shape[3];
  int pitch = int(grid.x) + 3;
  vec2 cell = vec2(gl_VertexID % pitch, gl_VertexID / pitch) - 1.0;
  vec2 inside = clamp(cell, vec2(0), grid.xy);
  vec4 position = place(inside, cell - inside);
  vec2 local = inside / grid.xy * grid.zw + min(cell, 0.0) * skirt.xy + max(cell - grid.xy, 0.0) * skirt.zw;
  vec2 size = vec2(textureSize(image, 0));
  uv = (texels.xy + texels.zw * (local - box.xy) / (box.zw - box.xy)) / size;
  limits = vec4(texels.xy + 0.5, texels.xy + texels.zw - 0.5) / size.xyxy;
  gaps = vec4(local - max(box.xy, -skirt.xy), min(box.zw, grid.zw + skirt.zw) - local);
  style = vec4(paint.xyz, lines.z);
  vec4 point = matrix[0] * position.x + matrix[1] * position.y + matrix[3];
#if RELIEF
  point += matrix[2] * position.z;
  brightness = position.w;
  backColor = back;
#endif
#if WIREFRAME
  cells = vec4(cell, grid.xy);
#endif
  gl_Position = clipSpace(point.xyw);
}`;

const fragment = () => `${clipGlsl}${varyings('in')}
out vec4 result;
void main() {
#if RELIEF
  float side = gl_FrontFacing == (style.z > 0.0) ? 1.0 : -1.0;
  if (side == style.w) discard;
#endif
  result = texture(image, clamp(uv, limits.xy, limits.zw));
#if RELIEF
  if (side < 0.0) result = backColor * result.a + result * (1.0 - backColor.a);
  result.rgb = clamp(result.rgb * brightness, 0.0, result.a);
#endif
  // The image's border is clear, but too thin to fade the edge where the mesh shrinks.
  vec2 inside = clamp(min(gaps.xy, gaps.zw) / max(fwidth(gaps.xy), 1e-6), 0.0, 1.0);
  result *= inside.x * inside.y;
#if WIREFRAME
  vec2 toLine = abs(cells.xy - clamp(round(cells.xy), vec2(0), cells.zw)) / max(fwidth(cells.xy), 1e-6);
  result = mix(vec4(1, 0, 0, 1), result, min(min(toLine.x, toLine.y), 1.0));
#endif
#if CLIPPED
  int row = ${CLIP_TEXELS} * int(style.y);
  result *= clipCoverage(floats(clips, row), int(floats(clips, row + 2).w));
#endif
  result *= style.x;
}`;

/** Its variants have `MeshVariant` bits. */
export const meshShader: VariedShader = {
  switches: {
    RELIEF: MeshVariant.relief,
    CLIPPED: MeshVariant.clipped,
    CORNERS: MeshVariant.clipped,
    WIREFRAME: MeshVariant.wireframe,
    PATCH: MeshVariant.patch,
    ROLL: MeshVariant.roll,
  },
  vertex,
  fragment,
};

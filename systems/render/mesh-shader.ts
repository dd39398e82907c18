import { CLIP_TEXELS } from '../../components/quads.ts';
import { clipGlsl } from './clip-shader.ts';
import { positionGlsl } from './position-shader.ts';
import type { VariedShader } from './variants.ts';

/** What a variant of the mesh shader does. */
export const MeshVariant = { relief: 1, clipped: 2, wireframe: 4 } as const;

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

const vertex = () => `${positionGlsl}${varyings('out')}
uniform usampler2D positions, reliefs;
layout(location = 0) in mat4 matrix;
layout(location = 4) in mat4 shape;
layout(location = 8) in vec4 paint;
layout(location = 9) in vec4 back;
layout(location = 10) in vec4 lines;
vec2 pairOf(usampler2D data, vec2 line) {
  int vertex = int(paint.w) + int(line.y) * (int(lines.x) + 2) + int(line.x);
  vec4 both = floats(data, vertex >> 1);
  return (vertex & 1) == 0 ? both.xy : both.zw;
}
void main() {
  vec4 grid = shape[0], skirt = shape[1], box = shape[2], texels = shape[3];
  int pitch = int(grid.x) + 3;
  vec2 cell = vec2(gl_VertexID % pitch, gl_VertexID / pitch) - 1.0;
  vec2 inside = clamp(cell, vec2(0), grid.xy);
  vec2 line = inside * (lines.xy - 1.0) / grid.xy + cell - inside + 1.0;
  // The division may round a whole line to just beside itself.
  vec2 before = floor(line + 1e-3), past = line - before;
  vec2 position = mix(pairOf(positions, before), pairOf(positions, ceil(line - 1e-3)), past.x + past.y);
  vec2 local = inside / grid.xy * grid.zw + min(cell, 0.0) * skirt.xy + max(cell - grid.xy, 0.0) * skirt.zw;
  vec2 size = vec2(textureSize(image, 0));
  uv = (texels.xy + texels.zw * (local - box.xy) / (box.zw - box.xy)) / size;
  limits = vec4(texels.xy + 0.5, texels.xy + texels.zw - 0.5) / size.xyxy;
  gaps = vec4(local - max(box.xy, -skirt.xy), min(box.zw, grid.zw + skirt.zw) - local);
  style = vec4(paint.xyz, lines.z);
  vec4 point = matrix[0] * position.x + matrix[1] * position.y + matrix[3];
#if RELIEF
  vec2 relief = pairOf(reliefs, before);
  point += matrix[2] * relief.x;
  brightness = relief.y;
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
  },
  vertex,
  fragment,
};

import type { Box } from '../../base/box.ts';
import { closeImage, type OffscreenImage, openImage, targetOf } from './framebuffers.ts';
import type { Gpu, Program } from './gpu.ts';
import { bindTarget } from './pass.ts';

/** The programs that a context keeps for filters; the one that was compiled first makes room. */
const MAX_PROGRAMS = 64;

/** The vertex shader of one triangle that covers the whole target. */
export const fullTargetVertex = `
void main() { gl_Position = vec4(gl_VertexID & 1, gl_VertexID >> 1, 0, 1) * vec4(4, 4, 1, 1) - vec4(1, 1, 0, 0); }`;

// \`#line 1\` makes the compiler count the lines of the effect's own source.
const fragment = (source: string) => `
precision highp float;
uniform sampler2D troupeImage;
uniform vec4 troupeToImage, troupeFromPixel;
uniform vec2 actorSize, pixelSize;
out vec4 troupeResult;
vec4 actor(vec2 uv) { return texture(troupeImage, uv * troupeToImage.xy + troupeToImage.zw); }
vec4 effect(vec2 uv);
void main() { troupeResult = effect(gl_FragCoord.xy * troupeFromPixel.xy + troupeFromPixel.zw); }
#line 1
${source}`;

/** A vertex array without attributes. The context's default one may have a painter's or a host's. */
export const emptyVertexArray = (gpu: Gpu) => gpu.create('VertexArray');

const programs = () => new Map<string, Program>();

/** The program for GLSL that defines `vec4 effect(vec2 uv)`. Throws what the compiler says. */
export function filterProgram(gpu: Gpu, source: string): Program {
  const known = gpu.resource(programs);
  const program = known.get(source) ?? gpu.createProgram(fullTargetVertex, fragment(source));
  if (known.set(source, program).size > MAX_PROGRAMS) {
    const [[oldest, dropped]] = known;
    known.delete(oldest);
    gpu.delete(dropped.program);
  }
  return program;
}

/** One run of a filter. */
export interface FilterRun {
  source: string;
  uniforms: Record<string, unknown>;
  /** What to make an image of, and at which scale. */
  area: Box;
  scale: number;
  /** The actor's size, which `uv` runs from 0 to 1 over; without it, `uv` is in the actor's units. */
  size?: readonly [number, number];
}

/** Draws an image through a filter's program onto all of another, which is the bound target. */
function drawFilter(
  gpu: Gpu,
  image: OffscreenImage,
  result: OffscreenImage,
  program: Program,
  { uniforms, size = [1, 1] }: Partial<FilterRun>,
): void {
  const { gl } = gpu;
  const [width, height] = size.map((side) => side || 1);
  const perUnit = [image.scale / image.width, image.scale / image.height];
  const pixelSize = [1 / result.scale / width, 1 / result.scale / height];
  gl.bindVertexArray(gpu.resource(emptyVertexArray));
  gl.bindTexture(gl.TEXTURE_2D, image.texture);
  gpu.use(program, {
    ...uniforms,
    troupeToImage: [width * perUnit[0], height * perUnit[1], -image.box[0] * perUnit[0], -image.box[1] * perUnit[1]],
    troupeFromPixel: [...pixelSize, result.box[0] / width, result.box[1] / height],
    actorSize: size,
    pixelSize,
  });
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

/** Makes a new image of another, through a shader. */
export function runFilter(gpu: Gpu, image: OffscreenImage, run: FilterRun): OffscreenImage {
  const program = filterProgram(gpu, run.source);
  const result = openImage(gpu, run.area, run.scale);
  gpu.gl.disable(gpu.gl.BLEND);
  drawFilter(gpu, image, result, program, run);
  return result;
}

/** The filter that changes nothing. */
export const PASS_THROUGH = 'vec4 effect(vec2 uv) { return actor(uv); }';

/** The blend factors of Porter and Duff's operators, which have the names that the 2D canvas gives them. */
const OPERATORS = {
  'source-over': ['ONE', 'ONE_MINUS_SRC_ALPHA'],
  'source-in': ['DST_ALPHA', 'ZERO'],
  'destination-in': ['ZERO', 'SRC_ALPHA'],
} as const;

/** Combines one image into another of the same plane, which it leaves bound. */
export function composite(
  gpu: Gpu,
  source: OffscreenImage,
  operator: keyof typeof OPERATORS,
  destination: OffscreenImage,
): void {
  const { gl } = gpu;
  const [sourceFactor, destinationFactor] = OPERATORS[operator];
  const program = filterProgram(gpu, PASS_THROUGH);
  bindTarget(gpu, targetOf(destination));
  gl.blendFunc(gl[sourceFactor], gl[destinationFactor]);
  drawFilter(gpu, source, destination, program, {});
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
}

const gaussian = `uniform vec2 along; uniform float radius;
vec4 effect(vec2 uv) {
  float sigma = radius / pixelSize.x;
  vec4 sum = actor(uv);
  float total = 1.0;
  // Each sample lies between two pixels, so that the texture's filter weighs both.
  for (float tap = 1.0; tap < 3.0 * sigma + 1.0; tap += 2.0) {
    vec2 weights = exp(-vec2(tap * tap, (tap + 1.0) * (tap + 1.0)) / (2.0 * sigma * sigma));
    float weight = weights.x + weights.y;
    vec2 offset = along * pixelSize * (tap + weights.y / max(weight, 1e-20));
    sum += (actor(uv + offset) + actor(uv - offset)) * weight;
    total += 2.0 * weight;
  }
  return sum / total;
}`;

/** The widest blur, in pixels of its image, that is done without halving the image first. */
export const MAX_SIGMA = 5;

/** Blurs an image as CSS does: `sigma` is the standard deviation, in the actor's units. */
export function blurImage(gpu: Gpu, image: OffscreenImage, area: Box, sigma: number): OffscreenImage {
  let current = image;
  const run = (source: string, scale: number, uniforms = {}) => {
    const next = runFilter(gpu, current, { source, uniforms, area, scale });
    if (current !== image) closeImage(gpu, current);
    current = next;
  };
  while (sigma * current.scale > MAX_SIGMA) run(PASS_THROUGH, current.scale / 2);
  if (sigma * current.scale < 0.1) return current;
  for (const along of [
    [1, 0],
    [0, 1],
  ])
    run(gaussian, current.scale, { along, radius: sigma });
  return current;
}

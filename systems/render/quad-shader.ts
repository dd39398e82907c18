// The shader that draws every quad, and its fragment stage. quad-vertex-shader.ts has the vertex stage.
import { Feature, QuadKind } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { clipGlsl } from './clip-shader.ts';
import { coverageGlsl } from './coverage-shader.ts';
import { gradientFragmentGlsl } from './gradient-shader.ts';
import { seamGlsl } from './motion-shader.ts';
import { perSlot, Variant, varyings } from './quad-variants.ts';
import { quadVertexGlsl } from './quad-vertex-shader.ts';
import { shadowFragmentGlsl } from './shadow-shader.ts';
import type { VariedShader } from './variants.ts';

const fragment = (variant: number, ellipseGlsl = '') => `${clipGlsl}
${varyings(variant, 'in')}
out vec4 result;

#if GRADIENT
${gradientFragmentGlsl}
#endif
#if COVERAGE
${coverageGlsl}
#endif
#if SHADOW
${shadowFragmentGlsl}
#endif
#if ELLIPSE
${ellipseGlsl}
#endif
#if SHAPED
// How much of the pixel the quad's rounded box covers, once its sides are moved in by "inset".
float boxCoverage(float inset, vec2 dx, vec2 dy) {
#if CORNERS
  if (shape.z < 0.0) return unevenCoverage(offset, shape.xy - inset, max(radii - inset, 0.0), dx, dy);
#endif
  return roundedCoverage(offset, shape.xy - inset, max(shape.z - inset, 0.0), dx, dy);
}
#endif
#if SEAMS
${seamGlsl}
#endif

void main() {
  vec4 near = min(edges, 0.5);
  vec2 covered = max(near.xy + near.zw, 0.0);
  float coverage = covered.x * covered.y;
  vec4 color = fill;
#if SHAPED
  vec2 dx = dFdx(offset), dy = dFdy(offset);
  vec4 border = stroke;
#if GRADIENT
  if (gradientStops.y > 0) {
    vec4 gradient = gradientColor();
    color = int(layering.z) == ${QuadKind.box} ? gradient * layering.x + fill * (1.0 - gradient.a) : gradient * fill;
    border += (color - fill) * layering.y;
  }
#endif
#if SHADOW
  if (figureKind >= ${QuadKind.shadow} && figureKind <= ${QuadKind.insetShadow}) coverage = shadowCoverage(dx, dy);
#endif
#if ELLIPSE
  if (figureKind == ${QuadKind.ellipseFill} || figureKind == ${QuadKind.ellipseStroke}) coverage = ellipseCoverage(dx, dy);
#endif
  if (shape.z != 0.0) coverage = min(coverage, boxCoverage(0.0, dx, dy));
  if (shape.w > 0.0) color = mix(border, color, min(shape.x, shape.y) > shape.w ? boxCoverage(shape.w, dx, dy) : 0.0);
#endif
#if TEXTURED
  vec2 at = clamp(uv, uvBox.xy, uvBox.zw);
#if COVERAGE
  vec2 uvDx = dFdx(uv), uvDy = dFdy(uv);
  if (figureKind == ${QuadKind.coverage}) {
    ${perSlot(variant, (slot) => `if (slot == ${slot}) color *= sampleCoverage(texture${slot}, uvDx, uvDy);`)}
  } else
#endif
  {
    ${perSlot(variant, (slot) => `if (slot == ${slot}) color *= texture(texture${slot}, at);`)}
  }
#endif
#if SEAMS
  coverage = min(coverage * seamGain(seams, edges, covered, color.a), 1.0);
#endif
#if CLIPPED
  // Where an edge lies on its clip's, a product would fade it twice.
  coverage = min(coverage, clipCoverage(clipBox, clipShape));
#endif
#if ADDITIVE
  color.a *= keptAlpha;
#endif
  result = color * coverage;
}`;

/** The GLSL that draws ellipses. A stage's first ellipse fills it in, so that a bundler can drop it from other programs. */
export const ellipseShader = (): { vertex?: string; fragment?: string } => ({});

/** The quad shader. Its variants have `Feature` bits, `Variant` bits and a number of texture slots. */
export const quadShader = (world: World): VariedShader => ({
  switches: {
    SHAPED: Feature.shaped,
    TEXTURED: Feature.textured,
    CLIPPED: Feature.clipped,
    CORNERS: Feature.corners,
    GRADIENT: Feature.gradient,
    COVERAGE: Feature.coverage,
    SEAMS: Feature.seams,
    SHADOW: Feature.shadow,
    ELLIPSE: Feature.ellipse,
    ADDITIVE: Feature.additive,
    IS_3D: Variant.is3D,
    ROOTS: Variant.roots,
    SINGLE: Variant.single,
  },
  vertex: (variant) => quadVertexGlsl(variant, world.resource(ellipseShader).vertex),
  fragment: (variant) => fragment(variant, world.resource(ellipseShader).fragment),
});

// The quad shader's part for a shape's coverage.

/**
 * For the fragment shader: `sampleCoverage`, which averages a page's alpha over the pixel. `dx` and `dy` are the steps of
 * `uv` to the next pixels. One bilinear sample does that for up to two texels a pixel. A shape that is turned away, or is
 * in a small clone, has more, and takes four samples on a rotated grid, which spreads from nothing as the shape shrinks.
 */
export const coverageGlsl = `
float sampleCoverage(sampler2D page, vec2 dx, vec2 dy) {
  vec2 size = vec2(textureSize(page, 0));
  vec2 texels = vec2(length(dx * size), length(dy * size));
  vec2 spread = sqrt(max(1.0 - 4.1 / max(texels * texels, 1e-9), 0.0));
  // Where the page has mipmaps, each sample stands for half of the pixel's width.
  float level = log2(max(max(texels.x, texels.y) / 2.0, 1.0));
  int count = spread == vec2(0) ? 1 : 4;
  vec2 offset = vec2(0.125, 0.375);
  float sum = 0.0;
  for (int tap = 0; tap < count; tap++) {
    vec2 at = uv + dx * spread.x * offset.x + dy * spread.y * offset.y;
    sum += textureLod(page, clamp(at, uvBox.xy, uvBox.zw), level).a;
    offset = vec2(-offset.y, offset.x);
  }
  return sum / float(count);
}`;

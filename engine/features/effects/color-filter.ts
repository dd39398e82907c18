import { runFilter } from '../../../systems/render/filters.ts';
import type { Filter } from '../../../systems/render/layer.ts';

const source = `uniform float desaturation, brightness, contrast; uniform vec3 tint;
vec4 effect(vec2 uv) {
  vec4 color = actor(uv);
  vec3 rgb = color.rgb / max(color.a, 1e-6);
  rgb = mix(rgb, dot(rgb, vec3(0.299, 0.587, 0.114)) * tint, desaturation);
  rgb = (min(rgb * brightness, 1.0) - 0.5) * contrast + 0.5;
  return vec4(clamp(rgb, 0.0, 1.0), 1) * color.a;
}`;

const neutral = { desaturation: 0, tint: [1, 1, 1], brightness: 1, contrast: 1 };

/** The filter that all colour effects share. It mixes toward a tinted grey, then applies brightness, then contrast. */
export function colorFilter(settings: Partial<typeof neutral>): Filter {
  const uniforms = { ...neutral, ...settings };
  return {
    overhang: 0,
    filter: (gpu, image, area) => runFilter(gpu, image, { source, uniforms, area, scale: image.scale }),
  };
}

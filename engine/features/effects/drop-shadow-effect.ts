import { premultiply } from '../../../base/packed-color.ts';
import { blurImage, composite, runFilter } from '../../../systems/render/filters.ts';
import { closeImage } from '../../../systems/render/framebuffers.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import type { Length } from '../../values/length.ts';
import { Effect } from './effect.ts';
import { effectLength } from './length.ts';

/** The properties of a {@link DropShadowEffect}. Its lengths are in pixels, or have a unit. */
export interface DropShadowEffectProps {
  /**
   * How far the shadow lies to the right, from −1,000 to 1,000, in pixels or with a unit.
   * @default 0
   */
  x: Length;
  /**
   * How far the shadow lies below, from −1,000 to 1,000, in pixels or with a unit.
   * @default 0
   */
  y: Length;
  /**
   * The standard deviation of its blur, from 0 to 500, in pixels or with a unit. As in CSS, the same softness takes
   * twice this in a `boxShadow`.
   * @default 2
   */
  blur: Length;
  /**
   * The shadow's colour.
   * @default 'black'
   */
  color: Color;
}

export interface DropShadowEffect extends DropShadowEffectProps {
  get x(): number;
  set x(value: Length);
  get y(): number;
  set y(value: Length);
  get blur(): number;
  set blur(value: Length);
  get color(): string;
  set color(value: Color);
}

const source = `uniform vec2 offset; uniform vec4 color;
vec4 effect(vec2 uv) { return color * actor(uv - offset).a; }`;

/**
 * Paints the shadow of whatever an actor and its children paint, as CSS's `drop-shadow()` does.
 *
 * @example
 * hero.addEffect(new DropShadowEffect({ y: 4, blur: 3, color: '#0008' }));
 */
export class DropShadowEffect extends Effect<DropShadowEffectProps> {
  /** @internal */
  static override $className = 'DropShadowEffect';

  static {
    defineProperties<DropShadowEffect>(DropShadowEffect, {
      x: effectLength('x', 0, -1000, 1000),
      y: effectLength('y', 0, -1000, 1000),
      blur: effectLength('blur', 2, 0, 500),
      color: { type: colorType, initial: 'black' },
    });
  }

  /** @internal */
  override $pass(): EffectPass {
    const { x, y, blur } = this;
    const uniforms = { offset: [x, y], color: premultiply(this.$stored<number>('color')) };
    return {
      overhang: 3 * blur + Math.max(Math.abs(x), Math.abs(y)),
      filter(gpu, image, area) {
        const blurred = blurImage(gpu, image, area, blur);
        const result = runFilter(gpu, blurred, { source, uniforms, area, scale: image.scale });
        if (blurred !== image) closeImage(gpu, blurred);
        composite(gpu, image, 'source-over', result);
        return result;
      },
    };
  }
}

import { blurImage } from '../../../systems/render/filters.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Length } from '../../values/length.ts';
import { Effect } from './effect.ts';
import { effectLength } from './length.ts';

/** The properties of a {@link BlurEffect}. */
export interface BlurEffectProps {
  /**
   * The standard deviation, as in CSS's `blur()`: from 0 to 500, in pixels or with a unit.
   * @default 2
   */
  radius: Length;
}

export interface BlurEffect extends BlurEffectProps {
  get radius(): number;
  set radius(value: Length);
}

/**
 * Blurs an actor and its children.
 *
 * @example
 * background.addEffect(new BlurEffect({ radius: 6 }));
 */
export class BlurEffect extends Effect<BlurEffectProps> {
  /** @internal */
  static override $className = 'BlurEffect';

  static {
    defineProperties<BlurEffect>(BlurEffect, { radius: effectLength('radius', 2, 0, 500) });
  }

  /** @internal */
  override $pass(): EffectPass {
    const { radius } = this;
    return { overhang: 3 * radius, filter: (gpu, image, area) => blurImage(gpu, image, area, radius) };
  }
}

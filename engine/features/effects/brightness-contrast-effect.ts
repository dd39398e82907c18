import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { numberType } from '../../values/value-type.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link BrightnessContrastEffect}. */
export interface BrightnessContrastEffectProps {
  /**
   * The factor on each colour channel: 0 is black, and 1 changes nothing.
   * @default 1
   */
  brightness: number;
  /**
   * The factor on each channel's distance from mid grey: 0 is plain grey, and 1 changes nothing.
   * @default 1
   */
  contrast: number;
}

export interface BrightnessContrastEffect extends BrightnessContrastEffectProps {}

/**
 * Changes an actor's brightness, then its contrast, as the CSS filters of those names do.
 *
 * @example
 * card.addEffect(new BrightnessContrastEffect({ brightness: 1.2 }));
 */
export class BrightnessContrastEffect extends Effect<BrightnessContrastEffectProps> {
  /** @internal */
  static override $className = 'BrightnessContrastEffect';

  static {
    defineProperties<BrightnessContrastEffect>(BrightnessContrastEffect, {
      brightness: { type: numberType({ min: 0 }), initial: 1 },
      contrast: { type: numberType({ min: 0 }), initial: 1 },
    });
  }

  /** @internal */
  override $pass(): EffectPass {
    return colorFilter({ brightness: this.brightness, contrast: this.contrast });
  }
}

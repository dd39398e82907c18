import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { numberType } from '../../values/value-type.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link BrightnessContrastEffect}. */
export interface BrightnessContrastEffectProps {
  /** 0 is black, and 1, the default, changes nothing. */
  brightness: number;
  /** 0 is an even grey, and 1, the default, changes nothing. */
  contrast: number;
}

export interface BrightnessContrastEffect extends BrightnessContrastEffectProps {}

/** Changes an actor's brightness, then its contrast, as the CSS filters of those names do. */
export class BrightnessContrastEffect extends Effect<BrightnessContrastEffectProps> {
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

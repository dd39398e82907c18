import { premultiply } from '../../../base/packed-color.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link ColorizeEffect}. */
export interface ColorizeEffectProps {
  /** A sepia, #ffcc99, by default. Its alpha is not used. */
  tint: Color;
}

export interface ColorizeEffect extends ColorizeEffectProps {}

/** Turns an actor grey, and multiplies that by a tint. */
export class ColorizeEffect extends Effect<ColorizeEffectProps> {
  static {
    defineProperties<ColorizeEffect>(ColorizeEffect, {
      tint: { type: colorType, initial: '#ffcc99' },
    });
  }

  /** @internal */
  override $pass(): EffectPass {
    return colorFilter({ desaturation: 1, tint: premultiply(this.$stored<number>('tint') | 0xff000000).slice(0, 3) });
  }
}

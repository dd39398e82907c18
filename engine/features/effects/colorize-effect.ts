import { premultiply } from '../../../base/packed-color.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link ColorizeEffect}. */
export interface ColorizeEffectProps {
  /**
   * The colour that the grey is multiplied by. Its alpha is ignored.
   * @default '#ffcc99'
   */
  tint: Color;
}

export interface ColorizeEffect extends ColorizeEffectProps {}

/**
 * Turns an actor grey, and multiplies that by a tint. The default tint gives sepia.
 *
 * @example
 * photo.addEffect(new ColorizeEffect({ tint: 'lightblue' }));
 */
export class ColorizeEffect extends Effect<ColorizeEffectProps> {
  /** @internal */
  static override $className = 'ColorizeEffect';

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

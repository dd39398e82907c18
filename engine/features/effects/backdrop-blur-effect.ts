import { blurBackdrop } from '../../../systems/render/backdrop.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Length } from '../../values/length.ts';
import { Effect } from './effect.ts';
import { effectLength } from './length.ts';

/** The properties of a {@link BackdropBlurEffect}. */
export interface BackdropBlurEffectProps {
  /**
   * The standard deviation, as in CSS's `blur()`: from 0 to 500, in pixels or with a unit.
   * @default 8
   */
  radius: Length;
}

export interface BackdropBlurEffect extends BackdropBlurEffectProps {
  get radius(): number;
  set radius(value: Length);
}

/**
 * Blurs what lies behind an actor's rounded box, as CSS's `backdrop-filter: blur()` does. The actor itself stays sharp.
 *
 * @example
 * panel.set({ backgroundColor: '#ffffff40', cornerRadius: 16, effects: [new BackdropBlurEffect({ radius: 12 })] });
 */
export class BackdropBlurEffect extends Effect<BackdropBlurEffectProps> {
  /** @internal */
  static override $className = 'BackdropBlurEffect';

  static {
    defineProperties<BackdropBlurEffect>(BackdropBlurEffect, { radius: effectLength('radius', 8, 0, 500) });
  }

  /** @internal */
  override $pass(): EffectPass {
    const { radius } = this;
    return { filterBackdrop: (layer, pass) => blurBackdrop(layer, pass, radius) };
  }
}

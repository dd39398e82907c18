import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { shareType } from '../../values/value-type.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link DesaturateEffect}. */
export interface DesaturateEffectProps {
  /**
   * How much colour is removed, from 0 for none to 1 for all.
   * @default 1
   */
  factor: number;
}

export interface DesaturateEffect extends DesaturateEffectProps {}

/**
 * Mixes an actor's colours toward grey.
 *
 * @example
 * lockedItem.addEffect(new DesaturateEffect({ factor: 0.8 }));
 */
export class DesaturateEffect extends Effect<DesaturateEffectProps> {
  /** @internal */
  static override $className = 'DesaturateEffect';

  static {
    defineProperties<DesaturateEffect>(DesaturateEffect, {
      factor: { type: shareType, initial: 1 },
    });
  }

  /** @internal */
  override $pass(): EffectPass {
    return colorFilter({ desaturation: this.factor });
  }
}

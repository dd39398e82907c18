import type { EffectPass } from '../../../systems/render/layer.ts';
import { defineProperties } from '../../objects/property.ts';
import { shareType } from '../../values/value-type.ts';
import { colorFilter } from './color-filter.ts';
import { Effect } from './effect.ts';

/** The properties of a {@link DesaturateEffect}. */
export interface DesaturateEffectProps {
  /** From 0, which changes nothing, to 1, the default. */
  factor: number;
}

export interface DesaturateEffect extends DesaturateEffectProps {}

/** Mixes an actor's colours toward grey. */
export class DesaturateEffect extends Effect<DesaturateEffectProps> {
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

import { ALIGN_BITS, Align, Manager } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { enumType } from '../../values/value-type.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import type { Alignment } from './sizing.ts';

/** A bin's parameters. */
export interface BinLayoutProps {
  /** Where children sit from side to side, unless they say; `'center'` by default. */
  xAlign: Alignment;
  /** Where children sit from top to bottom, unless they say; `'center'` by default. */
  yAlign: Alignment;
}

export interface BinLayout extends BinLayoutProps {}

/** Stacks children on top of one another, each aligned in the whole container. */
export class BinLayout extends LayoutManager<LayoutManagerSignals & Notifications<BinLayoutProps>> {
  static {
    const alignment = { type: enumType(['fill', 'start', 'center', 'end']), initial: 'center' };
    defineProperties<BinLayout>(BinLayout, { xAlign: alignment, yAlign: alignment });
  }

  constructor(props?: Partial<BinLayoutProps>) {
    super(props);
  }

  /** @internal */
  override $describe({ $world: world }: Actor, row: number): number {
    world.LayoutParams.childAlignment[row] = Align[this.xAlign] | (Align[this.yAlign] << ALIGN_BITS);
    return Manager.bin;
  }
}

import { ALIGN_BITS, Align, Manager } from '../../components/layout.ts';
import { compileExtras, extraKernels } from '../../components/world/extras.ts';
import type { Actor } from '../actors/actor.ts';
import type { Notifications } from '../objects/observable.ts';
import { defineProperties } from '../objects/property.ts';
import { enumType } from '../values/value-type.ts';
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
    compileExtras();
  }

  /** @internal */
  override describe({ world }: Actor, row: number): number {
    extraKernels(world);
    world.Rules.childAlignment[row] = Align[this.xAlign] | (Align[this.yAlign] << ALIGN_BITS);
    return Manager.bin;
  }
}

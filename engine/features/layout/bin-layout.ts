import { ALIGN_BITS, Align, Manager } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { enumType } from '../../values/value-type.ts';
import type { Alignment } from './alignment.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';

/** The properties of a {@link BinLayout}. */
export interface BinLayoutProps {
  /**
   * The horizontal alignment of children that set none.
   * @default 'center'
   */
  xAlign: Alignment;
  /**
   * The vertical alignment of children that set none.
   * @default 'center'
   */
  yAlign: Alignment;
}

export interface BinLayout extends BinLayoutProps {}

/**
 * Stacks children on top of one another, each aligned in the whole container.
 *
 * @example
 * const badge = new Actor(stage, { width: 48, height: 48, layout: new BinLayout() });
 * new Text(badge, { text: '3' });
 */
export class BinLayout extends LayoutManager<LayoutManagerSignals & Notifications<BinLayoutProps>> {
  /** @internal */
  static override $className = 'BinLayout';

  static {
    const alignment = { type: enumType(['fill', 'start', 'center', 'end']), initial: 'center' };
    defineProperties<BinLayout>(BinLayout, { xAlign: alignment, yAlign: alignment });
  }

  constructor(props?: Partial<BinLayoutProps>) {
    super(props);
  }

  /** @internal */
  override $writeParams({ $world: world }: Actor, row: number): number {
    world.LayoutParams.childAlignment[row] = Align[this.xAlign] | (Align[this.yAlign] << ALIGN_BITS);
    return Manager.bin;
  }
}

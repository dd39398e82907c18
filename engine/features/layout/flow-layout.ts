import { Manager, ManagerOption } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { or } from '../../values/value-type.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  flagParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';

/** A flow's parameters. */
export interface FlowLayoutProps {
  /** Fills rows (the default) or columns. */
  orientation: Orientation;
  /** The gap between two columns. */
  columnSpacing: Length;
  /** The gap between two rows. */
  rowSpacing: Length;
  /** Lines children up in cells of one size; true by default. */
  snapToGrid: boolean;
  /** Makes children fill their slots, unless they say otherwise. */
  homogeneous: boolean;
  /** The narrowest cell of a horizontal flow. */
  minColumnWidth: Length;
  /** The widest cell of a horizontal flow, unless a child's minimum is wider. */
  maxColumnWidth: Length | 'none';
  /** The lowest cell of a vertical flow. */
  minRowHeight: Length;
  /** The highest cell of a vertical flow, unless a child's minimum is higher. */
  maxRowHeight: Length | 'none';
}

export interface FlowLayout extends FlowLayoutProps {}

/** Puts children in lines, starting a new one when there is no more room. */
export class FlowLayout extends LayoutManager<LayoutManagerSignals & Notifications<FlowLayoutProps>> {
  static {
    const limit = { type: or(lengthParameter().type, 'none'), initial: 'none' };
    defineProperties<FlowLayout>(FlowLayout, {
      orientation: orientationParameter(),
      columnSpacing: lengthParameter(),
      rowSpacing: lengthParameter(),
      snapToGrid: flagParameter(true),
      homogeneous: flagParameter(),
      minColumnWidth: lengthParameter(),
      maxColumnWidth: limit,
      minRowHeight: lengthParameter(),
      maxRowHeight: limit,
    });
  }

  constructor(props?: Partial<FlowLayoutProps>) {
    super(props);
  }

  /** @internal */
  override $describe(container: Actor, row: number): number {
    const { LayoutParams } = container.$world;
    const pixels = (name: keyof FlowLayoutProps) => (this[name] === 'none' ? Infinity : this.pixels(name, container));
    const cell = this.orientation === 'vertical' ? 'RowHeight' : 'ColumnWidth';
    LayoutParams.spacing.set([pixels('columnSpacing'), pixels('rowSpacing')], 2 * row);
    LayoutParams.cellRange.set([pixels(`min${cell}`), pixels(`max${cell}`)], 2 * row);
    const flags =
      (this.homogeneous ? 3 * ManagerOption.homogeneous : 0) | (this.snapToGrid ? ManagerOption.snapToGrid : 0);
    LayoutParams.managerOptions[row] = orientationOption(this.orientation) | flags;
    return Manager.flow;
  }
}

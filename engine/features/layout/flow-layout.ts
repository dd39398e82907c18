import { Manager, ManagerOption } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { or } from '../../values/value-type.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  booleanParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';

/** The properties of a {@link FlowLayout}. Lengths are in pixels or have a unit. */
export interface FlowLayoutProps {
  /**
   * Whether the children fill rows or columns.
   * @default 'horizontal'
   */
  orientation: Orientation;
  /**
   * The gap between columns.
   * @default 0
   */
  columnSpacing: Length;
  /**
   * The gap between rows.
   * @default 0
   */
  rowSpacing: Length;
  /**
   * Lines the children up in cells that all have one size.
   * @default true
   */
  snapToGrid: boolean;
  /**
   * Makes children fill their slots, unless they set an alignment.
   * @default false
   */
  homogeneous: boolean;
  /**
   * The smallest width of a cell in a horizontal flow.
   * @default 0
   */
  minColumnWidth: Length;
  /**
   * The largest width of a cell in a horizontal flow. A child's minimum width overrides it.
   * @default 'none'
   */
  maxColumnWidth: Length | 'none';
  /**
   * The smallest height of a cell in a vertical flow.
   * @default 0
   */
  minRowHeight: Length;
  /**
   * The largest height of a cell in a vertical flow. A child's minimum height overrides it.
   * @default 'none'
   */
  maxRowHeight: Length | 'none';
}

export interface FlowLayout extends FlowLayoutProps {}

/**
 * Puts children in lines, and starts a new line when the next child does not fit.
 *
 * @example
 * const gallery = new Actor(stage, { width: 400, layout: new FlowLayout({ columnSpacing: 8, rowSpacing: 8 }) });
 */
export class FlowLayout extends LayoutManager<LayoutManagerSignals & Notifications<FlowLayoutProps>> {
  /** @internal */
  static override $className = 'FlowLayout';

  static {
    const limit = { type: or(lengthParameter().type, 'none'), initial: 'none' };
    defineProperties<FlowLayout>(FlowLayout, {
      orientation: orientationParameter(),
      columnSpacing: lengthParameter(),
      rowSpacing: lengthParameter(),
      snapToGrid: booleanParameter(true),
      homogeneous: booleanParameter(),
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
  override $writeParams(container: Actor, row: number): number {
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

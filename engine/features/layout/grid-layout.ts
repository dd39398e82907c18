import { MAX_GRID_LINE, MAX_GRID_SPAN, Manager, ManagerOption } from '../../../components/layout.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { integerType, or } from '../../values/value-type.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  booleanParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';
import { Placement } from './placement.ts';

/** A child's place in a grid. */
export interface GridPlacementProps {
  /**
   * The child's first column. With `'auto'`, it follows the previous child.
   * @default 'auto'
   */
  column: number | 'auto';
  /**
   * The child's first row. With `'auto'`, it follows the previous child.
   * @default 'auto'
   */
  row: number | 'auto';
  /**
   * The number of columns that the child covers.
   * @default 1
   */
  columnSpan: number;
  /**
   * The number of rows that the child covers.
   * @default 1
   */
  rowSpan: number;
}

export interface GridPlacement extends GridPlacementProps {}

/** The `placement` of a grid's child. */
export class GridPlacement<Signals extends object = Notifications<GridPlacementProps>> extends Placement<Signals> {
  /** @internal */
  static override $className = 'GridPlacement';

  static {
    const line = { type: or(integerType({ min: -MAX_GRID_LINE, max: MAX_GRID_LINE }), 'auto'), initial: 'auto' };
    const span = { type: integerType({ min: 1, max: MAX_GRID_SPAN }), initial: 1 };
    defineProperties<GridPlacement>(GridPlacement, { column: line, row: line, columnSpan: span, rowSpan: span });
  }

  /** @internal The value for `LayoutParams.cellOptions`, which only a table uses. */
  $cellOptions(): number {
    return 0;
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    // The unary plus turns 'auto' into NaN, which the kernel reads as unset.
    if (this.$container) this.$writeCell([+this.column, +this.row, this.columnSpan, this.rowSpan], this.$cellOptions());
    super.$written(property, before);
  }

  /** @internal */
  override $drop(): void {
    this.$writeCell(Array(4).fill(Number.NaN), 0);
    super.$drop();
  }

  private $writeCell(cell: number[], options: number): void {
    const row = layoutParamsOf(this.$world, this.actor.entity);
    this.$world.LayoutParams.cell.set(cell, 4 * row);
    this.$world.LayoutParams.cellOptions[row] = options;
  }
}

/** The properties of a {@link GridLayout}. */
export interface GridLayoutProps {
  /**
   * The direction in which a child without a column and a row follows the previous child.
   * @default 'horizontal'
   */
  orientation: Orientation;
  /**
   * The gap between columns, in pixels or with a unit.
   * @default 0
   */
  columnSpacing: Length;
  /**
   * The gap between rows, in pixels or with a unit.
   * @default 0
   */
  rowSpacing: Length;
  /**
   * Gives all columns the same width.
   * @default false
   */
  columnHomogeneous: boolean;
  /**
   * Gives all rows the same height.
   * @default false
   */
  rowHomogeneous: boolean;
}

export interface GridLayout extends GridLayoutProps {}

/**
 * Puts children in columns and rows, as their `placement` says.
 *
 * @example
 * const form = new Actor(stage, { layout: new GridLayout({ columnSpacing: 8 }) });
 * new Text(form, { text: 'Name', placement: { column: 0, row: 1 } });
 */
export class GridLayout extends LayoutManager<LayoutManagerSignals & Notifications<GridLayoutProps>> {
  /** @internal */
  static override $className = 'GridLayout';

  static {
    defineProperties<GridLayout>(GridLayout, {
      orientation: orientationParameter(),
      columnSpacing: lengthParameter(),
      rowSpacing: lengthParameter(),
      columnHomogeneous: booleanParameter(),
      rowHomogeneous: booleanParameter(),
    });
  }

  constructor(props?: Partial<GridLayoutProps>) {
    super(props);
  }

  override createPlacement(child: Actor): GridPlacement {
    return new GridPlacement(child);
  }

  /** @internal */
  override $writeParams(container: Actor, row: number): number {
    const spacing = [this.pixels('columnSpacing', container), this.pixels('rowSpacing', container)];
    container.$world.LayoutParams.spacing.set(spacing, 2 * row);
    const homogeneous = (+this.columnHomogeneous + 2 * +this.rowHomogeneous) * ManagerOption.homogeneous;
    container.$world.LayoutParams.managerOptions[row] = orientationOption(this.orientation) | homogeneous;
    return Manager.grid;
  }
}

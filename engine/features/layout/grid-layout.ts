import { MAX_GRID_LINE, MAX_GRID_SPAN, Manager, ManagerOption } from '../../../components/layout.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { integerType, or } from '../../values/value-type.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  flagParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';
import { Placement } from './placement.ts';

/** A child's place in a grid. */
export interface GridPlacementProps {
  /** Its first column; with `'auto'`, it follows the child before it. */
  column: number | 'auto';
  /** Its first row; with `'auto'`, it follows the child before it. */
  row: number | 'auto';
  /** The columns that it covers; 1 by default. */
  columnSpan: number;
  /** The rows that it covers; 1 by default. */
  rowSpan: number;
}

export interface GridPlacement extends GridPlacementProps {}

/** What a grid keeps for a child. */
export class GridPlacement<Signals extends object = Notifications<GridPlacementProps>> extends Placement<Signals> {
  static {
    const line = { type: or(integerType({ min: -MAX_GRID_LINE, max: MAX_GRID_LINE }), 'auto'), initial: 'auto' };
    const span = { type: integerType({ min: 1, max: MAX_GRID_SPAN }), initial: 1 };
    defineProperties<GridPlacement>(GridPlacement, { column: line, row: line, columnSpan: span, rowSpan: span });
  }

  /** @internal Its bits for `LayoutParams.cellOptions`. */
  $cellOptions(): number {
    return 0;
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    // 'auto' becomes NaN.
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

/** A grid's parameters. */
export interface GridLayoutProps {
  /** The direction in which a child without a place follows the one before it. */
  orientation: Orientation;
  /** The gap between two columns. */
  columnSpacing: Length;
  /** The gap between two rows. */
  rowSpacing: Length;
  /** Makes every column as wide as the others. */
  columnHomogeneous: boolean;
  /** Makes every row as high as the others. */
  rowHomogeneous: boolean;
}

export interface GridLayout extends GridLayoutProps {}

/** Puts children in columns and rows, by their `placement`. */
export class GridLayout extends LayoutManager<LayoutManagerSignals & Notifications<GridLayoutProps>> {
  static {
    defineProperties<GridLayout>(GridLayout, {
      orientation: orientationParameter(),
      columnSpacing: lengthParameter(),
      rowSpacing: lengthParameter(),
      columnHomogeneous: flagParameter(),
      rowHomogeneous: flagParameter(),
    });
  }

  constructor(props?: Partial<GridLayoutProps>) {
    super(props);
  }

  override createPlacement(child: Actor): GridPlacement {
    return new GridPlacement(child);
  }

  /** @internal */
  override $describe(container: Actor, row: number): number {
    const spacing = [this.pixels('columnSpacing', container), this.pixels('rowSpacing', container)];
    container.$world.LayoutParams.spacing.set(spacing, 2 * row);
    const homogeneous = (+this.columnHomogeneous + 2 * +this.rowHomogeneous) * ManagerOption.homogeneous;
    container.$world.LayoutParams.managerOptions[row] = orientationOption(this.orientation) | homogeneous;
    return Manager.grid;
  }
}

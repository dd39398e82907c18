import { Manager, ManagerOption } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  flagParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';

/** A box's parameters. */
export interface BoxLayoutProps {
  /** A row (the default) or a column. */
  orientation: Orientation;
  /** The gap between two children. */
  spacing: Length;
  /** Gives every child a slot of the same length. */
  homogeneous: boolean;
  /** Lays out from the far end. */
  packStart: boolean;
}

export interface BoxLayout extends BoxLayoutProps {}

/** Puts children in one row or one column. */
export class BoxLayout extends LayoutManager<LayoutManagerSignals & Notifications<BoxLayoutProps>> {
  static {
    defineProperties<BoxLayout>(BoxLayout, {
      orientation: orientationParameter(),
      spacing: lengthParameter(),
      homogeneous: flagParameter(),
      packStart: flagParameter(),
    });
  }

  constructor(props?: Partial<BoxLayoutProps>) {
    super(props);
  }

  /** @internal */
  override $describe(container: Actor, row: number): number {
    container.$world.LayoutParams.spacing.fill(this.pixels('spacing', container), 2 * row, 2 * row + 2);
    const flags =
      (this.homogeneous ? 3 * ManagerOption.homogeneous : 0) | (this.packStart ? ManagerOption.packStart : 0);
    container.$world.LayoutParams.managerOptions[row] = orientationOption(this.orientation) | flags;
    return Manager.box;
  }
}

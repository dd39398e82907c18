import { Manager, ManagerOption } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import {
  booleanParameter,
  lengthParameter,
  type Orientation,
  orientationOption,
  orientationParameter,
} from './parameters.ts';

/** The properties of a {@link BoxLayout}. */
export interface BoxLayoutProps {
  /**
   * Whether the children form a row or a column.
   * @default 'horizontal'
   */
  orientation: Orientation;
  /**
   * The gap between neighbouring children, in pixels or with a unit.
   * @default 0
   */
  spacing: Length;
  /**
   * Gives every child a slot of the same length.
   * @default false
   */
  homogeneous: boolean;
  /**
   * Lays the children out from the far end, so that the first child is at the right or the bottom.
   * @default false
   */
  packStart: boolean;
}

export interface BoxLayout extends BoxLayoutProps {}

/**
 * Puts children in one row or one column.
 *
 * @example
 * const menu = new Actor(stage, { layout: new BoxLayout({ orientation: 'vertical', spacing: 8 }) });
 */
export class BoxLayout extends LayoutManager<LayoutManagerSignals & Notifications<BoxLayoutProps>> {
  /** @internal */
  static override $className = 'BoxLayout';

  static {
    defineProperties<BoxLayout>(BoxLayout, {
      orientation: orientationParameter(),
      spacing: lengthParameter(),
      homogeneous: booleanParameter(),
      packStart: booleanParameter(),
    });
  }

  constructor(props?: Partial<BoxLayoutProps>) {
    super(props);
  }

  /** @internal */
  override $writeParams(container: Actor, row: number): number {
    container.$world.LayoutParams.spacing.fill(this.pixels('spacing', container), 2 * row, 2 * row + 2);
    const flags =
      (this.homogeneous ? 3 * ManagerOption.homogeneous : 0) | (this.packStart ? ManagerOption.packStart : 0);
    container.$world.LayoutParams.managerOptions[row] = orientationOption(this.orientation) | flags;
    return Manager.box;
  }
}

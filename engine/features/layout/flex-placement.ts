import { PercentLane } from '../../../components/layout.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import { withPercentage } from '../../core/percentages.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Length } from '../../values/length.ts';
import type { Percentage } from '../../values/percentage.ts';
import { enumType, numberType } from '../../values/value-type.ts';
import { flexAlignOf, ITEM_ALIGNMENTS, type ItemAlignment } from './flex-alignment.ts';
import { lengthParam } from './length-params.ts';
import { Placement } from './placement.ts';

/** How a child of a flex container grows, shrinks and is aligned. */
export interface FlexPlacementProps {
  /**
   * The child's share of the spare room in its line, as CSS's `flex-grow`.
   * @default 0
   */
  grow: number;
  /**
   * How readily the child gives up room when its line is too short, as CSS's `flex-shrink`. It stops at its minimum.
   * @default 1
   */
  shrink: number;
  /**
   * The size along the line from which the child grows or shrinks. With `'auto'`, that is its natural size.
   * @default 'auto'
   */
  basis: Length | Percentage | 'auto';
  /**
   * The child's alignment across its line. With `'auto'`, the container's `alignItems` applies.
   * @default 'auto'
   */
  alignSelf: ItemAlignment | 'auto';
}

/** The largest `grow` or `shrink`, so that its product with a size stays finite. */
const MAX_FACTOR = 1e9;

const DEFAULTS = { grow: 0, shrink: 1, basis: 'auto', alignSelf: 'auto' } as const;

export interface FlexPlacement extends FlexPlacementProps {}

/** The `placement` of a flex container's child. */
export class FlexPlacement extends Placement<Notifications<FlexPlacementProps>> {
  /** @internal */
  static override $className = 'FlexPlacement';

  /** Writes a basis to a child's row, and keeps it up to date if it has a unit. */
  static readonly #basis = withPercentage(lengthParam('basis', 0), PercentLane.basis);

  static {
    const factor = numberType({ min: 0, max: MAX_FACTOR });
    defineProperties<FlexPlacement>(FlexPlacement, {
      grow: { type: factor, initial: DEFAULTS.grow },
      shrink: { type: factor, initial: DEFAULTS.shrink },
      basis: {
        type: FlexPlacement.#basis.type,
        initial: DEFAULTS.basis,
        percentage: ({ actor }) => FlexPlacement.#basis.percentage?.(actor),
      },
      alignSelf: { type: enumType(['auto', ...ITEM_ALIGNMENTS]), initial: DEFAULTS.alignSelf },
    });
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    if (this.$container) this.$writeParams(this, this.$stored('basis'));
    super.$written(property, before);
  }

  /** @internal */
  override $drop(): void {
    this.$writeParams(DEFAULTS, DEFAULTS.basis);
    super.$drop();
  }

  private $writeParams({ grow, shrink, alignSelf }: FlexPlacementProps, basis: unknown): void {
    const { $world: world, actor } = this;
    const row = layoutParamsOf(world, actor.entity);
    world.LayoutParams.grow[row] = grow;
    world.LayoutParams.shrink[row] = shrink;
    world.LayoutParams.alignSelf[row] = flexAlignOf(alignSelf);
    FlexPlacement.#basis.set?.(actor, basis);
  }
}

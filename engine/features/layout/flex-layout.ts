import { Manager, ManagerOption } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { type Length, lengthType, type StoredLength } from '../../values/length.ts';
import { booleanType, enumType, or } from '../../values/value-type.ts';
import {
  CONTENT_ALIGNMENTS,
  type ContentAlignment,
  flexAlignOf,
  ITEM_ALIGNMENTS,
  type ItemAlignment,
} from './flex-alignment.ts';
import { FlexPlacement } from './flex-placement.ts';
import { LayoutManager, type LayoutManagerSignals } from './layout-manager.ts';
import { lengthParameter } from './parameters.ts';

/** The properties of a {@link FlexLayout}. They have the meanings and the defaults that they have in CSS. */
export interface FlexLayoutProps {
  /**
   * The way in which the children follow one another. A row runs in the container's text direction.
   * @default 'row'
   */
  direction: 'row' | 'row-reverse' | 'column' | 'column-reverse';
  /**
   * Whether children that do not fit start a new line. With `'reverse'`, the lines are stacked from the far side.
   * @default false
   */
  wrap: boolean | 'reverse';
  /**
   * Sets `rowGap` and `columnGap` at once, and reads as `rowGap`.
   * @default 0
   */
  gap: Length;
  /**
   * The vertical gap between children or lines, in pixels or with a unit.
   * @default 0
   */
  rowGap: Length;
  /**
   * The horizontal gap between children or lines, in pixels or with a unit.
   * @default 0
   */
  columnGap: Length;
  /**
   * Where the children go along their line, if they leave room.
   * @default 'flex-start'
   */
  justifyContent: ContentAlignment;
  /**
   * Where each child goes across its line. A child stretches only if it sets no size on that axis.
   * @default 'stretch'
   */
  alignItems: ItemAlignment;
  /**
   * Where the lines of a wrapping container go, if they leave room.
   * @default 'stretch'
   */
  alignContent: ContentAlignment;
}

export interface FlexLayout extends FlexLayoutProps {}

/**
 * Lays children out as CSS Flexbox does, with `box-sizing: border-box`. A child's `placement` has its `grow`, `shrink`,
 * `basis` and `alignSelf`.
 *
 * @example
 * const row = new Actor(stage, { width: 400, padding: 12, layout: new FlexLayout({ gap: 8, alignItems: 'center' }) });
 * new Text(row, { text: 'Volume' });
 * new Actor(row, { height: 4, backgroundColor: 'gray', placement: { grow: 1 } });
 */
export class FlexLayout extends LayoutManager<LayoutManagerSignals & Notifications<FlexLayoutProps>> {
  /** @internal */
  static override $className = 'FlexLayout';

  static {
    const gapType = lengthType({ min: 0 });
    defineProperties<FlexLayout>(FlexLayout, {
      direction: { type: enumType(['row', 'row-reverse', 'column', 'column-reverse']), initial: 'row' },
      wrap: { type: or(booleanType, 'reverse'), initial: false },
      gap: {
        type: gapType,
        parts: ['rowGap', 'columnGap'],
        get: (layout) => layout.rowGap,
        expand(stored) {
          const gap = gapType.format?.(stored as StoredLength);
          return { rowGap: gap, columnGap: gap };
        },
      },
      rowGap: lengthParameter(),
      columnGap: lengthParameter(),
      justifyContent: { type: enumType(CONTENT_ALIGNMENTS), initial: 'flex-start' },
      alignItems: { type: enumType(ITEM_ALIGNMENTS), initial: 'stretch' },
      alignContent: { type: enumType(CONTENT_ALIGNMENTS), initial: 'stretch' },
    });
  }

  constructor(props?: Partial<FlexLayoutProps>) {
    super(props);
  }

  override createPlacement(child: Actor): FlexPlacement {
    return new FlexPlacement(child);
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    super.$written(property, before);
    if (property.name === 'rowGap') this.$deliver('notify:gap', this.rowGap);
  }

  /** @internal */
  override $writeParams(container: Actor, row: number): number {
    const { LayoutParams } = container.$world;
    const { direction, wrap } = this;
    LayoutParams.spacing.set([this.pixels('columnGap', container), this.pixels('rowGap', container)], 2 * row);
    LayoutParams.justifyContent[row] = flexAlignOf(this.justifyContent);
    LayoutParams.alignItems[row] = flexAlignOf(this.alignItems);
    LayoutParams.alignContent[row] = flexAlignOf(this.alignContent);
    LayoutParams.managerOptions[row] =
      (direction.startsWith('column') ? ManagerOption.vertical : 0) |
      (direction.endsWith('reverse') ? ManagerOption.packStart : 0) |
      (wrap ? ManagerOption.wrap : 0) |
      (wrap === 'reverse' ? ManagerOption.wrapReverse : 0);
    return Manager.flex;
  }
}

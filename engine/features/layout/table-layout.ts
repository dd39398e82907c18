import { overLimit } from '../../../base/error.ts';
import { ALIGN_BITS, Align, MAX_GRID_LINE, Option } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property, type PropertyDeclaration } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { booleanType, enumType, integerType, or } from '../../values/value-type.ts';
import { GridLayout, GridPlacement, type GridPlacementProps } from './grid-layout.ts';
import { booleanParameter } from './parameters.ts';

/**
 * A child's place in a table. A column or row of −1 appends a new one. The child's own `xAlign`, `yAlign`, `xExpand`
 * and `yExpand` override those here.
 */
export interface TablePlacementProps extends GridPlacementProps {
  /**
   * Whether the child's columns take a share of any spare width.
   * @default false
   */
  xExpand: boolean;
  /**
   * Whether the child's rows take a share of any spare height.
   * @default false
   */
  yExpand: boolean;
  /**
   * Whether the child fills the width of its cell.
   * @default true, until `xAlign` is set
   */
  xFill: boolean;
  /**
   * Whether the child fills the height of its cell.
   * @default true, until `yAlign` is set
   */
  yFill: boolean;
  /**
   * The child's horizontal alignment when it does not fill its cell.
   * @default 'center'
   */
  xAlign: 'start' | 'center' | 'end';
  /**
   * The child's vertical alignment when it does not fill its cell.
   * @default 'center'
   */
  yAlign: 'start' | 'center' | 'end';
}

/** The placements of one table, with a cache of where the table ends: one past its last column and its last row. */
interface TableBounds {
  placements: Set<TablePlacement>;
  ends: { column?: number; row?: number };
}

type Line = 'column' | 'row';
const lines = ['column', 'row'] as const;

function lineProperty(line: Line): PropertyDeclaration<TablePlacement, number | 'auto'> {
  return {
    type: or(integerType({ min: -1, max: MAX_GRID_LINE }), 'auto'),
    initial: 'auto',
    check(placement, value) {
      if (value !== -1 || placement.$tableEnd(line) <= MAX_GRID_LINE) return;
      throw overLimit(`${placement}: a table`, MAX_GRID_LINE + 1, `${line}s`);
    },
    set: (placement, value) => placement.$store(line, value === -1 ? placement.$nextLine(line) : value),
  };
}

function axisProperties(axis: 'x' | 'y'): Record<string, PropertyDeclaration<TablePlacement>> {
  const [fill, align] = [`${axis}Fill`, `${axis}Align`];
  return {
    [`${axis}Expand`]: booleanParameter(),
    [fill]: { type: booleanType, get: (placement) => placement.$stored(fill) ?? !placement.$stored(align) },
    [align]: { type: enumType(['start', 'center', 'end']), get: (placement) => placement.$stored(align) ?? 'center' },
  };
}

export interface TablePlacement extends TablePlacementProps {}

/** The `placement` of a table's child. */
export class TablePlacement extends GridPlacement<Notifications<TablePlacementProps>> {
  /** @internal */
  static override $className = 'TablePlacement';

  static {
    defineProperties<TablePlacement>(TablePlacement, {
      column: lineProperty('column'),
      row: lineProperty('row'),
      ...axisProperties('x'),
      ...axisProperties('y'),
    });
  }

  /** One past the child's last column and last row; 0 on an axis where it has no set position. */
  private readonly $ends = { column: 0, row: 0 };

  /** @internal */
  constructor(
    actor: Actor,
    private readonly $bounds: TableBounds,
  ) {
    super(actor);
    $bounds.placements.add(this);
  }

  /** @internal The column or row that −1 stands for: one past the last that any other child occupies. */
  $nextLine(line: Line): number {
    this.$moveEnd(line, 0);
    return this.$tableEnd(line);
  }

  /** @internal One past the last column or row that any child occupies. */
  $tableEnd(line: Line): number {
    const { placements, ends } = this.$bounds;
    ends[line] ??= [...placements].reduce((end, other) => Math.max(end, other.$ends[line]), 0);
    return ends[line];
  }

  /** @internal */
  override $cellOptions(): number {
    const [x, y] = [this.xFill ? 'fill' : this.xAlign, this.yFill ? 'fill' : this.yAlign] as const;
    return Align[x] | (Align[y] << ALIGN_BITS) | ((+this.xExpand + 2 * +this.yExpand) * Option.expand);
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    for (const line of lines) this.$moveEnd(line, this.$container ? +this[line] + this[`${line}Span`] || 0 : 0);
    super.$written(property, before);
  }

  /** @internal */
  override $drop(): void {
    for (const line of lines) this.$moveEnd(line, 0);
    this.$bounds.placements.delete(this);
    super.$drop();
  }

  /**
   * Records where this child ends, and updates the table's cached end, so that appending needs no search. The cache is
   * dropped only when the child that was last moves back.
   */
  private $moveEnd(line: Line, end: number): void {
    const { ends } = this.$bounds;
    const known = ends[line];
    if (known !== undefined) ends[line] = end >= known ? end : this.$ends[line] === known ? undefined : known;
    this.$ends[line] = end;
  }
}

/**
 * A grid in which a child's `placement` also says whether it expands, whether it fills its cell, and how it is aligned.
 *
 * @example
 * const table = new Actor(stage, { layout: new TableLayout() });
 * new Text(table, { text: 'Total', placement: { column: 0, row: -1, xAlign: 'end' } });
 */
export class TableLayout extends GridLayout {
  /** @internal */
  static override $className = 'TableLayout';

  private readonly $boundsByContainer = new WeakMap<Actor, TableBounds>();

  override createPlacement(child: Actor): TablePlacement {
    const container = child.parent as Actor;
    const bounds = this.$boundsByContainer.get(container) ?? { placements: new Set(), ends: {} };
    this.$boundsByContainer.set(container, bounds);
    return new TablePlacement(child, bounds);
  }
}

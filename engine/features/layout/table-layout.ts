import { overLimit } from '../../../base/error.ts';
import { ALIGN_BITS, Align, MAX_GRID_LINE, Option } from '../../../components/layout.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property, type PropertyDeclaration } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { booleanType, enumType, integerType, or } from '../../values/value-type.ts';
import { GridLayout, GridPlacement, type GridPlacementProps } from './grid-layout.ts';
import { flagParameter } from './parameters.ts';

/** A child's place in a table. A column or row of −1 appends one. The child's own alignment and expansion win. */
export interface TablePlacementProps extends GridPlacementProps {
  /** Whether its columns take spare width. */
  xExpand: boolean;
  /** Whether its rows take spare height. */
  yExpand: boolean;
  /** Whether it fills its cell's width; true until this or `xAlign` is set. */
  xFill: boolean;
  /** Whether it fills its cell's height; true until this or `yAlign` is set. */
  yFill: boolean;
  /** Where it sits if it does not fill its cell's width; `'center'` by default. */
  xAlign: 'start' | 'center' | 'end';
  /** Where it sits if it does not fill its cell's height; `'center'` by default. */
  yAlign: 'start' | 'center' | 'end';
}

/** The placements of one table, and the line after its last column and its last row, while those are known. */
interface Extent {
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
    [`${axis}Expand`]: flagParameter(),
    [fill]: { type: booleanType, get: (placement) => placement.$stored(fill) ?? !placement.$stored(align) },
    [align]: { type: enumType(['start', 'center', 'end']), get: (placement) => placement.$stored(align) ?? 'center' },
  };
}

export interface TablePlacement extends TablePlacementProps {}

/** What a table keeps for a child. */
export class TablePlacement extends GridPlacement<Notifications<TablePlacementProps>> {
  static {
    defineProperties<TablePlacement>(TablePlacement, {
      column: lineProperty('column'),
      row: lineProperty('row'),
      ...axisProperties('x'),
      ...axisProperties('y'),
    });
  }

  /** The line after its own last, on each axis; 0 without a place. */
  private readonly $ends = { column: 0, row: 0 };

  /** @internal */
  constructor(
    actor: Actor,
    private readonly $extent: Extent,
  ) {
    super(actor);
    $extent.placements.add(this);
  }

  /** @internal The line after the last one that another child has. */
  $nextLine(line: Line): number {
    this.$moveEnd(line, 0);
    return this.$tableEnd(line);
  }

  /** @internal The line after the last one that any child has. */
  $tableEnd(line: Line): number {
    const { placements, ends } = this.$extent;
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
    this.$extent.placements.delete(this);
    super.$drop();
  }

  /** Keeps the table's end known unless this child draws back from it, so that appending takes no search. */
  private $moveEnd(line: Line, end: number): void {
    const { ends } = this.$extent;
    const known = ends[line];
    if (known !== undefined) ends[line] = end >= known ? end : this.$ends[line] === known ? undefined : known;
    this.$ends[line] = end;
  }
}

/** The grid under its older names: a child's `placement` also says whether it expands and fills, and where it sits. */
export class TableLayout extends GridLayout {
  private readonly $extents = new WeakMap<Actor, Extent>();

  override createPlacement(child: Actor): TablePlacement {
    const container = child.parent as Actor;
    const extent = this.$extents.get(container) ?? { placements: new Set(), ends: {} };
    this.$extents.set(container, extent);
    return new TablePlacement(child, extent);
  }
}

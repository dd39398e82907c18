// Decides which rows of a list are in view, and places their cells.
import type { Actor, Rect, ScrollActor } from '../../../index.ts';
import { isRightToLeft } from '../keys.ts';
import type { Recycler } from './recycler.ts';
import { RowSizes } from './row-sizes.ts';

/** The list's properties that decide where its items lie. */
export interface ListShape {
  count: number;
  itemSize: number | null;
  columns: number;
  gap: number;
}

/** Where in the view a row is brought: to one edge, to the middle, or only as far as it takes to show it. */
export type RowAlignment = 'start' | 'center' | 'end' | 'nearest';

/** Cells are placed relative to an origin within this many pixels, since their positions are 32-bit floats. */
const MAX_FROM_ORIGIN = 16_384;
/** Measuring rows changes which ones show. This bounds the rounds of that in one frame. */
const MAX_ROUNDS = 8;
/** The most rows that show at once, however low they are. */
const MAX_SHOWN_ROWS = 1000;

const isSameRect = (a: Rect, b: Rect) => a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/** The layout of one list. Offsets count from the top of the first row. */
export class ListLayout {
  readonly #sizes = new RowSizes();
  /** The offset at which `content` has its own top. */
  #origin = 0;
  /** What the rows' heights hold for. */
  #measuredFor = { width: -1, itemSize: null as number | null, columns: 1, gap: 0 };
  /** The number of items for which the view's `virtualHeight` holds. */
  #count = 0;

  constructor(
    private readonly list: ScrollActor & ListShape,
    private readonly content: Actor,
    private readonly recycler: Recycler,
  ) {}

  get #rows(): number {
    return Math.ceil(this.list.count / this.list.columns);
  }

  /** The height of all rows. */
  get height(): number {
    return Math.max(0, this.#sizes.offsetOf(this.#rows) - this.list.gap);
  }

  /** The `scrollY` at which an item is where `align` says. */
  scrollFor(index: number, align: RowAlignment): number {
    const { list } = this;
    const row = Math.floor(index / list.columns);
    const top = this.#sizes.offsetOf(row);
    const bottom =
      this.#sizes.offsetOf(row + 1) - list.gap + list.paddingTop + list.paddingBottom - list.allocation.height;
    const nearest = Math.min(top, Math.max(bottom, list.scrollY));
    return Math.max(
      0,
      Math.min(list.maxScrollY, { start: top, center: (top + bottom) / 2, end: bottom, nearest }[align]),
    );
  }

  /** The index in the same column that is a view's height below an item (a `sign` of 1) or above it (−1). */
  pageFrom(index: number, sign: number): number {
    const { columns, gap, allocation } = this.list;
    const sizes = this.#sizes;
    const row = Math.floor(index / columns);
    const rowHeight = sizes.offsetOf(row + 1) - sizes.offsetOf(row);
    const rows = Math.max(1, Math.floor((allocation.height + gap) / rowHeight));
    return index + (Math.max(0, Math.min(this.#rows - 1, row + sign * rows)) - row) * columns;
  }

  /** Moves the cells to where the list's `scrollY` puts them. */
  shift(): void {
    this.content.translationY = this.#origin - this.list.scrollY;
  }

  /** Follows a change of the data that the list's `count` already includes, and keeps the rows in view where they are. */
  splice(index: number, removed: number, added: number, scrollY: number): void {
    const { columns } = this.list;
    const sizes = this.#sizes;
    const row = sizes.rowAt(scrollY, Math.ceil(this.#count / columns));
    const into = scrollY - sizes.offsetOf(row);
    const first = row * columns;
    // At the very top, new items come into view, as they do in a browser.
    const moved = first < index || !scrollY ? first : Math.max(index, first - removed) + added;
    if (columns === 1) sizes.splice(index, removed, added);
    else sizes.splice(Math.floor(index / columns), Infinity, 0);
    this.recycler.splice(index, removed, added);
    this.#setExtent();
    this.#scrollTo(sizes.offsetOf(Math.floor(moved / columns)) + into);
  }

  /** Makes, binds, measures and places the cells of the rows in view. With `holdsPlace`, no row in view moves. */
  update(holdsPlace: boolean): void {
    const { list, recycler } = this;
    const sizes = this.#sizes;
    const width = this.#cellWidth();
    if (list.count !== this.#count) recycler.unbind();
    const atEnd = holdsPlace && list.scrollY > 0 && list.scrollY >= list.maxScrollY && list.count === this.#count;
    const anchor = this.#anchor();
    let changed = this.#resetSizes(width) || list.count !== this.#count;
    anchor.row = Math.floor(anchor.index / list.columns);
    for (let round = 0; round < MAX_ROUNDS && (changed || !round) && !list.destroyed; round++) {
      this.#setExtent();
      if (changed && atEnd) this.#scrollTo(list.maxScrollY);
      else if (changed && holdsPlace && anchor.holds) this.#scrollTo(sizes.offsetOf(anchor.row) + anchor.into);
      changed = this.#fill(width);
    }
    if (list.destroyed) return;
    this.#setExtent();
    recycler.tidy();
    this.#place(width);
  }

  /** The row that must not move while others are measured: the first in view that has been shown, if any has. */
  #anchor() {
    const { scrollY, allocation } = this.list;
    const { columns } = this.#measuredFor;
    const sizes = this.#sizes;
    const rows = Math.ceil(this.#count / columns);
    const [first, last] = [sizes.rowAt(scrollY, rows), sizes.rowAt(scrollY + allocation.height, rows)];
    let row = first;
    while (row <= last && !this.recycler.cells.has(row * columns)) row++;
    if (row > last) row = first;
    return { row, index: row * columns, into: scrollY - sizes.offsetOf(row), holds: scrollY > 0 && sizes.estimate > 0 };
  }

  #cellWidth(): number {
    const { allocation, paddingLeft, paddingRight, columns, gap } = this.list;
    return Math.max(0, (allocation.width - paddingLeft - paddingRight - gap * (columns - 1)) / columns);
  }

  /** Starts the rows' heights afresh if they no longer hold. Returns whether it did. */
  #resetSizes(width: number): boolean {
    const { itemSize, columns, gap, count } = this.list;
    const known = this.#measuredFor;
    const isSame = known.itemSize === itemSize && known.columns === columns && known.gap === gap;
    if (isSame && this.#sizes.estimate && (itemSize !== null || known.width === width)) return false;
    this.#measuredFor = { width, itemSize, columns, gap };
    // The first row that is measured is the estimate for all the others.
    const [shown = 0] = [...this.recycler.cells.keys()].filter((index) => index < count);
    this.#sizes.reset(
      itemSize !== null ? itemSize + gap : count ? this.#measure(Math.floor(shown / columns), width) : 0,
    );
    return true;
  }

  /** The height of a row's tallest item, with the gap. */
  #measure(row: number, width: number): number {
    const { columns, count, gap } = this.list;
    let height = 1;
    for (let index = row * columns; index < Math.min(count, (row + 1) * columns); index++) {
      height = Math.max(height, this.recycler.cellAt(index, count).item.preferredHeight(width).natural);
    }
    return height + gap;
  }

  /** Gives the rows in view their cells, and one row on either side for the focus to move to. Returns whether a height changed. */
  #fill(width: number): boolean {
    const { list, recycler } = this;
    const { count, columns, itemSize, scrollY } = list;
    const sizes = this.#sizes;
    const rows = this.#rows;
    const top = scrollY - list.paddingTop;
    const bottom = top + list.allocation.height;
    const first = Math.max(0, sizes.rowAt(top, rows) - 1);
    const end = Math.min(rows, first + MAX_SHOWN_ROWS, sizes.rowAt(bottom, rows) + 2);
    recycler.keepOnly(first * columns, Math.min(count, end * columns), count);
    let changed = false;
    for (let row = first; row < end && !list.destroyed; row++) {
      if (itemSize === null) changed = sizes.set(row, this.#measure(row, width)) || changed;
      else for (let at = row * columns; at < Math.min(count, (row + 1) * columns); at++) recycler.cellAt(at, count);
    }
    // The cell that has the focus may lie outside those rows.
    for (const index of recycler.cells.keys()) recycler.cellAt(index, count);
    return changed;
  }

  #place(width: number): void {
    const { list } = this;
    const { columns, gap, scrollY } = list;
    const reversed = isRightToLeft(list);
    if (Math.abs(scrollY - this.#origin) > MAX_FROM_ORIGIN) this.#origin = Math.round(scrollY);
    for (const [index, cell] of this.recycler.cells) {
      const row = Math.floor(index / columns);
      const column = reversed ? columns - 1 - (index % columns) : index % columns;
      const top = this.#sizes.offsetOf(row);
      const height = Math.max(0, this.#sizes.offsetOf(row + 1) - top - gap);
      const rect = { x: column * (width + gap), y: top - this.#origin, width, height };
      if (!cell.rect || !isSameRect(rect, cell.rect)) cell.box.set(rect);
      cell.rect = rect;
    }
    this.content.x = list.paddingLeft;
    this.content.y = list.paddingTop;
    this.shift();
  }

  #setExtent(): void {
    const { list } = this;
    this.#count = list.count;
    const extent = this.height + list.paddingTop + list.paddingBottom;
    if (extent === list.virtualHeight) return;
    list.saveEasingState({ duration: 0 });
    list.virtualHeight = extent;
    list.restoreEasingState();
  }

  #scrollTo(scrollY: number): void {
    this.list.scrollBy(0, scrollY - this.list.scrollY);
  }
}

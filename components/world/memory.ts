import { TroupeError } from '../../base/error.ts';
import { tables } from '../generated/schema.ts';
import { arrayTypes, directory, listColumns, type Rows, type Views } from './table.ts';

/** The name of any table. */
export type TableName = keyof typeof tables;

/** Every table's views, by the table's name. */
export type AllViews = { readonly [Name in TableName]: Views<(typeof tables)[Name]> };

/** Every column, in the order of its id and of its place in the memory. */
export const columns = listColumns(tables);

/** A column with its table, name and id. */
export type ListedColumn = (typeof columns)[number];

/** Every table's name, in the order of its id. */
export const tableNames = Object.keys(tables) as TableName[];

const tableIds = Object.fromEntries(tableNames.map((name, id) => [name, id])) as Record<TableName, number>;
const WASM_PAGE = 65536;
/** Addresses stay positive as 32-bit integers. */
const MAX_BYTES = 2 ** 31 - WASM_PAGE;
/** Kernels scan whole pages of this many rows, so entity tables hold a whole number of them. */
const PAGE_ROWS = 256;

const sameRows = (a: Rows, b: Rows) => a !== 'list' && a[0] === b[0];

/**
 * Lays the columns out one after another in a WebAssembly memory. When a table grows, the columns behind it move
 * up, so there are no holes and no allocator; kernels find every column through the directory.
 */
export class Memory {
  /** The directory, as 32-bit words. */
  private words: Int32Array;
  private readonly freeRows = new Map<TableName, number[]>();
  /** Every column's current view, by column id. */
  readonly byId: InstanceType<(typeof arrayTypes)[keyof typeof arrayTypes]>[] = [];

  constructor(
    readonly wasm: WebAssembly.Memory,
    private readonly start: number,
    private readonly views: AllViews,
  ) {
    this.words = new Int32Array(wasm.buffer, 0, directory.end);
    this.arrange(tableNames.map((name) => (tables[name].rows === 'list' ? 16 : PAGE_ROWS)));
  }

  /** The rows that a table has room for. */
  capacity(table: TableName): number {
    return this.words[directory.capacity + tableIds[table]];
  }

  /** The rows in use in a list; for a pool, its highest row. */
  count(table: TableName): number {
    return this.words[directory.count + tableIds[table]];
  }

  /** Sets the rows in use, making room for them. */
  setCount(table: TableName, count: number): void {
    this.reserve(table, count);
    this.words[directory.count + tableIds[table]] = count;
  }

  /** Makes room for `rows` rows, and in every table that shares its entities. New rows are zero. */
  reserve(table: TableName, rows: number): void {
    const capacity = this.capacity(table);
    if (rows <= capacity) return;
    // Big tables grow in smaller steps: their spare room is most of what a big scene wastes.
    const wanted = Math.ceil(Math.max(rows, capacity * (capacity < 32768 ? 4 : 1.25)) / PAGE_ROWS) * PAGE_ROWS;
    const grows = (name: TableName) => name === table || sameRows(tables[table].rows, tables[name].rows);
    this.arrange(tableNames.map((name) => (grows(name) ? wanted : this.capacity(name))));
  }

  /** Takes a row from a table that is used as a pool. It is never row 0, and holds whatever it last held. */
  take(table: TableName): number {
    const recycled = this.freeRows.get(table)?.pop();
    if (recycled) return recycled;
    const row = Math.max(1, this.count(table));
    this.setCount(table, row + 1);
    return row;
  }

  /** Gives a row back to its pool. */
  release(table: TableName, row: number): void {
    if (!row) return;
    const free = this.freeRows.get(table);
    if (free) free.push(row);
    else this.freeRows.set(table, [row]);
  }

  private arrange(capacities: number[]): void {
    let end = this.start;
    const addresses = columns.map(({ table, rowBytes }) => {
      // An odd number of cache lines keeps neighbouring columns out of each other's cache sets.
      const address = Math.ceil(end / 64) * 64;
      end = address + (Math.ceil((capacities[tableIds[table]] * rowBytes) / 64) | 1) * 64;
      return address;
    });
    // Memory that is new is zero already, and costs nothing until it is touched.
    const firstNew = this.wasm.buffer.byteLength;
    this.growTo(end);
    const { buffer } = this.wasm;
    const bytes = new Uint8Array(buffer);
    const words = new Int32Array(buffer, 0, directory.end);
    this.words = words;
    for (let i = columns.length - 1; i >= 0; i--) {
      const { id, table, name, type, lanes, rowBytes } = columns[i];
      const rows = capacities[tableIds[table]];
      const [from, to, used] = [words[directory.address + id], addresses[i], this.capacity(table) * rowBytes];
      if (from !== to) bytes.copyWithin(to, from, from + used);
      bytes.fill(0, to + used, Math.min(to + rows * rowBytes, firstNew));
      words[directory.address + id] = to;
      this.byId[id] = new arrayTypes[type](buffer, to, rows * lanes);
      (this.views[table] as Record<string, unknown>)[name] = this.byId[id];
    }
    words.set(capacities, directory.capacity);
  }

  private growTo(bytes: number): void {
    const missing = Math.ceil((bytes - this.wasm.buffer.byteLength) / WASM_PAGE);
    if (missing <= 0) return;
    try {
      if (bytes > MAX_BYTES) throw new RangeError();
      this.wasm.grow(missing);
    } catch (cause) {
      throw new TroupeError(
        'limit',
        `There is no memory for a stage of ${Math.round(bytes / 2 ** 20)} MiB. Use fewer actors.`,
        { cause },
      );
    }
  }
}

/** Empty view objects, for a {@link Memory} to fill. */
export function createViews(): AllViews {
  const empty = (name: TableName) => Object.fromEntries(Object.keys(tables[name].columns).map((key) => [key, null]));
  return Object.fromEntries(tableNames.map((name) => [name, empty(name)])) as unknown as AllViews;
}

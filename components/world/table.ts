/** The typed array behind each column type. */
export const arrayTypes = {
  u8: Uint8Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  f32: Float32Array,
  f64: Float64Array,
} as const;

/** The type of one element of a column. */
export type ColumnType = keyof typeof arrayTypes;

/** What a column holds, apart from its type. */
export interface ColumnOptions {
  /** The value in a new row; 0 unless given. */
  initial?: number | readonly number[];
  /** Elements in a row; 1 unless given. */
  lanes?: number;
  /** The `Dirty` bits that a write sets. */
  invalidates?: number;
  /** Makes the column an actor property of the same name. A list is an enumeration, stored by index. */
  property?: 'number' | 'length' | 'color' | 'boolean' | readonly string[];
  /** The property takes `'auto'`, stored as NaN. */
  auto?: boolean;
  /** The smallest value that the property takes. */
  min?: number;
  /** The largest value that the property takes. */
  max?: number;
}

/** One column's declaration. */
export interface Column<Type extends ColumnType = ColumnType> extends ColumnOptions {
  type: Type;
}

/** Whether a column is a property that can be read and written in bulk, as numbers. */
export const isNumericProperty = ({ property }: Column): boolean =>
  property === 'number' || property === 'length' || property === 'color';

/**
 * What a table's rows stand for, which settles when it grows.
 * - `actor`: a row an actor, reset when the actor is made.
 * - `actor-output`: a row an actor, never reset: it still describes the last frame after its id is reused.
 * - `clock`: a row for each tween, which is also the row of its clock if it is the clock's first.
 * - `list`: rows that its user counts, reserves or takes from a pool. There is always room for row 0.
 */
export type Rows = 'actor' | 'actor-output' | 'clock' | 'list';

/** A set of columns with the same rows. */
export interface Table<Columns extends Record<string, Column> = Record<string, Column>> {
  rows: Rows;
  columns: Columns;
}

/** A table's columns as typed arrays. The object lasts, but its arrays are replaced when the memory grows. */
export type Views<T extends Table> = {
  readonly [Name in keyof T['columns']]: InstanceType<(typeof arrayTypes)[T['columns'][Name]['type']]>;
};

/** Declares a column. */
export const column = <Type extends ColumnType>(type: Type, options?: ColumnOptions): Column<Type> => ({
  type,
  ...options,
});

/** Declares a table. Exported from a file in components/, it reaches the world and the kernels by its name. */
export const table = <Columns extends Record<string, Column>>(rows: Rows, columns: Columns): Table<Columns> => ({
  rows,
  columns,
});

/**
 * The directory at the start of the memory, in 32-bit words: each table's count and capacity, then each column's
 * address. It ends before `memoryBase` in asconfig.json.
 */
export const directory = { count: 16, capacity: 256, address: 512, end: 2048 } as const;

/**
 * Numbers every column, from 1, so that the generated accessors and the views agree. The actors' tables come first, since
 * they are the largest, and a table that grows moves those behind it.
 */
export function listColumns<Name extends string>(tables: Record<Name, Table>) {
  let id = 0;
  const rank = (name: Name) => (tables[name].rows.startsWith('actor') ? 0 : 1);
  const names = (Object.keys(tables) as Name[]).sort((a, b) => rank(a) - rank(b));
  return names.flatMap((table) =>
    Object.entries(tables[table].columns).map(([name, declared]) => ({
      // Every column gets all fields in one order, so that code which handles them sees one shape.
      type: declared.type,
      initial: declared.initial,
      lanes: declared.lanes ?? 1,
      invalidates: declared.invalidates ?? 0,
      property: declared.property,
      auto: declared.auto,
      min: declared.min,
      max: declared.max,
      table,
      name,
      id: ++id,
      rowBytes: arrayTypes[declared.type].BYTES_PER_ELEMENT * (declared.lanes ?? 1),
    })),
  );
}

/** A copy of one row of a column with so many lanes. Kernels leave their results in row 0. */
export const readRow = (cells: Float32Array, lanes: number, row = 0): number[] =>
  Array.from(cells.subarray(lanes * row, lanes * (row + 1)));

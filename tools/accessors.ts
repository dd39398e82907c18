import { directory, listColumns, type Table } from '../components/world/table.ts';

type Listed = ReturnType<typeof listColumns<string>>[number];

const word = (index: number) => index * 4;
const capitalise = (name: string) => name[0].toUpperCase() + name.slice(1);
const literal = (value: number) => String(value).replace('Infinity', '<f32>Infinity');

function columnAccessors({ name, type, id, lanes, rowBytes }: Listed, checked: boolean): string[] {
  const wide = type === 'u8' || type === 'u16' ? 'i32' : type;
  const [lane, offset] = lanes > 1 ? [', lane: i32', ` + <usize>lane * sizeof<${type}>()`] : ['', ''];
  const check = checked ? 'assert(<u32>row < <u32>capacity()); ' : '';
  const address = `load<usize>(${word(directory.address + id)}) + <usize>row * ${rowBytes}`;
  return [
    `export const ${name}Id: i32 = ${id};`,
    `@inline export function ${name}At(row: i32): usize { ${check}return ${address}; }`,
    `@inline export function ${name}(row: i32${lane}): ${wide} { return load<${type}>(${name}At(row)${offset}); }`,
    `@inline export function set${capitalise(name)}(row: i32${lane}, value: ${wide}): void { store<${type}>(${name}At(row)${offset}, value); }`,
  ];
}

function resetRow({ name, type, lanes, rowBytes, initial = 0 }: Listed): string[] {
  if (initial === 0 && rowBytes % 16 === 0) {
    return Array.from({ length: rowBytes / 16 }, (_, at) => `v128.store(${name}At(row), i32x4.splat(0), ${16 * at});`);
  }
  return Array.from({ length: lanes }, (_, lane) => {
    const value = typeof initial === 'number' ? initial : initial[lane];
    return `store<${type}>(${name}At(row), ${literal(value)}, ${lane} * sizeof<${type}>());`;
  });
}

/** A table with a `nextFree` column is a pool that kernels take rows from. Row 0 heads its list of free rows. */
const POOL_FUNCTIONS = [
  `export function take(): i32 {
    let row = nextFree(0);
    if (row) setNextFree(0, nextFree(row));
    else setCount((row = max(1, count())) + 1);
    reset(row);
    return row;
  }`,
  'export function release(row: i32): void { reset(row); setNextFree(row, nextFree(0)); setNextFree(0, row); }',
];

function tableAccessors(name: string, id: number, columns: Listed[], checked: boolean): string {
  const lines = [
    `@inline export function capacity(): i32 { return load<i32>(${word(directory.capacity + id)}); }`,
    `@inline export function count(): i32 { return load<i32>(${word(directory.count + id)}); }`,
    // Unsigned, so that the compiler drops the test for 0 rows.
    `@inline export function reserve(rows: i32): void { if (<u32>rows > <u32>capacity()) grow(${id}, rows); }`,
    `@inline export function setCount(rows: i32): void { reserve(rows); store<i32>(${word(directory.count + id)}, rows); }`,
    'export function push(): i32 { const row = count(); setCount(row + 1); return row; }',
    `export function reset(row: i32): void { ${columns.flatMap(resetRow).join(' ')} }`,
    ...(columns.some((column) => column.name === 'nextFree') ? POOL_FUNCTIONS : []),
    ...columns.flatMap((column) => columnAccessors(column, checked)),
  ];
  return `export namespace ${name} {\n  ${lines.join('\n  ')}\n}`;
}

/**
 * The AssemblyScript side of the column declarations: a namespace for each table, with `x(row)`, `setX(row, value)`,
 * `xAt(row)` and `xId` for each column, and the components' constants. A checked build asserts every row's bounds.
 */
export function writeAccessors(
  tables: Record<string, Table>,
  constants: Record<string, number | Record<string, number>>,
  checked: boolean,
): string {
  const columns = listColumns(tables);
  const names = Object.keys(tables);
  if (directory.address + columns.length >= directory.end) throw new Error('The column directory is full');
  const constant = (name: string, value: number) =>
    `export const ${name}: ${Number.isInteger(value) ? 'i32' : 'f32'} = ${value};`;
  const resets = names.filter((name) => tables[name].rows === 'actor').map((name) => `${name}.reset(row);`);
  return [
    '/** Moves columns: no address may be held across a call. */',
    'declare function grow(table: i32, rows: i32): void;',
    `@inline export function columnAt(id: i32): usize { return load<usize>(<usize>id << 2, ${word(directory.address)}); }`,
    ...Object.entries(constants).map(([name, value]) =>
      typeof value === 'number'
        ? constant(name, value)
        : `export namespace ${name} { ${Object.entries(value)
            .map((entry) => constant(...entry))
            .join(' ')} }`,
    ),
    ...names.map((name, id) =>
      tableAccessors(
        name,
        id,
        columns.filter(({ table }) => table === name),
        checked,
      ),
    ),
    `export function resetActorColumns(row: i32): void { ${resets.join(' ')} }`,
  ].join('\n');
}

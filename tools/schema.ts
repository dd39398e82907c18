import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isNumericProperty, type Table } from '../components/world/table.ts';

const isTable = (value: unknown): value is Table => typeof value === 'object' && value !== null && 'columns' in value;

function isConstant(value: unknown): value is number | Record<string, number> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return typeof value === 'number';
  return Object.values(value).every((member) => typeof member === 'number');
}

/** The module that gathers all tables, so that a component's file is the only place that names them. */
function writeSchema(tables: [name: string, table: Table, file: string][]): string {
  const numericProperties = tables.flatMap(([, { columns }]) =>
    Object.keys(columns).filter((name) => isNumericProperty(columns[name])),
  );
  return [
    ...tables.map(([name, , file]) => `import { ${name} } from '../${file}';`),
    `export const tables = { ${tables.map(([name]) => name).join(', ')} };`,
    `export type NumericProperty = ${numericProperties.map((name) => `'${name}'`).join(' | ')};\n`,
  ].join('\n');
}

/** Collects the tables and the numeric constants that the files in components/ export. */
export async function readComponents() {
  const found: [name: string, value: unknown, file: string][] = [];
  for (const file of readdirSync('components').sort()) {
    if (!file.endsWith('.ts')) continue;
    const module: Record<string, unknown> = await import(pathToFileURL(`components/${file}`).href);
    for (const [name, value] of Object.entries(module)) found.push([name, value, file]);
  }
  // The big tables come first in the memory, so that they stay put when a small one grows.
  const order = ['actor', 'actor-output', 'clock', 'list'];
  const tables = found
    .filter((entry): entry is [string, Table, string] => isTable(entry[1]))
    .sort((a, b) => order.indexOf(a[1].rows) - order.indexOf(b[1].rows));
  return {
    tables: Object.fromEntries(tables.map(([name, table]) => [name, table])),
    constants: Object.fromEntries(found.flatMap(([name, value]) => (isConstant(value) ? [[name, value]] : []))),
    schema: writeSchema(tables),
  };
}

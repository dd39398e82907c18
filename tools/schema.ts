import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { arrayTypes, type Table } from '../components/world/table.ts';

const isTable = (value: unknown): value is Table => typeof value === 'object' && value !== null && 'columns' in value;

function isConstant(value: unknown): value is number | Record<string, number> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return typeof value === 'number';
  return Object.values(value).every((member) => typeof member === 'number');
}

/** A table's declaration again, without the initial values: only the kernels set those. */
function restate({ rows, columns }: Table): string {
  const members = Object.entries(columns).map(([name, { type, initial: _, ...options }]) => {
    const rest = Object.entries(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    return `${name}: ${rest.length ? `column('${type}', { ${rest.join(', ')} })` : type}`;
  });
  return `table('${rows}', { ${members.join(', ')} })`;
}

/** The module that gives the memory all tables, as one literal. Their types, and so their doc comments, are the sources'. */
function writeSchema(tables: [name: string, table: Table, file: string][]): string {
  return [
    "import { column, table } from '../world/table.ts';",
    ...tables.map(([name, , file]) => `import type { ${name} } from '../${file}';`),
    ...Object.keys(arrayTypes).map((type) => `const ${type} = column('${type}');`),
    `type Tables = { ${tables.map(([name]) => `${name}: typeof ${name}`).join('; ')} };`,
    `export const tables: Tables = {\n${tables.map(([name, declared]) => `  ${name}: ${restate(declared)},\n`).join('')}};\n`,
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

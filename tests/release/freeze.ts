/**
 * Records a built package's declarations, without their comments, as those that every later version must honour.
 * At a release: `npm run build && npm run freeze`. An argument names another checkout to record.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseSync } from 'vite';
import { bundleDeclarations } from '../../tools/declarations.ts';
import { root } from '../../tools/entries.ts';

const checkout = resolve(process.argv[2] ?? root);
const record = join(root, 'tests/release/declarations');

function withoutComments(code: string): string {
  const { comments } = parseSync('file.d.ts', code);
  const bare = comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), code);
  return bare.replace(/^\s*\n/gm, '');
}

const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((subpath) => exports[subpath].types)
  .map((subpath) => [
    subpath.slice(2) || 'index',
    { types: join(checkout, exports[subpath].types), module: join(checkout, exports[subpath].default) },
  ]);
const files = await bundleDeclarations(Object.fromEntries(entries));
rmSync(record, { recursive: true, force: true });
mkdirSync(join(record, 'types'), { recursive: true });
for (const [path, code] of files) writeFileSync(join(record, path), withoutComments(code));

/**
 * Builds the kernels: generates their accessors from components/, and compiles wasm/ if anything has changed.
 * With KERNELS=checked in the environment, the build has assertions and bounds checks.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAccessors } from './accessors.ts';
import { readComponents } from './schema.ts';

const target = process.env.KERNELS === 'checked' ? 'checked' : 'release';
const WORK = '.cache/kernels';
/** The hash of all that the last build was made from. */
const STAMP = 'components/generated/stamp';
/** What decides the binary besides the sources. The lock file has the compiler's version. */
const RECIPE = ['package-lock.json', 'asconfig.json', 'tools/kernels.ts', 'tools/compile-kernels.ts'];

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** TypeScript allows no decorator on a function, so the sources put `@inline` at the end of its doc comment. */
const withDecorators = (source: string) => source.replaceAll(/@inline(\s*)\*\//g, '$1*/ @inline');

const { tables, constants, schema } = await readComponents();
write('components/generated/schema.ts', schema);
write('wasm/generated/columns.ts', writeAccessors(tables, constants, target === 'checked'));

const files = readdirSync('wasm', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join('wasm', file))
  .sort();
const inputs = [target, ...[...RECIPE, ...files].map((file) => readFileSync(file))];
const stamp = createHash('sha256').update(inputs.join()).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) {
  // A build that is interrupted must not leave the last one's stamp beside its own binary.
  for (const path of [STAMP, WORK]) rmSync(path, { recursive: true, force: true });
  for (const file of files) write(join(WORK, file), withDecorators(readFileSync(file, 'utf8')));
  copyFileSync('asconfig.json', join(WORK, 'asconfig.json'));
  // The compiler is imported before tsx, whose loader would take many seconds to read it.
  const imports = ['--import', 'assemblyscript/asc', '--import', 'tsx'];
  const { status } = spawnSync(process.execPath, [...imports, 'tools/compile-kernels.ts', WORK, target], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
  write(STAMP, stamp);
}

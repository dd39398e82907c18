/**
 * Compiles the kernels in a folder for one target of its asconfig.json. It writes the binary as a base64 module, and
 * the types of the kernels and of the functions that they call in JavaScript. kernels.ts runs it.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const [folder, target] = process.argv.slice(2);
const read = (file: string) => readFileSync(join(folder, file), 'utf8');

/** The signatures of the functions that a text declares, as members of an interface. Every argument is a number. */
function signaturesIn(text: string): string {
  const numeric = text.replaceAll(/: (boolean|bool|[iuf]\d+|usize)\b/g, ': number');
  const found = numeric.matchAll(/declare function (\w+\([^)]*\): \w+;)/g);
  return Array.from(found, ([, signature]) => `  ${signature}\n`).join('');
}

const options = ['--baseDir', resolve(folder), '--target', target, '--outFile', 'kernels.wasm', '--bindings', 'raw'];
if ((await asc.main(options, { stderr: process.stderr })).error) process.exit(1);

const binary = readFileSync(join(folder, 'kernels.wasm'));
const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => /^wasm.+\.ts$/.test(file));
const exported = signaturesIn(read('kernels.d.ts').replaceAll('export function', 'declare function'));
writeFileSync('components/generated/binary.ts', `export const binary: string = '${binary.toString('base64')}';\n`);
writeFileSync(
  'components/generated/kernels.ts',
  `export interface Kernels {\n  memory: WebAssembly.Memory;\n${exported}}\n` +
    `export interface Host {\n${signaturesIn(sources.map(read).join('\n'))}}\n`,
);
console.log(`Kernels (${target}): ${binary.length} bytes`);

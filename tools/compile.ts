/** Compiles the kernels in a folder for a target of its asconfig.json, and writes them as modules. kernels.ts runs it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import { spell } from './spelling.ts';
import { split } from './split.ts';

const [folder, target] = process.argv.slice(2);
const read = (file: string) => readFileSync(join(folder, file), 'utf8');
const write = (file: string, ...lines: string[]) => writeFileSync(`components/generated/${file}`, lines.join('\n'));

/** The names that a file of export lists gives. */
function exportedBy(file: string): string[] {
  return Array.from(read(file).matchAll(/^export (?:\* from '(.+)'|\{([^}]+)\}|function (\w+))/gm)).flatMap(
    ([, path, list, name]) => (path ? exportedBy(join(dirname(file), `${path}.ts`)) : (list?.match(/\w+/g) ?? name)),
  );
}

/** The members of an interface, for those of the functions declared in a text that have a short name. */
function signatures(text: string, names: Record<string, string>): string {
  return Array.from(text.matchAll(/(?:export|declare) function (\w+)(\([^)]*\): \w+);/g))
    .filter(([, name]) => name in names)
    .map(([, name, types]) => `  ${name}${types.replaceAll(/: (boolean|bool|[iuf]\d+|usize)\b/g, ': number')};\n`)
    .join('');
}

/** A function that gives an instance's exports their names in the source. */
function writeNaming(type: string, names: Record<string, string>): string {
  const members = Object.entries(names).map(([name, short]) => `${name}: exports.${short}`);
  return `export const name${type} = (exports: WebAssembly.Exports) => ({ exports, ${members.join(', ')} }) as ${type};`;
}

const writeSpelling = (name: string, spelling: unknown[]) =>
  `export const ${name}: [string, string, string, number] = ${JSON.stringify(spelling)};`;

const options = ['--baseDir', resolve(folder), '--target', target, '--outFile', 'kernels.wasm', '--bindings', 'raw'];
if ((await asc.main(options, { stderr: process.stderr })).error) process.exit(1);

const whole = readFileSync(join(folder, 'kernels.wasm'));
const { host, core, extras } = split(whole, exportedBy('wasm/extras.ts'), target === 'checked');
const { spellings, words } = spell([core.bytes, extras.bytes]);
const declarations = read('kernels.d.ts');
const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => /^wasm.+\.ts$/.test(file));
const callOuts = Object.entries(host).map(
  ([name, short]) => `${short}: (...values: Parameters<Host['${name}']>) => host.${name}(...values)`,
);

write('binary.ts', `export const words: number[][] = ${JSON.stringify(words)};`, writeSpelling('binary', spellings[0]));
write('extra-binary.ts', writeSpelling('extraBinary', spellings[1]));
write(
  'kernels.ts',
  'interface Instance {\n  exports: WebAssembly.Exports;\n}',
  `export interface Kernels extends Instance {\n  memory: WebAssembly.Memory;\n${signatures(declarations, core.exports)}}`,
  `export interface ExtraKernels extends Instance {\n${signatures(declarations, extras.exports)}}`,
  'export interface Host {\n  abort(message: number, file: number, line: number): void;',
  `${signatures(sources.map(read).join('\n'), host)}}`,
  writeNaming('Kernels', core.exports),
  writeNaming('ExtraKernels', extras.exports),
  `export const callOuts = (host: Host) => ({ ${callOuts.join(', ')} });`,
);
console.log(`Kernels (${target}): ${core.bytes.length} bytes, and ${extras.bytes.length} of extras`);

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

/** The type of each function that a text declares, by its name. */
function typesIn(text: string): Record<string, string> {
  const numeric = text.replaceAll(/: (boolean|bool|[iuf]\d+|usize)\b/g, ': number');
  const found = numeric.matchAll(/(?:export|declare) function (\w+)(\([^)]*\)): (\w+);/g);
  return Object.fromEntries(Array.from(found, ([, name, parameters, result]) => [name, `${parameters} => ${result}`]));
}

/** A function that adds to an instance's exports their names in the source, and the type of its result. */
function writeNaming(type: string, names: Record<string, string>, types: Record<string, string>): string {
  const members = Object.entries(names).map(([name, short]) => `  ${name}: exports.${short} as ${types[name]},\n`);
  const naming = `export const name${type} = (exports: WebAssembly.Exports) => ({\n  ...exports,\n${members.join('')}});`;
  return `${naming}\nexport type ${type} = ReturnType<typeof name${type}>;`;
}

const writeSpelling = (name: string, spelling: unknown[]) =>
  `export const ${name}: [string, string, string, number] = ${JSON.stringify(spelling)};`;

const options = ['--baseDir', resolve(folder), '--target', target, '--outFile', 'kernels.wasm', '--bindings', 'raw'];
if ((await asc.main(options, { stderr: process.stderr })).error) process.exit(1);

const whole = readFileSync(join(folder, 'kernels.wasm'));
const { host, core, extras } = split(whole, exportedBy('wasm/extras.ts'), target === 'checked');
const { spellings, words } = spell([core.bytes, extras.bytes]);
const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => /^wasm.+\.ts$/.test(file));
const types = typesIn(['kernels.d.ts', ...sources].map(read).join('\n'));
const served = Object.keys(host).filter((name) => name !== 'abort');
// Only a checked build has assertions.
const abort = "(...values: number[]) => { throw new Error('A kernel assertion failed at line ' + values[2]); }";
const callOut = (name: string) => `(...values: Parameters<Host['${name}']>) => host.${name}(...values)`;
const callOuts = Object.entries(host).map(([name, short]) => `${short}: ${name === 'abort' ? abort : callOut(name)}`);

write('binary.ts', `export const words: number[][] = ${JSON.stringify(words)};`, writeSpelling('binary', spellings[0]));
write('extra-binary.ts', writeSpelling('extraBinary', spellings[1]));
write(
  'kernels.ts',
  writeNaming('Kernels', core.exports, { ...types, memory: 'WebAssembly.Memory' }),
  writeNaming('ExtraKernels', extras.exports, types),
  `export interface Host {\n${served.map((name) => `  ${name}: ${types[name]};\n`).join('')}}`,
  `export const callOuts = (host: Host) => ({ ${callOuts.join(', ')} });`,
);
console.log(`Kernels (${target}): ${core.bytes.length} bytes, and ${extras.bytes.length} of extras`);

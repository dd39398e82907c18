/**
 * Runs every fuzzer in its long mode, on kernels with assertions and bounds checks. Arguments name tests to run instead.
 * `--operations 1000000` has each random-operation test play that many. Given alone, it runs only the model in Node.
 */
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';

const MODEL = 'tests/reliability/model';
const FUZZERS = [
  ...['reliability/model', 'react/random', 'widgets/random-use', 'browser/damage', 'browser/crowd'],
  ...['reliability/parsers', 'script/fuzz', 'assets/fuzz', 'content/svg-size'],
  ...['looks/ellipse', 'looks/gradients', 'looks/shadows', 'actors/css-color', 'assets/flipbook', 'script/syntax'],
  ...['painting/picking', 'reliability/sweep', 'reliability/extremes', 'reliability/demo-leaks', 'tests/package'],
];

function run(command: string, variables: Record<string, string>): number {
  return spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...variables } }).status ?? 1;
}

const { values, positionals } = parseArgs({ options: { operations: { type: 'string' } }, allowPositionals: true });
const { operations } = values;
if (operations !== undefined && !/^[1-9]\d*$/.test(operations)) {
  console.error(`--operations must be a whole number, such as 1000000, not "${operations}".`);
  process.exit(1);
}
const tests = positionals.length > 0 ? positionals : operations ? [MODEL] : FUZZERS;
const mode = { FUZZ: 'long', ...(operations && { FUZZ_OPERATIONS: operations }) };
const status = run('npm run kernels', { KERNELS: 'checked' }) || run(`npx vitest run ${tests.join(' ')}`, mode);
// The checked kernels are slow, and must not be what a demo or a benchmark finds.
process.exit(run('npm run kernels', { KERNELS: 'release' }) || status);

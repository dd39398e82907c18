import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../tools/entries.ts';

/** Runs a program and returns its output. A failure's message has the output too. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const shell = program === 'npm' && process.platform === 'win32';
  try {
    return (await promisify(execFile)(program, args, { cwd, shell, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** What spares a build from compiling the kernels again. It must still run their script, which writes their tables. */
const COMPILED = ['stamp', 'binary.ts', 'kernels.ts'].map((name) => `components/generated/${name}`);

/** Copies the working tree's sources, so that building the package leaves the checkout alone. */
export async function copySources(to: string): Promise<void> {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of [...files.split('\0'), ...COMPILED]) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(to, file));
  }
}

/** The development packages that building the package needs. */
const BUILD_TOOLS =
  /^(@types\/(culori|node|react.*)|assemblyscript|react(-reconciler)?|rolldown.*|tsx|typescript|vite)$/;

/**
 * Takes the tests' own packages, such as browsers' drivers and the benchmark's peers, out of a copy of the sources. npm
 * installs all development packages to build from a git URL, and unpacking those would take most of a minute.
 */
export function keepOnlyBuildTools(folder: string): void {
  const file = join(folder, 'package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  const tools = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.test(name));
  const overrides = Object.entries(manifest.overrides).filter(([name]) => BUILD_TOOLS.test(name));
  const kept = { devDependencies: Object.fromEntries(tools), overrides: Object.fromEntries(overrides) };
  writeFileSync(file, JSON.stringify({ ...manifest, ...kept }));
}

/** A package at the version that the repository has, which npm's cache therefore holds. */
const asInstalled = (name: string) =>
  `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`;

/**
 * Makes an application in a new folder from one of tests/package, and installs the package into it from a tarball or a
 * git URL, with some other packages.
 */
export async function createApp(
  folder: string,
  source: string,
  template = 'app',
  others: string[] = [],
): Promise<void> {
  mkdirSync(folder);
  cpSync(join(root, 'tests/package', template), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'app', private: true, type: 'module' }));
  await run(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source,
    ...others.map(asInstalled),
  );
}

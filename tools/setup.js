// Installs the locked packages when any is missing, so that each npm script works on a fresh clone.
// Its arguments are the folders whose packages are wanted, by default the repository's own.
// It runs before anything is installed, and so uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function readJson(...path) {
  const file = join(...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** The locked packages that are absent or at another version. Optional ones differ by platform. */
function missingPackages(folder) {
  return Object.entries(readJson(folder, 'package-lock.json').packages)
    .filter(
      ([path, locked]) =>
        path && !locked.optional && readJson(folder, path, 'package.json')?.version !== locked.version,
    )
    .map(([path]) => path);
}

function install(folder, missing) {
  // npm ci empties node_modules first, which would break whoever else uses a linked one.
  if (lstatSync(join(folder, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`node_modules is a link to an install that lacks ${missing[0]}. Update it, or remove the link.`);
    return 1;
  }
  // An install that only lacks a few packages is completed, which is much quicker than starting afresh.
  const verb = existsSync(join(folder, 'node_modules/.package-lock.json')) ? 'install --no-save' : 'ci';
  console.log(`Installing packages with npm ${verb}`);
  // The scripts that call this one build what they need, so the package's own "prepare" is left out.
  const command = `npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund`;
  return spawnSync(command, { cwd: folder, stdio: 'inherit', shell: true }).status ?? 1;
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['.']) {
  const folder = join(root, name);
  const missing = missingPackages(folder);
  if (missing.length > 0) process.exitCode ||= install(folder, missing);
}

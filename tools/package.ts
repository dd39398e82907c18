/** Builds dist/: one module for each source file, so that bundlers can drop what is unused, and one plain script. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'vite';
import { shakeDeclarations } from './declarations.ts';
import { entrySources, NAMES_FILE, root } from './entries.ts';
import { buildModules } from './modules.ts';

const dist = join(root, 'dist');

/** The main entry point with its dependencies, as the global `Troupe`. */
async function buildScript(): Promise<void> {
  const postBanner =
    '/*! Troupe, MIT licence. It holds other libraries, whose licences are in licenses.md beside it. */';
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: {
      target: 'es2022',
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      lib: { entry: join(dist, 'engine/index.js'), name: 'Troupe', formats: ['iife'], fileName: () => 'troupe.min.js' },
      // Error messages name objects by their classes.
      rolldownOptions: { output: { postBanner, keepNames: true } },
    },
  });
}

rmSync(dist, { recursive: true, force: true });
const tsc = join(root, 'node_modules/typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.package.json')], { stdio: 'inherit' });
const declarationOf = (source: string) => join(dist, relative(root, source)).replace(/\.ts$/, '.d.ts');
shakeDeclarations(dist, Object.values(entrySources()).map(declarationOf));
const declarationFiles = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.d.ts'),
);
const names = await buildModules(
  dist,
  declarationFiles.map((file) => join(dist, file)),
);
mkdirSync(dirname(NAMES_FILE), { recursive: true });
writeFileSync(NAMES_FILE, JSON.stringify(names));
await buildScript();

/** Builds dist/: one module and source map for each source file, the declarations, and one plain script. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { bundleDeclarations } from './declarations.ts';
import { entryModules, root } from './entries.ts';

const dist = join(root, 'dist');

/** The `declarationDir` of tsconfig.package.json. */
const declarations = join(root, '.cache/declarations');

/** Writes the modules to dist/, and each one's declarations to a scratch folder. */
function compile(): void {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.package.json')], { stdio: 'inherit' });
}

/**
 * Keeps only the declarations that the entry points lead to. The others describe the engine's insides, and are not
 * valid without the internal members that they name.
 */
async function writeDeclarations(): Promise<void> {
  const entries = Object.values(entryModules()).map((path) => [
    path,
    { types: join(declarations, `${path}.d.ts`), module: join(dist, `${path}.js`) },
  ]);
  for (const [path, code] of await bundleDeclarations(Object.fromEntries(entries))) {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), code);
  }
}

/** Bundles the main entry point with its dependencies, as the global `Troupe`. */
async function bundleScript(): Promise<void> {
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

for (const folder of [dist, declarations]) rmSync(folder, { recursive: true, force: true });
compile();
await writeDeclarations();
await bundleScript();

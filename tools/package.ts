/** Builds dist/: one module and source map for each source file, the declarations, and one plain script. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build as rolldown } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { build as vite } from 'vite';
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
 * Keeps the declarations that the entry points lead to. The others describe the engine's insides, and are not valid
 * without the `@internal` members that they name. What entry points share goes into a file that they all import, so
 * that each class is declared once.
 */
async function bundleDeclarations(): Promise<void> {
  const entries = Object.values(entryModules()).map((module) => [`${module}.d`, join(declarations, `${module}.d.ts`)]);
  await rolldown({
    input: Object.fromEntries(entries),
    external: /^[@a-z][^:]+$/,
    plugins: [dts({ dtsInput: true, tsconfig: false })],
    experimental: { attachDebugInfo: 'none' },
    output: { dir: dist, chunkFileNames: 'types/[name].js', minifyInternalExports: false },
  });
}

/** Bundles the main entry point with its dependencies, as the global `Troupe`. */
async function bundleScript(): Promise<void> {
  const postBanner =
    '/*! Troupe, MIT licence. It holds other libraries, whose licences are in licenses.md beside it. */';
  await vite({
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
await bundleDeclarations();
await bundleScript();

/** Builds dist/: one module for each source file, so that bundlers can drop what is unused, and one plain script. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'vite';
import { shakeDeclarations } from './declarations.ts';
import { entrySources, root } from './entries.ts';
import { compactShaders, SHADER_MODULES } from './shaders.ts';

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
for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  const path = join(dist, file);
  if (SHADER_MODULES.test(path)) writeFileSync(path, compactShaders(readFileSync(path, 'utf8')));
}
// A bundle has its modules in the order of the imports. Amid the code, the binaries would cost gzip 1 kB in lost matches.
const main = join(dist, 'engine/index.js');
const binaries = ['binary', 'extra-binary'].map((name) => `import '../components/generated/${name}.js';\n`);
writeFileSync(main, binaries.join('') + readFileSync(main, 'utf8'));
const declarationOf = (source: string) => join(dist, relative(root, source)).replace(/\.ts$/, '.d.ts');
shakeDeclarations(dist, Object.values(entrySources()).map(declarationOf));
await buildScript();

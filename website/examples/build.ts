import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { pages } from '../../tests/manual/pages.ts';
import { sampleFiles } from '../../tests/manual/sample-files.ts';
import { entryAliases, root } from '../../tools/entries.ts';
import { liveExamplesOf } from './live.ts';

const folder = join(root, 'website/examples');

/** Builds the page that runs the examples, with a chunk for each of them and the files that they load. */
export async function buildExamples(outDir: string): Promise<void> {
  const modules = join(folder, 'generated');
  rmSync(modules, { recursive: true, force: true });
  mkdirSync(modules);
  // The repository's manifest says that modules have no side effects, and the bundler would drop these.
  writeFileSync(join(modules, 'package.json'), JSON.stringify({ type: 'module', sideEffects: true }));
  for (const { id, block, code } of pages.flatMap(liveExamplesOf)) {
    writeFileSync(join(modules, `${id}.${block.language}`), `${code}export {};\n`);
  }
  await build({
    root: folder,
    base: './',
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: entryAliases() },
    oxc: { jsx: { runtime: 'automatic' } },
    // Messages name objects by their classes.
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: 2000, rolldownOptions: { output: { keepNames: true } } },
  });
  for (const [name, content] of Object.entries(sampleFiles())) writeFileSync(join(outDir, name), content);
}

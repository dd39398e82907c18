import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { entryAliases, entrySources, root } from '../../../tools/entries.ts';
import type { Entry } from '../scenario.ts';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/runner/page.js"></script>';

/** Without isolation, the browser rounds `performance.now()` to a tenth of a millisecond. */
const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const config = { root, configFile: false, logLevel: 'error' } as const;

/** Builds the `input` modules for production into `outDir`, with `troupe-engine` standing for a checkout's sources. */
function bundle(input: Record<string, string>, outDir: string, checkout: string, sourcemap: boolean) {
  return build({
    ...config,
    base: './',
    resolve: { alias: entryAliases(entrySources(checkout)) },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      sourcemap,
      // Names are kept, so that a profile can be read.
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        // An export that another checkout lacks then fails only the scenes that use it.
        shimMissingExports: checkout !== root,
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}

/** Returns a function that gives the source file and line of a place in a served script, if it has a source map. */
function createLocator(siteDir: string) {
  const maps = new Map<string, SourceMap>();
  return ({ url, lineNumber, columnNumber }: { url: string; lineNumber: number; columnNumber: number }) => {
    if (!url.startsWith('http')) return '';
    const file = join(siteDir, `${new URL(url).pathname}.map`);
    if (!existsSync(file)) return '';
    if (!maps.has(file)) maps.set(file, new SourceMap(JSON.parse(readFileSync(file, 'utf8'))));
    const origin = maps.get(file).findEntry(lineNumber, columnNumber);
    if (!('originalSource' in origin)) return '';
    return `${relative(root, resolve(dirname(file), origin.originalSource))}:${origin.originalLine + 1}`;
  };
}

/** Builds the timing page and the entries' modules, and serves them on a free loopback port. */
export async function serveSite(entries: Entry[], { sourcemap = false } = {}) {
  const checkouts = [...new Set(entries.map(({ checkout = root }) => checkout))];
  const modules = [...new Set(entries.map(({ module }) => module.href))];
  const folderOf = (checkout: string) => `checkout-${checkouts.indexOf(checkout)}`;
  const nameOf = (module: URL) => `contestant-${modules.indexOf(module.href)}`;
  mkdirSync(join(root, '.cache'), { recursive: true });
  const siteDir = mkdtempSync(join(root, '.cache/site-'));
  const remove = () => rmSync(siteDir, { recursive: true, force: true });
  try {
    await bundle({ page: fileURLToPath(new URL('./page.ts', import.meta.url)) }, join(siteDir, 'runner'), root, false);
    for (const checkout of checkouts) {
      const own = entries.filter((entry) => (entry.checkout ?? root) === checkout);
      const input = Object.fromEntries(own.map(({ module }) => [nameOf(module), fileURLToPath(module)]));
      await bundle(input, join(siteDir, folderOf(checkout)), checkout, sourcemap);
    }
  } catch (error) {
    remove();
    throw error;
  }
  writeFileSync(join(siteDir, 'index.html'), PAGE);
  const server = await preview({
    ...config,
    build: { outDir: siteDir },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATED },
  });
  return {
    url: server.resolvedUrls.local[0],
    pathOf: ({ module, checkout = root }: Entry) => `/${folderOf(checkout)}/${nameOf(module)}.js`,
    locate: createLocator(siteDir),
    close: () => server.close().then(remove),
  };
}

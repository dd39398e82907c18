import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer, type Plugin } from 'vite';
import { entryAliases, entrySources, root } from '../../../tools/entries.ts';

const BLANK_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Troupe</title>
<style>body { margin: 0 } canvas { display: block; width: 100vw; height: 100vh }</style>
<canvas></canvas>
<script type="module" src="/tests/browser/harness/blank-page.ts"></script>
</html>`;

const blankPage: Plugin = {
  name: 'blank-page',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (request.url === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK_PAGE);
      else if (request.url === '/empty') response.writeHead(200, { 'content-type': 'text/html' }).end();
      else if (request.url === '/favicon.ico') response.writeHead(204).end();
      else next();
    });
  },
};

/** React's modules are CommonJS, which Vite must convert. They stay out of the engine's bundle, so a page has one React. */
const REACT = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'react-reconciler',
  'react-reconciler/constants.js',
];

/** Bundles the engine once, because fetching its modules one by one would cost every test far more than the test. */
async function bundleEngine(outDir: string) {
  const sources = Object.entries(entrySources());
  const fileOf = (name: string) => name.replaceAll('/', '-');
  const entry = Object.fromEntries(sources.map(([name, source]) => [fileOf(name), source]));
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: { outDir, minify: false, lib: { entry, formats: ['es'] }, rolldownOptions: { external: REACT } },
  });
  return Object.fromEntries(sources.map(([name]) => [name, join(outDir, `${fileOf(name)}.js`)]));
}

/** Vite would otherwise append a source map, several times the size of the code, to each bundle. */
const withoutSourceMaps = (folder: string): Plugin => ({
  name: 'without-source-maps',
  transform: (code, id) => (id.startsWith(folder.replaceAll('\\', '/')) ? { code, map: { mappings: '' } } : null),
});

/** PixiJS as one file. Its modules are too many to fetch, and some of its dependencies are not ES modules. */
const PIXI_BUNDLE = { find: /^pixi\.js$/, replacement: join(root, 'node_modules/pixi.js/dist/pixi.min.mjs') };

/** Serves the repository on a free loopback port, with a blank page for the engine at `/`. */
export async function serveRepository() {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/browser-'));
  const server = await createServer({
    root,
    configFile: false,
    cacheDir: join(folder, 'vite'),
    logLevel: 'warn',
    appType: 'mpa',
    plugins: [blankPage, withoutSourceMaps(folder), withoutSourceMaps(join(root, 'node_modules'))],
    resolve: { alias: [...entryAliases(await bundleEngine(folder)), PIXI_BUNDLE] },
    // Finding a new dependency makes Vite reload the page, which would break the test that is using it.
    optimizeDeps: { noDiscovery: true, include: REACT },
    server: { host: '127.0.0.1', port: 0, watch: null, forwardConsole: false },
  });
  await server.listen();
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    async close() {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

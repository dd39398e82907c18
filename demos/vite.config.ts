import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { entryAliases, root } from '../tools/entries.ts';

const demos = join(root, 'demos');
const pages = ['.', ...readdirSync(demos)].map((folder) => join(demos, folder, 'index.html')).filter(existsSync);

export default defineConfig({
  // Relative links let the built site live in any folder of any static host.
  base: './',
  appType: 'mpa',
  cacheDir: join(root, '.cache/demos'),
  resolve: { alias: entryAliases() },
  build: {
    outDir: join(root, 'site/demos'),
    emptyOutDir: true,
    // three.js, which one demo uses, is over the usual limit.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { input: [...pages, join(demos, 'source.html')] },
  },
});

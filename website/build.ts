// Builds the manual, the reference, the examples and the demos as one static site: `npm run site -- --base /troupe/`.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { root } from '../tools/entries.ts';
import { buildExamples } from './examples/build.ts';
import { writePages } from './manual.ts';

const { base } = parseArgs({ options: { base: { type: 'string', default: '/' } } }).values;
if (!/^\/([\w.~-]+\/)*$/.test(base)) {
  console.error(`--base must be a path that starts and ends with a slash, such as /troupe/, not "${base}".`);
  process.exit(1);
}

const site = join(root, 'site');
const vitepress = join(root, 'website/vitepress');

writePages(join(vitepress, 'generated'));
// VitePress empties the site's folder, so it goes first.
const command = ['node_modules/vitepress/bin/vitepress.js', 'build', '--base', base, '--outDir', site];
execFileSync(process.execPath, command, { cwd: vitepress, stdio: 'inherit' });
await buildExamples(join(site, 'examples'));
await build({ root: join(root, 'demos'), logLevel: 'warn' });
console.log(
  `The site is in site/. Serve that folder at ${base}, as \`npx vite preview --outDir site --base ${base}\` does.`,
);

// Lays the README, the manual and the reference out as the pages of one site.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pages, readProse } from '../tests/manual/pages.ts';
import { root } from '../tools/entries.ts';
import { withLiveExamples } from './examples/embed.ts';
import { withExports } from './reference/exports.ts';
import { printIndex, printTopic } from './reference/print.ts';
import { topics } from './reference/topics.ts';

/** The page above the reference. Its last section is for readers of the repository, and gives way to the index. */
const API = 'docs/api.md';
const WITHOUT_SITE = /^## Without the site\n[\s\S]*/m;

/** The files that have other names on the site. */
const RENAMED: Record<string, string> = { 'README.md': 'index.md', LICENSE: 'licence.md' };

/** Points a page's links at the site's names for their files. A file that is not on the site is named instead. */
function withSiteLinks(page: string, text: string): string {
  const folder = posix.dirname(page);
  return text.replace(/\[([^\][]+)\]\((?!https?:)([\w./-]+)(#[\w-]*)?\)/g, (link, label, path, anchor = '') => {
    const file = posix.join(folder, path);
    if (file in RENAMED) return `[${label}](${posix.relative(folder, RENAMED[file])}${anchor})`;
    const isElsewhere = !pages.includes(file) && !file.startsWith('docs/') && existsSync(join(root, file));
    return isElsewhere ? `${label} (\`${file}\`)` : link;
  });
}

/** The sidebars. The manual's follows the README's tables of pages, so it has their groups and their order. */
function sidebars() {
  const tables = readProse('README.md').match(/(^\|.*\n)+/gm) ?? [];
  const manual = tables.flatMap((table) => {
    const rows = table.matchAll(/^\| \[(.+?)\]\(([\w/-]+\.md)\)/gm);
    const items = Array.from(rows, ([, text, page]) => ({ text, link: `/${page}` }));
    return items.length > 0 ? [{ text: table.split('|')[1].trim(), items }] : [];
  });
  const items = topics.map(({ title, page }) => ({ text: title, link: `/docs/reference/${page}.md` }));
  const reference = [{ text: 'Reference', link: `/${API}`, items }];
  return { '/docs/reference/': reference, '/docs/api': reference, '/': manual };
}

/** Writes all that VitePress reads into a folder. */
export function writePages(folder: string): void {
  const write = (path: string, text: string) => {
    mkdirSync(join(folder, posix.dirname(path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'docs'), join(folder, 'docs'), { recursive: true });
  cpSync(join(root, 'demos/shell/icon.svg'), join(folder, 'public/icon.svg'));
  write(RENAMED.LICENSE, `# Licence\n\n${readFileSync(join(root, 'LICENSE'), 'utf8')}`);
  write('sidebars.json', JSON.stringify(sidebars()));
  withExports((all) => {
    for (const page of pages) {
      const text = withSiteLinks(page, withLiveExamples(page));
      write(RENAMED[page] ?? page, page === API ? text.replace(WITHOUT_SITE, () => printIndex(all)) : text);
    }
    for (const topic of topics) write(`docs/reference/${topic.page}.md`, printTopic(topic, all));
  });
}

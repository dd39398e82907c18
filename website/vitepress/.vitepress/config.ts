import { readFileSync } from 'node:fs';
import { renderMermaidSVG } from 'beautiful-mermaid';
import { defineConfig, type MarkdownRenderer } from 'vitepress';

/** Draws mermaid diagrams while the site is built, in the colours of the page. */
function drawDiagrams({ renderer: { rules }, utils }: MarkdownRenderer): void {
  const { fence } = rules;
  rules.fence = (tokens, index, ...others) => {
    const { info, content } = tokens[index];
    if (info.trim() !== 'mermaid') return fence?.(tokens, index, ...others) ?? '';
    const svg = renderMermaidSVG(content, { bg: 'var(--vp-c-bg)', fg: 'var(--vp-c-text-1)', transparent: true })
      // Its style sheet would fetch a font from another host, and would apply to the page's icons too.
      .replace(/@import url\(.*?\);/g, '')
      .replace(/\b(text|svg) \{/g, '.diagram $1 {');
    return `<div class="diagram" v-html="${utils.escapeHtml(JSON.stringify(svg))}"></div>`;
  };
}

/** Keeps Vue from reading the braces in inline code, such as JSX's `style={{ … }}`, as its own. */
function keepInlineCode({ renderer: { rules }, utils }: MarkdownRenderer): void {
  rules.code_inline = (tokens, index) => `<code v-pre>${utils.escapeHtml(tokens[index].content)}</code>`;
}

export default defineConfig({
  title: 'Troupe',
  description: 'A scene engine for game-like interfaces in the browser.',
  srcDir: 'generated',
  metaChunk: true,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}icon.svg` }]],
  markdown: {
    // The pages link to the anchors that GitHub gives their headings.
    anchor: {
      slugify: (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
    },
    config: (markdown) => markdown.use(drawDiagrams).use(keepInlineCode),
  },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Manual', link: '/docs/tutorial', activeMatch: '^/docs/(?!api|reference/)' },
      { text: 'Reference', link: '/docs/api', activeMatch: '^/docs/(api|reference/)' },
      // With a target, the browser follows the link, and VitePress does not look for a page of its own.
      { text: 'Demos', link: '/demos/', target: '_self' },
    ],
    sidebar: JSON.parse(readFileSync(new URL('../generated/sidebars.json', import.meta.url), 'utf8')),
    search: { provider: 'local' },
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
});

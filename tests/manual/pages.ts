import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/entries.ts';

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;

/** The paths of the manual's pages, from the repository's folder. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const readPage = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

/** A page without its blocks of code. */
export const readProse = (page: string) => readPage(page).replace(FENCE, '');

/** Every block of TypeScript in the manual, with the line on which its code starts. */
export const examples = pages.flatMap((page) => {
  const text = readPage(page);
  return Array.from(text.matchAll(FENCE))
    .filter(([, language]) => language === 'ts' || language === 'tsx')
    .map(({ 1: language, 2: code, index }) => ({
      page,
      language,
      line: text.slice(0, index).split('\n').length + 1,
      code,
    }));
});

/** Whether an example is a recipe for living with another renderer. */
export const usesHost = (code: string) => /from '(three|pixi\.js)'/.test(code);

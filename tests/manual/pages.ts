import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/entries.ts';

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;

/** Matches the picture that stands right below a block, and captures its name. */
const PICTURE = /^\n\n!\[.*\]\(pictures\/([\w-]+)\.png\)/;

/** The paths of the manual's pages, from the repository's folder. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

/** A page without its blocks of code. */
export const readProse = (page: string) => readPage(page).replace(FENCE, '');

/** The page whose blocks are the steps of one program. */
export const TUTORIAL = 'docs/tutorial.md';

/** A block of TypeScript in a page. */
export interface Block {
  page: string;
  language: string;
  /** The line on which its code starts, from 1. */
  line: number;
  code: string;
  /** The name of the picture of its result, if one stands right below it. */
  picture?: string;
}

export function blocksOf(page: string): Block[] {
  const text = readPage(page);
  return Array.from(text.matchAll(FENCE))
    .filter(([, language]) => language === 'ts' || language === 'tsx')
    .map(({ 0: fence, 1: language, 2: code, index }) => ({
      page,
      language,
      line: text.slice(0, index).split('\n').length + 1,
      code,
      picture: text.slice(index + fence.length).match(PICTURE)?.[1],
    }));
}

/** Makes one example of a page's blocks. Blank lines stand for the prose between them, so that errors keep their lines. */
export function joinBlocks([first, ...steps]: Block[]): Block {
  const program = { ...first };
  for (const { line, code } of steps) {
    const nextLine = program.line + program.code.split('\n').length - 1;
    program.code += '\n'.repeat(line - nextLine) + code;
  }
  return program;
}

/** Every program in the manual. */
export const examples = pages.flatMap((page) => (page === TUTORIAL ? [joinBlocks(blocksOf(page))] : blocksOf(page)));

/** Whether an example is a recipe for living with another renderer. */
export const usesHost = (code: string) => /from '(three|pixi\.js)'/.test(code);

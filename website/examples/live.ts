// Picks the manual's examples that have something to show. The tests run the same blocks.
import { type Block, blocksOf, joinBlocks, TUTORIAL } from '../../tests/manual/pages.ts';

/** A block of code that runs beside its text. */
export interface LiveExample {
  /** The name of its module, such as `layout-26`. */
  id: string;
  block: Block;
  /** The whole program. In the tutorial, that is all the steps so far. */
  code: string;
}

/** Matches code that puts something on the given stage, makes a stage on a canvas, or is a React application. */
const SHOWS =
  /(?:new \w+(?:<.*>)?|loadScript|createRoot|showToast)\(stage\b|createStage\(\{[^}]*\b(?:canvas|gl)\b|^export default/m;

export function liveExamplesOf(page: string): LiveExample[] {
  const name = page.replace(/^docs\/|\.md$/g, '').toLowerCase();
  return blocksOf(page)
    .map((block, index, blocks) => ({
      id: `${name}-${block.line}`,
      block,
      code: page === TUTORIAL ? joinBlocks(blocks.slice(0, index + 1)).code : block.code,
    }))
    .filter(({ code }) => SHOWS.test(code));
}

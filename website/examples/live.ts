// Picks the manual's examples that have something to show. The tests run the same blocks.
import { type Block, blocksOf, joinBlocks, TUTORIAL } from '../../tests/manual/pages.ts';

/** A block of code that runs beside its text. */
export interface LiveExample {
  /** The name of its module, such as `layout-26`. */
  id: string;
  block: Block;
  /** The whole program. In the tutorial, that is all the steps so far. */
  code: string;
  /** Whether it makes its own stage, and so is given none. */
  makesStage: boolean;
}

/** Matches code that makes a stage on a canvas, or is a React application. */
const MAKES_STAGE = /createStage\(\{[^}]*\b(?:canvas|gl)\b|^export default/m;

/** Matches code that makes anything besides its stage. */
const HAS_ACTORS = /\bnew |<Stage\b/;

/** Matches code that puts something on the stage that it is given. */
const USES_STAGE = /(?:new \w+(?:<.*>)?|loadScript|showToast)\(stage\b/;

/** Matches what can be seen. Without any of it, an example's actors are only there to be logged. */
const IS_VISIBLE =
  /\b(?:height|backgroundColor|content|text|spans|editable|Shape|Ellipse|Flipbook|widgets|aspectRatio)\b/;

export function liveExamplesOf(page: string): LiveExample[] {
  const name = page.replace(/^docs\/|\.md$/g, '').toLowerCase();
  return blocksOf(page)
    .map((block, index, blocks) => ({
      id: `${name}-${block.line}`,
      block,
      code: page === TUTORIAL ? joinBlocks(blocks.slice(0, index + 1)).code : block.code,
    }))
    .map((example) => ({ ...example, makesStage: MAKES_STAGE.test(example.code) }))
    .filter(({ code, makesStage }) =>
      makesStage ? HAS_ACTORS.test(code) : USES_STAGE.test(code) && IS_VISIBLE.test(code),
    );
}

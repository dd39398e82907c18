import { palette } from '../../demos/shell/palette.ts';
import { readPage } from '../../tests/manual/pages.ts';
import { type LiveExample, liveExamplesOf } from './live.ts';

/** A background on which text shows in its default colour, black. */
const LIGHT = '#d5d9e6';

/** The colour of the stage that an example is given, or nothing if it makes its own. */
function backgroundOf({ block, code, makesStage }: LiveExample): string {
  if (makesStage) return '';
  // The manual's pictures are taken on a dark stage.
  return block.picture || /color: 'white'|darkTheme|pixelTheme/.test(code) ? palette.raised : LIGHT;
}

/** A page's Markdown, with each example that runs wrapped in its component. That takes the place of its picture. */
export function withLiveExamples(page: string): string {
  const lines = readPage(page).split('\n');
  for (const example of liveExamplesOf(page)) {
    const { line, code, picture } = example.block;
    const openingFence = line - 2;
    const closingFence = openingFence + code.split('\n').length;
    const tag = `<LiveExample example="${example.id}" background="${backgroundOf(example)}">`;
    lines[openingFence] = `${tag}\n\n${lines[openingFence]}`;
    lines[closingFence] += '\n\n</LiveExample>';
    if (picture) lines[closingFence + 2] = '';
  }
  return lines.join('\n');
}

import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

/**
 * The seeds up to 20,000 that are known to differ. In each, the width of a wrapping column or of an item with an aspect
 * ratio depends on a height that in turn comes from the content. docs/layout.md lists that among the differences.
 */
const CIRCULAR = [551, 11044, 11091, 12082, 18660];

test('random flex trees with wrapping text get the boxes that CSS gives them', async () => {
  const { FLEX_SEED = 1, FLEX_RUNS = 2000, FLEX_EXAMPLES = 3 } = process.env;
  const [firstSeed, count] = [Number(FLEX_SEED), Number(FLEX_RUNS)];
  const page = await openPage({ fonts: ['Cousine'] });
  const found = await page.evaluate(
    async (options) => (await importModule('/tests/browser/layout/random-trees.ts')).compareWithCss(...options),
    [firstSeed, count, Number(FLEX_EXAMPLES)],
  );
  expect(found.differing, found.examples.join('\n')).toEqual(
    CIRCULAR.filter((seed) => seed >= firstSeed && seed < firstSeed + count),
  );
});

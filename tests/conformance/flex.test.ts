import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { buildTree, wrongBoxes } from '../layout/flex-trees.ts';
import { readCases } from './cases.ts';

test.each(readCases('flex'))('$name has the boxes that Chromium gave it', async ({ tree }) => {
  expect(wrongBoxes(buildTree(await headless(), tree), tree, 0.1)).toEqual([]);
});

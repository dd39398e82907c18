import { expect, test } from 'vitest';
import { Dirty, Flag } from '../../components/dirty.ts';
import { Feature } from '../../components/quads.ts';

test.each(Object.entries({ Dirty, Flag, Feature }))('no two names of %s share a bit', (_, bits) => {
  const values = Object.values(bits);
  expect(values.reduce((union, value) => (union | value) >>> 0)).toBe(
    values.reduce((sum, value) => sum + (value >>> 0)),
  );
});

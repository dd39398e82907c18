import { test } from 'vitest';

/** A test that reaches far into the engine by its internal names. It runs on the source, not on the built package. */
export const testInsides = test.skipIf(process.env.ENGINE === 'dist');

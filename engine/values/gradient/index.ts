import { cachedReader, parserOf } from '../css-syntax.ts';
import type { ValueType } from '../value-type.ts';
import { formatGradient } from './format.ts';
import type { Gradient } from './gradient.ts';
import { mixGradients, withColor } from './mix.ts';
import { readGradient } from './parse.ts';

export { EXTENTS, type Gradient, placeOfStop } from './gradient.ts';
export { mixGradients, withColor } from './mix.ts';

const read = /* @__PURE__ */ cachedReader((css) => (css === 'none' ? null : readGradient(css)));

/** The type of a CSS gradient, or of null for none. A gradient fades in from none, and out to it. */
export const gradientType: ValueType<Gradient | null> = {
  name: 'gradient',
  expects: 'a CSS gradient, or null',
  ...parserOf((value) => (typeof value === 'string' ? read(value) : value === null ? value : undefined)),
  format: (gradient) => gradient && formatGradient(gradient),
  createMix: (mixOf) => (from, to, progress) => {
    const given = from ?? to;
    return given && mixGradients(from ?? withColor(given, 0), to ?? withColor(given, 0), progress, mixOf('color'));
  },
};

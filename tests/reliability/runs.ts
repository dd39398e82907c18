import fc from 'fast-check';
import { steps } from './steps.ts';

/** Steps that are worth more than one share. */
const favoured = [
  'create',
  'create',
  'set',
  'set',
  'set',
  'tick',
  'tick',
  'tick',
  'listen',
  'listen',
  'drag',
  'layout',
  'alter',
  'set',
];
const picks = fc.array(fc.noBias(fc.nat(719)), { minLength: 7, maxLength: 7 });
const step = (names, inner) => fc.record({ name: fc.noBias(fc.constantFrom(...names)), picks, inner });

const innerNames = [...Object.keys(steps), 'destroy', 'destroy', 'destroy', 'grow', 'create', 'add', 'strip'];
const innermost = step(innerNames, fc.constant([]));
const inner = step(innerNames, fc.array(innermost, { maxLength: 1 }));
const outer = (names) => step([...Object.keys(steps), ...favoured, ...names], fc.array(inner, { maxLength: 3 }));

/** Lists of steps, each of which starts by making a few actors. Each of `names` gets one more share. */
export const stepLists = (names = []) =>
  fc
    .tuple(
      fc.array(step(['create'], fc.array(inner, { maxLength: 2 })), { maxLength: 6 }),
      fc.array(outer(names), { maxLength: 70, size: 'max' }),
    )
    .map((lists) => lists.flat());

import { clamp } from '../../../base/clamp.ts';
import { packColor, premultiply } from '../../../base/packed-color.ts';
import type { World } from '../../../components/world/world.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import type { ValueType } from '../../values/value-type.ts';
import { mixMatrices } from './matrix.ts';

/** The value at `progress` between two others. The progress may overshoot 0 and 1. */
export type Mix<T> = (from: T, to: T, progress: number) => T;

/** A {@link Mix} for some one type. */
export type SomeMix = (from: never, to: never, progress: number) => unknown;

const mixNumbers = (from: number, to: number, progress: number) => from + (to - from) * progress;

const mixVectors = (from: readonly number[], to: readonly number[], progress: number) =>
  to.map((value, i) => mixNumbers(from[i] ?? value, value, progress));

function mixColors(from: number, to: number, progress: number): number {
  const [red, green, blue, alpha] = mixVectors(premultiply(from), premultiply(to), progress);
  const byte = (share: number) => Math.round(255 * clamp(share || 0));
  return packColor(byte(red / alpha), byte(green / alpha), byte(blue / alpha), byte(alpha));
}

/** A stage's mix functions, by the name of a value type or by a class. */
export function mixes(world?: World): Map<unknown, SomeMix> {
  const pixels = (length: StoredLength) => toPixels(length, world);
  return new Map<unknown, SomeMix>([
    ['number', mixNumbers],
    ['integer', (from, to, progress) => Math.round(mixNumbers(from, to, progress))],
    ['length', (from, to, progress) => mixNumbers(pixels(from), pixels(to), progress)],
    ['color', mixColors],
    ['matrix', mixMatrices],
  ]);
}

/** Whether a value is one such as `'auto'` or null, that a type takes beside those which can be mixed. */
export const isKeyword = ({ name }: ValueType, value: unknown): boolean =>
  value == null
    ? name !== 'matrix'
    : typeof value !== 'number' && typeof value !== 'object' && /^(number|integer|length|color)$/.test(name);

/** Whether a value is a list of numbers. */
export const isVector = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'number');

/** The function that mixes values of a type, of which `value` is one. */
export function findMix(known: Map<unknown, SomeMix>, type: ValueType, value: unknown): SomeMix | undefined {
  if (isKeyword(type, value)) return undefined;
  return known.get(type.name) ?? known.get(value?.constructor) ?? (isVector(value) ? mixVectors : undefined);
}

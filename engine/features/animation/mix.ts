import { clamp } from '../../../base/clamp.ts';
import { packColor, premultiply } from '../../../base/packed-color.ts';
import type { World } from '../../../components/world/world.ts';
import type { Property } from '../../objects/property.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import { isPercentage, type StoredSize } from '../../values/percentage.ts';
import type { ValueType } from '../../values/value-type.ts';
import { mixMatrices } from './matrix.ts';
import type { Observable } from './observable.ts';

/** The value at `progress` between two others. The progress may overshoot 0 and 1. */
export type Mix<T> = (from: T, to: T, progress: number) => T;

/** A {@link Mix} of any one type. */
export type SomeMix = (from: never, to: never, progress: number) => unknown;

const mixNumbers = (from: number, to: number, progress: number) => from + (to - from) * progress;

const mixVectors = (from: readonly number[], to: readonly number[], progress: number) =>
  to.map((value, i) => mixNumbers(from[i] ?? value, value, progress));

/** The packed colour of four premultiplied channels from 0 to 1. */
export function unpremultiply([red, green, blue, alpha]: Iterable<number>): number {
  const byte = (share: number) => Math.round(255 * clamp(share || 0));
  return packColor(byte(red / alpha), byte(green / alpha), byte(blue / alpha), byte(alpha));
}

const mixColors = (from: number, to: number, progress: number) =>
  unpremultiply(mixVectors(premultiply(from), premultiply(to), progress));

/** Mixes lengths in pixels. On the way to or from a percentage, a value has some of each, as with CSS's `calc()`. */
function mixLengths(from: StoredSize, to: StoredSize, progress: number, world?: World): StoredSize {
  const pixelsOf = (size: StoredSize) => (isPercentage(size) ? size.pixels : toPixels(size, world));
  const percentOf = (size: StoredSize) => (isPercentage(size) ? size.percent : 0);
  const pixels = mixNumbers(pixelsOf(from), pixelsOf(to), progress);
  if (!isPercentage(from) && !isPercentage(to)) return pixels;
  return { percent: mixNumbers(percentOf(from), percentOf(to), progress), pixels };
}

/** A stage's mix functions, by the name of a value type or by a class. */
export function mixes(world?: World): Map<unknown, SomeMix> {
  return new Map<unknown, SomeMix>([
    ['number', mixNumbers],
    ['integer', (from, to, progress) => Math.round(mixNumbers(from, to, progress))],
    ['length', (from, to, progress) => mixLengths(from, to, progress, world)],
    ['color', mixColors],
    ['matrix', mixMatrices],
    ['rect', mixVectors],
  ]);
}

/** Whether a value is a keyword such as `'auto'` or null, which a type takes besides the values that can be mixed. */
export const isKeyword = ({ name, createMix }: ValueType, value: unknown): boolean =>
  value == null
    ? name !== 'matrix' && !createMix
    : typeof value !== 'number' && typeof value !== 'object' && /^(number|integer|length|color)$/.test(name);

/** Whether a value is a list of numbers. */
export const isVector = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'number');

/** The function among `known` that mixes values of a type, or undefined. `value` is one of the values to mix. */
export function findMix(known: Map<unknown, SomeMix>, type: ValueType, value: unknown): SomeMix | undefined {
  if (isKeyword(type, value)) return undefined;
  if (type.createMix) return type.createMix((name) => known.get(name) as never);
  return known.get(type.name) ?? known.get(value?.constructor) ?? (isVector(value) ? mixVectors : undefined);
}

/** Makes a user's `mix` option, which works on values as a property reads them, into a mix of stored values. */
export function adaptMix(mix: SomeMix, target: Observable, property: Property, world: World): SomeMix {
  const { type } = property;
  const read = (stored: unknown) => {
    const hasUnit =
      type.name === 'length' && typeof stored === 'object' && !Array.isArray(stored) && !isPercentage(stored);
    const value = hasUnit ? toPixels(stored as StoredLength, world) : stored;
    return (type.format ? type.format(value) : value) as never;
  };
  const { min = -Infinity, max = Infinity } = type.range ?? {};
  return (from, to, progress) => {
    const mixed = mix(read(from), read(to), progress);
    return target.$parseValue(property, typeof mixed === 'number' ? clamp(mixed, min, max) : mixed);
  };
}

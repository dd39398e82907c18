// The lengths, percentages and angles of CSS.
import { splitWords } from './css-syntax.ts';

/**
 * A sum of a fraction of some whole, of pixels, of ems and of inches. Any two can be mixed, and none depends on a stage
 * or a box until it is drawn.
 */
export type Distance = readonly number[];

/** Reads one word, or returns undefined. */
export type DistanceReader = (word: string | undefined) => Distance | undefined;

/** No number in a gradient or a shadow is larger than this, so that the shader's squares stay finite. */
const MAX_AMOUNT = 1e7;

const DIMENSION = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/;

/** A distance that is a fraction of the whole. */
export const fraction = (share: number): Distance => [share, 0, 0, 0];

/** For each unit, the term of a `Distance` that it adds to, and how many of it make one of that term. */
type Units = Record<string, readonly [term: number, perOne: number]>;

const LENGTHS: Units = { px: [1, 1], em: [2, 1], rem: [2, 1], in: [3, 1], cm: [3, 2.54], mm: [3, 25.4], pt: [3, 72] };
const ANGLES: Units = { deg: [0, 360], grad: [0, 400], rad: [0, 2 * Math.PI], turn: [0, 1] };
const PERCENT: Units = { '%': [0, 100] };

/** `a + b × factor`, term by term. */
export const addDistance = (a: Distance, b: Distance, factor = 1): Distance =>
  a.map((term, index) => term + b[index] * factor);

/** The distance at `progress` between two others. */
export const mixDistances = (from: Distance, to: Distance, progress: number): Distance =>
  from.map((term, index) => term + (to[index] - term) * progress);

function readDimension(word: string | undefined, units: Units): Distance | undefined {
  const [, digits, unit] = DIMENSION.exec(word ?? '') ?? [];
  const amount = Number(digits);
  if (unit === '' && amount === 0) return fraction(0);
  if (!(Math.abs(amount) <= MAX_AMOUNT) || !Object.hasOwn(units, unit)) return undefined;
  const [term, perOne] = units[unit];
  return fraction(0).with(term, amount / perOne);
}

/** Reads a number with one of some units, or a `calc()` that adds and subtracts such numbers. */
function readDistance(word: string | undefined, units: Units): Distance | undefined {
  if (!word?.startsWith('calc(')) return readDimension(word, units);
  const [words, extra] = splitWords(word.slice('calc('.length, -1));
  let sum = extra ? undefined : readDimension(words[0], units);
  for (let at = 1; sum && at < words.length; at += 2) {
    const term = /^[+-]$/.test(words[at]) ? readDimension(words[at + 1], units) : undefined;
    sum = term && addDistance(sum, term, words[at] === '+' ? 1 : -1);
  }
  return sum;
}

/** Reads a length. */
export const readLength: DistanceReader = (word) => readDistance(word, LENGTHS);

/** Reads a length or a percentage. */
export const readLengthOrPercentage: DistanceReader = (word) => readDistance(word, { ...LENGTHS, ...PERCENT });

/** Reads an angle, as a fraction of a turn. */
export const readAngle: DistanceReader = (word) => readDistance(word, ANGLES);

/** Reads an angle or a percentage, as a fraction of a turn. */
export const readAngleOrPercentage: DistanceReader = (word) => readDistance(word, { ...ANGLES, ...PERCENT });

/** Whether a distance is negative for every box and stage. */
export const isNegative = (distance: Distance): boolean =>
  distance.some((term) => term < 0) && distance.every((term) => term <= 0);

/** A number without the noise of its last digits. */
export const formatNumber = (value: number): string => `${Number(value.toFixed(6))}`;

/** Writes a distance as CSS. `zero` is how 0 is written. */
export function formatDistance([share, ...lengths]: Distance, zero = '0px'): string {
  const terms = [100 * share, ...lengths].flatMap((amount, term) =>
    amount ? formatNumber(amount) + ['%', 'px', 'em', 'in'][term] : [],
  );
  return terms.length > 1 ? `calc(${terms.join(' + ').replaceAll('+ -', '- ')})` : (terms[0] ?? zero);
}

/** What a stage's ems and inches are in pixels. */
export interface Scale {
  fontSize: number;
  resolution: number;
}

/** The pixels of a distance, without its fraction. */
export const pixelsOf = (distance: Distance, { fontSize, resolution }: Scale): number =>
  distance[1] + distance[2] * fontSize + distance[3] * resolution;

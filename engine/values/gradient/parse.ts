// Reads the gradients of CSS Images. gradient-parser is not used, because it refuses hints, stops with two positions or
// an angle, and most colours of CSS Color 4.
import { MAX_STOPS } from '../../../components/decorations.ts';
import { colorType } from '../color.ts';
import {
  addDistance,
  type Distance,
  type DistanceReader,
  fraction,
  isNegative,
  readAngle,
  readAngleOrPercentage,
  readLengthOrPercentage,
} from '../css-distance.ts';
import { Refusal, readColor, splitWords, unexpected } from '../css-syntax.ts';
import { EXTENTS, type Gradient, type GradientStop } from './gradient.ts';

type Geometry = Pick<Gradient, 'kind'> & Partial<Gradient>;

const FUNCTION = /^(repeating-)?(linear|radial|conic)-gradient\((.*)\)$/s;

/** The keywords of a position along x and along y, at the fractions 0, ½ and 1. */
const PLACES = [
  ['left', 'center', 'right'],
  ['top', 'center', 'bottom'],
];

/** Reads a keyword or a distance on an axis, or an edge followed by an offset from it. */
function readCoordinate([word, offset]: string[], axis: number): Distance | undefined {
  const place = PLACES[axis].indexOf(word);
  if (offset === undefined) return place < 0 ? readLengthOrPercentage(word) : fraction(place / 2);
  const distance = place === 0 || place === 2 ? readLengthOrPercentage(offset) : undefined;
  return distance && addDistance(fraction(place / 2), distance, 1 - place);
}

/** Reads a CSS position of one, two or four words. */
function readPosition(words: string[]): Distance[] {
  const padded = words.length === 1 ? [...words, 'center'] : words;
  const halves = [padded.slice(0, padded.length / 2), padded.slice(padded.length / 2)];
  // Keywords may name y first.
  const orders = halves.some(([word]) => readLengthOrPercentage(word)) ? [halves] : [halves, halves.toReversed()];
  for (const order of padded.length === 2 || padded.length === 4 ? orders : []) {
    const [x, y] = order.map(readCoordinate);
    if (x && y) return [x, y];
  }
  throw unexpected('a position', words.join(' ') || undefined);
}

/** Takes `at` and the position after it from the end of some words. */
function takeCenter(words: string[]): Partial<Gradient> {
  return words.includes('at') ? { center: readPosition(words.splice(words.indexOf('at')).slice(1)) } : {};
}

function readLinear(words: string[]): Geometry {
  if (!words.length) return { kind: 'linear', angle: 0.5 };
  const [first, ...rest] = words;
  const angle = readAngle(first);
  if (angle && !rest.length) return { kind: 'linear', angle: angle[0] };
  const sides = ['top', 'right', 'bottom', 'left'];
  if (first === 'to' && rest.length === 1 && sides.includes(rest[0]))
    return { kind: 'linear', angle: sides.indexOf(rest[0]) / 4 };
  const corner = [rest, rest.toReversed()].find((order) => /^(top|bottom) (left|right)$/.test(order.join(' ')));
  if (first === 'to' && corner) return { kind: 'linear', keyword: corner.join(' ') };
  throw unexpected('a colour, an angle or a direction such as "to top"', words.join(' '));
}

function readRadial(words: string[]): Geometry {
  const center = takeCenter(words);
  const shape = [words[0], words.at(-1)].find((word) => word === 'circle' || word === 'ellipse');
  const size = shape ? words.toSpliced(words.indexOf(shape), 1) : words;
  const [keyword = 'farthest-corner'] = size;
  if (size.length < 2 && EXTENTS.includes(keyword)) return { ...center, kind: shape ?? 'ellipse', keyword };
  const [x, y] = size.map(readLengthOrPercentage).map((radius) => (radius && isNegative(radius) ? undefined : radius));
  // A circle's radius cannot be a percentage, which would have two sides to refer to.
  if (size.length === 1 && x && !x[0] && shape !== 'ellipse') return { ...center, kind: 'circle', radii: [x, x] };
  if (size.length === 2 && x && y && shape !== 'circle') return { ...center, kind: 'ellipse', radii: [x, y] };
  throw unexpected('a colour, or a shape and its size', words.join(' '));
}

function readConic(words: string[]): Geometry {
  const center = takeCenter(words);
  const angle = words.length === 2 && words[0] === 'from' ? readAngle(words[1]) : undefined;
  if (words.length && !angle) throw unexpected('a colour, or "from" and an angle', words.join(' '));
  return { ...center, kind: 'conic', angle: angle?.[0] ?? 0 };
}

/** Takes `in srgb` out of some words. Colours are mixed in no other space. */
function takeColorSpace(words: string[]): string[] {
  const at = words.indexOf('in');
  if (at >= 0 && words[at + 1] !== 'srgb') throw unexpected('the colour space "srgb"', words[at + 1]);
  return at < 0 ? words : words.toSpliced(at, 2);
}

/** Reads a hint, or a colour with up to two positions. */
function readStop(words: string[], readPlace: DistanceReader): GradientStop[] {
  const hint = words.length === 1 && readPlace(words[0]);
  if (hint) return [{ color: undefined, position: hint }];
  const color = readColor(words[0]);
  if (words.length === 1) return [{ color, position: undefined }];
  if (words.length > 3) throw unexpected('a comma', words[3]);
  return words.slice(1).map((word) => {
    const position = readPlace(word);
    if (!position) throw unexpected("a stop's position", word);
    return { color, position };
  });
}

function readStops(parts: string[][], readPlace: DistanceReader): GradientStop[] {
  const stops = parts.flatMap((words) => readStop(words, readPlace));
  if (!stops.length) throw unexpected('a colour', undefined);
  if (stops.length > MAX_STOPS) throw new Refusal(`It can have at most ${MAX_STOPS} stops.`);
  const hasColor = (index: number) => stops[index]?.color !== undefined;
  if (stops.every((_, index) => hasColor(index) || (hasColor(index - 1) && hasColor(index + 1)))) return stops;
  throw new Refusal('A position without a colour must lie between two colours.');
}

/** Reads a gradient in lower case. It throws a `Refusal` that says what is wrong. */
export function readGradient(css: string): Gradient {
  const [, repeating, name, inside] = FUNCTION.exec(css) ?? [];
  if (!name) throw new Refusal('Write one linear-gradient(), radial-gradient() or conic-gradient().');
  const parts = splitWords(inside);
  const startsWithStop = !parts[0].length || colorType.parse(parts[0][0]) !== undefined;
  const readGeometry = name === 'linear' ? readLinear : name === 'radial' ? readRadial : readConic;
  return {
    repeating: Boolean(repeating),
    angle: 0,
    keyword: '',
    center: [fraction(0.5), fraction(0.5)],
    radii: [fraction(0), fraction(0)],
    ...readGeometry(startsWithStop ? [] : takeColorSpace(parts[0])),
    stops: readStops(
      parts.slice(startsWithStop ? 0 : 1),
      name === 'conic' ? readAngleOrPercentage : readLengthOrPercentage,
    ),
  };
}

/** Random values of the looks, written as CSS. */
import fc from 'fast-check';

export const int = (min, max) => fc.integer({ min, max });
const words = (...parts) => fc.tuple(...parts).map((given) => given.filter(Boolean).join(' '));
const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const withUnit = (min, max, unit) => int(min, max).map((amount) => `${amount}${unit}`);
const oneOf = (choices) => fc.constantFrom(...choices.split(', '));

export const opaque = int(0, 0xffffff).map(
  (rgb) => `#${(Math.imul(rgb + 1, 2654435761) >>> 8).toString(16).padStart(6, '0')}`,
);
export const color = fc.oneof(
  { weight: 3, arbitrary: opaque },
  { weight: 2, arbitrary: oneOf('transparent, Teal, #f008, rgb(20 90 200 / 40%), hsl(40 90% 50%)') },
);

const distance = fc.oneof(withUnit(-10, 110, '%'), withUnit(-9, 70, 'px'), oneOf('0, 2em, 9mm, calc(100% - 12px)'));
const angle = fc.oneof(withUnit(-400, 400, 'deg'), oneOf('0.3turn, 2rad, 130grad'));
const position = fc.oneof(
  oneOf('top, left, center, right bottom, top right, center left, right 9px top 20%, bottom 5px left 7px, 20px top'),
  words(distance, distance),
);
const at = maybe(position.map((place) => `at ${place}`));

/** Two to five stops with up to two positions each, and hints between some of them. */
function stops(place) {
  const stop = fc.tuple(fc.oneof(fc.constant(''), maybe(place)), words(color, maybe(words(place, maybe(place)))));
  return fc.array(stop, { minLength: 2, maxLength: 5 }).map((list) => list.flat().slice(1));
}

/** Stops in order, whose period is long enough not to alias. */
const period = (unit) =>
  fc
    .tuple(color, color, int(0, 9), int(14, 25))
    .map(([a, b, from, to]) => [`${a} ${from}${unit}`, `${b} ${2 * to}${unit}`]);

const gradientOf = (name, head, place, unit) =>
  fc
    .tuple(
      head,
      fc.oneof(
        { weight: 3, arbitrary: fc.tuple(fc.constant(''), stops(place)) },
        fc.tuple(fc.constant('repeating-'), period(unit)),
      ),
    )
    .map(([first, [prefix, list]]) => `${prefix}${name}-gradient(${[first, ...list].filter(Boolean).join(', ')})`);

const radialSize = fc.oneof(
  words(maybe(oneOf('circle, ellipse')), maybe(oneOf('closest-side, closest-corner, farthest-side, farthest-corner'))),
  words(withUnit(9, 60, 'px'), maybe(oneOf('circle, 40%, 25px ellipse'))),
);

export const gradient = fc.oneof(
  gradientOf('linear', maybe(fc.oneof(angle, oneOf('to top, to left, to top right, to left bottom'))), distance, 'px'),
  gradientOf('radial', words(radialSize, at), distance, 'px'),
  gradientOf(
    'conic',
    words(maybe(angle.map((from) => `from ${from}`)), at),
    fc.oneof(withUnit(0, 100, '%'), withUnit(0, 360, 'deg')),
    'deg',
  ),
);

export const radii = fc.array(fc.oneof(int(0, 30), int(0, 120)), { minLength: 1, maxLength: 4 });

const px = (min, max) => withUnit(min, max, 'px');

/** One or two shadows, which reach at most about 24 pixels from their box. */
export const shadows = fc
  .array(
    words(
      maybe(oneOf('inset')),
      px(-7, 7),
      px(-7, 7),
      fc.oneof(px(0, 0), px(0, 14), px(0, 14)),
      maybe(px(-5, 6)),
      color,
    ),
    {
      minLength: 1,
      maxLength: 2,
    },
  )
  .map((list) => list.join(', '));

/** The geometry of an `Ellipse`. Two in five are circles. */
export const ellipse = {
  width: fc.oneof({ weight: 2, arbitrary: fc.constant(60) }, int(30, 80)),
  height: fc.oneof({ weight: 2, arbitrary: fc.constant(60) }, int(24, 64)),
  startAngle: int(-400, 400),
  sweep: fc.oneof(int(5, 355), int(-355, -5), fc.constantFrom(360, 359, 180, -400)),
  strokeWidth: fc.oneof(int(1, 14), fc.constant(0.5)),
  lineCap: fc.constantFrom('butt', 'round', 'square'),
};

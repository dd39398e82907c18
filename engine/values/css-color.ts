// The colord package would add 5 kB gzipped to every bundle, half of it for conversions that the engine never makes.
// The tests hold this reader to that package's results.
import { clamp } from '../../base/clamp.ts';
import { COLOR_NAMES } from './color-names.ts';

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const ARGUMENT = /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|[a-z]*)/g;
/** The calls that CSS allows, with commas or with spaces, once each number is a 0 and needless spaces are gone. */
const CALL =
  /^(rgba?\(0((%,0%,0%|,0,0)(,0%?)?|%? 0%? 0%?(\/0%?)?)|hsla?\(0(deg|g?rad|turn)?(,0%,0%(,0%?)?| 0%? 0%?(\/0%?)?))\)$/;
const DEGREES: Record<string, number> = { grad: 0.9, rad: 180 / Math.PI, turn: 360 };

function fromHex(hex: string): number[] {
  const digits = hex.length < 6 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5, 7].map((at) => Number.parseInt(digits.slice(at, at + 2) || 'ff', 16));
}

/** Red, green and blue from 0 to 1. The hue is in degrees. */
function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 120, 240].map((primary) => {
    const away = Math.abs((((hue % 360 || 0) - primary + 900) % 360) - 180);
    return lightness + reach * clamp(3 - away / 30, -1);
  });
}

function fromCall(text: string): number[] | undefined {
  const outline = text.replace(ARGUMENT, '0$2').replace(/\s+/g, ' ');
  if (!CALL.test(outline.replace(/ ?([,/)]) ?|(\() /g, '$1$2'))) return undefined;
  const values = [...text.matchAll(ARGUMENT)];
  const share = (index: number, whole: number) => clamp(Number(values[index][1]) / (values[index][2] ? 100 : whole));
  const [[, hue, unit]] = values;
  const channels = text.startsWith('rgb')
    ? [0, 1, 2].map((index) => share(index, 255))
    : fromHsl(Number(hue) * (DEGREES[unit] ?? 1), share(1, 100), share(2, 100));
  // A channel that is halfway between two levels goes up, even if the arithmetic left it a hair short.
  return [...channels, values.length > 3 ? share(3, 1) : 1].map((channel) => Math.round(channel * 255 + 1e-9));
}

/** The red, green, blue and alpha, from 0 to 255, of a name, a hex notation, `rgb()` or `hsl()`. */
export function readCssColor(css: string): number[] | undefined {
  const text = css.trim().toLowerCase();
  if (HEX.test(text)) return fromHex(text);
  const named = /^[a-z]+$/.test(text) && COLOR_NAMES.match(`(?:^|#.{6})${text.replace('grey', 'gray')}(#.{4,6})`);
  return named ? fromHex(named[1]) : fromCall(text);
}

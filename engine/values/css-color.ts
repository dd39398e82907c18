// The colord package would add 5 kB gzipped to every bundle, half of it for conversions that the engine never makes.
// The tests hold this reader to that package's results.
import { COLOR_NAMES } from './color-names.ts';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl)a?\(([^)]*)\)$/;
const SPACED_ARGUMENTS = /^\s*(\S+)\s+(\S+)\s+([^\s/]+)\s*(?:\/([^/]*))?$/;
const ARGUMENT = /^\s*([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|[a-z]*)\s*$/;
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
/** The units that each function's arguments may have, when commas part them and when spaces do. */
const UNITS = {
  rgb: [/^(%,%,%|,,)(,%?)?$/, /^%?,%?,%?(,%?)?$/],
  hsl: [/^(deg|g?rad|turn)?,%,%(,%?)?$/, /^(deg|g?rad|turn)?,%?,%?(,%?)?$/],
};

const clamp = (value: number, low = 0) => Math.min(1, Math.max(low, value));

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

function fromFunction(name: keyof typeof UNITS, list: string): number[] | undefined {
  const commas = list.includes(',');
  const parts = commas ? list.split(',') : (SPACED_ARGUMENTS.exec(list)?.slice(1) ?? []);
  const read = parts.filter((part) => part !== undefined).map((part) => ARGUMENT.exec(part));
  const units = read.map((match) => match?.[2] ?? '?');
  if (!UNITS[name][commas ? 0 : 1].test(units.join())) return undefined;
  const values = read.map((match) => Number(match?.[1]));
  const share = (index: number, whole: number) => clamp(values[index] / (units[index] ? 100 : whole));
  const channels =
    name === 'rgb'
      ? [0, 1, 2].map((index) => share(index, 255))
      : fromHsl(values[0] * DEGREES[units[0]], share(1, 100), share(2, 100));
  // A channel that is halfway between two levels goes up, even if the arithmetic left it a hair short.
  return [...channels, values.length > 3 ? share(3, 1) : 1].map((channel) => Math.round(channel * 255 + 1e-9));
}

/** The red, green, blue and alpha, from 0 to 255, of a name, a hex notation, `rgb()` or `hsl()`. */
export function readCssColor(css: string): number[] | undefined {
  const text = css.trim().toLowerCase();
  if (HEX.test(text)) return fromHex(text);
  const call = FUNCTION.exec(text);
  if (call) return fromFunction(call[1] as keyof typeof UNITS, call[2]);
  const named = /^[a-z]+$/.test(text) && new RegExp(` ${text.replace('grey', 'gray')}(#\\w+)`).exec(COLOR_NAMES);
  return named ? fromHex(named[1]) : undefined;
}

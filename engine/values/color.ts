import { packColor } from '../../base/packed-color.ts';
import { parseCssColor } from './css-color.ts';
import type { ValueType } from './value-type.ts';

/**
 * The number 0xRRGGBB, or a colour of CSS Color 4: a name, hex, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()`,
 * `oklch()` or `color()`. It is stored in sRGB, and reads back as `#rrggbb` or `#rrggbbaa`.
 */
export type Color = string | number;

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** The most characters in a colour. It leaves room for a function whose four numbers each have all their digits. */
const MAX_LENGTH = 200;

/** The most strings in `recentColors`. */
const CACHE_SIZE = 512;

/** The packed colours of recently parsed strings, because games assign the same few in every frame. */
const recentColors = new Map<string, number>();

/** Parses text that matches `HEX`. */
function parseHex(hex: string): number {
  const digits = Number.parseInt(hex.slice(1), 16);
  if (hex.length === 7) return packColor(digits >> 16, (digits >> 8) & 255, digits & 255, 255);
  if (hex.length === 9) return packColor(digits >>> 24, (digits >> 16) & 255, (digits >> 8) & 255, digits & 255);
  const short = hex.length === 4 ? (digits << 4) | 15 : digits;
  // Multiplying by 17 repeats the single hex digit of every channel.
  return 17 * packColor(short >> 12, (short >> 8) & 15, (short >> 4) & 15, short & 15);
}

/** Parses a colour that is not among `recentColors`, and adds it to them. */
function parseColorString(given: string): number | undefined {
  const text = given.trim();
  const packed = HEX.test(text) ? parseHex(text) : parseCssColor(text);
  if (packed === undefined) return undefined;
  if (recentColors.size === CACHE_SIZE) recentColors.clear();
  recentColors.set(given, packed);
  return packed;
}

/** The two hex digits of each byte. */
const HEX_BYTES = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** Writes a packed colour as `#rrggbb`, or as `#rrggbbaa` if it is not opaque. */
export function formatColor(packed: number): string {
  const rgb = `#${HEX_BYTES[packed & 255]}${HEX_BYTES[(packed >> 8) & 255]}${HEX_BYTES[(packed >> 16) & 255]}`;
  return packed >>> 24 === 255 ? rgb : rgb + HEX_BYTES[packed >>> 24];
}

/** The type of a {@link Color}, for `defineProperties`. A colour is stored as one number. */
export const colorType: ValueType<number> = {
  name: 'color',
  expects: 'a CSS colour or a number from 0x000000 to 0xffffff',
  parse(value) {
    if (typeof value === 'number') {
      return value === (value & 0xffffff) ? packColor(value >> 16, (value >> 8) & 255, value & 255, 255) : undefined;
    }
    if (typeof value !== 'string' || value.length > MAX_LENGTH) return undefined;
    return recentColors.get(value) ?? parseColorString(value);
  },
  format: formatColor,
};

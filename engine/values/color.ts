import { packColor } from '../../base/packed-color.ts';
import { readCssColor } from './css-color.ts';
import type { ValueType } from './value-type.ts';

/** A CSS colour (a name, hex, `rgb()` or `hsl()`), or 0xRRGGBB. It reads back as `#rrggbb` or `#rrggbbaa`. */
export type Color = string | number;

/** A stored colour as CSS. */
export function formatColor(packed: number): string {
  const shifts = packed >>> 24 === 255 ? [0, 8, 16] : [0, 8, 16, 24];
  return `#${shifts.map((shift) => ((packed >>> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
}

/** A colour, stored as by {@link packColor}. */
export const colorType: ValueType<number> = {
  name: 'color',
  expects: 'a CSS colour or a number from 0x000000 to 0xffffff',
  parse(value) {
    if (typeof value === 'number') {
      return value === (value & 0xffffff) ? packColor(value >> 16, (value >> 8) & 255, value & 255, 255) : undefined;
    }
    if (typeof value !== 'string' || value.length > 100) return undefined;
    const channels = readCssColor(value);
    return channels && packColor(...(channels as Parameters<typeof packColor>));
  },
  format: formatColor,
};

// Reads the forms of a colour that Clutter accepts and CSS does not.
import { colorType } from '../../values/color.ts';
import { getOwn } from './names.ts';
import { X11_NAMES, X11_SHADES } from './x11-colors.ts';

/** The CSS for an X11 colour name in lower case and without spaces, or undefined if there is no such name. */
function fromX11(name: string): string | undefined {
  const [, family = '', digits] = /^([a-z]+)(0|[1-9]\d*)$/.exec(name) ?? [];
  if (!digits) return getOwn(X11_NAMES, name);
  if (!/^gr[ae]y$/.test(family)) return getOwn(X11_SHADES, family)?.split(' ')[Number(digits) - 1];
  // The number is a percentage. X11 rounds 50 and 90 down, as this product does in floating point.
  const level = Math.round(Number(digits) * 2.55);
  return level <= 255 ? `rgb(${level} ${level} ${level})` : undefined;
}

/** Rewrites a function with commas in the modern syntax, where percentages and numbers may be mixed, as in Clutter. */
function withoutCommas(text: string): string {
  const parts = text.split(',');
  return /^rgba?\(/.test(text) ? [parts.slice(0, 3).join(' '), ...parts.slice(3)].join(' / ') : text;
}

/** Converts a colour in a file to CSS, if it can. A name that both CSS and X11 have keeps its CSS value, as in Clutter. */
export function cssColor(given: string): string {
  const text = given
    .trim()
    .toLowerCase()
    .replace(/(?<=^[a-z ]*[a-z])\s+/g, '');
  return colorType.parse(text) === undefined ? (fromX11(text) ?? withoutCommas(text)) : text;
}

import * as culori from 'culori/fn';
import { clamp } from '../../base/clamp.ts';
import { packColor } from '../../base/packed-color.ts';

/**
 * The outline of a name or a function. culori by itself also takes some text that CSS does not: hex digits without a `#`,
 * and a function without its `)`.
 */
const NAME_OR_FUNCTION = /^(?![\da-f]+$)[a-z]+(\(.*\))?$/;
/** The start of `color()`, with the name of its colour space. */
const COLOR_SPACE = /^color\( ?([\w-]+)/;

let registered = false;

/**
 * Registers the parsers of CSS Color 4. This waits for the first use, so that importing has no side effect. culori's
 * whole modes would bring their interpolators and their conversions from sRGB into every bundle.
 */
function registerParsers(): void {
  registered = true;
  culori.useMode(culori.modeRgb);
  const parsers = [
    culori.parseHsl,
    culori.parseHslLegacy,
    culori.parseHwb,
    culori.parseLab,
    culori.parseLch,
    culori.parseOklab,
    culori.parseOklch,
  ];
  for (const parser of parsers) culori.useParser(parser as (text: string) => culori.Color);
}

function tryParse(text: string): culori.Color | undefined {
  try {
    return culori.parse(text);
  } catch {
    // culori throws a TypeError for some malformed arguments, such as an unknown unit.
    return undefined;
  }
}

/** Converts the result of a colour function other than `color()`. */
function toSrgb(color: culori.Color): culori.Rgb | undefined {
  switch (color.mode) {
    case 'rgb':
      return color;
    case 'hsl':
      return culori.convertHslToRgb({ h: (color.h ?? 0) % 360 || 0, s: clamp(color.s ?? 0), l: clamp(color.l ?? 0) });
    case 'hwb':
      return culori.convertHwbToRgb(color);
    case 'lab':
      return culori.convertLabToRgb(color);
    case 'lch':
      return culori.convertLabToRgb(culori.convertLchToLab(color));
    case 'oklab':
      return culori.convertOklabToRgb(color);
    case 'oklch':
      return culori.convertOklabToRgb(culori.convertLchToLab(color));
    default:
      return undefined;
  }
}

/** Converts the three channels of `color()`, which have been read as r, g and b, from the space that it names. */
function spaceToSrgb(space: string, { r, g, b }: culori.Rgb): culori.Rgb | undefined {
  switch (space) {
    case 'srgb':
      return { mode: 'rgb', r, g, b };
    case 'srgb-linear':
      return culori.convertLrgbToRgb({ r, g, b });
    case 'display-p3':
      return culori.convertXyz65ToRgb(culori.convertP3ToXyz65({ r, g, b }));
    case 'a98-rgb':
      return culori.convertXyz65ToRgb(culori.convertA98ToXyz65({ r, g, b }));
    case 'rec2020':
      return culori.convertXyz65ToRgb(culori.convertRec2020ToXyz65({ r, g, b }));
    case 'prophoto-rgb':
      return culori.convertXyz50ToRgb(culori.convertProphotoToXyz50({ r, g, b }));
    case 'xyz-d50':
      return culori.convertXyz50ToRgb({ x: r, y: g, z: b });
    case 'xyz':
    case 'xyz-d65':
      return culori.convertXyz65ToRgb({ x: r, y: g, z: b });
    default:
      return undefined;
  }
}

/** A channel from 0 to 1 as a byte. A value halfway between two bytes rounds up, even after a rounding error. */
const toByte = (channel: number) => Math.round(clamp(channel || 0) * 255 + 1e-9);

/**
 * Parses a colour name or any colour function of CSS Color 4 to a packed sRGB colour. Like a browser on an sRGB
 * screen, it clips each channel of a colour that lies outside sRGB.
 */
export function parseCssColor(css: string): number | undefined {
  const text = css.toLowerCase().replace(/\s+/g, ' ');
  if (!NAME_OR_FUNCTION.test(text)) return undefined;
  if (!registered) registerParsers();
  const space = COLOR_SPACE.exec(text)?.[1];
  const color = tryParse(text.replace(COLOR_SPACE, 'color(srgb'));
  const rgb = color && (space ? spaceToSrgb(space, color as culori.Rgb) : toSrgb(color));
  if (!color || !rgb) return undefined;
  // culori leaves alpha undefined both when it is left out, which means 1, and when it is `none`, which means 0.
  const alpha = color.alpha ?? (text.includes('/') ? 0 : 1);
  return packColor(toByte(rgb.r), toByte(rgb.g), toByte(rgb.b), toByte(alpha));
}

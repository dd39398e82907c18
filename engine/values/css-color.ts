import {
  type Color,
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerMode,
} from 'culori/fn';
import { clamp } from '../../base/clamp.ts';
import { packColor } from '../../base/packed-color.ts';

/**
 * The outline of a name or a function. culori by itself also takes some text that CSS does not: hex digits without a `#`,
 * a function without its `)`, and any colour space starting with `--` that the application has registered.
 */
const NAME_OR_FUNCTION = /^(?![\da-f]+$)[a-z]+(\((?! ?--).*\))?$/;

let registered = false;

/** Registers the colour spaces of CSS Color 4. This waits for the first use, so that importing has no side effect. */
function registerCssModes(): void {
  registered = true;
  const rgbSpaces = [modeRgb, modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020];
  const otherSpaces = [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeXyz50, modeXyz65];
  for (const mode of [...rgbSpaces, ...otherSpaces]) registerMode(mode as typeof modeRgb);
}

function tryParse(text: string): Color | undefined {
  try {
    return parse(text);
  } catch {
    // culori throws a TypeError for some malformed arguments, such as an unknown unit.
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
  if (!registered) registerCssModes();
  const color = tryParse(text);
  if (!color) return undefined;
  if (color.mode === 'hsl') {
    color.h = (color.h ?? 0) % 360 || 0;
    color.s = clamp(color.s ?? 0);
    color.l = clamp(color.l ?? 0);
  }
  const { r, g, b } = converter('rgb')(color);
  // culori leaves alpha undefined both when it is left out, which means 1, and when it is `none`, which means 0.
  const alpha = color.alpha ?? (text.includes('/') ? 0 : 1);
  return packColor(toByte(r), toByte(g), toByte(b), toByte(alpha));
}

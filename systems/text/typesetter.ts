/** The 2D context of any canvas. */
export type Context2D = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

/** The pixels that a line takes above and below its baseline. */
export interface LineExtent {
  readonly ascent: number;
  readonly descent: number;
}

/** The platform's services that text needs. */
export interface Typesetter {
  /** Measures strings. */
  readonly context: Context2D;
  /** A context whose canvas may be resized, drawn on and read. A headless stage in Node has none. */
  readonly scratch: Context2D | undefined;
  readonly graphemes: Intl.Segmenter;
  readonly words: Intl.Segmenter;
  /** The language tag by which fonts and their regional forms are chosen, or `''`. */
  readonly language: string;
  /** The extent of a line of each sample in a CSS font, as the page would lay it out. Undefined without a page. */
  measureLines(font: string, samples: readonly string[]): LineExtent[] | undefined;
}

/** The character that starts a right-to-left run. */
export const RTL_OVERRIDE = '\u202e';

/** Makes a context ready to measure or draw a string in a font, from the left end of the baseline. */
export function selectFont(
  context: Context2D,
  font: { css: string; letterSpacing: number; typesetter: Typesetter },
  text: string,
): void {
  const { language } = font.typesetter;
  if (language) (context as { lang?: string }).lang = language;
  context.font = font.css;
  context.letterSpacing = `${font.letterSpacing}px`;
  context.textAlign = 'left';
  // Against a run's direction, the spaces and joiners that end it would change sides.
  context.direction = text[0] === RTL_OVERRIDE ? 'rtl' : 'ltr';
}

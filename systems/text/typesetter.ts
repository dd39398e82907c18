/** The 2D context of any canvas. */
export type Context2D = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

/** A font at one size, with its metrics in pixels. */
export interface Face {
  css: string;
  size: number;
  letterSpacing: number;
  ascent: number;
  descent: number;
  /** Tells it from every other face, also from itself before a web font arrived. */
  id: number;
}

/** What the platform knows about text: its measurements, and where it may be cut. */
export interface Typesetter {
  context: Context2D;
  graphemes: Intl.Segmenter;
  words: Intl.Segmenter;
}

/** The character that starts a right-to-left run. */
export const RTL_OVERRIDE = '\u202e';

/** Makes a context ready to write some glyphs in a face, from the left end of the baseline. */
export function selectFace(context: Context2D, face: Pick<Face, 'css' | 'letterSpacing'>, glyphs: string): void {
  context.font = face.css;
  context.letterSpacing = `${face.letterSpacing}px`;
  context.textAlign = 'left';
  // Against a run's direction, the spaces and joiners that end it would change sides.
  context.direction = glyphs[0] === RTL_OVERRIDE ? 'rtl' : 'ltr';
}

/** Some glyphs' advance and ink. */
export function measure(context: Context2D, face: Pick<Face, 'css' | 'letterSpacing'>, glyphs: string): TextMetrics {
  selectFace(context, face, glyphs);
  return context.measureText(glyphs);
}

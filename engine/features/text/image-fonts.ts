// The font families whose glyphs are images. Like the platform's own fonts, they belong to no stage, and a text names
// one in its `font`.
import type { Face } from '../../../systems/text/face.ts';
import type { Typesetter } from '../../../systems/text/typesetter.ts';

/** What a text needs of a `BitmapFont`. The class is not named here, so that a text without one bundles none of it. */
export interface ImageFont {
  readonly family: string;
  readonly size: number;
  /** @internal */
  $createFace(typesetter: Typesetter, size: number, letterSpacing: number): Face;
}

/** The fonts by their families in lower case, since CSS ignores the case. */
const families = new Map<string, ImageFont>();

/** What each stage calls to measure its texts again. */
export const imageFontListeners = new Set<() => void>();

/** Has every text measured and drawn again. */
export function announceImageFonts(): void {
  for (const listener of imageFontListeners) listener();
}

/** Gives a font a family's name. Returns the function that takes the name back. */
export function addImageFont(family: string, font: ImageFont): () => void {
  const key = family.toLowerCase();
  families.set(key, font);
  announceImageFonts();
  return () => void (families.get(key) === font && families.delete(key) && announceImageFonts());
}

/** The font that the first of a CSS list of families names, if its glyphs are images. */
export function findImageFont(list: string): ImageFont | undefined {
  if (!families.size) return undefined;
  const first = list.split(',')[0].trim();
  return families.get(first.replace(/^["']|["']$/g, '').toLowerCase());
}

/** Whether a family's name is taken. */
export const hasImageFont = (family: string): boolean => families.has(family.toLowerCase());

/** Whether a value is a `BitmapFont`. */
export const isImageFont = (value: unknown): value is ImageFont => !!(value as ImageFont | null)?.$createFace;

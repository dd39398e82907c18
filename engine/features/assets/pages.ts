// The images of a sprite sheet or of a bitmap font.
import { quote, TroupeError, wrongValue } from '../../../base/error.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { ImageContent, type ImageSource } from '../content/index.ts';

/** One content for each of `count` pages. Each has the size of its whole image, in that image's pixels. */
export function openPages(images: ImageSource | readonly ImageSource[], count: number, owner: string): ImageContent[] {
  const sources = [images].flat();
  if (sources.length === count && sources.every(Boolean)) return sources.map((source) => new ImageContent({ source }));
  throw wrongValue(owner, 'the images', count === 1 ? 'one image' : `a list of ${count} images, one a page`, images);
}

/** Throws if a rectangle passes the edge of a page that has loaded. `what` is its kind, and `name` its name. */
export function checkOnPage(page: ImageContent, rect: Rect, owner: string, what: string, name: unknown): void {
  const { width, height } = page;
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  if (!width || !rect.width || !rect.height || (right <= width && bottom <= height)) return;
  const fault = `the ${what} ${quote(name)} reaches to ${right}, ${bottom}, but its image is ${width} × ${height} pixels`;
  throw new TroupeError('invalid-value', `${owner}: ${fault}. Export the file and its image together.`);
}

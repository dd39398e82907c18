import type { Point } from '../../values/geometry/index.ts';
import { ImageContent } from '../content/index.ts';
import type { FrameData } from './sheet-file.ts';

/**
 * One frame of a `SpriteSheet`. It looks and measures as its art did before it was trimmed, turned or scaled.
 *
 * @example
 *  const sword = sheet.get('sword.png');
 *  new Actor(stage, { content: sword, pivot: sword.pivot ?? [0.5, 0.5], rotation: 30 });
 */
export class SpriteFrame extends ImageContent {
  /** Its name in the sheet. */
  readonly name: string;
  /** The pivot that the artist gave it, as fractions of its size like an actor's `pivot`; or null. */
  readonly pivot: Point | null;
  /** The milliseconds for which a `Flipbook` shows it, if the sheet says; or null. */
  readonly duration: number | null;
  /** @internal */
  readonly $data: FrameData;

  /** @internal */
  constructor(page: ImageContent, data: FrameData) {
    super({ source: page, frame: data.rect, density: data.page.scale, slice: data.borders });
    this.name = data.name;
    this.pivot = data.pivot;
    this.duration = data.duration;
    this.$data = data;
    this.$setArt(data.art);
    // The page reports its own failure, once for all its frames.
    this.on('error', (error) => error === page.error || console.warn(error.message));
  }
}

import type { TroupeError } from '../../../base/error.ts';
import type { Drawable, Regions } from '../../../systems/render/atlas/region.ts';
import { softContext } from '../../../systems/render/atlas/staging.ts';
import type { ImageContent } from './image-content.ts';
import { type Loadable, loadImage, mustLoad } from './loading.ts';
import { isRaw, type RawPixels, toRgba } from './raw-pixels.ts';
import { showsSvg } from './svg.ts';

/** Pixels that are at hand. */
export type ReadySource = Drawable | VideoFrame | RawPixels;

/** A paused video may show a new frame without a call of its frame callback. These events tell of that. */
const VIDEO_EVENTS = ['loadeddata', 'seeked', 'resize'];

/** One source's pixels, which several contents may share. */
export class Picture {
  width = 0;
  height = 0;
  /** A headless stage has its size alone. */
  image: Drawable | undefined;
  /** Whether it is drawn anew for each size: an SVG, or an `img` that chooses among files. */
  isScalable = false;
  /** Until it has loaded or failed. It never rejects. */
  loading: Promise<void> | undefined;
  error: TroupeError | undefined;
  /** The contents whose source it is, and those of them that an actor shows. */
  private owners = 0;
  readonly viewers = new Set<ImageContent>();
  /** Each part of a sprite sheet is a region of its own, so its neighbours cannot bleed into it. */
  readonly regions: Regions = new Map();
  private source: ReadySource | undefined;
  private request = 0;
  private readonly onChange = () => this.refresh();
  /** The file that an `img` showed at the last `refresh`. */
  private address: string | undefined;

  constructor(source: ReadySource | Loadable) {
    const take = (ready?: ReadySource) => {
      this.loading = undefined;
      this.source = ready;
      this.refresh();
    };
    if (!mustLoad(source)) take(source);
    else {
      this.loading = loadImage(source).then(take, (error) => {
        this.error = error;
        take();
      });
    }
  }

  /** Whether its source is an `img` that chooses among files. Its natural size need not be its file's. */
  get isResponsive(): boolean {
    const { source } = this;
    return !!source && 'srcset' in source && (!!source.srcset || source.parentElement?.localName === 'picture');
  }

  /** Whether its source is a video that can be followed. */
  get isVideo(): boolean {
    return this.source !== undefined && 'requestVideoFrameCallback' in this.source;
  }

  /** Notes that a content has it as its source. */
  retain(): void {
    this.owners++;
  }

  /** Undoes `retain`. Without an owner, nothing can show it again, so it leaves the atlas. */
  release(): void {
    if (!--this.owners) for (const region of this.regions.values()) region.evict();
  }

  /** Notes whether a content shows it. A video or a responsive `img` is followed just while one does. */
  setViewer(viewer: ImageContent, viewing: boolean): void {
    const video = this.source as HTMLVideoElement;
    this.viewers[viewing ? 'add' : 'delete'](viewer);
    if (this.isResponsive) this.followImage(this.source as HTMLImageElement);
    if (!this.isVideo) return;
    this.listenWhileViewed(video, VIDEO_EVENTS);
    const follow = () => {
      this.request = video.requestVideoFrameCallback(follow);
      this.refresh();
    };
    if (this.viewers.size) this.request || follow();
    else {
      video.cancelVideoFrameCallback(this.request);
      this.request = 0;
    }
  }

  private listenWhileViewed(element: HTMLElement, events: string[]): void {
    for (const name of events)
      element[this.viewers.size ? 'addEventListener' : 'removeEventListener'](name, this.onChange);
  }

  /** A responsive `img` loads another file when the window or the pixel ratio changes. */
  private followImage(image: HTMLImageElement): void {
    this.listenWhileViewed(image, ['load']);
    if (this.viewers.size && image.complete && image.currentSrc !== this.address) this.refresh();
  }

  /** Reads the source again. Bytes and video frames are copied, so that their owner may reuse or close them at once. */
  refresh(): void {
    const { source } = this;
    if (!source) return;
    const sized = source as HTMLVideoElement & HTMLImageElement & VideoFrame;
    const width = sized.videoWidth ?? sized.naturalWidth ?? sized.displayWidth ?? sized.width;
    const height = sized.videoHeight ?? sized.naturalHeight ?? sized.displayHeight ?? sized.height;
    const resized = width !== this.width || height !== this.height;
    if ('srcset' in source) {
      this.isScalable = this.isResponsive || showsSvg(source);
      this.address = source.currentSrc;
    }
    if (!isRaw(source) && !('displayWidth' in source)) this.image = source;
    else if (globalThis.OffscreenCanvas && width) {
      const context = softContext(width, height);
      if (isRaw(source)) context.putImageData(new ImageData(toRgba(source, 'ImageContent'), width), 0, 0);
      else context.drawImage(source, 0, 0);
      this.image = context.canvas;
    }
    [this.width, this.height] = [width, height];
    for (const region of this.regions.values()) resized ? region.evict() : region.refresh();
    for (const viewer of this.viewers) viewer.$reframe();
  }
}

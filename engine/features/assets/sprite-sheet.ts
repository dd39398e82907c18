import { overLimit, quote, suggest, TroupeError, unknownName, wrongValue } from '../../../base/error.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { checkKeys } from '../../values/options.ts';
import { type Content, ImageContent, type ImageContentProps, type ImageSource } from '../content/index.ts';
import type { AnimationData, Slice, SliceKey } from './aseprite.ts';
import type { FileData } from './file-text.ts';
import { MAX_PAGES } from './file-value.ts';
import { checkOnPage, openPages } from './pages.ts';
import { bordersAround, type FrameData, type PageData, SheetFile } from './sheet-file.ts';
import { SHEET } from './sheet-limits.ts';
import { SpriteFrame } from './sprite-frame.ts';

/** An animation of a sheet. It holds the properties of a `Flipbook` that plays it. */
export interface SpriteAnimation {
  /** In the order in which they are shown, with its direction and its repeats spelled out. */
  readonly frames: readonly SpriteFrame[];
  /** False for an Aseprite tag that has a number of repeats. */
  readonly loop: boolean;
}

/** How a sheet's frames are shown: any property of an image, but for those that say which pixels it has. */
export type SpriteProps = Omit<ImageContentProps, 'source' | 'frame'>;

/** A name such as `walk_07.png`, as its stem and its number. */
const NUMBERED = /^(.*\D)?(\d{1,9})(?:\.[a-z]\w*)?$/i;

/** Throws unless these are `SpriteProps`. */
function checkProps(props: SpriteProps): void {
  const trial = new ImageContent();
  const names = [...(trial.$properties?.keys() ?? [])].filter((name) => name !== 'source' && name !== 'frame');
  checkKeys(props, names, SHEET);
  trial.set(props);
}

/** The error for a frame that a sheet lacks. Exporters often keep a file's extension in its name, which is easy to forget. */
function unknownFrame(name: string | number, names: readonly string[]): TroupeError {
  const meant = names.find((known) => known.startsWith(`${name}.`));
  if (!meant) return unknownName('invalid-value', SHEET, 'frame', name, names);
  return new TroupeError('invalid-value', `${SHEET} has no frame ${quote(name)}. Did you mean ${quote(meant)}?`);
}

/** Items by their names. Of several with one name, the first counts. */
const byName = <Item extends { name: string }>(items: readonly Item[]) => {
  const named = new Map<string, Item>();
  for (const item of items) if (!named.has(item.name)) named.set(item.name, item);
  return named;
};

/** The part of a frame that a slice covers, as a frame of its own. Aseprite never turns a frame. */
function cutSlice(name: string, { bounds, center, pivot }: SliceKey, { page, rect, art }: FrameData): FrameData {
  const [left, top] = [Math.max(bounds.x, art.left), Math.max(bounds.y, art.top)];
  const width = Math.max(0, Math.min(bounds.x + bounds.width, art.left + rect.width) - left);
  const height = Math.max(0, Math.min(bounds.y + bounds.height, art.top + rect.height) - top);
  return {
    name,
    page,
    rect: { x: rect.x + left - art.left, y: rect.y + top - art.top, width, height },
    art: { width: bounds.width, height: bounds.height, left: left - bounds.x, top: top - bounds.y, rotated: false },
    borders: center ? bordersAround(center, bounds) : null,
    pivot: pivot ? { x: pivot.x / bounds.width, y: pivot.y / bounds.height } : null,
    duration: null,
  };
}

/**
 * The frames and animations that TexturePacker or Aseprite has exported. `loadAssets` makes one from a JSON file.
 *
 * @example
 *  const { hero } = await loadAssets({ hero: 'hero.json' });
 *  new Actor(stage, { content: hero.get('portrait.png') });
 *  new Flipbook(stage).play(hero.animation('walk'));
 */
export class SpriteSheet {
  /** The names of its frames in the file's order, and then those of its slices. */
  readonly names: readonly string[];
  /** The names of the animations or tags that its file lists. */
  readonly animationNames: readonly string[];
  /** Its whole images. */
  readonly pages: readonly ImageContent[];
  private readonly $pageImages: Map<PageData, ImageContent>;
  private readonly $frames: readonly FrameData[];
  private readonly $named: Map<string, FrameData>;
  private readonly $slices: Map<string, Slice>;
  private readonly $listed: Map<string, AnimationData<FrameData>>;
  /** The contents and the animations that have been asked for. */
  private readonly $contents = new Map<FrameData, SpriteFrame>();
  private readonly $animations = new Map<string | undefined, SpriteAnimation>();
  private readonly $props: SpriteProps = {};

  /**
   * Makes a sheet from files that are at hand. `json` is text, bytes or parsed JSON, or a list of those for a sheet in
   * several files. `images` has one image for each page, in the same order.
   */
  constructor(json: FileData | readonly FileData[], images: ImageSource | readonly ImageSource[]) {
    const given = [json].flat();
    if (given.length > MAX_PAGES) throw overLimit(SHEET, MAX_PAGES, 'pages');
    const files = given.map((file) => (file instanceof SheetFile ? file : new SheetFile(file)));
    const pages = files.flatMap((file) => file.pages);
    this.pages = openPages(images, pages.length, SHEET);
    this.$pageImages = new Map(pages.map((page, index) => [page, this.pages[index]]));
    this.$frames = files.flatMap((file) => file.frames);
    for (const { page, rect, name } of this.$frames) checkOnPage(this.$imageOf(page), rect, SHEET, 'frame', name);
    this.$slices = byName(files.flatMap((file) => file.slices));
    this.$named = byName([...this.$frames, ...this.$sliceFrames()]);
    this.$listed = byName(files.flatMap((file) => file.animations).map((animation) => this.$resolve(animation)));
    this.names = [...this.$named.keys()];
    this.animationNames = [...this.$listed.keys()];
  }

  /**
   * The content of a frame or a slice, by its name, or of a frame by its index. Every call gives the same one, unless
   * there are `props`: those make a new one, which shares its pixels.
   */
  get(name: string | number, props?: SpriteProps): SpriteFrame {
    const data = typeof name === 'number' ? this.$frames[name] : this.$named.get(name);
    if (!data) throw unknownFrame(name, this.names);
    if (props === undefined) return this.$contentOf(data);
    checkProps(props);
    return new SpriteFrame(this.$imageOf(data.page), data).set(this.$props).set(props);
  }

  /**
   * The animation or the tag of a name. Where the file lists none, it is the frames that have this name and a number,
   * such as `walk_1.png` and `walk_2.png`. Without a name, it is all the frames.
   */
  animation(name?: string): SpriteAnimation {
    let animation = this.$animations.get(name);
    if (animation) return animation;
    const listed = name === undefined ? undefined : this.$listed.get(name);
    const frames = listed?.frames ?? (name === undefined ? this.$frames : this.$numbered(name));
    const contents = Object.freeze(frames.map((frame) => this.$contentOf(frame)));
    animation = Object.freeze({ frames: contents, loop: listed?.loop ?? true });
    this.$animations.set(name, animation);
    return animation;
  }

  /** Where an Aseprite slice is in a frame, which is an index or a content of this sheet; null if it is not there. */
  sliceBounds(name: string, frame: number | Content | null = 0): Rect | null {
    const slice = this.$slices.get(name);
    if (!slice) throw unknownName('invalid-value', SHEET, 'slice', name, this.$slices.keys());
    const index = frame instanceof SpriteFrame ? this.$frames.indexOf(frame.$data) : frame;
    if (typeof index !== 'number' || !this.$frames[index]) {
      throw wrongValue(SHEET, 'the frame', 'one of its frames, or the index of one', frame);
    }
    const bounds = slice.keys.findLast((key) => key.frame <= index)?.bounds;
    return bounds?.width && bounds.height ? { ...bounds } : null;
  }

  /** Sets properties on all its frames, such as `{ magFilter: 'nearest' }` for pixel art. */
  set(props: SpriteProps): this {
    checkProps(props);
    Object.assign(this.$props, props);
    for (const content of this.$contents.values()) content.set(props);
    return this;
  }

  private $imageOf(page: PageData): ImageContent {
    return this.$pageImages.get(page) as ImageContent;
  }

  private $contentOf(data: FrameData): SpriteFrame {
    const content = this.$contents.get(data) ?? new SpriteFrame(this.$imageOf(data.page), data).set(this.$props);
    this.$contents.set(data, content);
    return content;
  }

  /** Each slice, cut from the first frame that has it. */
  private $sliceFrames(): FrameData[] {
    return [...this.$slices.values()].flatMap(({ name, keys }) => {
      const key = keys.find(({ frame, bounds }) => this.$frames[frame] && bounds.width && bounds.height);
      return key ? [cutSlice(name, key, this.$frames[key.frame])] : [];
    });
  }

  /** Finds the frames that an animation lists by name. */
  private $resolve(animation: AnimationData<FrameData | string>): AnimationData<FrameData> {
    const frames = animation.frames.map((frame) => {
      const data = typeof frame === 'string' ? this.$named.get(frame) : frame;
      if (data) return data;
      const fault = `the animation ${quote(animation.name)} lists the frame ${quote(frame)}, which the sheet does not have`;
      throw new TroupeError('invalid-value', `${SHEET}: ${fault}.${suggest(`${frame}`, this.$named.keys())}`);
    });
    return { ...animation, frames };
  }

  /** The frames whose names are a stem and a number, in the order of their numbers. */
  private $numbered(stem: string): FrameData[] {
    const found = this.$frames.flatMap((frame) => {
      const [, start = '', number] = NUMBERED.exec(frame.name) ?? [];
      return number && (start === stem || start.replace(/[-_ /.]$/, '') === stem) ? [{ frame, number }] : [];
    });
    if (!found.length) throw unknownName('invalid-value', SHEET, 'animation', stem, this.animationNames);
    return found.sort((a, b) => Number(a.number) - Number(b.number)).map(({ frame }) => frame);
  }
}

import type { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { ContentQuad, ContentQuadSource } from '../../../systems/batch/content-quads.ts';
import { checkShownScales } from '../../../systems/batch/shown-scale.ts';
import type { Drawable, Region, RegionUser } from '../../../systems/render/atlas/region.ts';
import { enableSystems } from '../../frame.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { SignalNames } from '../../objects/signal-names.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { kindOf } from '../../values/options.ts';
import { numberType, or, rectType, testedType, type ValueType } from '../../values/value-type.ts';
import type { Binding } from './binding.ts';
import { fit, type Size, shownSize } from './fit.ts';
import { FittedContent, type FittedOptions, type FittedProps } from './fitted-content.ts';
import { imageError } from './loading.ts';
import { artSource, isUnpacked, type PackedArt } from './packed-art.ts';
import { Picture, type ReadySource } from './picture.ts';
import { checkRawPixels, isRaw } from './raw-pixels.ts';
import { choosePixels, endScalableUse, rasterize, wholePixels } from './scalable.ts';

/**
 * Releases the picture of a content that its user has dropped. The atlas would otherwise keep it until it is short of room.
 * The reference is weak, since a picture refers to the contents that show it.
 */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Picture>>((picture) => picture.deref()?.release());

/** Where an image's pixels come from. Another `ImageContent` shares its pixels, and their room on the GPU. */
export type ImageSource = string | URL | Blob | ReadySource | ImageContent;

interface Given {
  frame: Rect | readonly [number, number, number, number] | null;
  slice: number | readonly number[] | null;
}

interface ImageAccessors {
  /**
   * Its pixels. While a new source loads, the old one stays on show.
   * @default null
   */
  source: ImageSource | null;
  /**
   * The part of the source that it shows, in the source's pixels, such as one sprite of a sheet.
   * @default null
   */
  get frame(): Rect | null;
  set frame(value: Given['frame']);
  /**
   * Nine-slice: the borders that keep their size, in the source's pixels. One to four numbers, as a CSS margin.
   * @default null
   */
  get slice(): readonly number[] | null;
  set slice(value: Given['slice']);
  /**
   * The source's pixels in a CSS pixel: 2 for artwork drawn at twice its size.
   * @default 1
   */
  density: number;
}

/** What `new ImageContent` takes. Each is also a property. */
export interface ImageContentProps extends FittedOptions, Partial<AsGiven<ImageAccessors, Given>> {}

/** An image's signals and their payloads. */
export interface ImageContentSignals extends Notifications<FittedProps & ImageAccessors> {
  /** Its source's pixels have arrived. It is never sent before the code that set the source has returned. */
  loaded: ImageContent;
  /** Its source is missing, corrupt or unreadable. Without a listener, the console gets a warning. */
  error: TroupeError;
}

const natural = (numbers?: readonly number[]) => (numbers?.every((number) => number >= 0) ? numbers : undefined);

const sliceType: ValueType<readonly number[]> = {
  name: 'sides',
  expects: 'one to four numbers of at least 0',
  parse(value) {
    const [top, right = top, bottom = top, left = right, ...more] = [value].flat();
    return natural(rectType.parse([top, right, bottom, left, ...more]));
  },
};

const frameType = (): ValueType<readonly number[]> => ({
  ...rectType,
  expects: `${rectType.expects} of at least 0`,
  parse: (value) => natural(rectType.parse(value)),
});

const SOURCES = /^(String|URL|Blob|File|ImageBitmap|OffscreenCanvas|VideoFrame|HTML(Image|Canvas|Video)Element)$/;

const sourceType = () =>
  testedType<ImageSource>(
    'object',
    'a URL, a Blob, an image, a canvas, a video, { data, width, height }, or an ImageContent',
    (value) => value instanceof ImageContent || isRaw(value) || SOURCES.test(kindOf(value)),
  );

export interface ImageContent extends FittedContent<ImageContentSignals>, ImageAccessors {}

/**
 * An image, a video or bytes, for actors to show. Any number of them, on any stages, may share one.
 *
 * @example
 * const photo = new ImageContent({ source: 'photo.jpg', gravity: 'cover' });
 * new Actor(stage, { content: photo, width: 200, height: 120 });
 */
export class ImageContent extends FittedContent<ImageContentSignals> {
  /** @internal */
  static override $className = 'ImageContent';
  /** @internal */
  static override $signalNames: SignalNames = { loaded: 'load ready', error: '' };

  static {
    const changed = (image: ImageContent) => image.$reframe();
    defineProperties<ImageContent>(ImageContent, {
      source: {
        type: or(sourceType(), null),
        initial: null,
        check: (image, source) => void (isRaw(source) && checkRawPixels(source, image)),
        set: (image, source: ImageSource | null) => image.$open(source),
      },
      frame: { type: or(frameType(), null), initial: null, changed: (image) => image.$setArt(undefined) },
      slice: { type: or(sliceType, null), initial: null, changed },
      density: { type: numberType({ min: 0.01, max: 100 }), initial: 1, changed },
    });
  }

  /** Why its source failed, or null. */
  error: TroupeError | null = null;
  /** The picture on show, and that of its latest source, which may still be loading. */
  private $picture: Picture | undefined;
  private $latest: Picture | undefined;
  private $outcome = Promise.resolve(false);
  /** Its own size when its actors were last told of a change. */
  private $told = '';
  /** For a frame that a packer has trimmed or turned, how to undo that. */
  private $art: PackedArt | undefined;

  constructor(props: ImageContentProps = {}) {
    super();
    this.set(props);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: ImageContentProps): this {
    return super.set(props);
  }

  /** Its own width in CSS pixels: its frame's or its source's, over its density. It is 0 until it has loaded. */
  get width(): number {
    return this.$ownSize()[0];
  }

  /** Its own height in CSS pixels: its frame's or its source's, over its density. It is 0 until it has loaded. */
  get height(): number {
    return this.$ownSize()[1];
  }

  /** Resolves once its source has loaded or failed, to whether it has pixels. It never rejects. */
  get ready(): Promise<boolean> {
    return this.$outcome;
  }

  /** Reads its source again, after you have drawn on that canvas or changed those bytes. A video needs no such call. */
  invalidate(): void {
    this.$picture?.refresh();
  }

  /** @internal Its whole source, once that has loaded. */
  get $image(): Drawable | undefined {
    return this.$picture?.image;
  }

  /** @internal */
  $ownSize(): Size {
    const art = this.$picture?.width ? this.$art : undefined;
    const [width, height] = art ? [art.width, art.height] : this.$part().slice(2);
    return [width / this.density, height / this.density];
  }

  /** @internal Has it show its `frame` as the art that this was packed from, until it gets another frame. */
  $setArt(art: PackedArt | undefined): void {
    this.$art = art && !isUnpacked(art, this.$stored('frame')) ? art : undefined;
    this.$reframe();
  }

  /** @internal */
  override $setBound(bound: boolean): void {
    // While it was unbound, it heard of no change of its picture's size.
    if (bound) this.$reframe();
    this.$picture?.setViewer(this, bound);
  }

  /** @internal */
  override $mayIdle(): boolean {
    return !this.$picture?.isVideo;
  }

  /** @internal */
  override $detach(world: World, entity: number): void {
    if (this.$picture?.isScalable) endScalableUse(world, entity);
  }

  /** @internal Sprites that share an image mostly share a size too, so the last answer is kept. */
  $createSource(binding: Binding): ContentQuadSource {
    const { world, row } = binding;
    let last: { version: number; box: Size; own: Size; zoom: Size; quads: ContentQuad[] } | undefined;
    let region: Region | undefined;
    let shrunk = 0;
    world.Contents.shrunk[row] = 0;
    return (width, height, entity) => {
      const { $version: version, $picture: picture } = this;
      // Its pixels without mipmaps will not be needed again.
      if (shrunk !== world.Contents.shrunk[row] && region?.users.size === 1) region.evict();
      const known =
        last?.version === version && region?.placed && shrunk === world.Contents.shrunk[row] ? last : undefined;
      shrunk = world.Contents.shrunk[row];
      if (known?.box[0] === width && known.box[1] === height) {
        world.ContentScale.zoom.set(known.zoom, 2 * entity);
        return known.quads;
      }
      const own = known?.own ?? this.$ownSize();
      const box = [width, height];
      if (!picture || own.includes(0) || box.includes(0)) return [];
      if (picture.isScalable && !this.$art) return this.$drawToSize(binding, picture, entity, box);
      if (!known || !region)
        region = binding.renew(() => this.$holdPart(binding, picture, this.$chooseMinFilter(binding, picture)));
      if (this.gravity === 'fill' && this.repeat === 'none' && !this.slice) {
        binding.fillActors(fit(this, region, [1, 1], own)[0]);
        return undefined;
      }
      const zoom = shownSize(this, box, own, this.slice).map((side, axis) => side / own[axis]);
      world.ContentScale.zoom.set(zoom, 2 * entity);
      last = { version, box, own, zoom, quads: fit(this, region, box, own, this.$ownSlice()) };
      return last.quads;
    };
  }

  /** The filter for one stage. Until a `'linear'` image has been shrunk there, the kernels watch for that. */
  private $chooseMinFilter({ world, row }: Binding, picture: Picture): FittedProps['minFilter'] {
    // A video would need new mipmaps for each of its frames, and a `video` element has none either.
    const adapts = this.minFilter === 'linear' && !picture.isVideo && picture.width * picture.height > 1;
    const shrunk = adapts && world.Contents.shrunk[row];
    world.Contents.watchedDensity[row] = adapts && !shrunk ? this.density : 0;
    if (adapts || picture.isScalable) enableSystems(world, { checkShownScales });
    return shrunk ? 'trilinear' : this.minFilter;
  }

  /** The quads for an actor that shows a scalable picture. */
  private $drawToSize(binding: Binding, picture: Picture, entity: number, box: Size): ContentQuad[] {
    const { world } = binding;
    const own = this.$ownSize();
    const [pixels, regionUser] = choosePixels(world, entity, shownSize(this, box, own, this.slice), own);
    // Its pixels are never too many, so it needs mipmaps only in a clone.
    world.ContentScale.zoom.fill(Infinity, 2 * entity, 2 * entity + 2);
    const minFilter = this.$chooseMinFilter(binding, picture);
    binding.renew();
    const region = regionUser.renew(() => this.$holdDrawn(regionUser, picture, pixels, minFilter));
    return fit(this, region, box, own, this.$ownSlice());
  }

  /** Its slices in the pixels of its own size. */
  private $ownSlice(): Size | undefined {
    return this.slice?.map((side) => side / this.density);
  }

  private static $failViewers(picture: Picture, cause: unknown): void {
    for (const viewer of [...picture.viewers]) viewer.$fail(imageError('An image cannot be read', cause));
  }

  /** @internal The quads that show it in a box, at `scale` texels a pixel, for a text that has it among its spans. */
  $quadsIn(regionUser: RegionUser, box: Size, scale: number): ContentQuad[] {
    const { $picture: picture, minFilter } = this;
    const own = this.$ownSize();
    if (!picture || own.includes(0) || box.includes(0)) return [];
    const pixels = wholePixels(shownSize(this, box, own, this.slice).map((side) => side * scale));
    const needsMipmaps = minFilter === 'linear' && !picture.isVideo && 2 * pixels[1] < own[1] * this.density;
    const region =
      picture.isScalable && !this.$art
        ? this.$holdDrawn(regionUser, picture, pixels, minFilter)
        : this.$holdPart(regionUser, picture, needsMipmaps ? 'trilinear' : minFilter);
    return fit(this, region, box, own, this.$ownSlice());
  }

  /** Holds its part of a scalable picture, drawn in so many pixels. */
  private $holdDrawn(
    regionUser: RegionUser,
    picture: Picture,
    pixels: Size,
    minFilter: FittedProps['minFilter'],
  ): Region {
    const [part, smooth] = [this.$part(), this.magFilter === 'linear'];
    return this.$hold(regionUser, picture.regions, `${part} at ${pixels}`, {
      width: pixels[0],
      height: pixels[1],
      minFilter,
      // Small ones are kept, since a sprite comes back to its frames and a button to its size.
      lasting: Math.max(...pixels) <= 256,
      image: () => rasterize(picture, part, pixels, smooth),
      failed: (cause: unknown) => ImageContent.$failViewers(picture, cause),
    });
  }

  private $holdPart(regionUser: RegionUser, picture: Picture, minFilter: FittedProps['minFilter']): Region {
    const [x, y, width, height] = this.$part();
    const { $art: art } = this;
    const unpacked = art && artSource(() => picture.image, this.$part(), art, !!this.slice || this.repeat !== 'none');
    const key = `${this.$part()} ${unpacked ? JSON.stringify([art, unpacked.crop]) : ''}`;
    return this.$hold(regionUser, picture.regions, key, {
      x,
      y,
      width,
      height,
      minFilter,
      streams: picture.isVideo && width === picture.width && height === picture.height,
      // A sprite comes back to its frames.
      lasting: true,
      image: () => picture.image,
      ...unpacked,
      failed: (cause) => ImageContent.$failViewers(picture, cause),
    });
  }

  /** The frame in whole pixels, cut down to the source. */
  private $part(): number[] {
    const { width = 0, height = 0 } = this.$picture ?? {};
    const [x, y, across, down] = (this.$stored<number[] | null>('frame') ?? [0, 0, width, height]).map(Math.round);
    return [x, y, Math.max(0, Math.min(across, width - x)), Math.max(0, Math.min(down, height - y))];
  }

  /** @internal The frames of a sprite are of one size, so stepping through them lays nothing out. */
  $reframe(): void {
    const { $told: told } = this;
    this.$told = `${this.$ownSize()}`;
    if (told === this.$told) this.$queueRedraw();
    else this.$queueRelayout();
  }

  private $fail(error: TroupeError): void {
    this.error = error;
    if (this.$hasListener('error')) this.emit('error', error);
    else console.warn(error.message);
  }

  private $show(picture: Picture | undefined): void {
    const old = this.$picture;
    picture?.retain();
    old?.setViewer(this, false);
    old?.release();
    if (old) forgotten.unregister(this);
    if (picture) forgotten.register(this, new WeakRef(picture), this);
    this.$picture = picture;
    picture?.setViewer(this, this.$bindings.length > 0);
    this.$reframe();
  }

  private $open(source: ImageSource | null): void {
    const picture = source instanceof ImageContent ? source.$latest : source === null ? undefined : new Picture(source);
    const loading = picture?.loading;
    this.$latest = picture;
    this.$store('source', source);
    this.error = null;
    if (!loading) this.$show(picture);
    const outcome: Promise<boolean> = Promise.resolve(loading).then(() => {
      // A later source has taken over.
      if (this.$outcome !== outcome) return this.$outcome;
      if (loading) this.$show(picture);
      if (picture?.error) this.$fail(picture.error);
      else if (picture) this.emit('loaded', this);
      return !!picture && !picture.error;
    });
    this.$outcome = outcome;
  }
}

import { type Box, unite } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { atlas } from './atlas.ts';
import type { Page } from './page.ts';
import { type Bin, ShelfPacker } from './shelves.ts';

/** Pixels that a 2D context can draw. */
export type Drawable = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

/** Pixels that can be had again at any time, which is all that a lost context needs. They are read during rendering. */
export interface RegionSource {
  /** In whole device pixels. */
  width: number;
  height: number;
  /** How it is sampled. Only regions that agree share a texture. */
  minFilter?: 'linear' | 'nearest' | 'trilinear';
  magFilter?: 'linear' | 'nearest';
  repeat?: 'none' | 'x' | 'y' | 'both';
  /** The image that it is a part of, from `x` and `y`. */
  image?(): Drawable | undefined;
  x?: number;
  y?: number;
  /** Its image is a canvas that the engine has made, so it is in sRGB, and has just this size. */
  isOwnCanvas?: boolean;
  /** Without an image: draws it on a context that is clear, and is translated and clipped to its rectangle. */
  draw?(context: OffscreenCanvasRenderingContext2D): void;
  /** It is the whole of a video, which browsers can copy to a texture of its own without leaving the GPU. */
  streams?: boolean;
  /** It stays when it has no user, until the atlas needs its room. */
  lasting?: boolean;
  /** Its owner keeps track of where it is shown, in place of a `RegionUser`, and evicts it when it is not. */
  pinned?: boolean;
  /** Its region has been evicted. */
  evicted?(): void;
  /** Its pixels could not be read. Without this, the stage reports the exception. */
  failed?(error: unknown): void;
}

/** The regions of one image, one canvas or one font, by what they show. Each is listed until it is evicted. */
export type Regions<Source extends RegionSource = RegionSource> = Map<string | number, Region<Source>>;

/** Some pixels in one stage's atlas. */
export class Region<Source extends RegionSource = RegionSource> {
  readonly users = new Set<RegionUser>();
  readonly page: Page;
  readonly bin: Bin;
  /** False once it has been evicted. */
  placed = true;

  constructor(
    readonly world: World,
    readonly source: Source,
    private readonly list: Regions,
    private readonly key: string | number,
  ) {
    [this.page, this.bin] = world.resource(atlas).allocate(source);
    this.page.regions.add(this);
    this.page.used += this.bin.width * this.bin.height;
    list.set(key, this);
    this.refresh();
  }

  /** Has its pixels, or some of them, read again before it is next drawn. The caller invalidates its users. */
  refresh(box: Box = [0, 0, this.source.width, this.source.height]): void {
    const { stale } = this.page;
    const before = stale.get(this);
    if (this.placed) stale.set(this, before ? unite(box, before) : box);
  }

  /** Whether an actor that shows it may be on the screen. */
  get shown(): boolean {
    if (this.source.pinned) return true;
    const { kernels } = this.world;
    for (const { entities } of this.users) for (const entity of entities) if (kernels.isNearView(entity)) return true;
    return false;
  }

  /** Sets `Dirty` bits on the actors that show it. */
  invalidate(bits: number): void {
    for (const user of this.users) user.invalidate(bits);
  }

  /** Takes it out of the atlas. Its users ask for another before they are next drawn. */
  evict(): void {
    const { page, bin } = this;
    const { width, height, gutter } = page.format;
    if (!page.regions.delete(this)) return;
    this.placed = false;
    this.invalidate(Dirty.content);
    this.source.evicted?.();
    this.list.delete(this.key);
    page.stale.delete(this);
    page.packer.release(bin);
    page.used -= bin.width * bin.height;
    page.freed += bin.width * bin.height;
    // A shared page stays when it is empty, since it will probably be needed again soon.
    if (!gutter) this.world.resource(atlas).close(page);
    else if (!page.used) [page.packer, page.freed] = [new ShelfPacker(width, height), 0];
  }
}

/** Some actors that show regions together, and the regions that they keep in the atlas. */
export class RegionUser {
  private regions: Region[] = [];

  constructor(
    readonly world: World,
    readonly entities: Iterable<number>,
  ) {}

  /** Whether all the regions that it has taken are still in the atlas. */
  get holdsAll(): boolean {
    return this.regions.every((region) => region.placed);
  }

  /** Sets `Dirty` bits on its actors. */
  invalidate(bits: number): void {
    for (const entity of this.entities) this.world.invalidate(entity, bits);
  }

  /** Runs `paint`, and from then on holds just the regions that this takes. Without `paint`, it lets go of all. */
  renew<Result>(paint?: () => Result): Result {
    const before = this.regions;
    this.regions = [];
    for (const region of before) region.users.delete(this);
    const result = paint?.();
    for (const region of before) if (!region.users.size && !region.source.lasting) region.evict();
    return result as Result;
  }

  /** Holds the region of a key. If there is none, it is made from `source`. */
  take<Source extends RegionSource>(list: Regions<Source>, name: string, source: Source): Region<Source> {
    const { world } = this;
    const key = `${world.resource(atlas).id} ${name}`;
    const region = list.get(key) ?? new Region(world, source, list, key);
    region.users.add(this);
    this.regions.push(region);
    return region;
  }
}

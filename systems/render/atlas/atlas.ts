import type { World } from '../../../components/world/world.ts';
import { formatFor, Page, padded } from './page.ts';
import type { RegionSource } from './region.ts';
import type { Bin } from './shelves.ts';
import { textures } from './textures.ts';

/** With more shared pages than this, regions are evicted whatever the budget, so that a scene keeps to few draws. */
const FEW_PAGES = 3;

/** One stage's pages. It hands out bins during a frame, and evicts only after one. */
class Atlas {
  /** Part of each region's key, because one image or canvas may have regions on several stages. */
  readonly id = Math.random().toString(36);
  readonly pages = new Set<Page>();
  /** The pages that regions share, oldest first. */
  private readonly shared = new Set<Page>();
  private bytes = 0;
  /** Whether this frame has opened a shared page. */
  private grown = false;

  constructor(private readonly world: World) {
    world.hooks.closing.add(() => {
      for (const page of this.pages) this.close(page);
    });
  }

  /** Whether this frame has needed a further shared page, or the pages are over the stage's budget. */
  get crowded(): boolean {
    return (this.grown && this.shared.size > 1) || this.bytes > this.world.textureBudget;
  }

  /** A bin for some pixels, on the oldest page with room, so that newer pages drain. */
  allocate(source: RegionSource): [Page, Bin] {
    const format = formatFor(source);
    const { gutter, minFilter, magFilter } = format;
    const take = ({ packer }: Page) => packer.take(padded(source.width, gutter), padded(source.height, gutter));
    for (const page of gutter ? this.shared : []) {
      const other = page.format;
      const bin =
        other.minFilter === minFilter && other.magFilter === magFilter && other.gutter === gutter && take(page);
      if (bin) return [page, bin];
    }
    const ids = this.world.resource(textures);
    const free = ids.indexOf(undefined, 1);
    const page = new Page(format, free < 0 ? ids.length : free);
    ids[page.id] = page;
    this.pages.add(page);
    this.bytes += page.bytes;
    if (gutter) {
      this.shared.add(page);
      this.grown = true;
    }
    return [page, take(page) as Bin];
  }

  /** Evicts a page's regions, and frees its texture. */
  close(page: Page): void {
    if (!this.pages.delete(page)) return;
    for (const region of page.regions) region.evict();
    page.delete();
    this.shared.delete(page);
    this.bytes -= page.bytes;
    this.world.resource(textures)[page.id] = undefined;
  }

  /**
   * Evicts the regions that are off the screen. The packer never joins freed bins, so a page that is left with mostly
   * those is closed, and its other regions are placed anew.
   */
  private sweep(page: Page): void {
    for (const region of page.regions) if (!region.shown) region.evict();
    const area = page.format.width * page.format.height;
    if (!page.used || (this.grown && page.used < area / 2 && page.freed > area / 8)) this.close(page);
  }

  /** Evicts regions if there are many shared pages, or the pages are over the stage's budget. */
  tidy(): void {
    const { textureBudget } = this.world;
    if (this.grown && this.shared.size > FEW_PAGES) for (const page of this.shared) this.sweep(page);
    if (this.bytes > textureBudget) {
      for (const page of [...this.pages].sort((a, b) => a.lastDrawn - b.lastDrawn)) {
        if (this.bytes > textureBudget) this.sweep(page);
      }
    }
    this.grown = false;
  }
}

/** A stage's atlas. */
export const atlas = (world: World): Atlas => new Atlas(world);

/** Evicts what is not on the screen from the atlas, if room is short. */
export function tidyAtlas(world: World): void {
  world.existing(atlas)?.tidy();
}

import type { Box } from '../../base/box.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { nothing } from './boxes.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Gpu } from './gpu.ts';
import type { Pass } from './pass.ts';

/** An effect that makes one image of another. */
export interface Filter {
  /** How far it paints beyond each side of what it is given; may be infinite. */
  overhang: number;
  /** Returns a new image of `area`, or `image` itself. It leaves any target bound. */
  filter(gpu: Gpu, image: OffscreenImage, area: Box, entity: number): OffscreenImage;
}

/** An effect that paints around the flattened actor, or in its place. */
export interface Wrapper {
  overhang: number;
  wrap(pass: Pass, paintActor: () => void): void;
}

/** An effect that draws the flattened actor in a shape of its own. */
export interface Presenter {
  /** A box around what it draws of an image of `content`, in the actor's coordinates, and the range of z if not 0. */
  extent(content: Box): { box: Box; nearest?: number; farthest?: number };
  /**
   * Draws in the actor's coordinates, by the pass's matrix, opacity and clip, now or through `gpu.held`. The target is
   * bound, and must stay so.
   */
  present(pass: Pass, image: OffscreenImage): void;
}

/** What an effect does to an actor. */
export type EffectPass = Filter | Wrapper | Presenter;

/** The images of a layer, and what they were made for. */
export interface LayerCache {
  gpu: Gpu;
  scale: number;
  /** The view that they hold for, if they depend on it. */
  view: string;
  contentStamp: number;
  effectStamp: number;
  /** The flattened subtree, and that after its effects. */
  content?: OffscreenImage | null;
  result?: OffscreenImage | null;
}

/** All that a presenter needs to be measured and to draw again in another shape. */
export interface Kept {
  presenter: Presenter;
  pass: Pass;
  image: OffscreenImage;
  /** The box that it covers when flat, in the actor's coordinates. */
  content: Box;
}

/** What the compositor knows of an actor that is more than quads: one with effects, painters or clones. */
export class Layer {
  effects: readonly EffectPass[] = [];
  redirect: 'never' | 'for-opacity' | 'always' = 'never';
  /** Its parts may overlap. */
  overlaps = true;
  /** Painters: before the actor, between its content and its children, and after them. */
  before: ((pass: Pass) => void) | undefined;
  paint: ((pass: Pass) => void) | undefined;
  after: ((pass: Pass) => void) | undefined;
  /** How far those paint beyond each side of its allocation; may be infinite. */
  overhang = 0;
  /** The layer that it shows, if it is a clone. */
  source: Layer | undefined;
  /** The clones that show it. */
  readonly clones = new Set<Layer>();
  /** The last frames in which its subtree, its effects, and only its last presenter's shape changed. */
  contentStamp = 0;
  effectStamp = 0;
  shapeStamp = 0;
  /** The last frame in which the stamps were brought up to date. */
  checked = -1;
  /** The longest run of layers and effects, one inside another, from it down. */
  nesting = 0;
  /** The box around its subtree in its plane, and the stamp that it holds for. Unset if it depends on the view. */
  extent: { box: Box; stamp: number } | undefined;
  /** Where it is in the stage's render group, in stage pixels, and the last frame that it was there in. */
  readonly place = nothing();
  placed = 0;
  /** What its presenter was given there, once that has drawn an image that holds for any view. */
  kept: Kept | undefined;
  /** Its images: its own at 0, its clones' by their scale, and at −1 those that hold for one clone's view. */
  readonly caches = new Map<number, LayerCache>();

  constructor(
    readonly world: World,
    readonly entity: number,
  ) {}

  /** Its row of `RenderGroups`; 0 if it has none in the paint list. */
  get group(): number {
    return this.world.Listing.group[this.entity];
  }

  /** Whether it may be drawn through an image. */
  get flattens(): boolean {
    return this.effects.length > 0 || this.redirect !== 'never';
  }

  /** Whether its subtree needs a render group. */
  get isRenderGroup(): boolean {
    return Boolean(this.flattens || this.before || this.after || this.clones.size);
  }

  /** Tells the kernels what it has become. Returns how far it paints beyond its subtree, for culling. */
  publish(): number {
    const { world, entity } = this;
    const spread = this.effects.reduce(
      (sum, effect) => sum + ('present' in effect ? Infinity : effect.overhang),
      this.overhang,
    );
    const wanted =
      (this.isRenderGroup ? Flag.renderGroup : 0) |
      (this.paint || this.source ? Flag.painter : 0) |
      (spread === Infinity || this.source || this.clones.size ? Flag.unbounded : 0);
    const all = Flag.renderGroup | Flag.painter | Flag.unbounded;
    if ((world.Status.flags[entity] & all) !== wanted) {
      world.flag(entity, all, false);
      world.flag(entity, wanted, true);
      // A hidden source is laid out, and another hidden actor is not.
      world.invalidate(entity, Dirty.list | Dirty.style | (world.Tree.visible[entity] ? 0 : Dirty.request));
    }
    return spread;
  }
}

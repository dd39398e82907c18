import type { mat4 } from 'gl-matrix';
import type { Box } from '../../base/box.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { nothing } from './boxes.ts';
import type { OffscreenImage } from './framebuffers.ts';
import type { Gpu } from './gpu.ts';
import type { Pass } from './pass.ts';

/** An effect that makes one image of another. */
export interface Filter {
  /** How far it paints beyond each side of its input. It may be infinite. */
  overhang: number;
  /** Returns a new image of `area`, or `image` itself. It may leave any target bound. */
  filter(gpu: Gpu, image: OffscreenImage, area: Box, entity: number): OffscreenImage;
}

/** An effect that paints around the actor's image, or in its place. */
export interface Wrapper {
  overhang: number;
  wrap(pass: Pass, paintActor: () => void): void;
}

/** An effect that draws the actor's image in a shape of its own. */
export interface Presenter {
  /**
   * The box around what it draws of an image of `content`, in the actor's coordinates, and the range of z if that is not
   * 0. With `viewDependent`, it may also be asked to draw other boxes of the same subtree in this frame.
   */
  extent(content: Box, viewDependent?: boolean): { box: Box; nearest?: number; farthest?: number };
  /**
   * Draws in the actor's coordinates, with the pass's matrix, opacity and clip, at once or through `gpu.held`. The target
   * is bound, and must stay so.
   */
  present(pass: Pass, image: OffscreenImage): void;
}

/** An effect on what lies behind the actor. It needs no image of the actor. */
export interface BackdropFilter {
  /** Reads the pass's target within the actor's box, and draws the result there. It leaves that target bound. */
  filterBackdrop(layer: Layer, pass: Pass): void;
}

/** What an effect does to an actor. */
export type EffectPass = Filter | Wrapper | Presenter | BackdropFilter;

/** The use of one layer's alpha to mask another. */
export interface Mask {
  maskedBy: Layer;
  /** From the mask's coordinates to the masked actor's. It is null if there is no such matrix. */
  matrix: mat4 | null;
  /** The mask's own opacity. */
  opacity: number;
  /** The stamp of its last move against the masked actor, or 0 once it has come to rest. */
  motion: number;
}

/** One step on the way from the image of a subtree to what is drawn. */
export type ImageStep = Filter | Wrapper | Presenter | Mask;

/** The offscreen images of a layer, and what they were made for. */
export interface LayerCache {
  gpu: Gpu;
  scale: number;
  /** The view that the images are good for, as text. It is empty if they are good for any. */
  view: string;
  /** The motion that the subtree was drawn with. */
  motion: number;
  contentChangedAt: number;
  effectsChangedAt: number;
  /** The subtree before and after its effects. Each is undefined until it is drawn, and null if it is empty. */
  content?: OffscreenImage | null;
  result?: OffscreenImage | null;
}

/** A presenter's last call. With this, it can be measured and drawn in another shape without visiting the subtree. */
export interface Presentation {
  presenter: Presenter;
  pass: Pass;
  image: OffscreenImage;
  /** The box that the image covers before it is bent, in the actor's coordinates. */
  content: Box;
}

/** What the compositor knows of an actor that is more than quads: one with effects, a mask, painters or clones. */
export class Layer {
  /** The passes of its enabled effects, in order. */
  effects: readonly EffectPass[] = [];
  mask: Mask | undefined;
  /** `publish` sorts the effects and the mask into these two lists. */
  steps: readonly ImageStep[] = [];
  backdropFilters: readonly BackdropFilter[] = [];
  redirect: 'never' | 'for-opacity' | 'always' = 'never';
  /** Whether its parts may overlap. */
  overlaps = true;
  /** Its painters: before the actor, between its content and its children, and after them. */
  before: ((pass: Pass) => void) | undefined;
  paint: ((pass: Pass) => void) | undefined;
  after: ((pass: Pass) => void) | undefined;
  /** How far its painters paint beyond each side of its allocation. It may be infinite. */
  overhang = 0;
  /** The layer that it shows, if it is a clone. */
  source: Layer | undefined;
  /** The clones that show it, and the layers that it masks. */
  readonly clones = new Set<Layer>();
  readonly masked = new Set<Layer>();
  /** Whether a snapshot is being taken of it. */
  isCaptured = false;
  /** The numbers of the last frames in which its subtree, its steps, and only its last presenter's shape changed. */
  contentChangedAt = 0;
  effectsChangedAt = 0;
  shapeChangedAt = 0;
  /** The last frame in which `summarizeLayer` brought those numbers and the next three fields up to date. */
  summarizedAt = -1;
  /** The length of the longest chain of layers and steps, one inside another, from this layer down. */
  nesting = 0;
  /** Whether drawing it may draw a render group that has clips. */
  hasClips = false;
  /** Whether drawing it may read the target that it is drawn on. */
  readsBackdrop = false;
  /** The box around its subtree in its own plane. It is not cached if it depends on the view. */
  extent: { box: Box; contentChangedAt: number } | undefined;
  /** If it is in the stage's render group: its box in stage pixels, and the last frame in which it was there. */
  readonly stageBox = nothing();
  onStageAt = 0;
  /** How its presenter last drew it there, if the image is good for any view. */
  presentation: Presentation | undefined;
  /** Its images: its own under 0, its clones' under their scale, and under −1 those that are good for one clone's view. */
  readonly caches = new Map<number, LayerCache>();

  constructor(
    readonly world: World,
    readonly entity: number,
  ) {}

  /** Its row of `RenderGroups`; 0 if it has none in the paint list. */
  get group(): number {
    return this.world.Listing.group[this.entity];
  }

  /** Whether it is drawn through an offscreen image, whatever its opacity. */
  get isAlwaysOffscreen(): boolean {
    return this.steps.length > 0 || this.redirect === 'always';
  }

  /** Whether it may be drawn through an offscreen image. */
  get mayBeOffscreen(): boolean {
    return this.steps.length > 0 || this.redirect !== 'never';
  }

  /** Whether it is drawn somewhere else than at its place in the tree, for a clone, a mask or a snapshot. */
  get isSource(): boolean {
    return this.clones.size + this.masked.size > 0 || this.isCaptured;
  }

  /** Whether its subtree needs a render group. */
  get isRenderGroup(): boolean {
    return Boolean(this.mayBeOffscreen || this.before || this.after || this.isSource || this.backdropFilters.length);
  }

  /** Tells the kernels what kind of layer it is, after an edit. Returns how far it paints beyond its subtree, for culling. */
  publish(): number {
    const { world, entity } = this;
    this.sortEffects();
    let spread = this.overhang;
    for (const step of this.steps) spread += 'present' in step ? Infinity : 'overhang' in step ? step.overhang : 0;
    const wanted =
      (this.isRenderGroup ? Flag.renderGroup : 0) |
      (this.paint || this.source ? Flag.painter : 0) |
      (spread === Infinity || this.source || this.clones.size || this.isCaptured ? Flag.unbounded : 0) |
      (this.masked.size ? Flag.isMask : 0) |
      (this.mask ? Flag.hasMask : 0);
    const all = Flag.renderGroup | Flag.painter | Flag.unbounded | Flag.isMask | Flag.hasMask;
    if ((world.Status.flags[entity] & all) !== wanted) {
      world.flag(entity, all, false);
      world.flag(entity, wanted, true);
      // A hidden source is laid out, and another hidden actor is not.
      world.invalidate(entity, Dirty.list | Dirty.style | (world.Tree.visible[entity] ? 0 : Dirty.request));
    }
    return spread;
  }

  private sortEffects(): void {
    const steps: ImageStep[] = this.effects.filter((effect) => !('filterBackdrop' in effect)) as ImageStep[];
    const firstPresenter = steps.findIndex((step) => 'present' in step);
    // As in CSS, the mask applies after the filters. It comes before a presenter, so that it bends with the actor.
    if (this.mask) steps.splice(firstPresenter < 0 ? steps.length : firstPresenter, 0, this.mask);
    this.steps = steps;
    // A backdrop cannot bend, and would stay behind as a box. So a layer with a `presentation` has none to filter.
    this.backdropFilters = firstPresenter < 0 ? this.effects.filter((effect) => 'filterBackdrop' in effect) : [];
  }
}

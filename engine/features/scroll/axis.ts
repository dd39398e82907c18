import { clamp } from '../../../base/clamp.ts';
import { Manager } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import { contentSize, isRightToLeft } from '../../../systems/layout/index.ts';
import type { ScrollActor } from '../../core/handles.ts';

/** A scroll offset, with what is needed to find the same place again after the content has changed. */
export interface ScrollPosition {
  /** Pixels from the left or the top of the content. */
  offset: number;
  /** The greatest offset at the time. Undefined if `offset` is to be taken as it is, whatever the content's size. */
  range: number | undefined;
  /** Whether the content then started at its right end. */
  reversed: boolean;
}

/**
 * Whether a right-to-left container's content is attached to its right edge, so that it grows to the left. Layout
 * managers mirror their children, but the fixed layout counts `x` from the left in either direction. Under the fixed
 * layout, a child that is wider than the view is the real container of the content.
 */
function growsLeftward(world: World, container: number, viewWidth: number): boolean {
  const { Layout, Tree, Allocation, kernels } = world;
  if (Layout.manager[container] !== Manager.fixed || !Tree.firstChild[container]) return true;
  for (let child = Tree.firstChild[container]; child; child = Tree.nextSibling[child]) {
    kernels.updateAllocation(child);
    if (Tree.visible[child] && Allocation.width[child] > viewWidth) return growsLeftward(world, child, viewWidth);
  }
  return false;
}

/** How far a scroll actor is scrolled along one axis, and how far it can be. */
export class ScrollAxis {
  /** Reading clamps this, but only a frame overwrites it. So content may be added or replaced after an offset is set. */
  position: ScrollPosition = { offset: 0, range: 0, reversed: false };
  /** How many pixels the content shows beyond its start (negative) or its end (positive), during a bounce. */
  overscroll = 0;
  /** The length of the content that the view scrolls through without moving its children, or null. */
  virtualLength: number | null = null;
  /** The view's size, range and direction in the last frame in which it showed. */
  private lastShown: { width: number; height: number; range: number; reversed: boolean } | undefined;

  constructor(
    private readonly view: ScrollActor,
    /** The side of a box that lies along this axis. */
    readonly side: 'width' | 'height',
  ) {}

  /** The name of the property that holds the offset. */
  get property(): 'scrollX' | 'scrollY' {
    return this.side === 'width' ? 'scrollX' : 'scrollY';
  }

  /** Whether the view's `scrollMode` includes this axis. */
  get enabled(): boolean {
    const { scrollMode } = this.view;
    return scrollMode === 'both' || scrollMode === (this.side === 'width' ? 'horizontal' : 'vertical');
  }

  /** Whether the content starts at the greatest offset, as right-to-left content does. */
  get reversed(): boolean {
    const { view, side, lastShown } = this;
    if (side === 'height') return false;
    // Outside the tree, a view has lost the direction that it inherited.
    return lastShown && !view.mapped ? lastShown.reversed : isRightToLeft(view.$world, view.entity);
  }

  /** How far the children are moved along this axis. */
  get shift(): number {
    // Subtracting from 0 gives 0, where negating would give −0.
    return 0 - (this.virtualLength === null ? this.offset : 0) - this.overscroll;
  }

  /** The length of the view along this axis, after layout. */
  get viewLength(): number {
    return this.view.allocation[this.side];
  }

  /** The greatest offset, after layout. */
  get range(): number {
    const { view, side, lastShown } = this;
    const entity = view.$liveEntity();
    if (!this.enabled) return 0;
    const childrenLength = contentSize(view.$world, entity)[side];
    const { Allocation } = view.$world;
    // A hidden view gets no room from its parent and takes its natural size, which says nothing of how it will show.
    const isResized = lastShown?.width !== Allocation.width[entity] || lastShown.height !== Allocation.height[entity];
    if (lastShown && isResized && !this.isShowing) return lastShown.range;
    return Math.max(0, (this.virtualLength ?? childrenLength) - Allocation[side][entity]);
  }

  /** The offset, from 0 to `range`. */
  get offset(): number {
    return this.offsetOf(this.position);
  }

  /** Brings an offset into the range. */
  clamp(offset: number): number {
    // The range takes a layout, which an offset of 0 can do without.
    return offset > 0 ? Math.min(offset, this.range) : 0;
  }

  /** The position that an offset stands for now. */
  positionAt(offset: number): ScrollPosition {
    const { reversed } = this;
    const range = reversed ? this.range : 0;
    // An offset beyond the content is meant for content that is yet to be added.
    return range > 0 && offset <= range
      ? { offset: Math.max(0, offset), range, reversed }
      : { offset, range: undefined, reversed };
  }

  /** The offset that a position stands for now. It keeps its distance from the content's start, at either end. */
  offsetOf({ offset, range: oldRange, reversed: wasReversed }: ScrollPosition): number {
    if (oldRange === undefined) return this.clamp(offset);
    const fromStart = wasReversed ? oldRange - offset : offset;
    if (!this.reversed) return this.clamp(fromStart);
    const { range, view } = this;
    if (wasReversed && range === oldRange) return offset;
    const keepsDistance = !wasReversed || !fromStart || growsLeftward(view.$world, view.entity, this.viewLength);
    return clamp(keepsDistance ? range - fromStart : offset, 0, range);
  }

  /** Makes the clamped offset final, once a frame's layout is done. A view that does not show keeps its position. */
  commit(): void {
    if (!this.isShowing) return;
    const { offset, range, reversed } = this;
    const { $world: world, entity } = this.view;
    this.position = { offset, range, reversed };
    this.lastShown = {
      width: world.Allocation.width[entity],
      height: world.Allocation.height[entity],
      range,
      reversed,
    };
  }

  /** A stage has no area while CSS hides its canvas. */
  private get isShowing(): boolean {
    const { Allocation, stage } = this.view.$world;
    return this.view.mapped && Allocation.width[stage] > 0 && Allocation.height[stage] > 0;
  }
}

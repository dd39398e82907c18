// Brings a scroll view to rest at a snap point after the user has scrolled it. Scrolling by code does not snap.
import type { Gesture, ScrollActor } from '../../../index.ts';
import { isRightToLeft } from '../keys.ts';
import type { ViewAxis } from './axis.ts';

/** Where a view may rest: at every so many pixels, at listed offsets, at the start of each child, or anywhere. */
export type SnapPoints = number | readonly number[] | 'children' | null;

/** How long the wheel and the keys must have been still before the view snaps, in milliseconds. */
const PAUSE = 120;
/** How long a released drag is taken to go on at its speed, to choose its snap point, in milliseconds. */
const FLING_TIME = 200;
const MOTION = { duration: 260, easing: 'ease-out-cubic' } as const;

/** The offsets at which a view may rest, among them the nearest to `wanted` on either side. */
function candidates(axis: ViewAxis, points: NonNullable<SnapPoints>, wanted: number): number[] {
  const { view, range, viewLength, isVertical } = axis;
  const reversed = !isVertical && isRightToLeft(view);
  if (points === 'children') {
    const shown = view.children.filter((child) => child.visible).map((child) => child.allocation);
    if (isVertical) return shown.map(({ y }) => y - view.paddingTop);
    return shown.map(({ x, width }) => (reversed ? x + width + view.paddingRight - viewLength : x - view.paddingLeft));
  }
  // Numbers count from the content's start, which is its right end in right-to-left.
  const fromStart = (offset: number) => (reversed ? range - offset : offset);
  if (typeof points !== 'number') return points.map(fromStart);
  const before = Math.floor(fromStart(wanted) / points);
  return [before - 1, before, before + 1, before + 2].map((index) => fromStart(index * points));
}

/** The snap point nearest to `wanted`. With `from`, it is one that lies beyond there in the direction of `wanted`. */
function nearestPoint(axis: ViewAxis, points: NonNullable<SnapPoints>, wanted: number, from = wanted): number {
  const { range } = axis;
  // Both ends are snap points, so that all of the content can be reached.
  const all = [0, range, ...candidates(axis, points, wanted)].map((point) => Math.max(0, Math.min(range, point)));
  const ahead = all.filter((point) => (point - from) * Math.sign(wanted - from) > 0.5);
  const distance = (point: number) => Math.abs(point - wanted);
  return (ahead.length ? ahead : all).reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

/** The snapping of one view. */
export class Snapping {
  /** The offsets before the latest turns of the wheel or presses of keys, and the time since the last of those. */
  #steps: { from: number[]; stillFor: number } | undefined;

  constructor(
    private readonly view: ScrollActor,
    private readonly axes: readonly ViewAxis[],
    private readonly points: () => SnapPoints,
  ) {
    view.pan.on('gesture-end', (gesture) => this.#release(gesture));
    view.pan.on('gesture-cancel', () => this.snap());
    view.on('wheel', () => this.#noteStep(), { capture: true });
    // Other keys on a descendant move the focus, and snapping might scroll that out of view again.
    view.on('keydown', ({ target, key }) => void ((target === view || key.startsWith('Page')) && this.#noteStep()), {
      capture: true,
    });
  }

  /** Moves to the snap point nearest to each offset, after so many more pixels along it. */
  snap(further: readonly number[] = [], from: readonly number[] = []): void {
    const { view } = this;
    const points = view.destroyed ? null : this.points();
    this.#steps = undefined;
    if (points === null) return;
    const [x, y] = this.axes.map((axis, at) => nearestPoint(axis, points, axis.offset + (further[at] ?? 0), from[at]));
    view.scrollTo([x, y], view.stage.paused ? undefined : MOTION);
  }

  /** Counts the time of a frame. Returns whether it waits for more frames. */
  advance(elapsed: number): boolean {
    const steps = this.#steps;
    if (!steps) return false;
    steps.stillFor += Math.min(elapsed, PAUSE / 2);
    if (steps.stillFor < PAUSE) return true;
    this.#steps = undefined;
    const hasMoved = this.axes.some((axis, at) => axis.offset !== steps.from[at]);
    if (hasMoved && !this.view.pan.active && !this.view.getTransition('scrollY')) this.snap([], steps.from);
    return false;
  }

  #noteStep(): void {
    if (this.points() === null) return;
    this.#steps = { from: this.#steps?.from ?? this.axes.map((axis) => axis.offset), stillFor: 0 };
  }

  #release({ stageX, stageY, velocityX, velocityY }: Gesture): void {
    if (this.view.destroyed || this.points() === null) return;
    const here = this.view.stageToLocal(stageX, stageY);
    const there = this.view.stageToLocal(stageX + velocityX * FLING_TIME, stageY + velocityY * FLING_TIME);
    this.snap(here && there ? [here.x - there.x, here.y - there.y] : []);
  }
}

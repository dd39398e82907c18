import { boxAround } from '../../../base/box.ts';
import type { Actor, ScrollActor } from '../../core/handles.ts';
import type { ScrollAxis, ScrollPosition } from './axis.ts';

/** Where an actor starts and ends along an axis of a view's content, whatever the view's offset. */
function extentInContent(view: ScrollActor, axis: ScrollAxis, actor: Actor): [number, number] {
  const { width, height } = actor.allocation;
  const corner = (x: number, y: number) => actor.localToAncestor(view, x, y);
  const [left, top, right, bottom] = boxAround([
    corner(0, 0),
    corner(width, 0),
    corner(0, height),
    corner(width, height),
  ]);
  // The corners include the translation by which the view scrolls its children.
  const matrix = view.childTransform;
  const [shiftX, shiftY] = matrix ? [matrix[12], matrix[13]] : [0, 0];
  // The children of virtual content are placed for the present offset.
  const placedFor = axis.virtualLength === null ? 0 : axis.offset;
  const [low, high] = axis.side === 'width' ? [left - shiftX, right - shiftX] : [top - shiftY, bottom - shiftY];
  return [low + placedFor, high + placedFor];
}

/** The offset nearest to `from` at which an actor is in view. Of an actor that is larger than the view, its start shows. */
function offsetShowing(view: ScrollActor, axis: ScrollAxis, actor: Actor, from: number): number {
  if (actor === view) return from;
  const [low, high] = extentInContent(view, axis, actor);
  const least = high - axis.viewLength;
  return axis.clamp(axis.reversed ? Math.max(Math.min(from, low), least) : Math.min(Math.max(from, least), low));
}

/**
 * One axis of a `scrollTo`. Its transition runs between two fixed offsets, but layout may move the content meanwhile.
 * So each value of the transition is corrected by how far the two ends have moved since it began.
 */
export class Destination {
  /** The offsets between which the transition runs. */
  readonly from: number;
  readonly to: number;
  private readonly start: ScrollPosition;
  private end: ScrollPosition;

  /** `target` is an offset, or a descendant to bring into view. */
  constructor(
    private readonly view: ScrollActor,
    private readonly axis: ScrollAxis,
    private readonly target: Actor | number,
  ) {
    this.from = axis.offset;
    this.to = typeof target === 'number' ? axis.clamp(target) : offsetShowing(view, axis, target, this.from);
    this.start = axis.positionAt(this.from);
    this.end = axis.positionAt(this.to);
  }

  /** Whether a value is the one that the transition has at this progress. */
  isOnPath(value: number, progress: number): boolean {
    return Math.abs(value - (this.from + (this.to - this.from) * progress)) < 0.01;
  }

  /** The offset to show for a value of the transition. */
  correct(value: number, progress: number): number {
    const { view, axis, target } = this;
    const from = axis.offsetOf(this.start);
    // If the target has gone or is hidden, the scroll ends where the target was last.
    if (typeof target !== 'number' && view.contains(target) && target.mapped) {
      this.end = axis.positionAt(offsetShowing(view, axis, target, from));
    }
    return value + (from - this.from) * (1 - progress) + (axis.offsetOf(this.end) - this.to) * progress;
  }
}

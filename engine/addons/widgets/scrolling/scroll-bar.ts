// A scroll bar of a scroll view: a track along one edge, and a thumb that shows which part of the content is in view.
import { Actor, type ActorPointerEvent, type Gesture, GestureAction } from '../../../index.ts';
import { stylePart } from '../theme/part.ts';
import type { ViewAxis } from './axis.ts';

/** The shortest that a thumb gets, in pixels. */
const MIN_THUMB = 24;
/** The share of the view that a press on the track scrolls, as Page Up and Page Down do. */
const PAGE = 0.875;

/** The bar of one axis. It is for pointers: keys and screen readers scroll the view itself. */
export class ScrollBar {
  readonly #track: Actor;
  readonly #thumb: Actor;
  /** Where the thumb starts along the track, how long it is, and how far it can go. */
  #thumbStart = 0;
  #thumbLength = 0;
  #travel = 0;
  /** The numbers from which the track and the thumb last got their boxes. */
  #shape: number[] = [];
  /** How far into the thumb the pointer that drags it is. */
  #grip: number | undefined;

  /** `onScrolled` is called when the user lets go of the bar. */
  constructor(
    parent: Actor,
    private readonly axis: ViewAxis,
    onScrolled: () => void,
  ) {
    this.#track = stylePart(new Actor(parent, { reactive: true, visible: false, cursor: 'default' }), 'scrollBar');
    this.#thumb = stylePart(new Actor(this.#track), 'scrollThumb', { source: this.#track });
    const press = this.#track.addAction(new GestureAction({ threshold: 0 }));
    press.on('gesture-begin', ({ event }) => this.#press(event));
    press.on('gesture-progress', (gesture) => this.#drag(gesture));
    press.on('gesture-end', onScrolled);
    // As in a browser, a press on a bar leaves the focus where it is.
    this.#track.on('pointerdown', (event) => event.preventDefault());
  }

  /** The room that it takes across its axis, as its theme says; 0 while it is hidden. */
  get thickness(): number {
    const size = this.#track[this.axis.isVertical ? 'minWidth' : 'minHeight'];
    return this.#track.visible && typeof size === 'number' ? size : 0;
  }

  set visible(visible: boolean) {
    this.#track.visible = visible;
  }

  /** Puts it at a place in the view, with a length. */
  place(x: number, y: number, length: number): void {
    const { axis } = this;
    const track = this.#track;
    if (!track.visible) return;
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = track;
    const [alongX, alongY] = [paddingLeft + paddingRight, paddingTop + paddingBottom];
    const room = Math.max(0, length - (axis.isVertical ? alongY : alongX));
    const across = Math.max(0, this.thickness - (axis.isVertical ? alongX : alongY));
    const { offset, range, viewLength } = axis;
    this.#thumbLength = Math.min(room, Math.max(MIN_THUMB, Math.round((room * viewLength) / (viewLength + range))));
    this.#travel = room - this.#thumbLength;
    this.#thumbStart = range ? (this.#travel * offset) / range : 0;
    this.#thumb[axis.isVertical ? 'translationY' : 'translationX'] = this.#thumbStart;
    // In most frames the thumb only slides.
    const shape = [x, y, length, across, this.#thumbLength];
    if (shape.every((value, at) => value === this.#shape[at])) return;
    this.#shape = shape;
    const [along, other] = axis.isVertical ? ['height', 'width'] : ['width', 'height'];
    track.set({ x, y, [along]: length });
    this.#thumb.set({ [along]: this.#thumbLength, [other]: across });
  }

  /** How far along the thumb's way a point of the stage is. */
  #along({ stageX, stageY }: { stageX: number; stageY: number }): number {
    const point = this.#track.stageToLocal(stageX, stageY) ?? { x: 0, y: 0 };
    return this.axis.isVertical ? point.y - this.#track.paddingTop : point.x - this.#track.paddingLeft;
  }

  /** A press on the thumb grips it. One beside it scrolls a page that way, or with Shift brings the thumb there. */
  #press(event: ActorPointerEvent): void {
    const { axis } = this;
    const into = this.#along(event) - this.#thumbStart;
    axis.view.pan.cancel();
    this.#grip = into >= 0 && into <= this.#thumbLength ? into : event.shiftKey ? this.#thumbLength / 2 : undefined;
    if (this.#grip === undefined) axis.jumpTo(axis.offset + Math.sign(into) * PAGE * axis.viewLength);
    else if (this.#grip !== into) this.#drag(event);
  }

  #drag(point: Gesture | ActorPointerEvent): void {
    if (this.#grip === undefined || !this.#travel) return;
    this.axis.jumpTo(((this.#along(point) - this.#grip) / this.#travel) * this.axis.range);
  }
}

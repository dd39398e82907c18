// Lets a view's content go a little past its ends, and spring back.
import type { ScrollActor } from '../../core/handles.ts';
import { everyFrame } from '../actions/index.ts';
import { prefersReducedMotion } from '../animation/index.ts';
import type { ScrollAxis } from './axis.ts';

/** How far the content first follows a pointer that pulls it past an end, as a share of the pointer's way. */
const GIVE = 0.5;
/** The time constant of the spring, in milliseconds. It is critically damped, so it does not swing. */
const SPRING_TIME = 70;
/** The most that a fling carries the content past an end, as a share of the view. */
const MAX_FLING = 0.15;

/** The bounce of a view along one axis. */
export class Bounce {
  /** The speed of the overscroll, in pixels a millisecond. */
  private speed = 0;
  private stopSpring: (() => void) | undefined;

  constructor(
    private readonly view: ScrollActor,
    private readonly axis: ScrollAxis,
  ) {}

  /** Takes the part of a drag that goes past an end, or comes back from there. Returns the part that scrolls. */
  drag(distance: number): number {
    const { offset, range, overscroll, viewLength } = this.axis;
    if (!range || !viewLength) return distance;
    this.hold();
    // The content follows less and less, and never leaves the view. `pulled` is how far the pointer has gone for it.
    const pulled = overscroll / GIVE / Math.max(1e-3, 1 - Math.abs(overscroll) / viewLength);
    const wanted = offset + pulled + distance;
    const given = GIVE * (wanted - this.axis.clamp(wanted));
    this.show(given / (1 + Math.abs(given) / viewLength));
    return this.axis.clamp(wanted) - offset;
  }

  /** Throws the content past an end that it has hit at this speed, in pixels a millisecond. */
  fling(speed: number): void {
    if (this.stopSpring || !this.axis.range || prefersReducedMotion(this.view.$world)) return;
    // The spring goes as far as its speed times its time constant, divided by e.
    const fastest = (MAX_FLING * this.axis.viewLength * Math.E) / SPRING_TIME;
    this.speed = Math.sign(speed) * Math.min(Math.abs(speed), fastest);
    this.release();
  }

  /** Stops the content where it is. */
  hold(): void {
    this.stopSpring?.();
    this.stopSpring = undefined;
    this.speed = 0;
  }

  /** Lets the content spring back. */
  release(): void {
    if (this.axis.overscroll || this.speed) this.stopSpring ??= everyFrame(this.view.$world, (ms) => this.step(ms));
  }

  /** Advances the spring by its exact solution, so that the frame rate does not matter. */
  private step(elapsed: number): void {
    const { overscroll } = this.axis;
    const slope = this.speed + overscroll / SPRING_TIME;
    const decay = Math.exp(-elapsed / SPRING_TIME);
    const next = (overscroll + slope * elapsed) * decay;
    this.speed = slope * decay - next / SPRING_TIME;
    const rests = Math.abs(next) + Math.abs(this.speed) * SPRING_TIME < 0.25;
    if (rests || this.view.destroyed) this.hold();
    if (!this.view.destroyed) this.show(rests ? 0 : next);
  }

  private show(overscroll: number): void {
    this.axis.overscroll = overscroll;
    this.view.$scroller.shiftChildren();
  }
}

import { TouchClaim } from '../../../components/page.ts';
import type { Actor, ScrollActor } from '../../core/handles.ts';
import { type Gesture, PanAction } from '../actions/index.ts';
import { type ActorKeyEvent, type ActorPointerEvent, type ActorWheelEvent, pathOf } from '../events/index.ts';
import type { ScrollAxis } from './axis.ts';
import { Bounce } from './bounce.ts';

/** The pixels that an arrow key scrolls. */
const LINE = 40;
/** The fraction of the view that Page Up and Page Down scroll. The rest stays in view, as it does in browsers. */
const PAGE = 0.875;

/** How far each arrow key scrolls along x and y. */
const ARROW_DISTANCES = new Map([
  ['ArrowLeft', [-LINE, 0]],
  ['ArrowRight', [LINE, 0]],
  ['ArrowUp', [0, -LINE]],
  ['ArrowDown', [0, LINE]],
]);

/** The pan that scrolls a view. It claims only the directions in which there is more to see. */
export class ScrollPan extends PanAction {
  /** @internal */
  static override $className = 'ScrollPan';

  /** The press of a finger that has stopped an animated scroll. */
  $catchingPress: ActorPointerEvent | undefined;

  /** The bounces along x and y, once the view has bounced. */
  private $bounces: [Bounce, Bounce] | undefined;

  override $touchClaims(): number {
    const view = this.actor as ScrollActor;
    const { scrollX, scrollY, maxScrollX, maxScrollY } = view;
    // A view that bounces also takes a drag at its ends, unless a view around it scrolls that way.
    const takesAll = (range: 'maxScrollX' | 'maxScrollY') =>
      view.$scroller.bounces && view[range] > 0 && !viewsAround(view).some((outer) => outer[range] > 0);
    const [allX, allY] = [takesAll('maxScrollX'), takesAll('maxScrollY')];
    const horizontal =
      (allX || scrollX < maxScrollX ? TouchClaim.left : 0) | (allX || scrollX > 0 ? TouchClaim.right : 0);
    const vertical = (allY || scrollY < maxScrollY ? TouchClaim.up : 0) | (allY || scrollY > 0 ? TouchClaim.down : 0);
    return horizontal | vertical;
  }

  override $acceptsInput(): boolean {
    return super.$acceptsInput() && this.$touchClaims() !== 0;
  }

  override $moveBy(actor: Actor, deltaX: number, deltaY: number, elapsed?: number): boolean {
    const view = actor as ScrollActor;
    if (!view.$scroller.bounces) return view.scrollBy(-deltaX, -deltaY);
    const { x, y } = view.$scroller;
    this.$bounces ??= [new Bounce(view, x), new Bounce(view, y)];
    const [bounceX, bounceY] = this.$bounces;
    if (!elapsed) return view.scrollBy(bounceX.drag(-deltaX), bounceY.drag(-deltaY));
    const hitsEnd = (axis: ScrollAxis, delta: number) => axis.clamp(axis.offset - delta) !== axis.offset - delta;
    if (hitsEnd(x, deltaX)) bounceX.fling(-deltaX / elapsed);
    if (hitsEnd(y, deltaY)) bounceY.fling(-deltaY / elapsed);
    return view.scrollBy(-deltaX, -deltaY);
  }

  protected override onEnd(gesture: Gesture): void {
    for (const bounce of this.$bounces ?? []) bounce.release();
    super.onEnd(gesture);
  }

  protected override onCancel(): void {
    for (const bounce of this.$bounces ?? []) bounce.release();
    super.onCancel();
  }

  protected override recognizes(gesture: Gesture): boolean {
    // Beginning at once keeps the finger from also clicking whatever was passing under it.
    return gesture.event === this.$catchingPress || super.recognizes(gesture);
  }
}

/** The scroll actors that hold an actor, the innermost first. */
const viewsAround = (actor: Actor) =>
  pathOf(actor.parent).filter((above): above is ScrollActor => '$scroller' in above);

/** Scrolls for an event, and takes it if the view has moved. Otherwise the next view out, or the page, gets it. */
function scrollFor(view: ScrollActor, event: ActorWheelEvent | ActorKeyEvent, x: number, y: number): void {
  if (event.defaultPrevented) return;
  // The user takes over from any other motion, even if there is no room to scroll this way yet.
  if ((x && view.maxScrollX) || (y && view.maxScrollY)) {
    view.$scroller.stopTransitions();
    if (view.pan.coasting) view.pan.cancel();
  }
  if (!view.destroyed && view.scrollBy(x, y)) event.preventDefault();
}

function onWheel(view: ScrollActor, event: ActorWheelEvent): void {
  const { deltaX, deltaY, ctrlKey, shiftKey } = event;
  // With Ctrl the wheel zooms.
  if (ctrlKey) return;
  // With Shift it scrolls sideways. macOS swaps the deltas itself, but other systems leave that to the page.
  if (shiftKey && !deltaX) scrollFor(view, event, deltaY, 0);
  else scrollFor(view, event, deltaX, deltaY);
}

/** How far a key other than an arrow scrolls towards the end of the content, or 0 if it does not scroll. */
function distanceForKey(view: ScrollActor, axis: ScrollAxis, event: ActorKeyEvent): number {
  const { key, ctrlKey, shiftKey } = event;
  // A focused descendant leaves only Page Up and Page Down to the view.
  const isFocused = event.target === view;
  if (isFocused && key === 'Home') return -axis.range;
  if (isFocused && key === 'End') return axis.range;
  if (ctrlKey) return 0;
  const page = PAGE * axis.viewLength;
  if (key === 'PageUp') return -page;
  if (key === 'PageDown') return page;
  if (isFocused && key === ' ' && !view.$hasListener('activate')) return shiftKey ? -page : page;
  return 0;
}

function onKey(view: ScrollActor, event: ActorKeyEvent): void {
  if (event.altKey || event.metaKey || event.isComposing) return;
  const isFocused = event.target === view;
  const arrow = ARROW_DISTANCES.get(event.key);
  if (arrow) {
    // From a descendant, the arrows move the focus.
    if (isFocused && !event.ctrlKey) scrollFor(view, event, arrow[0], arrow[1]);
    return;
  }
  // The other keys scroll sideways if that is the only way. Inside a strip on a page, they scroll the page.
  const { x, y } = view.$scroller;
  const scrollsPage = !isFocused && viewsAround(view).some((outer) => outer.maxScrollY > 0);
  if (y.range > 0 || scrollsPage) scrollFor(view, event, 0, distanceForKey(view, y, event));
  else scrollFor(view, event, (x.reversed ? -1 : 1) * distanceForKey(view, x, event), 0);
}

/** A press stops an animated scroll, as it stops coasting. */
function onPress(view: ScrollActor, pan: ScrollPan, event: ActorPointerEvent): void {
  const stopped = event.button === 0 && pan.$acceptsInput() && view.$scroller.stopTransitions();
  pan.$catchingPress = stopped && event.pointerType !== 'mouse' ? event : undefined;
}

/** Scrolls an actor that has got the focus into view. The innermost view goes first, as that moves it in the others. */
function reveal(view: ScrollActor, actor: Actor): void {
  const views = viewsAround(actor);
  // Every view on the way captures the event, and the innermost does the work for all.
  if (views[0] !== view) return;
  for (const each of views) if (each.contains(actor)) each.scrollTo(actor);
}

/** Makes a view scroll by a drag, the wheel, keys and the focus. */
export function listenForScrollInput(view: ScrollActor, pan: ScrollPan): void {
  pan.$attach(view);
  view.on('pointerdown', (event) => onPress(view, pan, event), { capture: true });
  view.on('wheel', (event) => onWheel(view, event));
  view.on('keydown', (event) => onKey(view, event));
  view.on('focus', ({ target, focusVisible }) => focusVisible && reveal(view, target), { capture: true });
}

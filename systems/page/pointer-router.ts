// Shares a window's pointers between stages and whatever lies beneath them.
//
// A finger sends nothing before it lands, so no stage can get out of its way in time. Instead, a canvas that lies over others
// has `pointer-events: none`, and the router looks at every event first, as the window captures it. An event that meets a
// reactive actor is stopped there and handed to that stage. Any other goes on untouched, so the page gets the real thing.
// While a mouse is over an actor, its canvas does take pointer events, so that the browser gets hover and the cursor right.

import { pointInPicture } from './canvas-geometry.ts';
import { copyEvent } from './copy-event.ts';
import type { Page } from './page.ts';

/** A point of a canvas's picture, and that picture's size. */
export type PicturePoint = ReturnType<typeof pointInPicture>;

/** A stage that shares pointers. */
export interface Sharer {
  page: Page;
  /** Whether the canvas is the stage's own, and lies over something else. If not, the stage shares the canvas itself. */
  isOverlay: boolean;
  /** Whether the stage wants the input at a point. */
  wants(point: PicturePoint): boolean;
}

const POINTER_EVENTS = ['pointerover', 'pointerenter', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
/** The events that browsers send after pointer events, for older code. They go the way that those went. */
const MOUSE_EVENTS = ['mouseover', 'mouseenter', 'mousedown', 'mousemove', 'mouseup'];
const CLICK_EVENTS = ['click', 'auxclick', 'dblclick', 'contextmenu'];
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];

/** Lets an overlay take pointer events, or lets them through. */
function setSolid({ isOverlay, page }: Sharer, solid: boolean): void {
  const value = solid ? 'auto' : 'none';
  if (isOverlay && page.canvas.style.pointerEvents !== value) page.canvas.style.pointerEvents = value;
}

/** One window's router. In this file, an owner of null stands for the page. */
class PointerRouter {
  /** In the order in which they were last drawn, which is what counts among those on one canvas. */
  private readonly sharers = new Set<Sharer>();
  /** The owner of each pointer that is down. It keeps the pointer until that is released. */
  private readonly presses = new Map<number, Sharer | null>();
  /** The identifiers of the touches that stages own. */
  private readonly touches = new Set<number>();
  /** The owners of the latest pointer event, of the latest press, and of the mouse or pen while that hovers. */
  private latest: Sharer | null = null;
  private lastPressed: Sharer | null = null;
  private hovered: Sharer | null = null;
  /** The latest event of a hovering pointer, and for each stage its point there and whether the stage wanted it. */
  private hoverEvent: PointerEvent | undefined;
  private readonly hoverPoints = new Map<Sharer, { point: PicturePoint; wanted: boolean }>();
  /** True while the router dispatches an event of its own. */
  private isDispatching = false;
  private listening: AbortController | undefined;

  constructor(private readonly window: Window) {}

  add(sharer: Sharer): void {
    if (!this.sharers.size) this.listen();
    this.sharers.add(sharer);
    setSolid(sharer, false);
  }

  remove(sharer: Sharer): void {
    this.sharers.delete(sharer);
    this.hoverPoints.delete(sharer);
    if (this.hovered === sharer) this.hovered = null;
    for (const [id, owner] of this.presses) if (owner === sharer) this.presses.delete(id);
    if (this.sharers.size) return;
    this.listening?.abort();
    routers.delete(this.window);
  }

  /** Notes that a stage has been drawn, over the others on its canvas. */
  raise(sharer: Sharer): void {
    if (this.sharers.size > 1 && this.sharers.delete(sharer)) this.sharers.add(sharer);
  }

  /** Routes a hovering pointer again if an actor has come under it or left it, after a change of a stage's scene. */
  sceneChanged(sharer: Sharer): void {
    const { hoverEvent: event } = this;
    const last = this.hoverPoints.get(sharer);
    if (!event || !last || this.presses.has(event.pointerId) || sharer.wants(last.point) === last.wanted) return;
    this.hover(event)?.page.deliver('pointermove', event);
  }

  private listen(): void {
    this.listening = new AbortController();
    const options = { capture: true, passive: false, signal: this.listening.signal };
    const on = <Kind extends Event>(types: string[], listener: (event: Kind) => void) => {
      const unlessOwn = (event: Event) => this.isDispatching || listener(event as Kind);
      for (const type of types) this.window.addEventListener(type, unlessOwn, options);
    };
    on<PointerEvent>(POINTER_EVENTS, (event) => this.onPointer(event));
    on<PointerEvent>(['pointerout'], (event) => this.onPointerOut(event));
    on<MouseEvent>(MOUSE_EVENTS, (event) => this.onMouse(event, this.latest));
    on<MouseEvent>(CLICK_EVENTS, (event) => this.onClick(event));
    on<TouchEvent>(TOUCH_EVENTS, (event) => this.onTouch(event));
    on<WheelEvent>(['wheel'], (event) => this.onWheel(event));
  }

  /** Whether a node is in a stage's accessibility mirror, whose elements take pointers in a browser that a test drives. */
  private isInMirror(node: Node): boolean {
    return [...this.sharers].some(({ page }) => page.mirror?.contains(node));
  }

  /** The topmost element at an event's point, within the document or shadow root that holds a canvas. */
  private elementAt(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): Element | undefined {
    return (canvas.getRootNode() as Document)
      .elementsFromPoint(clientX, clientY)
      .find((each) => !this.isInMirror(each));
  }

  /** The stage that wants the input at an event's point, and that nothing covers there. */
  private ownerAt(event: MouseEvent, points?: PointerRouter['hoverPoints']): Sharer | null {
    // A locked pointer has no place.
    if (this.window.document.pointerLockElement) return null;
    const willing = [...this.sharers].filter((sharer) => {
      if (!sharer.page.canvas.isConnected) return false;
      const point = pointInPicture(sharer.page.canvas, event);
      const wanted = sharer.wants(point);
      points?.set(sharer, { point, wanted });
      return wanted;
    });
    if (!willing.length) return null;
    for (const sharer of this.sharers) setSolid(sharer, willing.includes(sharer));
    const owner = willing.findLast(({ page }) => this.elementAt(page.canvas, event) === page.canvas);
    for (const sharer of this.sharers) setSolid(sharer, sharer === this.hovered);
    return owner ?? null;
  }

  /** Finds the owner of a mouse or a pen that is not pressed, and moves the hover there. */
  private hover(event: PointerEvent): Sharer | null {
    this.hoverEvent = event;
    return this.setHovered(this.ownerAt(event, this.hoverPoints), event);
  }

  private setHovered(owner: Sharer | null, event: PointerEvent, isLeavingCanvas = false): Sharer | null {
    const before = this.hovered;
    if (owner === before) return owner;
    this.hovered = owner;
    for (const sharer of this.sharers) setSolid(sharer, sharer === owner);
    before?.page.deliver('pointerleave', event);
    // On a shared canvas the browser sees no border between a stage and the canvas's owner, so the router tells of it.
    const [from, to] = [before, owner].map((sharer) => (sharer && !sharer.isOverlay ? sharer.page.canvas : undefined));
    if (to && !before) this.dispatchCopies(to, event, ['pointerout', 'pointerleave']);
    if (from && !owner && !isLeavingCanvas && this.elementAt(from, event) === from) {
      this.dispatchCopies(from, event, ['pointerover', 'pointerenter']);
    }
    return owner;
  }

  private onPointer(event: PointerEvent): void {
    const { type, pointerId, pointerType, buttons } = event;
    const isTouch = pointerType === 'touch';
    const isCrossing = type === 'pointerover' || type === 'pointerenter';
    // A context menu may have swallowed the last release.
    if (type === 'pointerdown' || (type === 'pointermove' && !buttons && !isTouch)) this.presses.delete(pointerId);
    let owner = this.presses.get(pointerId);
    if (owner === undefined) {
      if (isTouch) owner = isCrossing || type === 'pointerdown' ? this.ownerAt(event) : null;
      // A press that began elsewhere, such as in another window, is not a stage's.
      else owner = buttons && type !== 'pointerdown' ? null : this.hover(event);
    }
    this.latest = owner;
    if (type === 'pointerdown') {
      this.presses.set(pointerId, owner);
      this.lastPressed = owner;
      // A press elsewhere takes the key focus from a stage. On its own canvas, the browser would not see to that.
      for (const sharer of this.sharers)
        if (sharer !== owner && !sharer.isOverlay) sharer.page.send({ type: 'focusout' });
    }
    const isRelease = type === 'pointerup' || type === 'pointercancel';
    if (isRelease) this.presses.delete(pointerId);
    this.route(event, owner);
    if (isRelease && !isTouch) this.hover(event);
  }

  /** A mouse that leaves for an iframe or for another window sends no further move. */
  private onPointerOut(event: PointerEvent): void {
    const next = event.relatedTarget as Element | null;
    if (event.pointerType === 'touch' || this.presses.has(event.pointerId)) return;
    if (next && next.localName !== 'iframe') return;
    this.hoverEvent = undefined;
    this.setHovered(null, event, true);
  }

  private onMouse(event: MouseEvent, owner: Sharer | null): void {
    this.route(event, owner);
    if (!owner || event.type !== 'mousedown' || event.defaultPrevented || this.isAimedAt(owner, event)) return;
    // The browser would focus or select what lies beneath.
    event.preventDefault();
    owner.page.canvas.focus({ preventScroll: true });
  }

  private onClick(event: MouseEvent): void {
    // The keyboard and assistive technology click too, and open menus.
    const isByPointer = event.type === 'contextmenu' ? this.lastPressed === this.ownerAt(event) : event.detail > 0;
    const owner = isByPointer ? this.lastPressed : null;
    this.route(event, owner);
    if (owner && !this.isAimedAt(owner, event)) event.preventDefault();
  }

  private onWheel(event: WheelEvent): void {
    const owner = event.buttons && this.presses.size && !this.lastPressed ? null : this.ownerAt(event);
    this.route(event, owner);
    if (owner && event.cancelable) event.preventDefault();
  }

  /** The stage has these fingers as pointers. Their touch events must not scroll, click or reach what lies beneath. */
  private onTouch(event: TouchEvent): void {
    const { type, changedTouches } = event;
    const touches = Array.from(changedTouches);
    for (const touch of type === 'touchstart' ? touches : []) {
      // Of one finger, the press has just been delivered, and its listeners may have removed the actor since.
      const { clientX, clientY, identifier } = touch;
      const owner = touches.length > 1 ? this.ownerAt(new MouseEvent(type, { clientX, clientY })) : this.lastPressed;
      this.touches[owner ? 'add' : 'delete'](identifier);
    }
    if (!touches.every(({ identifier }) => this.touches.has(identifier))) return;
    event.stopImmediatePropagation();
    if (event.cancelable) event.preventDefault();
  }

  /** Whether the browser itself has found a stage's canvas for an event. */
  private isAimedAt({ page }: Sharer, event: Event): boolean {
    return event.composedPath()[0] === page.canvas;
  }

  /** Sends an event to its owner alone. */
  private route(event: MouseEvent, owner: Sharer | null): void {
    const { type } = event;
    if (owner) {
      // The canvas's ancestors are entered whoever has the pointer.
      const target = event.composedPath()[0] as Node;
      if (type.endsWith('enter') && target !== owner.page.canvas && target.contains?.(owner.page.canvas)) return;
      event.stopImmediatePropagation();
      owner.page.deliver(type, event);
      return;
    }
    // An overlay that was solid for the mouse may have been in the way, or a mirror. What lies beneath then gets a copy.
    const [target] = event.composedPath() as Node[];
    const isByPointer = !/click/.test(type) || event.detail > 0;
    const obstacle = [...this.sharers].find(({ isOverlay, page }) =>
      target === page.canvas ? isOverlay : target.nodeType && page.mirror?.contains(target),
    );
    if (!obstacle || !isByPointer || /over|enter/.test(type)) return;
    setSolid(obstacle, false);
    let beneath = this.elementAt(obstacle.page.canvas, event);
    setSolid(obstacle, obstacle === this.hovered);
    beneath = beneath?.shadowRoot?.elementFromPoint(event.clientX, event.clientY) ?? beneath;
    if (!beneath) return;
    event.stopImmediatePropagation();
    // A finger stays with the element that it has come down on.
    if (type === 'pointerdown' && event.isTrusted) beneath.setPointerCapture((event as PointerEvent).pointerId);
    if (!this.dispatchCopies(beneath, event, [type]) && event.cancelable) event.preventDefault();
  }

  /** Dispatches events like another. Returns false if a listener has prevented the default of one. */
  private dispatchCopies(target: Element, event: MouseEvent, types: string[]): boolean {
    this.isDispatching = true;
    // Entering and leaving do not bubble.
    const results = types.map((type) => target.dispatchEvent(copyEvent(event, type, !/enter|leave/.test(type))));
    this.isDispatching = false;
    return !results.includes(false);
  }
}

/** The router of each window that has stages which share its pointers. */
const routers = new WeakMap<Window, PointerRouter>();

/** Has a stage share its window's pointers until its page closes. Returns the window's router. */
export function sharePointers(sharer: Sharer): PointerRouter {
  const { window, canvas, cleanups } = sharer.page;
  const router = routers.get(window) ?? new PointerRouter(window);
  const { pointerEvents } = canvas.style;
  routers.set(window, router);
  router.add(sharer);
  cleanups.push(() => {
    router.remove(sharer);
    if (sharer.isOverlay) canvas.style.pointerEvents = pointerEvents;
  });
  return router;
}

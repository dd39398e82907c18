// An element that lies exactly over a canvas's picture, however CSS moves, turns or fits the canvas.
//
// The overlay's root is the canvas's next sibling, so the ancestors' transforms, perspective and zoom apply to both. It
// copies the canvas's size and own transform, which makes the two the same shape on the screen. What remains is to move
// it until their bounding rectangles coincide.

import { canvasGeometry } from './canvas-geometry.ts';
import type { Page } from './page.ts';

const ROOT_STYLE = { all: 'initial', position: 'fixed', contain: 'strict', pointerEvents: 'none' };

// Containment makes this the containing block of all its descendants with a fixed position, however deeply they nest.
const PICTURE_STYLE = {
  all: 'initial',
  position: 'absolute',
  contain: 'strict',
  pointerEvents: 'none',
  visibility: 'inherit',
};

/** The properties that the root copies from the canvas. */
const COPIED_PROPERTIES = [
  'transform',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
  'offset-path',
  'offset-distance',
  'offset-rotate',
  'zoom',
  'visibility',
];

/** The pixels of the screen by which the root may miss the canvas. */
const TOLERANCE = 0.1;
/** One correction is exact unless there is perspective, under which each comes closer. */
const MAX_CORRECTIONS = 6;
/** The pixels by which the root is moved to learn which way that takes it on the screen. */
const PROBE_DISTANCE = 16;

type Vector = [x: number, y: number];

/** Moves the root until it is seen where the canvas is. Returns its `left` and `top`. `start` is the first guess. */
function moveOverCanvas(root: HTMLElement, canvas: HTMLCanvasElement, start: Vector): Vector {
  const goal = canvas.getBoundingClientRect();
  /** Puts the root at a position, and returns how far from the canvas it is seen. */
  const missAt = (left: number, top: number): Vector => {
    Object.assign(root.style, { left: `${left}px`, top: `${top}px` });
    const seen = root.getBoundingClientRect();
    return [seen.x - goal.x, seen.y - goal.y];
  };
  let [left, top] = start;
  for (let corrections = 0; ; corrections++) {
    const [missX, missY] = missAt(left, top);
    if (Math.hypot(missX, missY) < TOLERANCE || corrections === MAX_CORRECTIONS) return [left, top];
    // Newton's method: measure what a step right and a step down do on the screen, and solve for the steps needed.
    const effectOf = ([x, y]: Vector) => [(x - missX) / PROBE_DISTANCE, (y - missY) / PROBE_DISTANCE];
    const [a, b] = effectOf(missAt(left + PROBE_DISTANCE, top));
    const [c, d] = effectOf(missAt(left, top + PROBE_DISTANCE));
    const determinant = a * d - b * c;
    if (!determinant) return start;
    left -= (d * missX - c * missY) / determinant;
    top -= (a * missY - b * missX) / determinant;
  }
}

/**
 * Calls `onMove` when an element moves in the window, whatever the cause. No observer reports that directly. But if an
 * intersection observer's root is cut down to the element's rectangle, any move changes how much of the element it sees.
 * `restart` begins to watch from where the element is now, and must be called after each move.
 */
function observeMoves(element: Element, onMove: () => void): { restart(): void; stop(): void } {
  const { ownerDocument: document } = element;
  const MARGIN = 0.001;
  let observer: IntersectionObserver | undefined;
  const observe = (expectedRatio: number) => {
    observer?.disconnect();
    const rect = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    const insets = [rect.top, clientWidth - rect.right, clientHeight - rect.bottom, rect.left];
    const onChange = (entries: IntersectionObserverEntry[]) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const ratio = entries[entries.length - 1].intersectionRatio;
      if (x !== rect.x || y !== rect.y || width !== rect.width || height !== rect.height) onMove();
      // The element has not moved, but an ancestor clips it. The thresholds must lie around the part that shows.
      else if (Math.abs(ratio - expectedRatio) > MARGIN) observe(ratio);
    };
    observer = new IntersectionObserver(onChange, {
      root: document,
      rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
      threshold: [Math.max(0, expectedRatio - MARGIN), Math.min(1, expectedRatio + MARGIN)],
    });
    observer.observe(element);
  };
  return { restart: () => observe(1), stop: () => observer?.disconnect() };
}

/** Keeps an element over the canvas's picture. It is in the document only while the canvas is. */
export class Overlay {
  /** The canvas's sibling, which has the size of its border box. */
  readonly root: HTMLElement;
  /** The root's child, which covers the picture. Put the overlay's content in here. */
  readonly picture: HTMLElement;
  private position: Vector = [0, 0];
  private readonly moves;
  /** Notices new style sheets and changed attributes, which may turn or fit the picture without moving the canvas. */
  private readonly restyles: MutationObserver;

  constructor(private readonly page: Page) {
    const { canvas, window } = page;
    this.root = window.document.createElement('div');
    this.picture = this.root.appendChild(window.document.createElement('div'));
    Object.assign(this.root.style, ROOT_STYLE);
    Object.assign(this.picture.style, PICTURE_STYLE);

    const align = () => this.align();
    this.moves = observeMoves(canvas, align);
    const resizes = new ResizeObserver(align);
    resizes.observe(canvas);
    this.restyles = new MutationObserver(align);
    this.restyles.observe(canvas, { attributeFilter: ['style', 'class', 'width', 'height', 'inert'] });
    if (window.document.head) this.restyles.observe(window.document.head, { childList: true });
    page.listen(window, 'resize', align);
    page.listen(window, 'scroll', align, { capture: true });
    page.listen(this.root, 'focusin', align);
    page.cleanups.push(() => {
      this.moves.stop();
      resizes.disconnect();
      this.restyles.disconnect();
      this.root.remove();
    });
  }

  /** False before the first `align`, and when the canvas has been moved to another parent since the last. */
  get isBesideCanvas(): boolean {
    return this.root.parentNode === this.page.canvas.parentNode;
  }

  /** Lays the overlay over the canvas as that is now. It forces a layout of the page. */
  align(): void {
    const { root, picture } = this;
    const { canvas, window } = this.page;
    if (!canvas.parentNode) root.remove();
    else if (!this.isBesideCanvas) canvas.after(root);
    for (let ancestor = canvas.parentElement; ancestor; ancestor = ancestor.parentElement) {
      this.restyles.observe(ancestor, { attributeFilter: ['style', 'class'] });
    }
    const isRendered = canvas.getClientRects().length > 0;
    root.style.display = isRendered ? 'block' : 'none';
    root.inert = canvas.inert;
    if (!isRendered) return;

    const canvasStyle = window.getComputedStyle(canvas);
    for (const name of COPIED_PROPERTIES) root.style.setProperty(name, canvasStyle.getPropertyValue(name));
    // An ancestor's `visibility` may change unnoticed, so the root goes on inheriting it unless the canvas has its own.
    const parentStyle = canvas.parentElement && window.getComputedStyle(canvas.parentElement);
    if (parentStyle?.visibility === canvasStyle.visibility) root.style.visibility = 'inherit';
    const geometry = canvasGeometry(canvas);
    for (const side of ['width', 'height'] as const) root.style[side] = `${geometry.borderBox[side]}px`;
    for (const side of ['left', 'top', 'width', 'height'] as const) picture.style[side] = `${geometry.picture[side]}px`;
    this.position = moveOverCanvas(root, canvas, this.position);
    this.moves.restart();
  }
}

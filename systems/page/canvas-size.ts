import { containSize } from './intrinsic-size.ts';

/** The size of a canvas element's content box in CSS pixels, and its display's pixel ratio. */
export interface CanvasSize {
  width: number;
  height: number;
  pixelRatio: number;
  /** The same box in device pixels, in browsers that tell it. */
  deviceSize?: readonly [number, number] | undefined;
}

/** What `observeCanvasSize` returns. */
export interface CanvasSizeObserver {
  /** The element's size now. */
  measure(): CanvasSize;
  /** Sets the size that the element has where CSS gives it none. Each side defaults to the canvas's original one. */
  setIntrinsicSize(width?: number, height?: number): void;
  /** Stops observing, and restores the element. A canvas that was transferred to a worker can no longer be resized. */
  stop(transferred?: boolean): void;
}

type View = Window & typeof globalThis;

/** A canvas element's size now. It forces a layout of the page. */
export function measureCanvas(canvas: HTMLCanvasElement, view: View): CanvasSize {
  const style = view.getComputedStyle(canvas);
  const pixels = (length: string) => Number.parseFloat(length) || 0;
  return {
    width: Math.max(0, canvas.clientWidth - pixels(style.paddingLeft) - pixels(style.paddingRight)),
    height: Math.max(0, canvas.clientHeight - pixels(style.paddingTop) - pixels(style.paddingBottom)),
    pixelRatio: view.devicePixelRatio,
  };
}

function sizeFromEntry(
  { target, contentRect, devicePixelContentBoxSize }: ResizeObserverEntry,
  view: View,
): CanvasSize {
  const box = devicePixelContentBoxSize?.[0];
  const deviceSize: [number, number] | undefined = box && [box.inlineSize, box.blockSize];
  if (view.getComputedStyle(target).writingMode !== 'horizontal-tb') deviceSize?.reverse();
  return { width: contentRect.width, height: contentRect.height, pixelRatio: view.devicePixelRatio, deviceSize };
}

/** Calls `onResize` when the content box changes in CSS pixels or in device pixels. Returns the function that stops. */
function observeBoxes(canvas: HTMLCanvasElement, view: View, onResize: ResizeObserverCallback): () => void {
  // An observer follows one box, and either can change alone: by a zoom, or by a move of a fraction of a pixel.
  const boxes: ResizeObserverBoxOptions[] = ['content-box'];
  if ('devicePixelContentBoxSize' in view.ResizeObserverEntry.prototype) boxes.push('device-pixel-content-box');
  const observers = boxes.map((box) => {
    const observer = new view.ResizeObserver(onResize);
    observer.observe(canvas, { box });
    return observer;
  });
  return () => {
    for (const observer of observers) observer.disconnect();
  };
}

/** Calls `onChange` when the pixel ratio changes. Returns the function that stops. */
function observePixelRatio(view: View, onChange: () => void): () => void {
  let query: MediaQueryList;
  // A media query can only ask for one ratio, so each change needs a new query.
  const listen = () => {
    query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    query.addEventListener('change', listener, { once: true });
  };
  const listener = () => {
    listen();
    onChange();
  };
  listen();
  return () => query.removeEventListener('change', listener);
}

/** Calls `onChange` at each change of a canvas element's size or pixel ratio, until `stop`. */
export function observeCanvasSize(canvas: HTMLCanvasElement, onChange: (size: CanvasSize) => void): CanvasSizeObserver {
  const view = canvas.ownerDocument.defaultView ?? window;
  const original = { width: canvas.width, height: canvas.height };
  const sizing = containSize(canvas, view);
  let intrinsic = original;

  let lastSize: CanvasSize | undefined;
  const stopObservingBoxes = observeBoxes(canvas, view, ([entry]) => {
    const size = sizeFromEntry(entry, view);
    if (JSON.stringify(size) === JSON.stringify(lastSize)) return;
    lastSize = size;
    onChange(size);
  });
  const stopObservingRatio = observePixelRatio(view, () => {
    const { width, height } = lastSize ?? measureCanvas(canvas, view);
    onChange({ width, height, pixelRatio: view.devicePixelRatio });
  });

  return {
    measure: () => measureCanvas(canvas, view),
    setIntrinsicSize(width = original.width, height = original.height) {
      if (width === intrinsic.width && height === intrinsic.height) return;
      intrinsic = { width, height };
      sizing.set(width, height);
    },
    stop(transferred = false) {
      stopObservingBoxes();
      stopObservingRatio();
      if (!transferred) Object.assign(canvas, original);
      sizing.restore();
    },
  };
}

/** A canvas's content box in CSS pixels, and its display's pixel ratio. */
export interface ElementSize {
  width: number;
  height: number;
  pixelRatio: number;
  /** The same box in device pixels, where the browser tells it. */
  deviceSize?: readonly [number, number] | undefined;
}

/** Reports each change of a canvas element's size or pixel ratio, until `stop`. */
export function followElement(canvas: HTMLCanvasElement, changed: (size: ElementSize) => void) {
  const view = canvas.ownerDocument.defaultView ?? window;
  const { style } = canvas;
  const first = { width: canvas.width, height: canvas.height };
  const firstStyle = {
    contain: style.contain,
    containIntrinsicSize: style.containIntrinsicSize,
    aspectRatio: style.aspectRatio,
  };
  const ownRatio = /^\d/.test(view.getComputedStyle(canvas).aspectRatio);
  let suggested = '';
  /** The size that the element has where CSS gives it none. */
  const suggest = (width = first.width, height = first.height) => {
    const size = `${width}px ${height}px`;
    if (size === suggested) return;
    suggested = style.containIntrinsicSize = size;
    if (!ownRatio) style.aspectRatio = `auto ${width} / ${height}`;
  };
  // Contained, its box does not depend on its pixels, so following the box cannot make it grow.
  style.contain = 'size';
  suggest();

  const measure = (): ElementSize => {
    const computed = view.getComputedStyle(canvas);
    const inner = (outer: number, ...paddings: string[]) =>
      Math.max(
        0,
        paddings.reduce((rest, padding) => rest - (Number.parseFloat(padding) || 0), outer),
      );
    return {
      width: inner(canvas.clientWidth, computed.paddingLeft, computed.paddingRight),
      height: inner(canvas.clientHeight, computed.paddingTop, computed.paddingBottom),
      pixelRatio: view.devicePixelRatio,
    };
  };
  let last: ElementSize | undefined;
  const resized: ResizeObserverCallback = ([{ contentRect, devicePixelContentBoxSize }]) => {
    const device = devicePixelContentBoxSize?.[0];
    const sides: [number, number] | undefined = device && [device.inlineSize, device.blockSize];
    if (view.getComputedStyle(canvas).writingMode !== 'horizontal-tb') sides?.reverse();
    const { width, height } = contentRect;
    const size: ElementSize = { width, height, pixelRatio: view.devicePixelRatio, deviceSize: sides };
    if (JSON.stringify(size) === JSON.stringify(last)) return;
    last = size;
    changed(size);
  };
  // An observer follows one box, and either can change alone: by a zoom, or by a move of part of a pixel.
  const observers = [new view.ResizeObserver(resized), new view.ResizeObserver(resized)];
  observers[0].observe(canvas);
  if ('devicePixelContentBoxSize' in view.ResizeObserverEntry.prototype) {
    observers[1].observe(canvas, { box: 'device-pixel-content-box' });
  }

  let display: MediaQueryList;
  const ratioChanged = () => {
    watchRatio();
    changed({ ...(last ?? measure()), pixelRatio: view.devicePixelRatio, deviceSize: undefined });
  };
  const watchRatio = () => {
    display = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    display.addEventListener('change', ratioChanged, { once: true });
  };
  watchRatio();

  /** A canvas whose control has been transferred keeps its pixels: the page may no longer size them. */
  const stop = (transferred = false) => {
    for (const observer of observers) observer.disconnect();
    display.removeEventListener('change', ratioChanged);
    if (!transferred) Object.assign(canvas, first);
    Object.assign(style, firstStyle);
  };
  return { measure, suggest, stop };
}

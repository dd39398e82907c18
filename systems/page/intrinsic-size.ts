// An unstyled canvas is as many CSS pixels large as its drawing buffer. The buffer in turn follows the element at the
// pixel ratio, so the two would grow without end. Size containment makes the element ignore its buffer, and this file
// gives it another size to have where CSS sets none.

type View = Window & typeof globalThis;

/** What `containSize` returns. */
export interface IntrinsicSize {
  set(width: number, height: number): void;
  /** Gives the canvas back the styles that it had. */
  restore(): void;
}

function supportsIntrinsicSize(canvas: HTMLCanvasElement, view: View): boolean {
  if (!canvas.isConnected) return view.CSS.supports('contain-intrinsic-size', '1px 1px');
  return view.getComputedStyle(canvas).getPropertyValue('contain-intrinsic-size').includes('px');
}

/**
 * Safari has `contain-intrinsic-size` only from version 17. Before that, a contained canvas collapses to nothing if CSS
 * sets neither of its sides. This gives it a width while that is so, and `aspect-ratio` then gives it its height.
 */
function emulateIntrinsicWidth(canvas: HTMLCanvasElement, view: View, initialWidth: number) {
  let width = initialWidth;
  /** An animation overrides the canvas's styles without editing them. */
  let override: Animation | undefined;
  const update = () => {
    override?.cancel();
    override = undefined;
    const cssWidth = canvas.computedStyleMap?.().get('width')?.toString() ?? 'auto';
    const style = view.getComputedStyle(canvas);
    const pixels = (length: string) => Number.parseFloat(length) || 0;
    const insets = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth];
    const insetsWidth = style.boxSizing === 'border-box' ? insets.reduce((sum, inset) => sum + pixels(inset), 0) : 0;
    // A width of `auto` may still come to something, from a set height or from a container that stretches the canvas.
    if (cssWidth !== 'auto' || pixels(style.width) > insetsWidth) return;
    const keyframe = { width: `${width + insetsWidth}px` };
    override = canvas.animate([keyframe, keyframe], { fill: 'forwards' });
  };

  // The page's CSS may change. The update waits for a frame, since a resize observer must not cause a resize.
  let frame = 0;
  const scheduleUpdate = () => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(update);
  };
  const resizes = new view.ResizeObserver(scheduleUpdate);
  resizes.observe(canvas);
  const restyles = new view.MutationObserver(scheduleUpdate);
  restyles.observe(canvas, { attributeFilter: ['style', 'class'] });
  view.addEventListener('resize', scheduleUpdate);
  update();
  return {
    setWidth(newWidth: number) {
      width = newWidth;
      update();
    },
    stop() {
      resizes.disconnect();
      restyles.disconnect();
      view.removeEventListener('resize', scheduleUpdate);
      view.cancelAnimationFrame(frame);
      override?.cancel();
    },
  };
}

/** Makes a canvas's size independent of its drawing buffer. It starts with the size that the buffer has now. */
export function containSize(canvas: HTMLCanvasElement, view: View): IntrinsicSize {
  const { style } = canvas;
  const { contain, containIntrinsicSize, aspectRatio } = style;
  const hasOwnRatio = /^\d/.test(view.getComputedStyle(canvas).aspectRatio);
  const writeStyles = (width: number, height: number) => {
    style.containIntrinsicSize = `${width}px ${height}px`;
    if (!hasOwnRatio) style.aspectRatio = `auto ${width} / ${height}`;
  };
  style.contain = 'size';
  writeStyles(canvas.width, canvas.height);
  const emulation = supportsIntrinsicSize(canvas, view) ? undefined : emulateIntrinsicWidth(canvas, view, canvas.width);
  return {
    set(width, height) {
      writeStyles(width, height);
      emulation?.setWidth(width);
    },
    restore() {
      emulation?.stop();
      Object.assign(style, { contain, containIntrinsicSize, aspectRatio });
    },
  };
}

// Where CSS has put a canvas's picture. Lengths are the canvas's own CSS pixels, before any transform or zoom.

/** A rectangle within the canvas's border box. */
export interface LocalRect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The boxes of a canvas element. */
export interface CanvasGeometry {
  borderBox: LocalRect;
  /** Where the padding box starts, which is where an event's `offsetX` and `offsetY` count from. */
  borderLeft: number;
  borderTop: number;
  /** Where the stage is drawn. It differs from the content box under `object-fit` and `object-position`. */
  picture: LocalRect;
}

const pixels = (length: string) => Number.parseFloat(length) || 0;

const styleOf = (element: Element) => (element.ownerDocument.defaultView ?? window).getComputedStyle(element);

/** One length of a computed value. It is a number with its unit, or a `calc()` that adds some of those. */
const LENGTH = /calc\([^)]*\)|[^\s()]+(?:px|%)/g;
/** One term of a length: any sign before it, its number and its unit. */
const TERM = /([+-]\s)?(-?[\d.]+(?:e[+-]?\d+)?)(px|%)/g;

/** The pixels of a computed length such as `calc(100% - 10px)`, where 100% is `whole`. */
function resolveLength(length: string, whole: number): number {
  let sum = 0;
  for (const [, operator, amount, unit] of length.matchAll(TERM)) {
    const term = unit === '%' ? (Number(amount) * whole) / 100 : Number(amount);
    sum += operator?.startsWith('-') ? -term : term;
  }
  return sum;
}

/** The factor by which `object-fit` scales the picture. Undefined for `fill`, which scales each axis by itself. */
function fitScale(objectFit: string, scaleX: number, scaleY: number): number | undefined {
  switch (objectFit) {
    case 'contain':
      return Math.min(scaleX, scaleY);
    case 'cover':
      return Math.max(scaleX, scaleY);
    case 'scale-down':
      return Math.min(1, scaleX, scaleY);
    case 'none':
      return 1;
    default:
      return undefined;
  }
}

/** Places the picture in the content box, as CSS Images defines `object-fit` and `object-position`. */
function fitPicture(canvas: HTMLCanvasElement, style: CSSStyleDeclaration, content: LocalRect): LocalRect {
  const scale = fitScale(style.objectFit, content.width / canvas.width, content.height / canvas.height);
  const width = scale ? scale * canvas.width : content.width;
  const height = scale ? scale * canvas.height : content.height;
  const [x = '50%', y = '50%'] = style.objectPosition.match(LENGTH) ?? [];
  return {
    left: content.left + resolveLength(x, content.width - width),
    top: content.top + resolveLength(y, content.height - height),
    // Points are divided by these, so they must not be 0.
    width: width || 1,
    height: height || 1,
  };
}

/** Measures a canvas by its computed style, which keeps the fractions of pixels that `clientWidth` rounds away. */
export function canvasGeometry(canvas: HTMLCanvasElement): CanvasGeometry {
  const style = styleOf(canvas);
  const inset = (side: 'Left' | 'Top' | 'Right' | 'Bottom') =>
    pixels(style[`border${side}Width`]) + pixels(style[`padding${side}`]);
  const [left, top] = [inset('Left'), inset('Top')];
  const [insetsX, insetsY] = [left + inset('Right'), top + inset('Bottom')];
  const includesInsets = style.boxSizing === 'border-box';
  const width = pixels(style.width) - (includesInsets ? insetsX : 0);
  const height = pixels(style.height) - (includesInsets ? insetsY : 0);
  return {
    borderBox: { left: 0, top: 0, width: width + insetsX, height: height + insetsY },
    borderLeft: pixels(style.borderLeftWidth),
    borderTop: pixels(style.borderTopWidth),
    picture: fitPicture(canvas, style, { left, top, width, height }),
  };
}

/** The product of the CSS `zoom` of an element and its ancestors. */
function totalZoom(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  let zoom = 1;
  for (let at: Element | undefined = element; at; at = at.parentElement ?? (at.getRootNode() as ShadowRoot).host) {
    zoom *= Number.parseFloat(styleOf(at).zoom) || 1;
  }
  return zoom;
}

/** For each document, whether its events' `offsetX` and `offsetY` count from outside the border. */
const countsBorders = new WeakMap<Document, boolean>();

/** The standard counts an event's offsets from inside the border, and WebKit from outside. A trial event tells which. */
function offsetsCountBorders(document: Document): boolean {
  if (!countsBorders.has(document)) {
    const trial = document.documentElement.appendChild(document.createElement('div'));
    trial.style.cssText = 'all: initial; position: fixed; top: 0; left: 0; border: 100px solid';
    const { left, top, width, height } = trial.getBoundingClientRect();
    // The middle of this empty box is where its border ends.
    const middle = { clientX: left + width / 2, clientY: top + height / 2, view: document.defaultView };
    trial.addEventListener('trial', (event) => countsBorders.set(document, (event as MouseEvent).offsetX > 10));
    trial.dispatchEvent(new MouseEvent('trial', middle));
    trial.remove();
  }
  return countsBorders.get(document) === true;
}

/**
 * An event's `offsetX` and `offsetY` as they would be with the canvas as its target. If it has another, or is over, a copy
 * is sent to the canvas, so that the browser still undoes the transforms.
 */
function offsetsOn(canvas: HTMLCanvasElement, event: MouseEvent): [number, number] {
  if (event.target === canvas && event.eventPhase) return [event.offsetX, event.offsetY];
  const { clientX, clientY } = event;
  const copy = new PointerEvent('troupe-locate', { clientX, clientY, view: canvas.ownerDocument.defaultView });
  let offsets: [number, number] = [Number.NaN, Number.NaN];
  // Firefox knows them only during the dispatch.
  canvas.addEventListener(copy.type, () => (offsets = [copy.offsetX, copy.offsetY]), { once: true });
  canvas.dispatchEvent(copy);
  return offsets;
}

/** Where an event lies from the picture's top left corner, and the picture's size. */
export function pointInPicture(canvas: HTMLCanvasElement, event: MouseEvent) {
  const { borderLeft, borderTop, picture } = canvasGeometry(canvas);
  // The browser undoes every transform for `offsetX` and `offsetY`, perspective included, but it leaves the zoom in.
  const [offsetX, offsetY] = offsetsOn(canvas, event);
  const zoom = totalZoom(canvas);
  const addsBorder = (borderLeft || borderTop) && !offsetsCountBorders(canvas.ownerDocument);
  return {
    x: offsetX / zoom + (addsBorder ? borderLeft : 0) - picture.left,
    y: offsetY / zoom + (addsBorder ? borderTop : 0) - picture.top,
    width: picture.width,
    height: picture.height,
  };
}

import { canvasGeometry, pointInPicture } from '../../../systems/page/canvas-geometry.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Stage } from '../../facade/stage.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** Where the stage's origin is in the window, and the window's pixels in one of the stage's. The canvas must be upright. */
function placeOf(stage: Stage, canvas: HTMLCanvasElement) {
  const { borderBox, picture } = canvasGeometry(canvas);
  const seen = canvas.getBoundingClientRect();
  const [zoomX, zoomY] = [seen.width / borderBox.width, seen.height / borderBox.height];
  return {
    left: seen.left + picture.left * zoomX,
    top: seen.top + picture.top * zoomY,
    scaleX: (picture.width * zoomX) / stage.width,
    scaleY: (picture.height * zoomY) / stage.height,
  };
}

/** Makes the outline of an actor. It is SVG over the canvas, so it changes neither the picture nor a frame's cost. */
export function createOutline(stage: Stage, canvas: HTMLCanvasElement | null) {
  const root = document.createElementNS(SVG, 'svg');
  const polygon = root.appendChild(document.createElementNS(SVG, 'polygon'));
  root.ariaHidden = 'true';
  const draw = (actor: Actor | null) => {
    let points: number[] = [];
    if (canvas && actor?.mapped) {
      const { left, top, scaleX, scaleY } = placeOf(stage, canvas);
      const [a, b, c, d] = actor.stageVertices();
      points = [a, b, d, c].flatMap(({ x, y }) => [left + x * scaleX, top + y * scaleY]);
    }
    polygon.setAttribute('points', points.every(Number.isFinite) ? points.join(' ') : '');
  };
  return { root, draw };
}

/**
 * Keeps pointer events from the stage, and calls `hover` with the actor under the pointer. A click calls `pick` with that
 * actor, and Escape calls it with null. Returns the function that stops picking.
 */
export function startPicking(
  stage: Stage,
  canvas: HTMLCanvasElement,
  hover: (actor: Actor) => void,
  pick: (actor: Actor | null) => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const intercept = (event: MouseEvent) => {
    if (event.composedPath()[0] !== canvas) return;
    event.stopPropagation();
    const { x, y, width, height } = pointInPicture(canvas, event);
    const actor = stage.actorAt((x * stage.width) / width, (y * stage.height) / height, 'all');
    (event.type === 'click' ? pick : hover)(actor);
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'click'] as const) {
    window.addEventListener(type, intercept, options);
  }
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && pick(null), options);
  return () => listening.abort();
}

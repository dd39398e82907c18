// Runs in the page.
import { createStage, Text } from 'troupe-engine';

/** A stage on the page's canvas that waits for `tick`. It is also the global `stage`. */
export async function open(props = {}) {
  const canvas = document.querySelector('canvas');
  window.stage = await createStage({ canvas, clock: 'manual', backgroundColor: 'white', ...props });
  return window.stage;
}

/** Covers the right half of the page with a 2D canvas, and returns its context in CSS pixels. */
export function reference(background = 'white') {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'position:fixed;left:50%;top:0;width:50%;height:100%';
  canvas.width = (innerWidth / 2) * devicePixelRatio;
  canvas.height = innerHeight * devicePixelRatio;
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  context.fillStyle = background;
  context.fillRect(0, 0, innerWidth, innerHeight);
  return context;
}

/** Shows a line as a Text, and at the same place with one `fillText`. */
export function showBoth(stage, context, { x, y, text, font, color = 'black', direction = 'ltr', spans }) {
  const actor = new Text(stage, { x, y, font, color, textDirection: direction, ...(spans ? { spans } : { text }) });
  Object.assign(context, { font, fillStyle: color, direction, textAlign: 'left' });
  // A normal line would make room for a fallback font, and so move the baseline from where the canvas's metrics put it.
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(text);
  if (/[^ -~]/.test(text)) actor.lineHeight = (ascent + descent) / Number(font.match(/([\d.]+)px/)[1]);
  const whole = (pixels) => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
  const spare = direction === 'rtl' ? actor.width - context.measureText(text).width : 0;
  context.fillText(text, whole(x) + whole(spare), whole(y) + whole(ascent));
  return actor;
}

/**
 * Records the strings that are rasterised from now on, and returns a function that takes them. What is drawn on a canvas
 * that is then read was only a comparison, and does not count.
 */
export function recordDrawing() {
  const drawn = [];
  const read = new Set();
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { fillText, getImageData } = prototype;
  prototype.fillText = function (text, ...rest) {
    drawn.push({ context: this, text });
    fillText.call(this, text, ...rest);
  };
  prototype.getImageData = function (...values) {
    read.add(this);
    return getImageData.apply(this, values);
  };
  return () => drawn.splice(0).flatMap(({ context, text }) => (read.has(context) ? [] : text));
}

/** The number of a text's content quads. */
export const quadCount = (text) => text.$world.ContentQuadList.length[text.entity];

/** The lines in which the browser's own layout breaks a text. */
export function domLines(text, font, width) {
  const box = document.body.appendChild(document.createElement('div'));
  Object.assign(box.style, { font, lineHeight: '40px', width: `${width}px`, overflowWrap: 'break-word' });
  Object.assign(box, { textContent: text, dir: 'auto' });
  const lines = [];
  const range = new Range();
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    range.setStart(box.firstChild, index);
    range.setEnd(box.firstChild, index + segment.length);
    const { top, height } = [...range.getClientRects()].at(segment === ' ' ? 0 : -1);
    const line = Math.floor((top + height / 2 - box.getBoundingClientRect().top) / 40);
    lines[line] = (lines[line] ?? '') + segment;
  }
  box.remove();
  return lines.map((line) => line.trim());
}

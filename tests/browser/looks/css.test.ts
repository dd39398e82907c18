import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, gradient, int, opaque, radii, shadows } from '../../looks/samples.ts';
import { openPage } from '../harness/index.ts';
import { mismatches, PAGE, pagesOf } from './grid.ts';

/** Runs in the page. A case is an actor's properties, and may have those of a `child`. */
function drawElements(cases) {
  function add(parent, box, parentBorder = 0) {
    const { x, y, width, height, cornerRadius = [0], borderWidth = 0, rotation = 0, scale = 1 } = box;
    const element = parent.appendChild(document.createElement('div'));
    element.style.cssText = `position: absolute; box-sizing: border-box; left: ${x - parentBorder}px; top: ${y - parentBorder}px;
      width: ${width}px; height: ${height}px; border-radius: ${cornerRadius.map((radius) => `${radius}px`).join(' ')};
      border: ${borderWidth}px solid ${box.borderColor ?? 'black'}; background: ${box.backgroundColor ?? 'none'};
      background-origin: border-box; background-repeat: no-repeat; background-image: ${box.backgroundGradient ?? 'none'};
      box-shadow: ${box.boxShadow ?? 'none'}; mix-blend-mode: ${box.blendMode?.replace('add', 'plus-lighter') ?? 'normal'};
      overflow: ${box.clipToAllocation ? 'hidden' : 'visible'}; opacity: ${box.opacity ?? 1}`;
    if (rotation || scale !== 1) element.style.transform = `scale(${scale}) rotate(${rotation}deg)`;
    if (box.child) add(element, box.child, borderWidth);
  }
  for (const box of cases) add(reference, box);
}

/** Runs in the page. */
function drawActors(cases) {
  function add(parent, { child, ...props }) {
    const actor = new troupe.Actor(parent, { pivot: [0.5, 0.5], ...props });
    if (child) add(actor, child);
  }
  for (const box of cases) add(stage, box);
}

const size = { width: int(30, 80), height: int(24, 64) };
const border = { borderWidth: fc.constantFrom(0, 0, 1, 3, 8), borderColor: color };
const turned = { rotation: int(-180, 180), scale: fc.constantFrom(0.6, 1) };
const filling = { x: fc.constant(-5), y: fc.constant(-5), width: fc.constant(90), height: fc.constant(80) };

const KINDS = {
  corners: { ...size, ...border, cornerRadius: radii, backgroundColor: color },
  gradients: { ...size, backgroundColor: color, backgroundGradient: gradient },
  'rounded and faded gradients': {
    ...size,
    ...border,
    cornerRadius: radii,
    backgroundGradient: gradient,
    opacity: fc.constantFrom(1, 0.6),
  },
  shadows: { ...size, ...border, cornerRadius: radii, backgroundColor: color, boxShadow: shadows },
  'turned shadows around clips': {
    ...size,
    ...turned,
    scale: fc.constant(0.7),
    cornerRadius: radii,
    backgroundColor: opaque,
    boxShadow: shadows,
    clipToAllocation: fc.constant(true),
  },
  'blend modes': {
    ...size,
    backgroundColor: opaque,
    child: fc.record({
      ...filling,
      cornerRadius: radii,
      backgroundColor: color,
      blendMode: fc.constantFrom('normal', 'add', 'multiply', 'screen'),
    }),
  },
  'turned clips': {
    ...size,
    ...turned,
    cornerRadius: radii,
    clipToAllocation: fc.constant(true),
    child: fc.record({ ...filling, backgroundColor: opaque }),
  },
};

test("random boxes match the browser's own CSS", async () => {
  const page = await openPage(PAGE);
  for (const [name, kind] of Object.entries(KINDS)) {
    const found = await mismatches(page, name, pagesOf(fc.record(kind)), drawElements, drawActors);
    expect.soft(found, name).toEqual([]);
  }
}, 600_000);

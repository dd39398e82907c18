// A figure is the area that a path's fill or its stroke covers, in the path's own units. It has no colour.
import type { Box } from '../../base/box.ts';
import { type Bezier, isLine, startOf, tangentsOf } from './bezier.ts';
import { type Contour, type FillRule, fillContains, fillEdges } from './contour.ts';
import { miterLines, type Pen, reachOf, strokeBounds, strokeContains } from './stroke.ts';
import { dashesOf, lengthOf, type Run, trim } from './trim.ts';

/** A path's contours, and the smallest box around them. It is never changed. */
export interface Outline {
  contours: readonly Contour[];
  bounds: Box;
}

/** A fill or a stroke. */
export interface Figure {
  outline: Outline;
  /** Two figures of one outline are the same if they have the same key. */
  key: string;
  /** A box that holds it. It stays the same while a stroke is drawn on. */
  bounds: Box;
  /** Some curves, such that all of the figure's boundary lies within `reach` of them. */
  skeleton(): readonly Bezier[];
  reach: number;
  contains(x: number, y: number): boolean;
  /** Draws it with the context's styles and transform. */
  draw(context: OffscreenCanvasRenderingContext2D): void;
}

/** All that decides a stroke's shape. `start` and `end` are fractions of the path's length. */
export interface StrokeStyle extends Pen {
  dash: readonly number[];
  dashOffset: number;
  start: number;
  end: number;
}

/** A stroke with more dashes than this is drawn solid, and as faint as the dashes would look from afar. */
const MAX_DASHES = 20_000;

/** A canvas may skip a contour of no length, so that is drawn as a line of this share of the stroke's width. */
const DOT_LENGTH = 1e-3;

function toPath2D(contours: readonly Contour[], dotLength = 0): Path2D {
  const path = new Path2D();
  for (const { curves, closed } of contours) {
    const [x, y] = startOf(curves[0]);
    path.moveTo(x, y);
    if (!curves.some(tangentsOf)) {
      path.lineTo(x + dotLength, y);
      continue;
    }
    for (const c of curves) {
      if (isLine(c)) path.lineTo(c[2], c[3]);
      else if (c.length === 6) path.quadraticCurveTo(c[2], c[3], c[4], c[5]);
      else path.bezierCurveTo(c[2], c[3], c[4], c[5], c[6], c[7]);
    }
    if (closed) path.closePath();
  }
  return path;
}

/** The inside of a path. */
export function fillFigure(outline: Outline, rule: FillRule): Figure {
  let edges: Bezier[] | undefined;
  const skeleton = () => (edges ??= fillEdges(outline.contours));
  return {
    outline,
    key: rule,
    bounds: outline.bounds,
    skeleton,
    reach: 0,
    contains: (x, y) => fillContains(skeleton(), rule, x, y),
    draw: (context) => context.fill(toPath2D(outline.contours), rule),
  };
}

/** A stroke's dash pattern with an even number of lengths, or none if it is solid; and the opacity to draw it with. */
function planDashes({ contours }: Outline, dash: readonly number[]) {
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!period) return { pattern: [], period, opacity: 1 };
  if ((lengthOf(contours) / period) * (pattern.length / 2) <= MAX_DASHES) return { pattern, period, opacity: 1 };
  const inked = pattern.reduce((sum, length, at) => (at % 2 ? sum : sum + length), 0);
  return { pattern: [], period, opacity: inked / period };
}

/** The last stroke that was made of each outline. Shapes that look alike then share its geometry. */
const lastStrokes = new WeakMap<Outline, Figure>();

/** The stroke along a path. */
export function strokeFigure(outline: Outline, style: StrokeStyle): Figure {
  const { width, cap, join, dash, dashOffset, start, end } = style;
  const key = [width, cap, join, start, end, dashOffset, dash].join();
  const last = lastStrokes.get(outline);
  if (last?.key === key) return last;

  const miters = miterLines(outline.contours, style);
  const runs = trim(outline.contours, start, end);
  const { pattern, period, opacity } = planDashes(outline, dash);
  let pieces = pattern.length ? undefined : runs;
  const strokeRuns = (context: OffscreenCanvasRenderingContext2D, some: readonly Run[]) => {
    context.lineDashOffset = period && (dashOffset + (some[0]?.skipped ?? 0)) % period;
    context.stroke(toPath2D(some, DOT_LENGTH * width));
  };
  const figure: Figure = {
    outline,
    key,
    bounds: strokeBounds(outline.bounds, miters, style),
    skeleton: () => [...runs.flatMap(({ curves }) => curves), ...miters],
    reach: reachOf(style),
    contains(x, y) {
      pieces ??= runs.flatMap((run) => dashesOf(run, pattern, period, dashOffset));
      return pieces.some((piece) => strokeContains(piece, style, [x, y]));
    },
    draw(context) {
      Object.assign(context, { lineWidth: width, lineCap: cap, lineJoin: join, globalAlpha: opacity });
      context.setLineDash(pattern);
      // Only the first run can have lost its start, and then its dashes have a phase of their own.
      const apart = pattern.length && runs[0]?.skipped ? 1 : 0;
      if (apart) strokeRuns(context, runs.slice(0, 1));
      strokeRuns(context, runs.slice(apart));
    },
  };
  lastStrokes.set(outline, figure);
  return figure;
}

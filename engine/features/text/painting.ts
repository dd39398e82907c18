import { type Box, intersect } from '../../../base/box.ts';
import type { ContentQuad } from '../../../systems/batch/content-quads.ts';
import { lineAtHeight, rangeInRun } from '../../../systems/text/carets.ts';
import { type Block, type Line, SLACK } from '../../../systems/text/lines.ts';
import type { Run } from '../../../systems/text/paragraph.ts';
import { setBox } from '../../core/style.ts';
import { addContentQuad } from '../content/index.ts';
import { paintGlyphs } from './glyphs.ts';
import type { TextView } from './view.ts';
import { partToPaint } from './visible-range.ts';

/** A text of more texels than this is long: only the part of it that can be seen is rasterised. */
const LONG = 512 * 512;

/** One painting of a text. */
export interface Brush {
  view: TextView;
  /** Texels in a pixel. */
  scale: number;
  /** Nothing is painted outside this. */
  bounds: Box;
  /** What lies behind all glyphs, and the rest. */
  behind: ContentQuad[];
  front: ContentQuad[];
}

/** The nearest whole texel, in pixels. */
const snap = ({ scale }: Brush, pixels: number) => Math.round(pixels * scale) / scale;

/** Fills a box, at least a texel wide and high. */
function fill(brush: Brush, pieces: ContentQuad[], box: Box, tint: number): void {
  const [left, top, right, bottom] = box.map((edge) => snap(brush, edge));
  const stretch = (start: number, end: number) => [start, Math.max(start + 1 / brush.scale, end)];
  addContentQuad(pieces, stretch(left, right), stretch(top, bottom), brush.bounds, tint, 0);
}

/** A stored colour, or what stands for it when it is `'auto'`. */
function colorOf({ actor }: TextView, name: string, auto: number): number {
  const color = actor.$stored<number | 'auto'>(name);
  return color === 'auto' ? auto : color;
}

/** The actor's box on each side that its lines pass. Where they do not, ink is free to overhang. */
function cropOf(view: TextView, block: Block, width: number, height: number): Box {
  const lines = block.width > width - view.caretRoom + SLACK ? block.lines : [];
  return [
    lines.some((line) => view.left(line, width) < -SLACK) ? 0 : -Infinity,
    view.scrollY ? 0 : -Infinity,
    lines.some((line) => view.left(line, width) + line.width > width + SLACK) ? width : Infinity,
    block.height - view.scrollY > height + SLACK ? height : Infinity,
  ];
}

function paintRun(brush: Brush, line: Line, run: Run, left: number, ink: number): void {
  const { view, bounds, behind, front } = brush;
  const { editor, scrollY, actor } = view;
  const { color = ink, face, rise = 0, backgroundColor, underline, strikethrough } = run.style;
  const start = left + run.x - (run.level & 1 ? run.gap : 0);
  const whole = [start, start + run.width + run.gap];
  const baseline = snap(brush, line.baseline - scrollY - rise);
  const range = (a: number, b: number) => rangeInRun(line, run, a, b)?.map((at) => snap(brush, left + at));
  const back = ([from, to]: number[], tint: number) =>
    fill(brush, behind, [from, line.top - scrollY, to, line.bottom - scrollY], tint);
  const write = (from: number, to: number, tint: number) => {
    const part = intersect(bounds, [from, -Infinity, to, Infinity]);
    paintGlyphs(brush, run, left + run.x, baseline, tint, part);
  };
  const rule = ([from, to]: number[], ems: number) => {
    const top = baseline + ems * face.size;
    fill(brush, front, [from, top, to, top + snap(brush, face.size / 14)], color);
  };
  const selected = editor?.focused && range(editor.anchor, editor.caret);
  const preedit = editor?.composing && range(editor.composing.start, editor.composing.end);
  if (backgroundColor) back(whole, backgroundColor);
  if (selected) {
    back(selected, actor.$stored('selectionColor'));
    write(selected[0], selected[1], colorOf(view, 'selectedTextColor', color));
    write(selected[1], Infinity, color);
  }
  write(-Infinity, selected ? selected[0] : Infinity, color);
  if (underline) rule(whole, 0.1);
  if (strikethrough) rule(whole, -0.32);
  if (preedit) rule(preedit, 0.1);
}

/** Tells culling how far ink passes the box. A tile's own margin, which most labels pass by, is empty. */
function declareOverhang(view: TextView, pieces: readonly ContentQuad[], width: number, height: number): void {
  let overhang = [0, 0, 0, 0];
  for (const piece of pieces) {
    const beyond = [-piece.x, -piece.y, piece.x + piece.width - width, piece.y + piece.height - height];
    overhang = overhang.map((most, side) => Math.max(most, beyond[side]));
  }
  const overhangs = Math.max(...overhang) > 2;
  if (overhangs || view.overhangs)
    setBox(view.actor.$world, view.actor.entity, 'overhang', overhangs ? overhang : null);
  view.overhangs = overhangs;
}

/** A text's pieces at a size. */
export function paintText(view: TextView, width: number, height: number): ContentQuad[] {
  const { actor, editor } = view;
  const block = view.scrolled(width, height);
  const scale = actor.$world.pixelRatio * actor.rasterScale;
  const texels = Math.min(block.width, width) * Math.min(block.height, height) * scale ** 2;
  const bounds = intersect(cropOf(view, block, width, height), partToPaint(actor, texels > LONG));
  const brush: Brush = { view, scale, bounds, behind: [], front: [] };
  const color = actor.$stored<number>('color');
  const halfOpaque = ((color & 0xffffff) | ((color >>> 25) << 24)) >>> 0;
  const ink = view.shown ? color : view.placeholderColor === 'auto' ? halfOpaque : view.placeholderColor;
  // One more line on each side, whose ink may reach in.
  const [first, last] = [bounds[1], bounds[3]].map((y) => lineAtHeight(block, y + view.scrollY));
  view.plain = !editor && !actor.$stored('spans') && !!view.shown;
  for (const line of block.lines.slice(Math.max(0, first - 1), last + 2)) {
    for (const run of line.runs) {
      paintRun(brush, line, run, snap(brush, view.left(line, width)), ink);
      view.plain &&= !run.pictograph;
    }
  }
  if (editor?.focused && editor.lit && view.caretRoom && editor.anchor === editor.caret) {
    const { x, y, height } = view.caretIn(block, editor.caret, width);
    fill(brush, brush.front, [x, y, x + view.caretRoom, y + height], colorOf(view, 'caretColor', color));
  }
  const pieces = brush.behind.concat(brush.front);
  declareOverhang(view, pieces, width, height);
  return pieces;
}

// Gives a text its content quads: backgrounds and the selection first, then glyphs and decorations, and last the caret.

import { type Box, intersect } from '../../../base/box.ts';
import { halveOpacity } from '../../../base/packed-color.ts';
import { lineAtHeight, rangeInRun } from '../../../systems/text/carets.ts';
import { type Block, baselineOf, type Line, lineLeft, SLACK } from '../../../systems/text/lines.ts';
import type { Run } from '../../../systems/text/paragraph.ts';
import { setBox } from '../../core/style.ts';
import type { GlyphPainter } from './glyphs.ts';
import type { QuadWriter } from './quad-writer.ts';
import type { TextView } from './view.ts';
import { partToPaint } from './visible-range.ts';

/** A text of more texels than this is long: only the part of it that can be seen is painted. */
const LONG = 512 * 512;
/** Quads may pass their actor's box by this many pixels undeclared, since the margin of a glyph is empty. */
const EMPTY_MARGIN = 2;
/** Where an underline and a strikethrough start, in ems below the baseline, and how many ems thick they are. */
const UNDERLINE = 0.1;
const STRIKETHROUGH = -0.32;
const DECORATION_THICKNESS = 1 / 14;

/** A packed colour, or `auto` in its place if it is `'auto'`. */
const orAuto = (color: number | 'auto', auto: number) => (color === 'auto' ? auto : color);

/** The actor's box on each side that its lines pass. On the other sides, ink is free to overhang. */
function cropOf(view: TextView, block: Block, width: number, height: number): Box {
  const lines = block.width > width - view.caretRoom + SLACK ? block.lines : [];
  return [
    lines.some((line) => view.left(line, width) < -SLACK) ? 0 : -Infinity,
    view.scrollY ? 0 : -Infinity,
    lines.some((line) => view.left(line, width) + line.width > width + SLACK) ? width : Infinity,
    block.height - view.scrollY > height + SLACK ? height : Infinity,
  ];
}

/** The left and right edge of a run, with the room that justification has given it. `left` is its line's. */
function edgesOf(run: Run, left: number): number[] {
  const start = left + run.x - (run.level & 1 ? run.gap : 0);
  return [start, start + run.width + run.gap];
}

/** The left and right edge of the part of a run between two offsets, if it has one. */
const edgesBetween = (writer: QuadWriter, line: Line, run: Run, left: number, a: number, b: number) =>
  rangeInRun(line, run, a, b)?.map((x) => writer.snap(left + x));

/** The left and right edge of what is selected of a run, if anything is. */
function selectedEdges(writer: QuadWriter, { editor }: TextView, line: Line, run: Run, left: number) {
  return editor?.focused ? edgesBetween(writer, line, run, left, editor.anchor, editor.caret) : undefined;
}

function paintBackground(writer: QuadWriter, view: TextView, line: Line, run: Run, left: number): void {
  const [top, bottom] = [line.top - view.scrollY, line.bottom - view.scrollY];
  const { backgroundColor } = run.style;
  if (backgroundColor) {
    const [from, to] = edgesOf(run, left);
    writer.addBox(from, top, to, bottom, backgroundColor);
  }
  const selected = selectedEdges(writer, view, line, run, left);
  if (selected) writer.addBox(selected[0], top, selected[1], bottom, view.actor.$stored('selectionColor'));
}

function paintGlyphs(painter: GlyphPainter, run: Run, left: number, baseline: number, color: number): void {
  if (run.pictograph) painter.paintPictograph(run.style.face, run.glyphs, left + run.x, baseline, color);
  else painter.paintRun(run.style.face, run.glyphs, left + run.x, baseline, color);
}

function paintDecoration(
  writer: QuadWriter,
  run: Run,
  edges: number[],
  baseline: number,
  ems: number,
  color: number,
): void {
  const { size } = run.style.face;
  const top = baseline + ems * size;
  writer.addBox(edges[0], top, edges[1], top + writer.snap(size * DECORATION_THICKNESS), color);
}

function paintForeground(
  painter: GlyphPainter,
  view: TextView,
  line: Line,
  run: Run,
  left: number,
  textColor: number,
): void {
  const { writer } = painter;
  const { color = textColor, rise = 0, underline, strikethrough } = run.style;
  const baseline = writer.snap(line.baseline - view.scrollY - rise);
  const selected = selectedEdges(writer, view, line, run, left);
  const selectedColor = selected ? orAuto(view.actor.$stored('selectedTextColor'), color) : color;
  if (selected && selectedColor !== color) {
    // A selection may end within a ligature, so the run is painted three times, and cut at the selection's edges.
    const { bounds } = writer;
    const edges = [-Infinity, ...selected, Infinity];
    for (let part = 0; part < 3; part++) {
      writer.bounds = intersect(bounds, [edges[part], -Infinity, edges[part + 1], Infinity]);
      paintGlyphs(painter, run, left, baseline, part === 1 ? selectedColor : color);
    }
    writer.bounds = bounds;
  } else paintGlyphs(painter, run, left, baseline, color);
  if (underline) paintDecoration(writer, run, edgesOf(run, left), baseline, UNDERLINE, color);
  if (strikethrough) paintDecoration(writer, run, edgesOf(run, left), baseline, STRIKETHROUGH, color);
  const composing = view.editor?.composing;
  const preedit = composing && edgesBetween(writer, line, run, left, composing.start, composing.end);
  if (preedit) paintDecoration(writer, run, preedit, baseline, UNDERLINE, color);
}

/** Paints any text, from its lines. */
function paintLines(painter: GlyphPainter, view: TextView, width: number, height: number, scale: number): void {
  const { writer } = painter;
  const { actor, editor } = view;
  const block = view.scrolled(width, height);
  const texels = Math.min(block.width, width) * Math.min(block.height, height) * scale ** 2;
  const bounds = intersect(cropOf(view, block, width, height), partToPaint(view, texels > LONG));
  const color = actor.$stored<number>('color');
  const empty = !view.shown;
  const textColor = empty ? orAuto(view.placeholderColor, halveOpacity(color)) : color;
  // One more line on each side is painted, because its ink may reach in.
  const first = Math.max(0, lineAtHeight(block, bounds[1] + view.scrollY) - 1);
  const lines = block.lines.slice(first, lineAtHeight(block, bounds[3] + view.scrollY) + 2);
  const decorated = !!editor || !!actor.$stored('spans');
  view.oneColor = !decorated && !empty;
  writer.begin(scale, bounds, view.glyphs);
  for (const line of decorated ? lines : []) {
    for (const run of line.runs) paintBackground(writer, view, line, run, writer.snap(view.left(line, width)));
  }
  for (const line of lines) {
    const left = writer.snap(view.left(line, width));
    // The quads follow the order of the text, and not that of the screen.
    for (const run of line.runs.length > 1 ? line.runs.toSorted((a, b) => a.start - b.start) : line.runs) {
      paintForeground(painter, view, line, run, left, textColor);
      if (run.pictograph) view.oneColor = false;
    }
  }
  if (editor?.focused && editor.caretVisible && view.caretRoom && editor.anchor === editor.caret) {
    const { x, y, height } = view.caretIn(block, editor.caret, width);
    writer.addBox(x, y, x + view.caretRoom, y + height, orAuto(actor.$stored('caretColor'), color));
  }
}

/** Paints a text that is one run and fits its box, as most labels do, without making its lines. Returns whether it is. */
function paintSingleRun(painter: GlyphPainter, view: TextView, width: number, height: number, scale: number): boolean {
  const runWidth = view.singleRunWidth();
  const { rules, lineHeight } = view.settings;
  const fits = runWidth <= width + SLACK && lineHeight <= height + SLACK;
  if (!fits || runWidth * lineHeight * scale * scale > LONG) return false;
  const { writer } = painter;
  writer.begin(scale, partToPaint(view, false), view.glyphs);
  const left = writer.snap(lineLeft(width - runWidth, 0, rules.align));
  painter.paintRun(rules.face, view.actor.text, left, baselineOf(rules), view.actor.$stored('color'));
  view.oneColor = true;
  return true;
}

/** Tells culling how far the quads pass the actor's box. */
function declareOverhang({ extent }: QuadWriter, view: TextView, width: number, height: number): void {
  const right = Math.max(0, extent[2] - width);
  const bottom = Math.max(0, extent[3] - height);
  const overhangs = Math.max(-extent[0], -extent[1], right, bottom) > EMPTY_MARGIN;
  if (!overhangs && !view.overhangs) return;
  const { $world: world, entity } = view.actor;
  setBox(world, entity, 'overhang', overhangs ? [0 - extent[0], 0 - extent[1], right, bottom] : null);
  view.overhangs = overhangs;
}

/** Gives a text its content quads for a size. */
export function paintText(painter: GlyphPainter, view: TextView, width: number, height: number): void {
  const { $world: world, entity } = view.actor;
  const scale = world.pixelRatio * view.settings.rasterScale;
  if (!paintSingleRun(painter, view, width, height, scale)) paintLines(painter, view, width, height, scale);
  painter.writer.finish(world, entity);
  declareOverhang(painter.writer, view, width, height);
}

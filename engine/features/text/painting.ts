// Gives a text its content quads: backgrounds and the selection first, then all shadows, all outlines, the glyphs with
// their decorations, and last the caret. So no glyph's outline covers its neighbour.

import { type Box, intersect } from '../../../base/box.ts';
import { halveOpacity } from '../../../base/packed-color.ts';
import { followEnlargement } from '../../../systems/batch/shown-scale.ts';
import { lineAtHeight, rangeInRun } from '../../../systems/text/carets.ts';
import { type Block, baselineOf, type Line, lineLeft, SLACK } from '../../../systems/text/lines.ts';
import type { Run } from '../../../systems/text/paragraph.ts';
import { setBox } from '../../core/style.ts';
import type { GlyphPainter } from './glyphs.ts';
import type { Underlay } from './looks.ts';
import type { QuadWriter } from './quad-writer.ts';
import { revealedLine } from './reveal.ts';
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

/** The tint of glyphs that a gradient colours. */
const WHITE = 0xffffffff;

const NO_UNDERLAYS: readonly Underlay[] = [];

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

/** Paints a run's glyphs in a packed colour or, if they are `filled`, with the text's gradient. */
function paintGlyphs(painter: GlyphPainter, run: Run, left: number, baseline: number, color: number, filled: boolean) {
  const { face } = run.style;
  painter.writer.filled = filled && !run.pictograph;
  if (run.pictograph) painter.paintPictograph(face, run.glyphs, left + run.x, baseline, color);
  else painter.paintRun(face, run.glyphs, left + run.x, baseline, filled ? WHITE : color, run.drawnLength);
}

/** Paints a line along a run, which starts `ems` below the baseline. It casts no blurred shadow. */
function paintDecoration(
  painter: GlyphPainter,
  run: Run,
  edges: number[],
  baseline: number,
  ems: number,
  color: number,
) {
  const { writer } = painter;
  const { x = 0, y = 0, spread = 0, blur = 0, color: tint = writer.filled ? WHITE : color } = painter.underlay ?? {};
  const { size } = run.style.face;
  const top = baseline + ems * size + y;
  const bottom = top + writer.snap(size * DECORATION_THICKNESS);
  if (!blur) writer.addBox(edges[0] + x - spread, top - spread, edges[1] + x + spread, bottom + spread, tint);
}

/** Paints a run's glyphs and decorations, or their part of the painter's underlay. `left` is the line's. */
function paintForeground(painter: GlyphPainter, view: TextView, line: Line, run: Run, left: number, textColor: number) {
  const { writer, underlay } = painter;
  const { color = textColor, rise = 0, underline, strikethrough, image } = run.style;
  const baseline = writer.snap(line.baseline - view.scrollY - rise);
  if (image) {
    if (!underlay) view.images?.paint(writer, image, left + run.x, baseline);
    return;
  }
  const filled = !underlay && !!view.looks?.filled && run.style.color === undefined && !!view.shown;
  const selected = !underlay && selectedEdges(writer, view, line, run, left);
  const selectedColor = selected ? view.actor.$stored<number | 'auto'>('selectedTextColor') : 'auto';
  if (selected && selectedColor !== 'auto') {
    // A selection may end within a ligature, so the run is painted three times, and cut at the selection's edges.
    const { bounds } = writer;
    const edges = [-Infinity, ...selected, Infinity];
    for (let part = 0; part < 3; part++) {
      writer.bounds = intersect(bounds, [edges[part], -Infinity, edges[part + 1], Infinity]);
      paintGlyphs(painter, run, left, baseline, part === 1 ? selectedColor : color, filled && part !== 1);
    }
    writer.bounds = bounds;
  } else paintGlyphs(painter, run, left, baseline, color, filled);
  writer.filled = filled;
  if (underline) paintDecoration(painter, run, edgesOf(run, left), baseline, UNDERLINE, color);
  if (strikethrough) paintDecoration(painter, run, edgesOf(run, left), baseline, STRIKETHROUGH, color);
  const composing = view.editor?.composing;
  const preedit = composing && edgesBetween(writer, line, run, left, composing.start, composing.end);
  if (preedit) paintDecoration(painter, run, preedit, baseline, UNDERLINE, color);
  writer.filled = false;
}

/** The lines whose ink may be within some bounds, as far as they are revealed. */
function linesToPaint({ looks, scrollY, shown }: TextView, block: Block, bounds: Box): Line[] {
  const reach = looks?.reach ?? 0;
  // One more line on each side is painted, because its ink may reach in.
  const first = Math.max(0, lineAtHeight(block, bounds[1] + scrollY - reach) - 1);
  const lines = block.lines.slice(first, lineAtHeight(block, bounds[3] + scrollY + reach) + 2);
  const end = looks && shown ? looks.revealedEnd : Infinity;
  return end < Infinity ? lines.map((line) => revealedLine(line, end)) : lines;
}

/** Paints any text, from its lines. */
function paintLines(painter: GlyphPainter, view: TextView, width: number, height: number, scale: number): void {
  const { writer } = painter;
  const { actor, editor, looks } = view;
  const block = view.scrolled(width, height);
  const texels = Math.min(block.width, width) * Math.min(block.height, height) * scale ** 2;
  const bounds = intersect(cropOf(view, block, width, height), partToPaint(view, texels > LONG));
  const color = actor.$stored<number>('color');
  const empty = !view.shown;
  const textColor = empty ? orAuto(view.placeholderColor, halveOpacity(color)) : color;
  const lines = linesToPaint(view, block, bounds);
  const decorated = !!editor || !!actor.$stored('spans');
  view.oneColor = !decorated && !empty;
  view.paintedColor = view.actor.$stored('color');
  writer.begin(scale, bounds, view.glyphs);
  for (const line of decorated ? lines : []) {
    for (const run of line.runs) paintBackground(writer, view, line, run, writer.snap(view.left(line, width)));
  }
  for (const underlay of [...(looks?.underlays ?? NO_UNDERLAYS), undefined]) {
    painter.underlay = underlay;
    for (const line of lines) {
      const left = writer.snap(view.left(line, width));
      // The quads follow the order of the text, and not that of the screen.
      for (const run of line.runs.length > 1 ? line.runs.toSorted((a, b) => a.start - b.start) : line.runs) {
        paintForeground(painter, view, line, run, left, textColor);
        if (run.pictograph) view.oneColor = false;
      }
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
  const { actor, looks } = view;
  const { text } = actor;
  const color = actor.$stored<number>('color');
  // Each character of such a text is a grapheme.
  const length = looks ? Math.min(text.length, Math.floor(looks.reveal)) : text.length;
  for (const underlay of looks?.underlays ?? NO_UNDERLAYS) {
    painter.underlay = underlay;
    painter.paintRun(rules.face, text, left, baselineOf(rules), color, length);
  }
  painter.underlay = undefined;
  writer.filled = !!looks?.filled;
  painter.paintRun(rules.face, text, left, baselineOf(rules), writer.filled ? WHITE : color, length);
  view.oneColor = true;
  view.paintedColor = view.actor.$stored('color');
  return true;
}

/** Tells culling how far the quads pass the actor's box. */
function declareOverhang({ extent }: QuadWriter, view: TextView, width: number, height: number): void {
  const reach = view.looks?.reach ?? 0;
  const left = Math.max(reach, -extent[0]);
  const top = Math.max(reach, -extent[1]);
  const right = Math.max(reach, extent[2] - width);
  const bottom = Math.max(reach, extent[3] - height);
  const overhangs = reach > 0 || Math.max(left, top, right, bottom) > EMPTY_MARGIN;
  if (!overhangs && !view.overhangs) return;
  const { $world: world, entity } = view.actor;
  setBox(world, entity, 'overhang', overhangs ? [left, top, right, bottom] : null);
  view.overhangs = overhangs;
}

/** Gives a text its content quads for a size. */
export function paintText(painter: GlyphPainter, view: TextView, width: number, height: number): void {
  const { $world: world, entity } = view.actor;
  const { rasterScale, rules } = view.settings;
  // A bitmap font has no finer pixels to give, and a text that asks for coarse ones keeps them.
  const enlargement = rules.face.images || rasterScale < 1 ? 0 : followEnlargement(world, entity);
  const scale = world.pixelRatio * Math.max(rasterScale, enlargement);
  if (view.images) view.images.regionUser.renew(() => paintLines(painter, view, width, height, scale));
  else if (!paintSingleRun(painter, view, width, height, scale)) paintLines(painter, view, width, height, scale);
  if (view.looks?.filled || view.looks?.reach) view.oneColor = false;
  painter.writer.finish(world, entity);
  declareOverhang(painter.writer, view, width, height);
}

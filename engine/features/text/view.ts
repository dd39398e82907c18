import type { Box } from '../../../base/box.ts';
import { clamp } from '../../../base/clamp.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import {
  type ContentQuadSource,
  setContentQuadSource,
  tintContentQuads,
} from '../../../systems/batch/content-quads.ts';
import {
  type Axis,
  type ContentRequest,
  contentPadding,
  insidePadding,
  isRightToLeft,
  type Measurer,
  setMeasurer,
} from '../../../systems/layout/index.ts';
import { type CaretPosition, caretAtX, caretX, lineAtHeight, lineOfCaret } from '../../../systems/text/carets.ts';
import { isSimple } from '../../../systems/text/characters.ts';
import { type Block, baselineOf, breakLines, type Line, lineLeft, SLACK } from '../../../systems/text/lines.ts';
import { type Paragraph, splitParagraphs } from '../../../systems/text/paragraph.ts';
import type { Text } from '../../core/handles.ts';
import type { Rect } from '../../values/geometry/index.ts';
import type { Editor } from './editor.ts';
import { fonts } from './fonts.ts';
import { type Glyph, shadeOf } from './glyph-set.ts';
import { glyphPainter } from './glyphs.ts';
import { InlineImages } from './inline-images.ts';
import type { TextLooks } from './looks.ts';
import { paintText } from './painting.ts';
import { readSettings, type Settings, settingsOfFont } from './settings.ts';
import { type ParsedSpan, parseSpan, styleSpans, type TextSpan } from './spans.ts';

/** A text's paragraphs, and the lines that were last made of them. */
interface Shape {
  paragraphs: Paragraph[];
  /** The inherited direction that it was made for. */
  rtl: boolean;
  /** Its lines when it has all the room that it wants. */
  natural: Block;
  /** Its lines in narrower boxes, the latest last. */
  narrowed: { width: number; maxLines: number; block: Block }[];
}

/** Layout asks about a few widths in turn, and painting about one of them. */
const KEPT_BLOCKS = 4;

/** A size in whole pixels. One that is a rounding error above a whole number stays at that number. */
const roundUp = (pixels: number) => Math.max(0, Math.ceil(pixels - SLACK / 4));

/** The functions through which layout and painting reach the views. All texts of a stage share them. */
function viewCallbacks(world: World) {
  const { views } = world.resource(fonts);
  const painter = world.resource(glyphPainter);
  const request: ContentRequest = { min: 0, natural: 0, baseline: 0 };
  const measurer: Measurer = (axis, forSize, entity) => (views[entity] as TextView).measure(request, axis, forSize);
  const source: ContentQuadSource = (width, height, entity) => {
    paintText(painter, views[entity] as TextView, width, height);
    return undefined;
  };
  return { views, measurer, source };
}

/** What is derived from a `Text`'s properties: its lines, its size request and its glyphs. */
export class TextView {
  editor: Editor | undefined;
  looks: TextLooks | undefined;
  /** Set while its spans have images. */
  images: InlineImages | undefined;
  /** The glyphs that its quads show. */
  readonly glyphs: Glyph[] = [];
  /** Whether all its quads have its `color` as their tint. */
  oneColor = false;
  /** The `color` that it was last painted in, whose shade its glyphs have. */
  paintedColor = 0;
  /** Whether it has declared ink outside its box. */
  overhangs = false;
  /** For a long text, the part that has been painted. */
  paintedPart: Box | undefined;
  /** How far a field's text has moved left and up, to show the caret. */
  scrollX = 0;
  scrollY = 0;
  /** A packed colour. */
  placeholderColor: number | 'auto' = 'auto';
  private knownSettings: Settings | undefined;
  private knownShape: Shape | undefined;
  /** The width of its text as one run; Infinity if it is more than that, and NaN until it is known. */
  private knownRunWidth = Number.NaN;

  constructor(
    readonly actor: Text,
    /** Whether its font is all that its settings depend on. That ends when anything else reshapes it. */
    private onlyFontSet: boolean,
  ) {
    const { $world: world } = actor;
    const entity = actor.$liveEntity();
    const { views, measurer, source } = world.resource(viewCallbacks);
    // Filling the gap keeps the array dense, and so fast.
    while (views.length < entity) views.push(undefined);
    views[entity] = this;
    setMeasurer(world, entity, measurer);
    setContentQuadSource(world, entity, source);
  }

  /** Whether it has one line, whatever its text holds. */
  get oneLine(): boolean {
    const { actor } = this;
    return actor.password || (actor.editable && !actor.multiline);
  }

  /** The text that offsets count in: with the pre-edit, and with spaces for the line feeds that it cannot have. */
  get shown(): string {
    const text = this.editor?.composing?.value ?? this.actor.text;
    return this.oneLine ? text.replace(/[\n\r\u2028\u2029]/g, ' ') : text;
  }

  /** The room that a field keeps for the caret at the end of a line. */
  get caretRoom(): number {
    return this.actor.editable ? this.actor.caretWidth : 0;
  }

  /** Its settings, worked out when first needed after a change. */
  get settings(): Settings {
    this.knownSettings ??= this.onlyFontSet ? settingsOfFont(this.actor) : readSettings(this.actor, this.oneLine);
    return this.knownSettings;
  }

  /** Has it measured and painted again, after a change of any property. */
  reshape(): void {
    this.onlyFontSet = false;
    this.fontChanged();
  }

  /** Has it measured and painted again, after a change of its font. */
  fontChanged(): void {
    this.knownSettings = undefined;
    this.invalidate(Dirty.arrange | Dirty.content);
    this.looks?.update();
  }

  /**
   * Has it painted again after a change of its text alone. A label that stays as wide as it was, as a counter mostly
   * does, is not laid out again, and nor are its ancestors.
   */
  textChanged(): void {
    const { actor, knownRunWidth: before } = this;
    this.invalidate(Dirty.content);
    const wasLabel = before < Infinity && !this.settings.rules.wrap && !actor.measure;
    if (wasLabel && roundUp(this.singleRunWidth()) === roundUp(before)) return;
    actor.$world.invalidate(actor.entity, Dirty.arrange);
  }

  /** Takes on new spans, or none. */
  spansChanged(spans: readonly (string | TextSpan)[] | null): void {
    const before = this.images;
    const contents = spans?.flatMap((span) => (typeof span === 'string' ? [] : (span.image ?? [])));
    // The new images are held first, so that one which stays keeps its place in the atlas.
    this.images = contents?.length ? new InlineImages(this, contents) : undefined;
    before?.release();
    this.reshape();
  }

  /** Lets go of what it holds, when its actor is destroyed. */
  release(): void {
    this.editor?.release();
    this.images?.release();
  }

  /** Has it painted again. */
  repaint(): void {
    if (!this.actor.destroyed) this.actor.$world.invalidate(this.actor.entity, Dirty.content);
  }

  /** Shows a new `color`. A text of one colour keeps its quads while their shade suits, so animating it is cheap. */
  recolor(): void {
    const { actor } = this;
    const color = actor.$stored<number>('color');
    if (this.oneColor && shadeOf(color) === shadeOf(this.paintedColor))
      tintContentQuads(actor.$world, actor.entity, color);
    else this.repaint();
  }

  /**
   * The width of its text, if that is one left-to-right run of simple characters in a line of the face's own height,
   * or else Infinity. Such a text needs no paragraphs and no lines, as long as it fits its box.
   */
  singleRunWidth(): number {
    const { actor, settings } = this;
    if (!settings.plain || this.editor || isRightToLeft(actor.$world, actor.entity)) return Infinity;
    if (Number.isNaN(this.knownRunWidth)) {
      const { text } = actor;
      const { face, lineHeight } = settings.rules;
      const isRun = isSimple(text) && (lineHeight !== 'normal' || face.fallbacks.of(text) === face);
      this.knownRunWidth = isRun ? face.width(text) : Infinity;
    }
    return this.knownRunWidth;
  }

  /** Fills in and returns its request on an axis, for a size on the other. */
  measure(request: ContentRequest, axis: Axis, forSize = Infinity): ContentRequest {
    const { rules, lineHeight } = this.settings;
    const runWidth = this.singleRunWidth();
    const isRun = runWidth < Infinity;
    const shrinks = rules.ellipsize !== 'none' || (!isRun && this.actor.editable);
    if (axis === 'x') {
      request.natural = roundUp(isRun ? runWidth : this.shape.natural.width + this.caretRoom);
      request.min = shrinks || rules.wrap ? Math.min(1, request.natural) : request.natural;
    } else if (isRun && (!rules.wrap || runWidth <= forSize + SLACK)) {
      request.min = request.natural = roundUp(lineHeight);
      request.baseline = baselineOf(rules);
    } else {
      const { lines } = rules.wrap ? this.block(forSize) : this.shape.natural;
      request.natural = roundUp(lines[Math.min(lines.length, this.actor.maxLines) - 1].bottom);
      request.min = shrinks ? roundUp(lines[0].bottom) : request.natural;
      request.baseline = lines[0].baseline;
    }
    return request;
  }

  /** Its lines in a box. With an ellipsis, those that the height has no room for are left out. */
  block(width: number, height = Infinity): Block {
    const { natural } = this.shape;
    const { rules } = this.settings;
    const room = Math.max(0, width - this.caretRoom);
    const rigid = !rules.wrap && rules.ellipsize === 'none';
    const block = rigid || natural.width <= room + SLACK ? natural : this.linesIn(room, this.lineLimit);
    if (rules.ellipsize === 'none' || block.height <= height + SLACK) return block;
    return this.linesIn(room, Math.max(1, lineAtHeight(block, height + SLACK)));
  }

  /** The box inside its actor's padding. Its lines and carets are counted from that box's corner. */
  get box(): Rect {
    const { width, height } = this.actor.allocation;
    const padding = contentPadding(this.actor.$world, this.actor.entity);
    return {
      x: padding[0],
      y: padding[1],
      width: insidePadding(width, padding, 0),
      height: insidePadding(height, padding, 1),
    };
  }

  /** Its lines in its box. */
  laidOut(): Block {
    const { width, height } = this.box;
    return this.scrolled(width, height);
  }

  /** Where a line's left end stands in its box. */
  left(line: Line, width: number): number {
    return (
      lineLeft(width - this.caretRoom - line.width, line.paragraph.level, this.settings.rules.align) - this.scrollX
    );
  }

  /** The index of the line that a caret at this offset is on. */
  lineOf(block: Block, offset: number): number {
    return lineOfCaret(block, this.positionOf(offset));
  }

  /** The caret position nearest to a point of the actor. */
  caretAt(x: number, y: number): CaretPosition {
    const block = this.laidOut();
    const { box } = this;
    const line = block.lines[lineAtHeight(block, y - box.y + this.scrollY)];
    return this.shown ? caretAtX(line, x - box.x - this.left(line, box.width)) : { offset: 0 };
  }

  /** The box of a caret at an offset, in the actor's coordinates. */
  caretRect(offset: number): Rect {
    const { x, y, width } = this.box;
    const caret = this.caretIn(this.laidOut(), offset, width);
    return { ...caret, x: caret.x + x, y: caret.y + y };
  }

  /** The box of a caret at an offset, among some lines. */
  caretIn(block: Block, offset: number, width: number): Rect {
    const line = block.lines[this.lineOf(block, offset)];
    const x = this.left(line, width) + caretX(line, this.positionOf(offset));
    return { x, y: line.top - this.scrollY, width: this.actor.caretWidth, height: line.bottom - line.top };
  }

  /** Its lines in a box, after a field has scrolled as little as shows its caret or, without the focus, to its start. */
  scrolled(width: number, height: number): Block {
    const block = this.block(width, height);
    const { editor, actor } = this;
    if (!editor?.focused || !actor.editable) {
      this.scrollX = this.scrollY = 0;
      return block;
    }
    const caret = this.caretIn(block, editor.caret, width);
    const reveal = (start: number, size: number, room: number) => clamp(start + size - room, 0, start);
    const excess = Math.max(0, block.width + caret.width - width);
    // A right-to-left line that is too long sticks out on the left.
    const least = block.lines[this.lineOf(block, editor.caret)].paragraph.level & 1 ? -excess : 0;
    this.scrollX = clamp(this.scrollX + reveal(caret.x, caret.width, width), least, least + excess);
    this.scrollY = Math.max(0, Math.min(this.scrollY + reveal(caret.y, caret.height, height), block.height - height));
    return block;
  }

  /** A field has all its lines, and scrolls through them. */
  private get lineLimit(): number {
    return this.actor.editable ? Infinity : this.actor.maxLines;
  }

  /** Its paragraphs, made when first needed after a change. */
  private get shape(): Shape {
    const rtl = isRightToLeft(this.actor.$world, this.actor.$liveEntity());
    if (this.knownShape?.rtl !== rtl) this.knownShape = this.makeShape(rtl);
    return this.knownShape;
  }

  /** Forgets what was derived from its text, and sets `Dirty` bits on its actor. */
  private invalidate(bits: number): void {
    const { actor } = this;
    this.knownShape = undefined;
    this.knownRunWidth = Number.NaN;
    if (this.looks) this.looks.knownGraphemes = undefined;
    actor.$world.invalidate(actor.$liveEntity(), bits);
    this.editor?.send();
  }

  private positionOf(offset: number): CaretPosition {
    return { offset, upstream: offset === this.editor?.caret ? this.editor.upstream : undefined };
  }

  private linesIn(width: number, maxLines: number): Block {
    const { paragraphs, narrowed } = this.shape;
    for (const known of narrowed) if (known.width === width && known.maxLines === maxLines) return known.block;
    const block = breakLines(paragraphs, this.settings.rules, width, maxLines);
    if (narrowed.push({ width, maxLines, block }) > KEPT_BLOCKS) narrowed.shift();
    return block;
  }

  private makeShape(rtl: boolean): Shape {
    const { actor, shown } = this;
    const { rules } = this.settings;
    const { face } = rules;
    const text = shown || actor.placeholder;
    const styled = shown && !this.editor?.composing && actor.$stored('spans');
    const spans: ParsedSpan[] = styled ? actor.spans.map((span) => parseSpan(span, '')) : [{ text }];
    if (actor.password) for (const span of spans) span.image = undefined;
    const paragraphs = splitParagraphs({
      text,
      face,
      styles: styleSpans(actor.$world, spans, actor.$stored('font'), face),
      rtl,
      forced: actor.textDirection !== 'inherit',
      mask: shown && actor.password ? actor.passwordChar : '',
    });
    return { paragraphs, rtl, natural: breakLines(paragraphs, rules, Infinity, this.lineLimit), narrowed: [] };
  }
}

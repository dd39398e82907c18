import { clamp } from '../../../base/clamp.ts';
import { Dirty } from '../../../components/dirty.ts';
import { setContentQuadSource, tintContentQuads } from '../../../systems/batch/content-quads.ts';
import { isRightToLeft, setMeasurer } from '../../../systems/layout/index.ts';
import { RegionUser } from '../../../systems/render/atlas/region.ts';
import { caretX, lineAtHeight, lineOfPlace, type Place, placeAtX } from '../../../systems/text/carets.ts';
import { type Block, type Line, type LineRules, lineLeft, SLACK, setLines } from '../../../systems/text/lines.ts';
import { type Paragraph, splitParagraphs } from '../../../systems/text/paragraph.ts';
import type { Text } from '../../core/handles.ts';
import type { Rect } from '../../values/geometry/index.ts';
import type { Editor } from './editor.ts';
import { fonts } from './fonts.ts';
import { paintText } from './painting.ts';
import { parseSpan, styleSpans } from './spans.ts';

/** A text's paragraphs, and the lines that were last made of them. */
interface Shape {
  paragraphs: Paragraph[];
  rules: LineRules;
  /** The inherited direction that it was made for. */
  rtl: boolean;
  /** Its lines when it has all the room that it wants. */
  natural: Block;
  blocks: Map<string, Block>;
}

/** Layout asks about a few widths in turn, and painting about one of them. */
const KEPT_BLOCKS = 4;

/** What is derived from a `Text`'s properties: its lines, its size request and its share of the atlas. */
export class TextView {
  editor: Editor | undefined;
  readonly regionUser: RegionUser;
  /** Whether all that it last painted was in its `color`. */
  plain = false;
  /** Whether it has declared ink outside its box. */
  overhangs = false;
  /** How far a field's text has moved left and up, to show the caret. */
  scrollX = 0;
  scrollY = 0;
  /** A packed colour. */
  placeholderColor: number | 'auto' = 'auto';
  private knownShape: Shape | undefined;

  constructor(readonly actor: Text) {
    const { $world: world } = actor;
    const entity = actor.$liveEntity();
    this.regionUser = new RegionUser(world, [entity]);
    world.resource(fonts).views.set(entity, this);
    setMeasurer(world, entity, (axis, forSize) => this.measure(axis, forSize));
    setContentQuadSource(world, entity, (width, height) => this.regionUser.renew(() => paintText(this, width, height)));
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

  /** Its paragraphs, made when first needed after a change. */
  get shape(): Shape {
    const rtl = isRightToLeft(this.actor.$world, this.actor.$liveEntity());
    if (this.knownShape?.rtl !== rtl) this.knownShape = this.makeShape(rtl);
    return this.knownShape;
  }

  /** Has it measured and painted again. */
  reshape(): void {
    this.knownShape = undefined;
    this.actor.queueRelayout();
    this.repaint();
    this.editor?.send();
  }

  /** Has it painted again. */
  repaint(): void {
    if (!this.actor.destroyed) this.actor.$world.invalidate(this.actor.entity, Dirty.content);
  }

  /** Shows a new `color`. A plain text keeps its pieces, so animating its colour makes no new ones. */
  recolor(): void {
    const { actor } = this;
    if (this.plain) tintContentQuads(actor.$world, actor.entity, actor.$stored('color'));
    else this.repaint();
  }

  /** Lets go of what its actor held. */
  release(): void {
    this.regionUser.renew();
    this.editor?.release();
  }

  /** Its lines in a box. With an ellipsis, those that the height has no room for are left out. */
  block(width: number, height = Infinity): Block {
    const { rules, natural } = this.shape;
    const room = Math.max(0, width - this.caretRoom);
    const rigid = !rules.wrap && rules.ellipsize === 'none';
    const block = rigid || natural.width <= room + SLACK ? natural : this.linesIn(room, this.lineLimit);
    if (rules.ellipsize === 'none' || block.height <= height + SLACK) return block;
    return this.linesIn(room, Math.max(1, lineAtHeight(block, height + SLACK)));
  }

  /** Its lines in its allocation. */
  laidOut(): Block {
    const { width, height } = this.actor.allocation;
    return this.scrolled(width, height);
  }

  /** Where a line's left end stands in the actor. */
  left(line: Line, width: number): number {
    return lineLeft(line, width - this.caretRoom, this.actor.textAlign) - this.scrollX;
  }

  /** The index of the line that a caret at this offset is on. */
  lineOf(block: Block, offset: number): number {
    return lineOfPlace(block, this.placeOf(offset));
  }

  /** The place nearest to a point of the actor. */
  placeAt(x: number, y: number): Place {
    const block = this.laidOut();
    const line = block.lines[lineAtHeight(block, y + this.scrollY)];
    return this.shown ? placeAtX(line, x - this.left(line, this.actor.allocation.width)) : { offset: 0 };
  }

  /** The box of a caret at an offset. */
  caretIn(block: Block, offset: number, width: number): Rect {
    const line = block.lines[this.lineOf(block, offset)];
    const x = this.left(line, width) + caretX(line, this.placeOf(offset));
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

  private placeOf(offset: number): Place {
    return { offset, upstream: offset === this.editor?.caret ? this.editor.upstream : undefined };
  }

  private linesIn(width: number, maxLines: number): Block {
    const { paragraphs, rules, blocks } = this.shape;
    const key = `${width} ${maxLines}`;
    const block = blocks.get(key) ?? setLines(paragraphs, rules, width, maxLines);
    if (blocks.size >= KEPT_BLOCKS) blocks.clear();
    blocks.set(key, block);
    return block;
  }

  private makeShape(rtl: boolean): Shape {
    const { actor, shown, oneLine } = this;
    const { $world: world } = actor;
    const text = shown || actor.placeholder;
    const styled = shown && !this.editor?.composing && actor.$stored('spans');
    const spans = styled ? actor.spans.map((span) => parseSpan(span, '')) : [{ text }];
    const { face, styles } = styleSpans(world, spans, actor.$stored('font'), actor.letterSpacing);
    const paragraphs = splitParagraphs(world.resource(fonts), {
      text,
      face,
      styles,
      rtl,
      forced: actor.textDirection !== 'inherit',
      mask: shown && actor.password ? actor.passwordChar : '',
    });
    const rules: LineRules = {
      face,
      wrap: actor.wrap && !oneLine && actor.wrapMode,
      ellipsize: actor.editable || actor.password ? 'none' : actor.ellipsize,
      justify: actor.textAlign === 'justify',
      lineHeight: actor.lineHeight,
    };
    const natural = setLines(paragraphs, rules, Infinity, this.lineLimit);
    return { paragraphs, rules, rtl, natural, blocks: new Map() };
  }

  private measure(axis: 'x' | 'y', forSize = Infinity): { min: number; natural: number } {
    const { rules, natural } = this.shape;
    const whole = (pixels: number) => Math.max(0, Math.ceil(pixels - SLACK / 4));
    const yields = rules.ellipsize !== 'none' || this.actor.editable;
    if (axis === 'x') {
      const width = whole(natural.width + this.caretRoom);
      return { min: yields || rules.wrap ? Math.min(1, width) : width, natural: width };
    }
    const { lines } = rules.wrap ? this.block(forSize) : natural;
    const height = whole(lines[Math.min(lines.length, this.actor.maxLines) - 1].bottom);
    return { min: yields ? whole(lines[0].bottom) : height, natural: height };
  }
}

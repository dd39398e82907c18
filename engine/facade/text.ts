import { wrongValue } from '../../base/error.ts';
import { type EntityWorld, worldBehind } from '../../components/world/entities.ts';
import type { Context2D } from '../../systems/text/typesetter.ts';
import { checkCoordinates } from '../core/coordinates.ts';
import { refreshMirrorText } from '../features/accessibility/index.ts';
import {
  type DisplayAccessors,
  type DisplayProps,
  displayProperties,
  editorOf,
  type FieldAccessors,
  type FieldProps,
  fieldProperties,
  fonts,
  offsetType,
  spokenText,
  type TextCanvas,
  TextView,
} from '../features/text/index.ts';
import { defineProperties, type Property } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import type { SignalNames } from '../objects/signal-names.ts';
import type { Rect } from '../values/geometry/index.ts';
import { parseValue } from '../values/value-type.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals, OwnProps } from './actor-props.ts';
import { actorSignalNames } from './actor-signal-names.ts';
import type { Stage } from './stage.ts';

/** What `new Text` and `set` take. Each is also a property. */
export type TextProps = ActorProps & Partial<DisplayProps & FieldProps>;

/** A text's signals and their payloads. */
export interface TextSignals extends ActorSignals, Notifications<DisplayAccessors & FieldAccessors> {
  /** Someone has changed its text, which this carries. Assignments do not send it, and nor does a pre-edit. */
  input: string;
}

export interface Text<Signals extends TextSignals = TextSignals>
  extends Actor<Signals>,
    DisplayAccessors,
    FieldAccessors {}

/**
 * An actor that shows text, and can let people select and edit it. It asks for the size of its lines.
 *
 * @example
 * const score = new Text(stage, { text: '0', font: 'bold 24px sans-serif', color: 'gold' });
 * score.text = '150';
 */
export class Text<Signals extends TextSignals = TextSignals> extends Actor<Signals> {
  /** @internal */
  static override $className = 'Text';
  /** @internal */
  static override $signalNames: SignalNames = { ...actorSignalNames, input: 'change textchanged', activate: 'submit' };

  static {
    defineProperties<Text>(Text, { ...displayProperties(), ...fieldProperties() });
  }

  /** Gives a stage's texts a canvas to measure with, where the platform has none: in Node, for one. */
  static useCanvas(stage: Stage, canvas: TextCanvas): void {
    const context = canvas?.getContext?.('2d') as Context2D | undefined;
    if (!context?.measureText) throw wrongValue('Text', 'canvas', 'a canvas with a 2D context', canvas);
    stage.$world.resource(fonts).refresh(context);
  }

  /**
   * Measures and draws all of a stage's texts again. The stage notices most new fonts by itself. Call this to measure
   * before the next frame, after replacing one font by another, or after registering a font with a canvas in Node.
   *
   * @example
   * document.fonts.add(await new FontFace('Title', 'url(title.woff2)').load());
   * Text.refreshFonts(stage);
   */
  static refreshFonts(stage: Stage): void {
    if (!(stage instanceof Actor)) throw wrongValue('Text', 'stage', 'a stage', stage);
    stage.$liveEntity();
    stage.$world.existing(fonts)?.refresh();
  }

  declare private $knownView: TextView | undefined;

  /** Makes a text as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | EntityWorld, props?: TextProps) {
    const world = parent instanceof Actor ? parent.$world : worldBehind(parent);
    // This throws where there is nothing to measure with, before there is an actor to leave behind.
    if (world && !world.closed) world.resource(fonts).context;
    super(parent, props);
    if (!this.destroyed) this.$textView.repaint();
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: TextProps | (TextProps & OwnProps<Signals, TextSignals>)): this {
    return super.set(props);
  }

  /** The text of each line that it shows, after layout. An ellipsis stands for what is left out. */
  get lines(): string[] {
    return this.$textView.laidOut().lines.map(({ paragraph, runs }) =>
      runs
        .toSorted((a, b) => a.start - b.start || a.end - b.end)
        .map(({ start, end, glyphs }) => (start === end || this.password ? glyphs : paragraph.text.slice(start, end)))
        .join(''),
    );
  }

  /** Whether an ellipsis or `maxLines` leaves some of its text out, after layout. */
  get truncated(): boolean {
    return this.$textView.laidOut().truncated;
  }

  /** The text between `selectionAnchor` and `caret`. */
  get selectedText(): string {
    return this.$textView.shown.substring(this.selectionAnchor, this.caret);
  }

  /** What an input method is composing at the caret, and has yet to commit to `text`. */
  get preedit(): string {
    const composing = this.$textView.editor?.composing;
    return composing ? composing.value.slice(composing.start, composing.end) : '';
  }

  /** Selects between two offsets, each moved back to the start of its grapheme. With one, it places the caret. */
  select(anchor: number, caret = anchor): void {
    for (const offset of [anchor, caret]) parseValue(offsetType(), offset, this, 'offset');
    editorOf(this).select(anchor, caret);
  }

  /** The offset of the grapheme boundary that is nearest to a point in its own coordinates. */
  offsetAt(x: number, y: number): number {
    checkCoordinates(this as Text, x, y);
    return this.$textView.caretAt(x, y).offset;
  }

  /** The box of a caret at an offset, by default its own caret's, in its own coordinates. */
  caretRect(offset = this.caret): Rect {
    parseValue(offsetType(), offset, this, 'offset');
    return this.$textView.caretRect(offset);
  }

  /** @internal Made on first use, because `Actor` applies the properties before a subclass has its fields. */
  get $textView(): TextView {
    // A subclass may have other defaults.
    this.$knownView ??= new TextView(this, this.constructor === Text);
    return this.$knownView;
  }

  /** @internal A direction of its own overrules its first letter, even if it equals the inherited one. */
  override $written(property: Property): void {
    const { name } = property;
    if (name === 'textDirection') this.$textView.reshape();
    if (name === 'text' || name === 'spans' || name === 'password') refreshMirrorText(this as Text);
    super.$written(property);
  }

  /** @internal In the accessibility mirror it is a native field, or else is named by what it says. */
  $mirrorAs() {
    return this.$knownView?.editor?.mirrorAs() ?? { name: this.password ? '' : spokenText(this.spans) };
  }
}

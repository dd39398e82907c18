import type { FieldChange } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { fieldPlugin } from '../../../systems/page/field.ts';
import { graphemeBoundaries, indexAtOrBefore } from '../../../systems/text/boundaries.ts';
import type { Text } from '../../core/handles.ts';
import { refreshMirror } from '../accessibility/index.ts';
import { isDisabled } from '../focus/index.ts';
import { pageLink, sendToPage } from '../page/index.ts';
import { listenToKeys, listenToPointer } from './editor-input.ts';
import { fonts } from './fonts.ts';
import { MAX_TEXT_LENGTH } from './props.ts';

/** The caret shows and hides for this many milliseconds each. */
const BLINK = 530;
/** The caret stops blinking after so many changes, so that a scene with a focused field comes to rest too. */
const BLINKS = 18;

/** Hands each report of a native field to its editor. */
function fieldReports(world: World): true {
  const { views } = world.resource(fonts);
  const { listeners } = world.resource(pageLink);
  listeners.push((report) => report.type === 'field' && views[report.id]?.editor?.receive(report));
  return true;
}

/** A text's selection, kept in step with the native field that does the editing. */
export class Editor {
  anchor: number;
  caret: number;
  /** Which of its offset's two positions the caret has; see `CaretPosition`. */
  upstream: boolean | undefined;
  /** The x that moving up and down returns to. */
  goalX: number | undefined;
  /** While an input method composes: the field's whole value, and where the pre-edit lies in it. */
  composing: { value: string; start: number; end: number } | undefined;
  /** Whether the caret is in the visible half of its blink. */
  caretVisible = true;
  /** Changes whenever the stage overrules the native field. A report with an older revision is out of date, and is dropped. */
  private revision = 0;
  /** The `state` that the field was last told of, or has reported. */
  private syncedState = '';
  private timer: ReturnType<typeof setInterval> | undefined;
  /** Undoes what being selectable has done to the actor; undefined while it is not. */
  private stop: (() => void) | undefined;

  constructor(readonly actor: Text) {
    this.anchor = this.caret = actor.text.length;
  }

  /** Whether it takes input, and has the keys. */
  get focused(): boolean {
    return !!this.stop && this.actor.stage.keyFocus === this.actor;
  }

  /** Starts or stops taking input, as `editable` and `selectable` now say. */
  configure(): void {
    const { actor } = this;
    if (!actor.editable && !actor.selectable) this.release();
    else if (!this.stop) this.start();
    if (!actor.destroyed) actor.$textView.reshape();
  }

  /** Stops taking input. */
  release(): void {
    const { actor, stop } = this;
    if (!stop) return;
    this.stop = this.composing = undefined;
    this.syncedState = '';
    clearInterval(this.timer);
    sendToPage(actor.$world, fieldPlugin, { type: 'field', id: actor.entity });
    stop();
  }

  /** Its element in the accessibility mirror. */
  mirrorAs() {
    if (!this.stop) return undefined;
    const { placeholder, password, inputMode: inputmode, $textView: view } = this.actor;
    if (!view.oneLine) return { tag: 'textarea', attributes: { inputmode, placeholder } };
    return { tag: 'input', attributes: { inputmode, placeholder, type: password ? 'password' : 'text' } };
  }

  /** Selects between two offsets. A pre-edit is committed first. */
  select(anchor: number, caret: number, upstream?: boolean): void {
    const { actor } = this;
    if (this.composing) this.commit(this.composing.value);
    if (actor.destroyed) return;
    const stops = graphemeBoundaries(actor.$textView.shown, actor.$world.resource(fonts).graphemes);
    [this.anchor, this.caret] = [anchor, caret].map((offset) => stops[indexAtOrBefore(stops, offset)]);
    this.moved(upstream);
  }

  /** The text was assigned. Unless that was the field's own doing, the caret goes to its end, as in HTML. */
  textAssigned(): void {
    this.composing = undefined;
    if (this.syncedState !== this.state()) this.anchor = this.caret = this.actor.text.length;
  }

  /** Tells the native field how things stand, and overrules it if they are not as it has them. */
  send(): void {
    const { actor, anchor, caret } = this;
    if (!this.stop) return;
    // Any new number will do, but no other text's, which may have had this entity.
    if (this.syncedState !== this.state()) this.revision = Math.random();
    this.syncedState = this.state();
    refreshMirror(actor);
    sendToPage(actor.$world, fieldPlugin, {
      type: 'field',
      id: actor.entity,
      state: {
        value: this.value,
        anchor,
        caret,
        revision: this.revision,
        readOnly: !actor.editable,
        maxLength: Math.min(actor.maxLength, MAX_TEXT_LENGTH),
        style: { font: actor.font, textAlign: actor.textAlign, whiteSpace: actor.wrap ? '' : 'pre' },
      },
    });
  }

  /** Takes over what someone has done in the native field. */
  receive({ value, anchor, caret, preedit, revision }: FieldChange): void {
    const { actor } = this;
    if (revision !== this.revision || !this.stop) return;
    const { composing } = this;
    const edited = composing || value !== this.value;
    if (!edited && !preedit && anchor === this.anchor && caret === this.caret) return;
    if (isDisabled(actor) || (actor.accessibleState?.readOnly && (edited || preedit))) {
      // An ancestor's state may change at any time, so the field is not locked. It is put back as it was instead.
      this.syncedState = '';
      this.send();
      return;
    }
    [this.anchor, this.caret] = [anchor, caret];
    this.composing = preedit && { value, start: preedit[0], end: preedit[1] };
    this.syncedState = this.state(value);
    if (preedit) actor.$textView.reshape();
    else if (edited) this.commit(value);
    this.moved();
  }

  /** What the native field holds. It would drop carriage returns, and so shift every offset after them. */
  private get value(): string {
    return this.actor.$textView.shown.replaceAll('\r', ' ');
  }

  /** All that the field and the text must agree on. A field of one line has turned its line feeds into spaces. */
  private state(value = this.value): string {
    return `${this.actor.$textView.oneLine} ${!this.composing} ${this.anchor} ${this.caret} ${value}`;
  }

  private commit(value: string): void {
    const { actor } = this;
    const text = value.slice(0, MAX_TEXT_LENGTH);
    this.composing = undefined;
    if (text === actor.text) actor.$textView.reshape();
    else {
      actor.$write(actor.$property('text'), text);
      actor.$deliver('input', actor.text);
    }
  }

  /** Passes a new selection on: to the native field, the picture and the listeners. */
  moved(upstream?: boolean): void {
    const { actor } = this;
    this.upstream = upstream;
    this.goalX = undefined;
    this.send();
    this.blink();
    for (const name of ['selectionAnchor', 'caret']) actor.$written(actor.$property(name));
  }

  /** Shows the caret, and starts its blinking afresh. */
  private blink(): void {
    const { actor } = this;
    let blinks = 0;
    clearInterval(this.timer);
    this.caretVisible = true;
    actor.$textView.repaint();
    if (!this.focused || !actor.editable || !actor.caretBlink) return;
    this.timer = setInterval(() => {
      this.caretVisible = ++blinks % 2 === 0;
      if (blinks === BLINKS) clearInterval(this.timer);
      actor.$textView.repaint();
    }, BLINK);
  }

  private start(): void {
    const { actor } = this;
    const { reactive, focusable, cursor } = actor;
    const blink = () => this.blink();
    const subscribed = [
      actor.on('focus', blink),
      actor.on('blur', blink),
      listenToKeys(this),
      ...listenToPointer(this),
    ];
    actor.$world.resource(fieldReports);
    this.stop = () => {
      for (const unsubscribe of subscribed) unsubscribe();
      if (actor.$life) return;
      refreshMirror(actor);
      actor.set({ reactive, focusable, cursor });
    };
    this.moved();
    actor.set({ reactive: true, focusable: true, cursor: 'text' });
  }
}

/** A text's editor, which it gets when it first has a selection. */
export function editorOf(actor: Text): Editor {
  actor.$liveEntity();
  actor.$textView.editor ??= new Editor(actor);
  return actor.$textView.editor;
}

import {
  Actor,
  type ActorKeyEvent,
  ClickAction,
  defineProperties,
  enumType,
  type Orientation,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { setStates } from './aria.ts';
import { Choice, type ChoiceProps, type ChoiceSignals, choose, chosenIndex } from './choice.ts';
import { blockStep, handleKeys, inlineStep, isGamepad, nextEnabled } from './keys.ts';
import { type LabelledOption, labelled } from './options.ts';
import { setCondition, stylePart } from './theme/part.ts';
import { control, flexBox, flexColumn, withDefaults } from './widget.ts';

interface OwnProps {
  /**
   * Whether the options stand in a column, or in a row that wraps.
   * @default 'vertical'
   */
  orientation: Orientation;
}

/** What `new RadioGroup` takes. */
export type RadioGroupProps<Value = unknown> = ChoiceProps<Value> & Partial<OwnProps>;

export interface RadioGroup<Value = string>
  extends Choice<Value, WithProps<OwnProps, ChoiceSignals<Value>>>,
    OwnProps {}

/**
 * A few options that all show, of which the user chooses one.
 *
 * @example
 * const level = new RadioGroup(stage, { accessibleName: 'Level', options: ['Easy', 'Hard'], value: 'Easy' });
 * level.on('change', (value) => console.log(value));
 */
export class RadioGroup<Value = string> extends Choice<Value, WithProps<OwnProps, ChoiceSignals<Value>>> {
  /** @internal */
  static override $className = 'RadioGroup';

  static {
    defineProperties<RadioGroup>(RadioGroup, {
      orientation: { type: enumType(['vertical', 'horizontal']), initial: 'vertical' },
    });
  }

  // An internal child is picked as its parent, so the radio buttons lie one level further down.
  readonly #list = stylePart(this.addInternalChild(new Actor(this, flexColumn())), 'radioList', { source: this });
  #radios: Actor[] = [];

  constructor(parent: Actor | World, props: RadioGroupProps<Value> = {}) {
    super(parent, withDefaults('RadioGroup', props, { role: 'radiogroup' }, flexColumn()));
    stylePart(this, 'radioGroup', { given: props });
    this.on('notify:options', () => this.#build());
    this.on('notify:value', () => this.#update());
    this.on('notify:orientation', () => this.#orient());
    this.on('focus', ({ target }) => target === this && this.focus());
    this.on('blur', ({ relatedTarget }) => this.contains(relatedTarget) || this.#setStop(this.#home), {
      capture: true,
    });
    handleKeys(this, (event) => this.#onKey(event));
    this.#orient();
    this.#build();
  }

  /** Gives the focus to the chosen option, or else to the first. Returns whether it has it. */
  override focus(): boolean {
    return this.#radios[this.#home]?.focus() ?? false;
  }

  /** The index of the option at which the focus enters. */
  get #home(): number {
    const index = chosenIndex(this);
    return index >= 0 && !this.#radios[index]?.disabled ? index : nextEnabled(this.#radios, -1, 1);
  }

  #orient(): void {
    const isRow = this.orientation === 'horizontal';
    this.#list.layout?.set({ direction: isRow ? 'row' : 'column', wrap: isRow });
    setCondition(this, 'horizontal', isRow);
  }

  #build(): void {
    const hadFocus = this.contains(this.stage.keyFocus);
    for (const radio of this.#radios.splice(0)) radio.destroy();
    this.#radios = this.options.map((option, index) => this.#createRadio(labelled(option), index));
    this.#update();
    if (hadFocus) this.focus();
  }

  #createRadio({ label, disabled = false }: LabelledOption, index: number): Actor {
    const radio = new Actor(this.#list, { ...control('radio'), ...flexBox(), accessibleName: label, disabled });
    const source = { source: radio };
    stylePart(radio, 'radio');
    const box = stylePart(new Actor(radio, flexBox({ justifyContent: 'center' })), 'radioBox', source);
    stylePart(new Actor(box, flexBox()), 'radioMark', source);
    stylePart(new Text(radio, { text: label, wrap: true }), 'radioLabel', source);
    radio.addAction(new ClickAction()).on('clicked', () => this.#moveTo(index, true));
    return radio;
  }

  #update(): void {
    const chosen = chosenIndex(this);
    const hasFocus = this.#radios.includes(this.stage.keyFocus);
    for (const [index, radio] of this.#radios.entries()) setStates(radio, { checked: index === chosen });
    this.#setStop(this.#home);
    if (hasFocus) this.focus();
  }

  /** Makes one option the group's only stop, for Tab and for a gamepad. */
  #setStop(stop: number): void {
    for (const [index, radio] of this.#radios.entries()) if (!radio.destroyed) radio.focusable = index === stop;
  }

  #moveTo(index: number, chooses: boolean): void {
    this.#setStop(index);
    this.#radios[index].focus();
    if (chooses) choose(this, index);
  }

  /** The arrows choose, and go round. A gamepad only moves, until A, and leaves at the ends, since it has no Tab. */
  #onKey(event: ActorKeyEvent): boolean {
    const [inline, block] = [inlineStep(event, this), blockStep(event)];
    const along = this.orientation === 'horizontal' ? inline : block;
    const isKeyboard = !isGamepad(event);
    const step = isKeyboard ? inline || block : along;
    const next = step ? nextEnabled(this.#radios, this.#radios.indexOf(event.target), step, isKeyboard) : -1;
    if (next >= 0) this.#moveTo(next, isKeyboard);
    return next >= 0;
  }
}

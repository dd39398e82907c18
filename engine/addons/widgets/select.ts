import {
  Actor,
  type ActorKeyEvent,
  ClickAction,
  defineProperties,
  Shape,
  stringType,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { setStates } from './aria.ts';
import { Choice, type ChoiceProps, type ChoiceSignals, choose, chosenIndex } from './choice.ts';
import { blockStep, handleKeys, isDisabled, isGamepad } from './keys.ts';
import { lift } from './lift.ts';
import { OptionList } from './option-list.ts';
import { labelled } from './options.ts';
import { dropDown, onPressOutside, POPUP_Z_INDEX } from './popup.ts';
import { popupOwners } from './theme/inheritance.ts';
import { setCondition, stylePart } from './theme/part.ts';
import { checkLengths } from './values.ts';
import { control, flexBox, flexColumn, withDefaults } from './widget.ts';

/** So many labels are measured. Only the longest can be the widest, near enough, and a list may have thousands. */
const MEASURED_LABELS = 20;
/** So many characters of each are measured. That is wider than a screen, and together they still fit in one `Text`. */
const MEASURED_LENGTH = 1000;

interface OwnProps {
  /**
   * What it says while no option is chosen.
   * @default ''
   */
  placeholder: string;
}

/** What `new Select` takes. */
export type SelectProps<Value = unknown> = ChoiceProps<Value> & Partial<OwnProps>;

export interface Select<Value = string> extends Choice<Value, WithProps<OwnProps, ChoiceSignals<Value>>>, OwnProps {}

/**
 * A box that shows the chosen option, and drops a list of all of them. It keeps the focus while the list is open.
 *
 * @example
 * const options = [{ value: 30, label: '30 fps' }, { value: 60, label: '60 fps' }];
 * new Select(stage, { accessibleName: 'Frame rate', options, value: 60 }).on('change', (rate) => console.log(rate));
 */
export class Select<Value = string> extends Choice<Value, WithProps<OwnProps, ChoiceSignals<Value>>> {
  /** @internal */
  static override $className = 'Select';

  static {
    defineProperties<Select>(Select, {
      placeholder: { type: stringType, initial: '', check: checkLengths('placeholder') },
    });
  }

  // The role makes the label the text of the select's element, which screen readers read as its value.
  readonly #label = this.addInternalChild(new Text(this, { role: 'none', ellipsize: 'end', placement: { grow: 1 } }));
  /** The open list, and the function that takes it away. */
  #popup: { list: OptionList; remove(): void } | undefined;

  constructor(parent: Actor | World, props: SelectProps<Value> = {}) {
    super(parent, withDefaults('Select', props, control('combobox'), flexBox()));
    stylePart(this, 'select', { given: props });
    stylePart(this.#label, 'selectLabel', { source: this });
    stylePart(this.addInternalChild(new Shape(this)), 'selectArrow', { source: this });
    this.addAction(new ClickAction()).on('clicked', () => (this.open ? this.close() : this.show()));
    this.on('blur', () => this.close());
    this.on('notify:options', () => this.close());
    for (const name of ['options', 'placeholder'] as const) this.on(`notify:${name}`, () => this.#fitLabels());
    this.on('notify:value', () => this.#update());
    this.on('notify:accessibleState', () => setStates(this, { expanded: this.open }));
    this.#label.on('notify:font', () => this.#fitLabels());
    handleKeys(this, (event) => (this.#popup ? this.#onKeyInList(event, this.#popup.list) : this.#onKey(event)));
    setStates(this, { hasPopup: 'listbox', expanded: false });
    this.#fitLabels();
  }

  /** Whether its list shows. */
  get open(): boolean {
    return !!this.#popup;
  }

  /** Takes the focus and drops its list, if it can have the focus and has options. */
  show(): void {
    if (this.open || !this.options.length || isDisabled(this) || !this.focus()) return;
    const { accessibleName } = this;
    const panel = new Actor(this.world, { ...flexColumn(), role: 'listbox', accessibleName, reactive: true });
    popupOwners.set(panel, this);
    stylePart(panel.set({ ignoreLayout: true, zIndex: POPUP_Z_INDEX }), 'selectList');
    const list = new OptionList(panel, {
      options: this.options.map(labelled),
      role: 'option',
      selected: chosenIndex(this),
      onActive: (activeDescendant) => setStates(this, { activeDescendant }),
      onChoose: (index) => this.#closeWith(index),
    });
    lift(panel, {
      owner: this,
      dismiss: () => this.close(),
      place: (around) => {
        panel.minWidth = Math.min(around.anchor.width, around.room.width);
        return dropDown(around, panel, list.height);
      },
    });
    panel.on(
      'destroy',
      onPressOutside([this, panel], () => this.close()),
    );
    this.#popup = { list, remove: () => panel.destroy() };
    setStates(this, { expanded: true, controls: panel });
    list.activate(chosenIndex(this));
    if (list.active < 0) list.activateEnd(1);
  }

  /** Takes its list away, and chooses nothing. */
  close(): void {
    const popup = this.#popup;
    this.#popup = undefined;
    setStates(this, { expanded: false, controls: undefined, activeDescendant: undefined });
    popup?.remove();
  }

  #closeWith(index: number): void {
    this.close();
    choose(this, index);
  }

  /** Asks for the width of its widest label, so that choosing one moves nothing around it. */
  #fitLabels(): void {
    const labels = [this.placeholder, ...this.options.map((option) => labelled(option).label)];
    const longest = labels.sort((a, b) => b.length - a.length).slice(0, MEASURED_LABELS);
    const lines = longest.map((label) => label.slice(0, MEASURED_LENGTH));
    this.#label.set({ naturalWidth: 'auto', text: lines.join('\n') });
    this.#label.naturalWidth = this.#label.preferredWidth().natural;
    this.#update();
  }

  #update(): void {
    const option = this.options[chosenIndex(this)];
    this.#label.text = option === undefined ? this.placeholder : labelled(option).label;
    setCondition(this, 'selected', option !== undefined);
  }

  /** Opens the list for a key that moves in it. A gamepad's directions move the focus on instead. */
  #onKey(event: ActorKeyEvent): boolean {
    const isArrow = blockStep(event) !== 0;
    const moves = isArrow || /^(Home|End|\S)$/u.test(event.key);
    if (!moves || isGamepad(event)) return false;
    this.show();
    if (!isArrow) this.#popup?.list.move(event, false);
    return this.open;
  }

  #onKeyInList(event: ActorKeyEvent, list: OptionList): boolean {
    const { key, altKey, repeat } = event;
    const chooses = key === 'Enter' || (key === ' ' && !list.isTyping(event)) || (altKey && key === 'ArrowUp');
    if (key === 'Escape') this.close();
    else if (key === 'Tab' || (chooses && !repeat)) this.#closeWith(list.active);
    else if (!chooses) return list.move(event, false) || key.startsWith('Arrow');
    // Tab goes on to move the focus.
    return key !== 'Tab';
  }
}

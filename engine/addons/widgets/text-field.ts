import {
  Actor,
  type ActorPointerEvent,
  defineProperties,
  defineSignals,
  type PropertyDeclaration,
  TapAction,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { isDisabled } from './keys.ts';
import { setCondition, stylePart } from './theme/part.ts';
import { checkLengths, typeOf } from './values.ts';
import { flexBox, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

/** The properties that a field passes on to its text, with their defaults. */
const PASSED_ON = {
  placeholder: '',
  editable: true,
  selectable: true,
  multiline: false,
  password: false,
  passwordChar: '•',
  maxLength: Infinity,
  inputMode: 'text',
  textAlign: 'start',
  caretBlink: true,
  // The text is what screen readers and Tab meet, so these three are its too.
  accessibleName: '',
  accessibleState: null,
  tabIndex: 0,
};

interface OwnProps extends Pick<Text, Exclude<keyof typeof PASSED_ON, keyof Actor>> {
  /**
   * The text in it.
   * @default ''
   */
  value: string;
}

/** What `new TextField` takes. */
export type TextFieldProps = WidgetProps & Partial<OwnProps>;

/** A field's signals. Enter sends `activate`. */
export type TextFieldSignals = WithProps<OwnProps, WidgetSignals> & {
  /** The user has edited `value`, which this carries. */
  change: string;
};

export interface TextField extends OwnProps {}

/**
 * A box to type in. It takes the editing options of `Text`, such as `password`, `multiline` and `maxLength`.
 *
 * @example
 * const name = new TextField(stage, { accessibleName: 'Name', placeholder: 'Your name', maxLength: 20 });
 * name.on('activate', () => console.log(name.value));
 */
export class TextField extends Widget<TextFieldSignals> {
  /** @internal */
  static override $className = 'TextField';

  static {
    const passedOn = (name: string, initial: unknown, textName = name): [string, PropertyDeclaration<TextField>] => [
      name,
      {
        type: typeOf(textName, Text),
        initial,
        check(field, value) {
          if (name === 'value' || name === 'placeholder') checkLengths(name)(field, value);
          if (#input in field) checkOnText(field.#input, textName, value);
        },
        changed: (field) => #input in field && field.#update(),
      },
    ];
    const options = Object.entries(PASSED_ON).map(([name, initial]) => passedOn(name, initial));
    defineSignals(TextField, { change: ['changed', 'input'], activate: ['submit'] });
    defineProperties<TextField>(TextField, Object.fromEntries([passedOn('value', '', 'text'), ...options]));
  }

  // An internal child is picked as its parent, so the text lies one level further down.
  readonly #box = this.addInternalChild(
    new Actor(this, { ...flexBox(), placement: { grow: 1, alignSelf: 'stretch' } }),
  );
  readonly #input = new Text(this.#box, { focusRing: false, minWidth: 40, placement: { grow: 1 } });

  constructor(parent: Actor | World, props: TextFieldProps = {}) {
    super(parent, withDefaults('TextField', props, { reactive: true, cursor: 'text' }, flexBox()));
    const input = this.#input;
    stylePart(this, 'textField', { source: input, given: props });
    stylePart(input, 'textFieldInput');
    // This covers edits by the user, which `input` then tells of, and assignments to the text.
    input.on('notify:text', (value) => this.destroyed || this.set({ value }));
    input.on('input', (value) => this.emit('change', value));
    input.on('activate', (event) => this.emit('activate', event));
    for (const name of ['focus', 'blur'] as const) input.on(name, (event) => this.emit(name, event));
    this.on('focus', ({ target }) => target === this && this.focus());
    this.on('pointerdown', (event) => event.pointerType !== 'touch' && event.button === 0 && this.#focusAt(event));
    this.addAction(new TapAction()).on('tap', ({ event }) => this.#focusAt(event));
    try {
      this.#update();
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  /** The text inside it, which has the caret, the selection and the key focus. */
  get input(): Text {
    return this.#input;
  }

  /** Gives its text the focus. Returns whether that has it. */
  override focus(): boolean {
    return this.#input.focus();
  }

  #update(): void {
    const { value, multiline, accessibleState } = this;
    const options = Object.keys(PASSED_ON).map((name) => [name, Reflect.get(this, name)]);
    this.#input.set({ ...Object.fromEntries(options), wrap: multiline, text: value });
    if (this.destroyed) return;
    this.#input.placement = { alignSelf: multiline ? 'stretch' : 'center' };
    setCondition(this.#input, 'invalid', !!accessibleState?.invalid);
  }

  /** Takes a press that has missed the text, as one in a box that is taller than a line does. */
  #focusAt(event: ActorPointerEvent): void {
    if (event.target !== this || isDisabled(this)) return;
    event.preventDefault();
    const point = this.#input.stageToLocal(event.stageX, event.stageY);
    if (point && this.focus()) this.#input.select(this.#input.offsetAt(point.x, point.y));
  }
}

/** Throws if a text would refuse a value for a reason beyond its type, such as its length. */
function checkOnText(text: Text, name: string, value: unknown): void {
  const isLong = typeof value === 'string' && value.length > 1000;
  if (isLong || name === 'accessibleState') new Text(text.world, { [name]: value }).destroy();
}

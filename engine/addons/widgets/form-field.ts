import {
  type Actor,
  defineProperties,
  FlexLayout,
  stringType,
  TapAction,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName } from './aria.ts';
import { showText } from './label.ts';
import { stylePart } from './theme/part.ts';
import { checkLengths } from './values.ts';
import { flexBox, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

interface OwnProps {
  /**
   * What the label says.
   * @default ''
   */
  text: string;
}

/** What `new FormField` takes. */
export type FormFieldProps = WidgetProps & Partial<OwnProps>;

export interface FormField extends OwnProps {}

/**
 * A row with a label before a control. Its first child is the control: that gets the label as its name, fills the rest of
 * the row, and is focused by a click on the label.
 *
 * @example
 * new Slider(new FormField(page, { text: 'Volume' }), { value: 80 });
 */
export class FormField extends Widget<WithProps<OwnProps, WidgetSignals>> {
  /** @internal */
  static override $className = 'FormField';

  static {
    defineProperties<FormField>(FormField, {
      text: {
        type: stringType,
        initial: '',
        check: checkLengths('text'),
        changed: (field) => #label in field && field.#update(),
      },
    });
  }

  readonly #label = stylePart(this.addInternalChild(new Text(this, { wrap: true })), 'formFieldLabel');

  constructor(parent: Actor | World, props: FormFieldProps = {}) {
    super(parent, withDefaults('FormField', props, flexBox()));
    stylePart(this, 'formField', { given: props });
    const isFlex = () => this.layout instanceof FlexLayout;
    // The labels of several fields keep one width, so that their controls line up.
    if (isFlex()) this.#label.placement = { shrink: 0 };
    this.addAction(new TapAction()).on('tap', ({ event }) => event.target === this && this.firstChild?.focus());
    this.on('child-added', (child) => {
      if (child === this.firstChild && isFlex()) child.placement = { grow: 1 };
      this.#update();
    });
    this.#update();
  }

  #update(): void {
    showText(this.#label, this.text);
    if (this.firstChild) setDefaultName(this.firstChild, this.text);
  }
}

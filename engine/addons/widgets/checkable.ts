// What a toggle and a checkbox have in common.
import {
  type Actor,
  booleanType,
  ClickAction,
  defineProperties,
  defineSignals,
  stringType,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName, setStates } from './aria.ts';
import { showText } from './label.ts';
import { stylePart } from './theme/part.ts';
import { checkLengths } from './values.ts';
import { Widget, type WidgetProps, type WidgetSignals } from './widget.ts';

interface OwnProps {
  /**
   * What its label says. Screen readers call it that too, unless it has an `accessibleName`.
   * @default ''
   */
  text: string;
  /**
   * Whether it is on.
   * @default false
   */
  checked: boolean;
}

/** What `new Toggle` and `new Checkbox` take. */
export type CheckableProps = WidgetProps & Partial<OwnProps>;

/** The signals of a toggle and a checkbox. */
export type CheckableSignals = WithProps<OwnProps, WidgetSignals> & {
  /** The user has changed `checked`, which this carries. */
  change: boolean;
};

export interface Checkable extends OwnProps {}

/** A labelled control that is on or off. */
export abstract class Checkable extends Widget<CheckableSignals> {
  static {
    const changed = (widget: Checkable) => #label in widget && widget.#update();
    defineSignals(Checkable, { change: ['changed', 'toggled', 'input', 'click', 'clicked'] });
    defineProperties<Checkable>(Checkable, {
      text: { type: stringType, initial: '', check: checkLengths('text'), changed },
      checked: { type: booleanType, initial: false, changed },
    });
  }

  readonly #label = this.addInternalChild(new Text(this, { wrap: true }));

  /** `labelPart` is the name of its label in themes. */
  constructor(parent: Actor | World, props: CheckableProps, labelPart: string) {
    super(parent, props);
    stylePart(this.#label, labelPart, { source: this });
    this.addAction(new ClickAction()).on('clicked', () => {
      const checked = !this.checked;
      this.checked = checked;
      this.emit('change', checked);
    });
    this.on('notify:accessibleState', () => this.#update());
    this.#update();
  }

  #update(): void {
    showText(this.#label, this.text);
    setDefaultName(this, this.text);
    setStates(this, { checked: this.checked });
  }
}

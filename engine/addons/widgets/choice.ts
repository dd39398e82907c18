// What a radio group and a select have in common: one value out of some options.
import { type Actor, defineProperties, defineSignals, type WithProps, type World } from '../../index.ts';
import { labelled, type Option, optionsType } from './options.ts';
import { checkLengths } from './values.ts';
import { Widget, type WidgetProps, type WidgetSignals } from './widget.ts';

interface OwnProps<Value> {
  /**
   * What there is to choose from: strings, or values with labels.
   * @default []
   */
  options: readonly Option<Value>[];
  /**
   * The value of the chosen option. While no option has this value, none is chosen.
   * @default null
   */
  value: Value | null;
}

/** What `new RadioGroup` takes. */
export type ChoiceProps<Value = unknown> = WidgetProps & Partial<OwnProps<Value>>;

/** The signals of a radio group and a select. */
export type ChoiceSignals<Value = unknown> = WithProps<OwnProps<Value>, WidgetSignals> & {
  /** The user has chosen another option, whose value this carries. */
  change: Value;
};

export interface Choice<Value = unknown, Signals extends ChoiceSignals<Value> = ChoiceSignals<Value>>
  extends Widget<Signals>,
    OwnProps<Value> {}

/** A widget with which the user chooses one of some options. */
export abstract class Choice<
  Value = unknown,
  Signals extends ChoiceSignals<Value> = ChoiceSignals<Value>,
> extends Widget<Signals> {
  static {
    defineSignals(Choice, { change: ['changed', 'input', 'select', 'selected'] });
    defineProperties<Choice>(Choice, {
      options: { type: optionsType(), check: checkLengths('options'), initial: [] },
      value: { type: { name: 'value', expects: "an option's value, or null", parse: (value) => value }, initial: null },
    });
  }

  constructor(parent: Actor | World, props: ChoiceProps<Value>) {
    super(parent, props);
  }
}

type Chosen<Value> = Pick<Choice<Value>, 'options' | 'value' | 'destroyed'> & {
  emit(name: 'change', value: Value): void;
};

/** The index of the chosen option, or −1. */
export const chosenIndex = <Value>({ options, value }: Chosen<Value>): number =>
  options.findIndex((option) => labelled(option).value === value);

/** Chooses an option for the user. */
export function choose<Value>(widget: Chosen<Value>, index: number): void {
  if (widget.destroyed || index === chosenIndex(widget) || !(index in widget.options)) return;
  const { value } = labelled(widget.options[index]);
  widget.value = value;
  widget.emit('change', value);
}

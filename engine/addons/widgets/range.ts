// What a slider and a progress bar have in common: a value between two ends.
import { type Actor, defineProperties, numberType, type WithProps, type World } from '../../index.ts';
import { Widget, type WidgetProps, type WidgetSignals } from './widget.ts';

interface OwnProps {
  /**
   * The lowest value.
   * @default 0
   */
  min: number;
  /**
   * The highest value. If it is below `min`, it counts as `min`.
   * @default 100
   */
  max: number;
  /**
   * The value is `min` plus a whole number of these. With 0 it can be anything, and a slider's user moves it by 1, or by
   * about a hundredth of a range that is short or has fractions.
   * @default 0
   */
  step: number;
  /**
   * The value. It reads as held between the ends, and rounded to a step.
   * @default min
   */
  value: number;
}

/** What `new Slider` and `new ProgressBar` take. */
export type RangeProps = WidgetProps & Partial<OwnProps>;

/** The signals of a progress bar. */
export type RangeSignals = WithProps<OwnProps, WidgetSignals>;

/** The `value` of each widget as it was assigned, so that `min`, `max` and `value` can be set in any order. */
const assignedValues = new WeakMap<Actor, number>();

/** The value that is nearest to `value`, among those between two ends that are a whole number of steps from the lower. */
export function snap(value: number, min: number, max: number, step: number): number {
  const held = Math.max(min, Math.min(max, value));
  if (!step) return held;
  // The margin keeps a rounding error from losing the last step.
  const steps = Math.min(Math.round((held - min) / step), Math.floor(Math.max(0, max - min) / step + 1e-9));
  // This makes three steps of 0.1 read as 0.3.
  const scale = 10 ** Math.min(300, 12 - Math.ceil(Math.log10(Math.max(Math.abs(min), Math.abs(held), step))));
  return scale > 1 ? Math.round((min + steps * step) * scale) / scale + 0 : min + steps * step;
}

export interface RangeWidget<Signals extends RangeSignals = RangeSignals> extends Widget<Signals>, OwnProps {}

/** A widget that shows a value by how far a bar is filled. */
export abstract class RangeWidget<Signals extends RangeSignals = RangeSignals> extends Widget<Signals> {
  static {
    const changed = (widget: RangeWidget) => {
      // Assigning the value again sends `notify:value` if it now reads otherwise.
      if (#isConstructed in widget) widget.value = assignedValues.get(widget) ?? widget.min;
    };
    defineProperties<RangeWidget>(RangeWidget, {
      min: { type: numberType(), initial: 0, changed },
      max: { type: numberType(), initial: 100, changed },
      step: { type: numberType({ min: 0 }), initial: 0, changed },
      value: {
        type: numberType(),
        get: (widget) => snap(assignedValues.get(widget) ?? widget.min, widget.min, widget.max, widget.step),
        set: (widget, value) => assignedValues.set(widget, value as number),
      },
    });
  }

  readonly #isConstructed = true;

  constructor(parent: Actor | World, props: RangeProps) {
    super(parent, props);
  }
}

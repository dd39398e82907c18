import type { Actor } from '../../index.ts';
import { setStates } from './aria.ts';
import type { RangeWidget } from './range.ts';

/** Keeps a bar filled as far as a widget's value says, and tells assistive technology that value. */
export function followValue(widget: RangeWidget, fill: Actor): void {
  const update = () => {
    const { min, value } = widget;
    const max = Math.max(min, widget.max);
    const share = max > min ? (value - min) / (max - min) : 0;
    fill.width = `${Math.round(1e5 * share) / 1e3}%`;
    setStates(widget, { valueMin: min, valueMax: max, valueNow: value });
  };
  for (const name of ['min', 'max', 'value', 'accessibleState'] as const) widget.on(`notify:${name}`, update);
  update();
}

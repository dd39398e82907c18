// The options of a radio group, a select and a menu.
import type { ValueType } from '../../index.ts';
import { listOf } from './values.ts';

/** An option with a value that is not its label. */
export interface LabelledOption<Value = unknown> {
  value: Value;
  /** What it says. */
  label: string;
  /**
   * Whether the user cannot choose it.
   * @default false
   */
  disabled?: boolean;
}

/** An option: a string that is both its value and its label, or a value with a label. */
export type Option<Value = unknown> = (Value & string) | LabelledOption<Value>;

/** Whether a value is an option. */
export function isOption(option: unknown): boolean {
  if (typeof option === 'string') return true;
  const { value, label, disabled = false, ...others } = (option ?? {}) as Partial<LabelledOption>;
  return (
    value !== undefined && typeof label === 'string' && typeof disabled === 'boolean' && !Object.keys(others).length
  );
}

/** The type of a list of options. */
export const optionsType = (): ValueType =>
  listOf('a list of strings and { value, label, disabled } objects', isOption);

/** An option in its long form. */
export const labelled = <Value>(option: Option<Value>): LabelledOption<Value> =>
  typeof option === 'string' ? { value: option, label: option } : option;

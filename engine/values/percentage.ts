import type { StoredPercentage } from '../../systems/layout/percentages.ts';
import { lengthType, type StoredLength } from './length.ts';
import { numberType, type Range, type ValueType } from './value-type.ts';

/** A share of the parent's content box, such as `'50%'`. */
export type Percentage = `${number}%`;

/** A length or a percentage, as it is stored. */
export type StoredSize = StoredLength | StoredPercentage;

const PERCENTAGE = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?%$/;

/** The largest percentage, so that percentages of percentages do not soon overflow. */
const MAX_PERCENT = 1e6;

/** Whether a stored value is a percentage. */
export const isPercentage = (value: unknown): value is StoredPercentage =>
  typeof value === 'object' && value !== null && 'percent' in value && 'pixels' in value;

/** The type of lengths that may also be percentages. The range applies to both. */
export function lengthOrPercentageType(range: Range = {}): ValueType<StoredSize> {
  const type = lengthType(range);
  const percents = numberType({ min: range.min ?? -MAX_PERCENT, max: MAX_PERCENT });
  return {
    ...type,
    expects: `${type.expects}, or a percentage`,
    parse(value) {
      const digits = typeof value === 'string' ? PERCENTAGE.exec(value.trim())?.[1] : undefined;
      if (digits === undefined) return type.parse(value);
      const percent = percents.parse(Number(digits));
      return percent === undefined ? percent : { percent, pixels: 0 };
    },
    format(value) {
      if (!isPercentage(value)) return type.format?.(value);
      return value.pixels ? `calc(${value.percent}% + ${value.pixels}px)` : `${value.percent}%`;
    },
  };
}

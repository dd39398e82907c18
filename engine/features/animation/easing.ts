import { quote, suggest, TroupeError } from '../../../base/error.ts';
import { type Curve, easingNames } from '../../../components/easing.ts';
import type { KernelEasing } from '../../../systems/animation/formulas.ts';
import { numberType, parseValue } from '../../values/value-type.ts';
import { type cssKeywords, parseCssEasing } from './css-easing.ts';
import type { Spring } from './spring.ts';

type CurveName = keyof typeof Curve;

/** A user's easing: from a time between 0 and 1 to a progress, which may overshoot. */
export type EasingFunction = (time: number) => number;

/** How progress follows time: a name, any CSS easing, a `spring()` or a function. */
export type Easing =
  | 'linear'
  | `ease-${'in' | 'out' | 'in-out'}-${CurveName}`
  | `ease${'In' | 'Out' | 'InOut'}${Capitalize<CurveName>}`
  | keyof typeof cssKeywords
  | `${'cubic-bezier' | 'steps' | 'linear'}(${string})`
  | Spring
  | EasingFunction;

/** An easing that has been checked. */
export type ParsedEasing = KernelEasing | EasingFunction;

/** Whether a value was made by `spring()`. The class is not named, so that it can be left out of a bundle. */
export const isSpring = (easing: unknown): easing is Spring => !!(easing as Spring | undefined)?.handOver;

/** Checks an easing, or throws the error that names its owner. */
export function parseEasing(easing: unknown, owner: unknown): ParsedEasing {
  const spelt = easingNames.indexOf(easing as string);
  if (spelt >= 0) return spelt;
  if (typeof easing === 'function' || isSpring(easing)) return easing as ParsedEasing;
  const text = typeof easing === 'string' ? easing.trim() : '';
  const name = text.replace(/[a-z](?=[A-Z])/g, '$&-').toLowerCase();
  const parsed = easingNames.includes(name) ? easingNames.indexOf(name) : parseCssEasing(name);
  if (parsed !== undefined) return parsed;

  throw new TroupeError(
    'unknown-easing',
    `${owner}: easing must be a name, a CSS easing or a function, not ${quote(easing)}.${suggest(name, easingNames)}`,
  );
}

const progressType = numberType();

/** Calls a user's easing. Both ends are exact whatever it says. */
export function callEasing(ease: EasingFunction, time: number): number {
  return time > 0 && time < 1 ? parseValue(progressType, ease(time), 'An easing', 'its result') : time;
}

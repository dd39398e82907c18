import { quote, suggest, TroupeError } from '../../../base/error.ts';
import { type Curve, easingNames } from '../../../components/easing.ts';
import type { KernelEasing } from '../../../systems/animation/formulas.ts';
import { numberType, parseValue } from '../../values/value-type.ts';
import { type cssKeywords, parseCssEasing } from './css-easing.ts';
import type { Spring } from './spring.ts';

type CurveName = keyof typeof Curve;

/** A user's easing. It maps a time from 0 to 1 to a progress, which may overshoot. */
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

/** Whether a value was made by `spring()`. */
export const isSpring = (easing: unknown): easing is Spring => (easing as Spring | undefined)?.$formula !== undefined;

/** The most texts that are remembered in `parsedTexts`. A program may make up new ones without end. */
const MAX_PARSED_TEXTS = 256;

/** The easings that texts were found to mean. Parsing one again would take longer than the rest of `animate()`. */
const parsedTexts = new Map<string, KernelEasing>();

/** The easing that a name or a CSS function stands for. */
function parseText(easing: unknown, owner: unknown): KernelEasing {
  const text = typeof easing === 'string' ? easing.trim() : '';
  const name = text.replace(/[a-z](?=[A-Z])/g, '$&-').toLowerCase();
  const parsed = easingNames.includes(name) ? easingNames.indexOf(name) : parseCssEasing(name);
  if (parsed === undefined) {
    const expected = 'easing must be a name, a CSS easing or a function';
    throw new TroupeError(
      'unknown-easing',
      `${owner}: ${expected}, not ${quote(easing)}.${suggest(name, easingNames)}`,
    );
  }
  if (parsedTexts.size === MAX_PARSED_TEXTS) parsedTexts.clear();
  parsedTexts.set(easing as string, parsed);
  return parsed;
}

/** Checks an easing. `owner` is named in the error. */
export function parseEasing(easing: unknown, owner: unknown): ParsedEasing {
  if (typeof easing === 'string') return parsedTexts.get(easing) ?? parseText(easing, owner);
  if (typeof easing === 'function') return easing as EasingFunction;
  return isSpring(easing) ? easing.$formula : parseText(easing, owner);
}

const progressType = numberType();

/** Calls a user's easing and checks its result. The times 0 and 1 give exactly 0 and 1, without a call. */
export function callEasing(ease: EasingFunction, time: number): number {
  return time > 0 && time < 1 ? parseValue(progressType, ease(time), 'An easing', 'its result') : time;
}

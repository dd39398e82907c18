// Parses the easing functions of CSS into rows of `Formulas`.
import { FormulaKind } from '../../../components/easing.ts';
import type { Formula } from '../../../systems/animation/formulas.ts';

/** CSS's keywords, and the functions that they stand for. */
export const cssKeywords = {
  ease: 'cubic-bezier(.25,.1,.25,1)',
  'ease-in': 'cubic-bezier(.42,0,1,1)',
  'ease-out': 'cubic-bezier(0,0,.58,1)',
  'ease-in-out': 'cubic-bezier(.42,0,.58,1)',
  'step-start': 'steps(1,start)',
  'step-end': 'steps(1)',
} as const;

/** A formula's rows, or false if its arguments are not valid. */
type Rows = number[][] | false;

/** The number that a text stands for, or NaN if it is none or too large for a curve. */
const toNumber = (text: string) => (text && Math.abs(+text) <= 1e6 ? +text : Number.NaN);

function bezier(parts: string[]): Rows {
  const points = parts.map(toNumber);
  return points.length === 4 && points.every((at, i) => i % 2 || (at >= 0 && at <= 1)) && [points];
}

function steps([count, position = 'end', extra]: string[]): Rows {
  // Bit 0 of this index says that it jumps at the start, and bit 1 that it jumps at the end.
  const ends = ['none', 'start', 'end', 'both'].indexOf(position.replace(/^jump-|^(none|both)$/, ''));
  const jumps = toNumber(count) - 1 + (ends & 1) + (ends >> 1);
  return ends >= 0 && !extra && Number.isInteger(jumps) && jumps > 0 && +count > 0 && [[+count, ends & 1, jumps]];
}

/**
 * Fills in the missing times of a list as CSS does: the first is 0, the last is 1, and the others are spread evenly. A
 * time that is lower than the one before it is raised to that.
 */
export function fillTimes(given: readonly (number | undefined)[]): number[] {
  const times: number[] = [];
  for (const [i, at = i === given.length - 1 ? 1 : i ? undefined : 0] of given.entries()) {
    if (at === undefined) continue;
    const since = times.at(-1) ?? at;
    const time = Math.max(since, at);
    const count = i + 1 - times.length;
    for (let left = count - 1; left >= 0; left--) times.push(time - ((time - since) * left) / count);
  }
  return times;
}

/** The rows of `linear()`. Each straight piece has its start time, its start value and its slope. */
function stops(parts: string[]): Rows {
  const points = parts.flatMap((part) => {
    const words = part.split(/\s+/);
    const times = words.filter((word) => word.endsWith('%')).map((word) => toNumber(word.slice(0, -1)) / 100);
    const value = toNumber(times.length > 2 ? '' : words.filter((word) => !word.endsWith('%')).join());
    return (times.length ? times : [undefined]).map((time) => ({ time, value }));
  });
  const times = fillTimes(points.map(({ time }) => time));
  const pieces = points.slice(1).map(({ value }, i) => {
    const [span, from] = [times[i + 1] - times[i], points[i].value];
    return span === 0 ? [times[i], value, 0 * from] : [times[i], from, (value - from) / span];
  });
  return parts.length > 1 && parts.length <= 1000 && pieces;
}

const functions = {
  'cubic-bezier': [FormulaKind.bezier, bezier],
  steps: [FormulaKind.steps, steps],
  linear: [FormulaKind.stops, stops],
} as const;

/** A CSS easing's formula; undefined if the text is not a valid one. */
export function parseCssEasing(text: string): Formula | undefined {
  const key = Object.hasOwn(cssKeywords, text) ? cssKeywords[text as 'ease'] : text;
  const [, name, inside] = /^(cubic-bezier|steps|linear)\((.*)\)$/s.exec(key) ?? [];
  const [kind, parse] = functions[name as 'steps'] ?? [];
  const rows = parse?.(inside.split(',').map((part) => part.trim()));
  return rows && !rows.flat().some(Number.isNaN) ? { key, kind, rows } : undefined;
}

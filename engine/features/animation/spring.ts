import { FormulaKind } from '../../../components/easing.ts';
import type { Formula } from '../../../systems/animation/formulas.ts';
import { parseOptions } from '../../values/options.ts';
import { numberType } from '../../values/value-type.ts';

/** The physics of a spring. */
export interface SpringOptions {
  /**
   * How hard it pulls.
   * @default 170
   */
  stiffness?: number;
  /**
   * How soon it stops swinging. From 2·√(stiffness·mass) up, it does not overshoot.
   * @default 26
   */
  damping?: number;
  /**
   * How heavy the moving thing is.
   * @default 1
   */
  mass?: number;
  /**
   * Its speed at the start, in whole distances a second.
   * @default 0
   */
  velocity?: number;
}

/** An easing that moves as a damped spring does, made by {@link spring}. */
export interface Spring {
  /** The milliseconds that it takes to settle, which is the duration of a transition that is given none. */
  readonly duration: number;
  /** @internal */
  readonly $formula: Formula;
}

/** A spring has settled when it stays within this share of its distance. */
const SETTLED = 0.0005;
/** The kernels divide by the frequency, so near critical damping it is rounded to this many radians an iteration. */
const LEAST_FREQUENCY = 0.05;

/** The seconds after which a spring stays within `SETTLED` of its rest, found by fixed-point iteration. */
function settlingTime(decay: number, squaredFrequency: number, velocity: number): number {
  const frequency = Math.sqrt(Math.abs(squaredFrequency));
  const overdamped = squaredFrequency < 0;
  let time = 0;
  for (let round = 0; round < 8; round++) {
    const amplitude = 1 + Math.abs(decay - velocity) * Math.min(time, 1 / frequency);
    time = Math.log(amplitude / SETTLED) / (overdamped ? decay - frequency : decay);
  }
  return time;
}

/**
 * Makes a spring easing. A transition with it takes over a moving property's velocity as well as its value.
 *
 * @example
 * card.animate({ x: 200 }, { easing: spring({ damping: 12 }) });
 */
export function spring(options: SpringOptions = {}): Spring {
  const positive = numberType({ min: 0.01, max: 1e5 });
  const types = {
    stiffness: positive,
    damping: positive,
    mass: positive,
    velocity: numberType({ min: -1e5, max: 1e5 }),
  };
  const { stiffness = 170, damping = 26, mass = 1, velocity = 0 } = parseOptions(types, options, 'spring()');
  const decay = damping / (2 * mass);
  const squaredFrequency = stiffness / mass - decay ** 2;
  const seconds = settlingTime(decay, squaredFrequency, velocity);
  const frequency = Math.sign(squaredFrequency) * Math.sqrt(Math.abs(squaredFrequency)) * seconds;
  const row = [
    decay * seconds,
    Math.abs(frequency) < LEAST_FREQUENCY ? LEAST_FREQUENCY : frequency,
    velocity * seconds,
  ];
  const formula: Formula = { key: `spring${row}`, kind: FormulaKind.spring, rows: [row] };
  return Object.freeze({ duration: 1000 * seconds, $formula: formula });
}

import { FormulaKind } from '../../../components/easing.ts';
import { TweenKind } from '../../../components/tween.ts';
import { positionOf } from '../../../systems/animation/clocks.ts';
import type { Formula } from '../../../systems/animation/formulas.ts';
import { addSegment } from '../../../systems/animation/tweens.ts';
import { type StoredLength, toPixels } from '../../values/length.ts';
import { parseOptions } from '../../values/options.ts';
import { numberType } from '../../values/value-type.ts';
import type { Drive } from './drivers.ts';
import { captureStarts, valueAt } from './serving.ts';
import { isStraight, type Track } from './track.ts';

/** The physics of a spring. */
export interface SpringOptions {
  /** How hard it pulls; 170 by default. */
  stiffness?: number;
  /** How soon it stops swinging; 26 by default. From 2·√(stiffness·mass) up, it does not overshoot. */
  damping?: number;
  /** 1 by default. */
  mass?: number;
  /** Its speed at the start, in whole distances a second; 0 by default. */
  velocity?: number;
}

/** An easing that moves as a damped spring does, made by {@link spring}. */
export interface Spring {
  /** The milliseconds that it takes to settle: the duration of a transition that names none. */
  readonly duration: number;
  /** @internal Gives a track the velocity that an older drive has on its property at a stage time. */
  handOver(track: Track, older: Drive, time: number): void;
}

/** A spring has settled when it stays within this share of its distance. */
const SETTLED = 0.0005;
/** Kernels divide by the frequency, so one nearer to critical damping is rounded to this many radians a lap. */
const LEAST_FREQUENCY = 0.05;
/** The milliseconds over which a velocity is measured. */
const INSTANT = 0.25;

/** The seconds after which a spring's swing, or its creep, is within `SETTLED`. */
function settlingTime(decay: number, squaredFrequency: number, velocity: number): number {
  const frequency = Math.sqrt(Math.abs(squaredFrequency));
  const creeps = squaredFrequency < 0;
  let time = 0;
  for (let round = 0; round < 8; round++) {
    const reach = 1 + Math.abs(decay - velocity) * Math.min(time, 1 / frequency);
    time = Math.log(reach / SETTLED) / (creeps ? decay - frequency : decay);
  }
  return time;
}

/** The velocity of a track's property under a drive, in its units a millisecond; 0 if it is no number. */
function velocityOf({ property, host }: Track, drive: Drive, time: number): number {
  const { $clock: clock, $world: world } = drive.transition;
  const [now, next] = [positionOf(world, clock, time), positionOf(world, clock, time + INSTANT)];
  if (next === 0 || next === 1 || !/number|length/.test(property.type.name)) return 0;
  captureStarts(drive.transition);
  const measure = (position: number) => {
    if (!drive.lane) return toPixels(valueAt(drive as Track, position) as StoredLength, world);
    world.kernels.writeClock(clock, position, host.entity);
    return world.memory.byId[property.column?.id as number][host.entity];
  };
  // The present is measured last, so that it stays in the columns.
  return (measure(next) - measure(now)) / INSTANT;
}

function handOver(track: Track, older: Drive, time: number): void {
  const { transition, lane } = track;
  const { $world: world, $clock: clock } = transition;
  const { Tween, Clock } = world;
  const velocity = isStraight(track) && velocityOf(track, older, time) * Clock.duration[clock];
  if (!velocity || !transition.$clock) return;
  if (lane) {
    Tween.kind[lane >> 2] = TweenKind.kicked;
    const segment = Tween.segment[lane >> 2] || addSegment(world, lane >> 2, 0);
    world.Segments.from[4 * segment + (lane & 3)] = velocity;
  } else {
    track.carry = (value, position) =>
      typeof value === 'number' && transition.$clock && !transition.lap
        ? value + velocity * world.kernels.springKick(Clock.easing[clock], position)
        : value;
  }
}

/** Makes a spring easing. A transition with it takes over a moving property's velocity as well as its value. */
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
  const easing: Spring = { ...formula, duration: 1000 * seconds, handOver };
  return Object.freeze(easing);
}

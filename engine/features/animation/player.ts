import type { World } from '../../../components/world/world.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** What JavaScript keeps about all the transitions of one stage. The rest is in `Clock` and `Tween`. */
export class Player {
  /** The transition of each clock. */
  readonly transitions: (Transition | undefined)[] = [undefined];
  /** The serial number of the newest transition. */
  serial = 0;
  /** The transitions that JavaScript visits in every frame, to write their values or to send their signals. */
  readonly visitedEachFrame = new Set<Transition>();
  /** The running transitions that have values which depend on layout, and the tracks that have them. */
  readonly layoutFollowers = new Map<Transition, Track[]>();
  /** The transitions that play on while the stage is paused. */
  readonly playingWhilePaused = new Set<Transition>();
  /** Functions to call once, before the stage time next advances. */
  readonly beforeNextFrame = new Set<() => void>();
  /** The transitions that have signals to send, in the order in which to send them. */
  readonly signalQueue: Transition[] = [];
  /** How many changes are under way during which signals must wait. */
  signalHolds = 0;
  /** How many rows of `TweenRequests` are filled in. */
  requestCount = 0;
  /** Rises whenever `TweenRequests` is filled in anew. */
  requestVersion = 0;
  /** Whether the stage's frames and hooks know of it. That waits for the first transition. */
  connected = false;
  /** Stage milliseconds in a real millisecond. */
  timeScale = 1;
  paused = false;
  /** Whether new transitions skip to their end values. It may be a media query. */
  reducedMotion = { matches: false };

  constructor(readonly world: World) {}
}

const createPlayer = (world: World) => new Player(world);

/** A stage's {@link Player}. */
export const playerOf = (world: World): Player => world.resource(createPlayer);

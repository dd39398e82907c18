/**
 * What a benchmark is made of. The runner finds scenarios/NAME.ts and scenarios/NAME/index.ts, each of which
 * default-exports a list of `Scenario`. That file runs in Node; the modules of its entries run in the browser.
 */

/** An engine with its scene built. */
export interface Contestant {
  /** The work that is timed: one whole frame, `ms` after the last. */
  frame(ms: number): void;
  /** Puts the scene back before each frame, for work that cannot be done twice in a row. It is not timed. */
  prepare?(): void;
  /** The last frame's time by phase, for engines that report it. */
  phases?(): Record<string, number>;
  /** What it computed, such as boxes or hits, for a scenario with an `answerTolerance`. */
  answer?(): number[];
}

/** The default export of an entry's module. `canvas` has the scenario's size. */
export type CreateContestant<Options> = (options: Options, canvas: HTMLCanvasElement) => Promise<Contestant>;

/** One contestant in one scenario. It gets a page of its own. */
export interface Entry {
  name: string;
  /** As in `new URL('./troupe.ts', import.meta.url)`. The file's name starts with `troupe` if it uses Troupe. */
  module: URL;
  /** Passed to the module as JSON. */
  options?: unknown;
  /** The folder of another checkout, whose engine the module is built against. */
  checkout?: string;
}

/** What the runner measures. Times are milliseconds. */
export interface Figures {
  /** The median, the mean and the longest of the timed frames' main-thread times. */
  median: number;
  mean: number;
  worst: number;
  /** The median time until the GPU has finished the frame too. */
  wholeFrame: number;
  drawCalls: number;
  /** Creating the engine, building the scene and the first frame's main-thread time. */
  setUp: number;
  /** Bytes of JS heap, array buffers and WASM memory. */
  memory: number;
  /** Bytes allocated on the JS heap in a frame, in scenarios that ask for it. */
  allocated?: number;
  /** The main-thread time by phase. `application` is what lies outside the engine's phases. */
  phases?: Record<string, number>;
}

/** What the report calls each figure. */
export const FIGURE_NAMES = {
  median: 'median',
  mean: 'mean',
  worst: 'worst',
  wholeFrame: 'whole frame',
  drawCalls: 'draw calls',
  setUp: 'set-up',
  memory: 'memory',
  allocated: 'allocated',
};

/** A claim about the figures, with its bound. */
export interface Goal {
  claim: string;
  /** `of` gives an entry's figures by its name. */
  value(of: (entry: string) => Figures): number;
  atLeast?: number;
  atMost?: number;
}

/** A piece of work that some contestants all do. The first entry is the one that the others must agree with. */
export interface Scenario {
  name: string;
  description: string;
  entries: Entry[];
  goals: Goal[];
  /**
   * The figure that the report compares the entries by. With `setUp`, a profile covers the set-up and not the frames.
   * @default 'median'
   */
  headline?: 'median' | 'mean' | 'setUp';
  /** The counts are the same for every entry, so that all end at the same time on their clocks. */
  frames: { warmUp: number; timed: number };
  /** The canvas's size in pixels, if the contestants draw with WebGL 2. */
  canvas?: { width: number; height: number };
  /** Whether all must draw the same last frame. It has to differ from the frame before. */
  samePicture?: boolean;
  /**
   * How far the pictures may differ, as a share of what changes between the first entry's last two frames.
   * @default 0.1
   */
  pictureTolerance?: number;
  /** When set, every `answer()` must be this close to the first entry's, number by number. */
  answerTolerance?: number;
  /** Whether to measure `allocated`. */
  allocation?: boolean;
}

/** A goal for the geometric mean of several scenarios' speed-ups. A scenario file may export one as `summary`. */
export interface Summary {
  name: string;
  /** The scenarios' names. The speed-up of each is the value of its first goal with a lower bound. */
  scenarios: string[];
  atLeast: number;
}

/** The goal that Troupe's figure is `atLeast` times below the lowest of the peers'. */
export function timesBelow(figure: Exclude<keyof Figures, 'phases'>, peers: string[], atLeast: number): Goal {
  return {
    claim: `${FIGURE_NAMES[figure]}, times below ${peers.length > 1 ? 'the better of ' : ''}${peers.join(' and ')}`,
    value: (of) => Math.min(...peers.map((peer) => of(peer)[figure])) / of('Troupe')[figure],
    atLeast,
  };
}

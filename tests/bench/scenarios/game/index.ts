// What a game does in every frame, written as an application would write it.
import { type Goal, type Scenario, type Summary, timesBelow } from '../../scenario.ts';
import { canvas } from './sprites.ts';

/** What a page builds. */
export interface SceneOptions {
  /** The name of a function that both engines' modules export. */
  scene: string;
  /** The number of sprites, labels or rows in the scene. */
  count?: number;
  /** The number of them that are made or moved in each frame. */
  perFrame?: number;
  /**
   * The number of textures that PixiJS draws from.
   * @default 1
   */
  textures?: number;
  /** Whether PixiJS's scene is split into render groups by hand. */
  grouped?: boolean;
  /** Whether PixiJS's canvases are drawn in software. */
  software?: boolean;
}

/** A scene, with the ways in which PixiJS is written for it. */
interface Workload extends SceneOptions, Pick<Scenario, 'description' | 'frames' | 'pictureTolerance' | 'headline'> {
  /** Each PixiJS entry's further options, by its name. */
  peers?: Record<string, Partial<SceneOptions>>;
  /** How many times as fast as the fastest peer Troupe should be. */
  speedUp?: number;
  goals?: Goal[];
}

/** The engines filter a turned or shifted edge differently, and a bitmap font rounds its glyphs' places. */
const FILTERED = 0.1;

/** Unless a workload says otherwise, its sprites lie on whole pixels, so the pictures must not differ at all. */
function toScenario([name, workload]: [string, Workload]): Scenario {
  const { description, frames, scene, count, perFrame, speedUp, goals = [], peers = { PixiJS: {} } } = workload;
  const { textures = 1, pictureTolerance = 0, headline = 'mean' } = workload;
  const entry = (name: string, file: string, technique = {}) => ({
    name,
    module: new URL(`./${file}.ts`, import.meta.url),
    options: { scene, count, perFrame, textures, ...technique },
  });
  return {
    name,
    description,
    entries: [entry('Troupe', 'troupe'), ...Object.entries(peers).map(([peer, how]) => entry(peer, 'pixi', how))],
    goals: speedUp ? [timesBelow(headline, Object.keys(peers), speedUp), ...goals] : goals,
    headline,
    frames,
    canvas,
    samePicture: true,
    pictureTolerance,
  };
}

const game: Record<string, Workload> = {
  'game-assign': {
    description: 'x and y of 20,000 sprites are assigned',
    scene: 'assign',
    count: 20_000,
    speedUp: 3,
    frames: { warmUp: 20, timed: 60 },
  },
  'game-flipbook': {
    description: '5,000 sprites show another frame of their sheet',
    scene: 'flipbook',
    count: 5000,
    speedUp: 2,
    frames: { warmUp: 40, timed: 150 },
  },
  'game-depth-sort': {
    description: '5,000 sprites move, and are painted in the order of y',
    scene: 'depthSort',
    count: 5000,
    speedUp: 3,
    frames: { warmUp: 40, timed: 150 },
  },
  'game-retarget': {
    description: 'the tweens of 2,000 sprites get a new target',
    scene: 'retarget',
    count: 2000,
    peers: { 'PixiJS + GSAP': {} },
    speedUp: 2,
    frames: { warmUp: 60, timed: 200 },
    pictureTolerance: FILTERED,
  },
  'game-churn': {
    description: 'among 10,000 still sprites, 300 are made and animated, and 300 destroyed',
    scene: 'churn',
    count: 10_000,
    perFrame: 300,
    peers: { 'PixiJS + GSAP': {}, 'PixiJS + GSAP, render group': { grouped: true } },
    speedUp: 10,
    frames: { warmUp: 20, timed: 60 },
  },
  'game-blink': {
    description: 'one of 20,000 sprites is shown or hidden',
    scene: 'blink',
    count: 20_000,
    peers: { PixiJS: {}, 'PixiJS, 20 render groups': { grouped: true } },
    speedUp: 10,
    frames: { warmUp: 20, timed: 60 },
  },
  'game-tile-map': {
    description: 'the parent of 400 × 250 tiles moves by 12 and 6 pixels',
    scene: 'tileMap',
    peers: { 'PixiJS, render group': {} },
    speedUp: 1,
    goals: [{ claim: 'worst frame in ms', value: (of) => of('Troupe').worst, atMost: 4 }],
    frames: { warmUp: 10, timed: 150 },
  },
  'game-counters': {
    description: '300 labels get a new six-digit number',
    scene: 'counters',
    count: 300,
    speedUp: 6,
    frames: { warmUp: 30, timed: 100 },
    pictureTolerance: FILTERED,
  },
  'game-open-screen': {
    description: '200 cards in a flow, each a box, an icon and a new label, are destroyed and built',
    scene: 'openScreen',
    textures: 3,
    count: 200,
    speedUp: 4,
    frames: { warmUp: 30, timed: 100 },
    pictureTolerance: FILTERED,
  },
};

/** Further work of the same kinds, which shows whether the general paths are fast, and not only those above. */
const variations: Record<string, Workload> = {
  'edit-properties': {
    description: 'rotation, scale and opacity of 10,000 sprites are assigned',
    scene: 'properties',
    count: 10_000,
    speedUp: 2,
    frames: { warmUp: 20, timed: 80 },
    pictureTolerance: FILTERED,
  },
  'edit-color': {
    description: '10,000 boxes get another colour',
    scene: 'color',
    count: 10_000,
    speedUp: 2,
    frames: { warmUp: 20, timed: 80 },
  },
  'edit-set': {
    description: 'x, y and opacity of 10,000 sprites are changed with set()',
    scene: 'set',
    count: 10_000,
    speedUp: 2,
    frames: { warmUp: 20, timed: 80 },
  },
  'edit-reparent': {
    description: '500 of 10,000 sprites are added to one of ten parents',
    scene: 'reparent',
    count: 10_000,
    perFrame: 500,
    speedUp: 6,
    frames: { warmUp: 20, timed: 80 },
  },
  flipbooks: {
    description: '10,000 flipbooks play at 8 to 31 frames a second',
    scene: 'flipbooks',
    count: 10_000,
    speedUp: 10,
    frames: { warmUp: 100, timed: 150 },
  },
  'text-short-lived': {
    description: '50 labels with new numbers are made, drift and fade, and 50 are destroyed',
    scene: 'shortLived',
    perFrame: 50,
    peers: { 'PixiJS + GSAP': {} },
    speedUp: 5,
    frames: { warmUp: 60, timed: 200 },
    pictureTolerance: FILTERED,
  },
  'text-sentences': {
    description: '90 labels get a new sentence',
    scene: 'sentences',
    count: 90,
    speedUp: 3,
    frames: { warmUp: 30, timed: 100 },
    pictureTolerance: FILTERED,
  },
  'text-rows': {
    description: 'a table of 10,000 rows of three labels is built',
    scene: 'rows',
    count: 10_000,
    headline: 'setUp',
    goals: [{ claim: 'set-up in ms', value: (of) => of('Troupe').setUp, atMost: 500 }],
    frames: { warmUp: 10, timed: 40 },
    pictureTolerance: FILTERED,
  },
  canvases: {
    description: '100 canvases of 48 × 48 pixels are drawn again',
    scene: 'canvases',
    textures: 100,
    count: 100,
    peers: { PixiJS: {}, 'PixiJS, software canvases': { software: true } },
    speedUp: 1,
    frames: { warmUp: 10, timed: 40 },
    pictureTolerance: FILTERED,
  },
  'small-scene': {
    description: 'x and y of 20 sprites are assigned, which leaves the fixed cost of a frame',
    scene: 'assign',
    count: 20,
    speedUp: 1,
    goals: [{ claim: 'render phase in ms', value: (of) => of('Troupe').phases.render, atMost: 0.1 }],
    frames: { warmUp: 300, timed: 400 },
  },
};

export const summary: Summary = { name: 'game scenes', scenarios: Object.keys(game), atLeast: 4 };

export default Object.entries({ ...game, ...variations }).map(toScenario);

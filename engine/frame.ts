import { type Phase, phases } from '../components/phases.ts';
import type { World } from '../components/world/world.ts';
import { batchContents } from '../systems/batch/content-quads.ts';
import { updateLayout } from '../systems/layout/update.ts';
import { render } from '../systems/render/renderer.ts';
import { advanceMotion, expireMotion, settleMotion } from '../systems/transform/motion.ts';
import { updateScene } from '../systems/transform/scene.ts';
import { announceChanges } from './core/watching.ts';

/** Work that runs once a frame. `elapsed` is the milliseconds since the last frame. */
export type System = (world: World, elapsed: number, phase: Phase) => void;

/**
 * Every system of a frame, in the order in which they run. A function runs on every stage. A string is the name of a
 * function that runs once its feature has passed it to `enableSystems`, so a scene that does not use the feature
 * neither runs it nor bundles it. Search for the name to find the function.
 */
const order = {
  input: [
    expireMotion,
    'followHostCanvas',
    'countTickedTime',
    'noticeAddedFonts',
    'deliverPointerMoves',
    'enterFocusScope',
    'runUserSystems',
  ],
  animate: ['advanceTransitions', 'advanceFlipbooks', 'stepGestures', 'runUserSystems'],
  layout: [
    updateLayout,
    'startLayoutTransitions',
    'clampScrollOffsets',
    'keepDragsUnderPointers',
    'stepSprings',
    'runUserSystems',
  ],
  transform: [updateScene, 'suggestCanvasSize', 'followVisibleText', 'runUserSystems'],
  deform: ['deformGrids', 'runUserSystems'],
  batch: [
    'refreshHostTextures',
    batchContents,
    'checkZoomingShapes',
    'checkShownScales',
    'checkWatchedShapes',
    'redrawCanvases',
    'runUserSystems',
  ],
  render: [settleMotion, 'placeMasks', render, advanceMotion, 'collectGlyphs', 'tidyAtlas', 'runUserSystems'],
  announce: [
    announceChanges,
    'reroutePointers',
    'updateHover',
    'updateAccessibilityMirror',
    'predictTabUse',
    'refreshInspectors',
    'runUserSystems',
  ],
} as const satisfies Record<Phase, readonly (System | string)[]>;

/** The optional systems, by their names in the order above. */
type OptionalSystems = Partial<Record<Extract<(typeof order)[Phase][number], string>, System>>;

/** The optional systems that a world runs. */
export const enabledSystems = (): OptionalSystems => ({});

/** A system that a world runs, and the phase in which it does. */
interface Step {
  readonly system: System;
  readonly phase: Phase;
  readonly optional: boolean;
  /** The step after it, if any. Enabling a system links a new step in, so that it can still run in the frame under way. */
  next: Step | undefined;
}

/** The steps of a world's frame, so that a frame need not look at the systems that are off. */
interface Schedule {
  first: Step | undefined;
  /** The steps by their places in `order`, with holes for the systems that are off. */
  readonly steps: (Step | undefined)[];
}

/** Adds a step for each system that is on and has none yet, and links all steps in order. */
function fillSchedule(schedule: Schedule, enabled: OptionalSystems): Schedule {
  const places = phases.flatMap((phase) => order[phase].map((entry) => ({ phase, entry })));
  let next: Step | undefined;
  for (let place = places.length - 1; place >= 0; place--) {
    const { phase, entry } = places[place];
    const optional = typeof entry === 'string';
    const system = optional ? enabled[entry] : (entry as System);
    if (!system) continue;
    const step = schedule.steps[place] ?? { system, phase, optional, next };
    step.next = next;
    schedule.steps[place] = step;
    next = step;
  }
  schedule.first = next;
  return schedule;
}

const scheduleOf = (): Schedule => fillSchedule({ first: undefined, steps: [] }, {});

/** Makes optional systems run in each of a world's frames from now on, as in `enableSystems(world, { tidyAtlas })`. */
export function enableSystems(world: World, systems: OptionalSystems): void {
  const enabled = world.resource(enabledSystems);
  if (Object.keys(systems).every((name) => name in enabled)) return;
  fillSchedule(world.resource(scheduleOf), Object.assign(enabled, systems));
}

/** Runs one frame, `elapsed` milliseconds after the last, and notes in `times` how long each phase took. */
export function runFrame(world: World, elapsed: number, times: Record<Phase, number>): void {
  let start = performance.now();
  // A listener may destroy the stage.
  for (let step = world.resource(scheduleOf).first; step && !world.closed; step = step.next) {
    const { system, phase } = step;
    if (step.optional) runReporting(system, world, elapsed, phase);
    else system(world, elapsed, phase);
    if (step.next?.phase === phase) continue;
    const end = performance.now();
    times[phase] = end - start;
    start = end;
  }
}

/** An optional system may call users' code, whose exceptions must not stop the frame. */
function runReporting(system: System, world: World, elapsed: number, phase: Phase): void {
  try {
    system(world, elapsed, phase);
  } catch (error) {
    world.report(error);
  }
}

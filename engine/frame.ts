import { type Phase, phases } from '../components/phases.ts';
import type { World } from '../components/world/world.ts';
import { batchContents } from '../systems/batch/content-quads.ts';
import { updateLayout } from '../systems/layout/update.ts';
import { render } from '../systems/render/renderer.ts';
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
  input: ['countTickedTime', 'noticeAddedFonts', 'deliverPointerMoves', 'enterFocusScope', 'runUserSystems'],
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
  batch: [batchContents, 'checkShownScales', 'redrawCanvases', 'runUserSystems'],
  render: ['placeMasks', render, 'collectGlyphs', 'tidyAtlas', 'runUserSystems'],
  announce: [
    announceChanges,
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

/** Makes optional systems run in each of a world's frames from now on, as in `enableSystems(world, { tidyAtlas })`. */
export function enableSystems(world: World, systems: OptionalSystems): void {
  Object.assign(world.resource(enabledSystems), systems);
}

/** Runs one frame, `elapsed` milliseconds after the last, and notes in `times` how long each phase took. */
export function runFrame(world: World, elapsed: number, times: Record<Phase, number>): void {
  const enabled = world.resource(enabledSystems);
  let start = performance.now();
  for (const phase of phases) {
    for (const entry of order[phase]) {
      // A listener may have destroyed the stage.
      if (world.closed) return;
      if (typeof entry === 'function') (entry as System)(world, elapsed, phase);
      else if (enabled[entry]) runReporting(enabled[entry], world, elapsed, phase);
    }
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

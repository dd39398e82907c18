// Tells the actors in motion from those at rest, frame by frame. components/motion.ts explains how.
import { Change } from '../../components/motion.ts';
import type { World } from '../../components/world/world.ts';
import { display } from '../render/renderer.ts';
import { updateScene } from './scene.ts';

const motionState = () => ({
  /** Whether the frame under way is only a picture between two frames. */
  betweenFrames: false,
  /** Whether something may come to rest in the next frame. */
  inMotion: false,
  /** What the last search for seams has seen. */
  sceneVersion: -1,
  pixelRatio: 0,
});

/** The stamp for something that has just moved. */
export const movedStamp = (world: World): number => world.Motion.now[0] + Change.moved;

/** Runs a frame that only brings the picture up to date. What was in motion stays so, although it has not moved on. */
export function drawBetweenFrames(world: World, runFrame: () => void): void {
  const state = world.resource(motionState);
  state.betweenFrames = true;
  try {
    runFrame();
  } finally {
    state.betweenFrames = false;
  }
}

/** Ends the motion of all that has not changed since the last picture. What changes in this frame is in motion again. */
export function expireMotion(world: World): void {
  if (!world.resource(motionState).betweenFrames) world.kernels.expireStamps();
}

/** Finds the seams between tiles, and has what has come to rest drawn again. It asks for a frame while anything moves. */
export function settleMotion(world: World): void {
  const { kernels, pixelRatio } = world;
  const state = world.resource(motionState);
  const changed = state.sceneVersion !== world.sceneVersion || state.pixelRatio !== pixelRatio;
  if ((!changed && !state.inMotion) || !world.resource(display).canvas) return;
  if (changed && kernels.findSeams(pixelRatio)) updateScene(world);
  state.sceneVersion = world.sceneVersion;
  state.pixelRatio = pixelRatio;
  state.inMotion = kernels.settleScene(pixelRatio) !== 0;
  if (state.inMotion) world.wake();
}

/** Makes the changes from now on count for the next picture. */
export function advanceMotion(world: World): void {
  world.kernels.advanceStamps();
}

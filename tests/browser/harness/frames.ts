/** Runs in a page. It spares the software rasteriser the frames that no test looks at. */
import { Actor, createStage, type Stage } from 'troupe-engine';

const DRAWS = ['clear', 'drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced'];

/** Runs `work` without its draw calls. Points are still drawn, since those update the GPU's table of transforms. */
export function withoutDraws(gl: WebGL2RenderingContext, work: () => void): void {
  for (const name of DRAWS) {
    const draw = gl[name];
    gl[name] = (mode, ...values) => mode === gl.POINTS && draw.call(gl, mode, ...values);
  }
  try {
    work();
  } finally {
    for (const name of DRAWS) delete gl[name];
  }
}

/** The stages that have run a frame since `pauseDrawing`. A demo keeps its stage to itself, and this finds it. */
export const stages = new Set<Stage>();

let isPaused = false;
let isTimeStopped = false;

// The package exports the class of a stage as a type only.
const sample = await createStage({ width: 1, height: 1 });
const prototype = Object.getPrototypeOf(sample);
const { tick } = prototype;
sample.destroy();
prototype.tick = function (elapsed) {
  const ms = isTimeStopped ? 0 : elapsed;
  if (!isPaused || !this.canvas) return tick.call(this, ms);
  if (!stages.has(this)) this.on('destroy', () => void stages.delete(this));
  stages.add(this);
  withoutDraws(this.canvas.getContext('webgl2'), () => tick.call(this, ms));
};

/** From now on, frames do all their work, but draw nothing. */
export function pauseDrawing(): void {
  isPaused = true;
}

/** While time is stopped, frames still run, but none of it passes for animations and long presses. */
export function setTimeStopped(stopped: boolean): void {
  isTimeStopped = stopped;
}

/** Outdates the offscreen images of a subtree, and of what it clones. */
function redrawImages(root: Actor): void {
  const actors = new Set([root]);
  for (const actor of actors) {
    actor.queueRedraw();
    for (const other of [...actor.children, actor.source, actor.mask]) if (other instanceof Actor) actors.add(other);
  }
}

/** Draws each stage whole, and lets frames draw again. */
export async function resumeDrawing(): Promise<void> {
  isPaused = false;
  for (const stage of stages) {
    redrawImages(stage);
    // A change of the stage's colour damages the whole canvas.
    const { backgroundColor } = stage;
    stage.set({ backgroundColor: '#12345678' }).set({ backgroundColor });
  }
  await new Promise(requestAnimationFrame);
}

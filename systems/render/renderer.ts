import { type Box, intersect } from '../../base/box.ts';
import { Flag } from '../../components/dirty.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import type { World } from '../../components/world/world.ts';
import { uploadAtlas } from './atlas/textures.ts';
import { everything, FAR, isEmpty } from './boxes.ts';
import { claimContext } from './context-state.ts';
import type { Counters, Gpu } from './gpu.ts';
import { prepareTables } from './gpu-tables.ts';
import { HostTarget } from './host-target.ts';
import { bindTarget, clearTarget, type Pass } from './pass.ts';
import { compositing, drawRenderGroup, resolveFrameClips } from './render-group.ts';
import { drawQuad } from './single-quad.ts';
import { fitCanvas, fitHost, pixelsOf, type View, viewHolds } from './view.ts';

/** A canvas of either kind. */
export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** What a stage draws on, and the counts of what it drew. */
export interface Display extends Counters {
  frames: number;
  canvas?: Canvas;
  /** Undefined while headless, or while the context is lost. */
  gpu?: Gpu;
  /** The canvas's exact size in device pixels, where the page knows it. */
  deviceSize?: readonly [number, number];
  /** Draws over the picture, given the damage in stage pixels. While it is set, every frame draws everything. */
  overlay?: (pass: Pass, damage: Box) => void;
  /** Whether the context is another renderer's, and whether the stage's size there is not the canvas's. */
  isGuest?: boolean;
  hasOwnSize?: boolean;
  /** Copies the host's textures that contents show, before the frame's first draw. */
  copyTextures?: (gpu: Gpu) => void;
  /** While this is set, a frame calls it and does not draw on the canvas. */
  divert?: (() => void) | undefined;
  view?: View | undefined;
  /** The whole picture must be drawn again. */
  stale: boolean;
}

/** A world's display. */
export const display = (_world: World): Display => ({
  frames: 0,
  drawCalls: 0,
  uploadedBytes: 0,
  stale: true,
});

/** Has the next frame draw the whole picture. */
export function redrawAll(world: World): void {
  world.resource(display).stale = true;
  world.wake();
}

/** Uploads all that a frame's draws will need. Returns the first row of `Clips` for the stage's render group. */
export function uploadFrame(pass: Pass): number {
  const { world, gpu } = pass;
  const firstClip = resolveFrameClips(pass);
  uploadAtlas(gpu, world);
  world.resource(display).copyTextures?.(gpu);
  prepareTables(gpu, world);
  return firstClip;
}

/** The colour that lies behind the stage's quads. It is none if effects must see the stage's colour as a quad. */
function stageColor({ Tree, Status, Style, stage }: World): number {
  return Tree.visible[stage] && !(Status.flags[stage] & Flag.renderGroup) ? Style.backgroundColor[stage] : 0;
}

/** Blends the stage's colour over a target that must not be cleared. */
export function fillStage(pass: Pass): void {
  const { world } = pass;
  const color = stageColor(world);
  // The box reaches a little further, since a host's buffer may be a pixel larger than the stage.
  if (color >>> 24) drawQuad(pass, [0, 0, world.Camera.width[0] + 2, world.Camera.height[0] + 2], { color });
}

function draw(world: World, state: Display, gpu: Gpu, view: View, changed: Box): void {
  const given = state.stale ? everything() : changed;
  const damage = world.existing(compositing)?.compositor?.damage(given) ?? given;
  const scissor = pixelsOf(state.overlay ? everything() : damage, view);
  state.stale = false;
  if (isEmpty(scissor)) return;
  const target = { framebuffer: null, width: view.width, height: view.height, scissor };
  const pass: Pass = {
    world,
    gpu,
    target,
    matrix: view.matrix,
    opacity: 1,
    motion: 0,
    blendMode: 0,
    clip: 0,
    cloned: false,
  };
  const firstClip = uploadFrame(pass);
  bindTarget(gpu, target);
  clearTarget(gpu, stageColor(world));
  drawRenderGroup(pass, STAGE_GROUP, firstClip);
  state.overlay?.(pass, intersect(damage, [0, 0, view.stageWidth, view.stageHeight]));
}

/** Draws the whole stage over the framebuffer that the context's owner has bound. */
function drawAsGuest(world: World, state: Display, gpu: Gpu, changed: Box): void {
  if (gpu.gl.isContextLost()) return;
  const host = new HostTarget(gpu);
  if (state.stale) state.view = undefined;
  const view = fitHost(world, state, gpu, !host.framebuffer);
  const given = view === state.view ? changed : everything();
  const { compositor } = world.resource(compositing);
  const damage = compositor?.damage(given) ?? given;
  const { width, height, matrix } = view;
  const target = { framebuffer: null, width, height, scissor: [0, 0, width, height] };
  const pass: Pass = { world, gpu, target, matrix, opacity: 1, motion: 0, blendMode: 0, clip: 0, cloned: false };
  state.view = view;
  state.stale = false;
  try {
    claimContext(gpu);
    const firstClip = uploadFrame(pass);
    host.drawOver(width, height, !!compositor?.readsBackdrop, () => {
      bindTarget(gpu, target);
      fillStage(pass);
      drawRenderGroup(pass, STAGE_GROUP, firstClip);
      state.overlay?.(pass, intersect(damage, [0, 0, view.stageWidth, view.stageHeight]));
    });
  } finally {
    gpu.flush();
    host.giveBack();
  }
}

/** Draws what has changed since the last frame. A headless stage only counts the frame. */
export function render(world: World): void {
  const state = world.resource(display);
  const { canvas, gpu, isGuest } = state;
  state.drawCalls = state.uploadedBytes = 0;
  if (state.divert) {
    state.divert();
    return;
  }
  if (canvas && gpu && !isGuest && (state.stale || !state.view || !viewHolds(state.view, world, state, canvas))) {
    state.view = fitCanvas(world, state, canvas, gpu);
  }
  const { any, box } = world.Damage;
  if (!any[0] && !state.stale && !isGuest) return;
  const damage = [box[0], box[1], box[2], box[3]];
  box[0] = box[1] = FAR;
  box[2] = box[3] = -FAR;
  any[0] = 0;
  state.frames++;
  if (!gpu) state.stale = false;
  world.drawing = true;
  try {
    if (gpu && isGuest) drawAsGuest(world, state, gpu, damage);
    else if (gpu && state.view) draw(world, state, gpu, state.view, damage);
  } catch (error) {
    // Calls fail from the moment that a context is lost, before its event comes.
    if (!gpu?.gl.isContextLost()) world.report(error);
  }
  gpu?.flush();
  world.drawing = false;
}

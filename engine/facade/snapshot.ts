import { type Box, boxOf, intersect } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { Dirty } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { type Capture, capture } from '../../systems/render/capture.ts';
import { drawingGpu } from '../../systems/render/read-pixels.ts';
import { display, redrawAll } from '../../systems/render/renderer.ts';
import { drawBetweenFrames } from '../../systems/transform/motion.ts';
import type { Actor, Stage } from '../core/handles.ts';
import { requireActor } from '../core/tree.ts';
import { editLayer, layerOf } from '../features/painting/index.ts';
import { type Color, colorType } from '../values/color.ts';
import type { Rect } from '../values/geometry/index.ts';
import { parseOptions } from '../values/options.ts';
import { enumType, numberType, rectType } from '../values/value-type.ts';

/** What `stage.snapshot` takes. */
export interface SnapshotOptions {
  /**
   * The file's format. A browser that cannot write WebP gives a PNG.
   * @default 'image/png'
   */
  type?: 'image/png' | 'image/jpeg' | 'image/webp';
  /**
   * For JPEG and WebP, from 0 to 1.
   * @default the browser's
   */
  quality?: number;
  /**
   * The image's pixels in one of the actor's. Text, canvases and SVGs are drawn for it.
   * @default the stage's
   */
  pixelRatio?: number;
  /**
   * The part to show, in the actor's own coordinates. It may reach beyond an actor, to take in a shadow, but not the stage.
   * @default the actor's allocation
   */
  area?: Rect;
  /**
   * The colour behind the picture.
   * @default transparent, or white for a JPEG
   */
  backgroundColor?: Color;
}

const WHITE = 0xffffffff;

/** Changes the pixel ratio that a world's contents are drawn for, without telling the stage's listeners. */
function drawFor(world: World, pixelRatio: number): void {
  if (world.pixelRatio === pixelRatio) return;
  world.pixelRatio = pixelRatio;
  world.hooks.rescaled.run();
  world.invalidate(world.stage, Dirty.list);
}

/** Runs a frame that draws into memory in place of the canvas. `describe` is called once the scene is up to date. */
export function captureFrame(stage: Stage, describe: () => Capture) {
  const { $world: world } = stage;
  const state = world.resource(display);
  let outcome = (): { width: number; height: number; data: Uint8ClampedArray<ArrayBuffer> } => {
    throw new TroupeError('destroyed', `${stage} was destroyed before its picture was drawn.`);
  };
  drawingGpu(world);
  state.divert = () => {
    try {
      const wanted = describe();
      const [left, top, right, bottom] = wanted.pixels;
      const picture = { width: right - left, height: bottom - top, data: capture(world, wanted) };
      outcome = () => picture;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  };
  try {
    drawBetweenFrames(world, () => stage.tick());
  } finally {
    state.divert = undefined;
    redrawAll(world);
  }
  return outcome();
}

/** A box in whole device pixels. An empty one has no width or height. */
export function devicePixels(box: Box, pixelRatio: number): Box {
  const [left, top, right, bottom] = box.map((edge) => Math.round(edge * pixelRatio));
  return [left, top, Math.max(left, right), Math.max(top, bottom)];
}

/** Draws a stage or one of its actors, and encodes the picture. */
export async function snapshot(stage: Stage, actor: Actor, options: SnapshotOptions): Promise<Blob> {
  const { $world: world } = stage;
  const types = {
    type: enumType(['image/png', 'image/jpeg', 'image/webp']),
    quality: numberType({ min: 0, max: 1 }),
    pixelRatio: numberType({ min: 0.01, max: 16 }),
    area: rectType,
    backgroundColor: colorType,
  };
  const { type = 'image/png', quality, area, ...look } = parseOptions(types, options, `${stage}: snapshot`);
  // Within a frame, it waits for that to end.
  if (stage.$ticking) await undefined;
  stage.$liveEntity();
  requireActor(stage, actor);
  const ownRatio = world.pixelRatio;
  const { pixelRatio = ownRatio, backgroundColor: background = type === 'image/jpeg' ? WHITE : 0 } = look;
  const layer = actor === stage ? undefined : layerOf(actor);
  const setCaptured = (on: boolean) => layer && !actor.destroyed && editLayer(actor, () => (layer.isCaptured = on));
  let picture: ReturnType<typeof captureFrame>;
  setCaptured(true);
  drawFor(world, pixelRatio);
  try {
    picture = captureFrame(stage, () => {
      const entity = actor.$liveEntity();
      const whole = [0, 0, world.Allocation.width[entity], world.Allocation.height[entity]];
      const box = !area ? whole : layer ? boxOf(area) : intersect(boxOf(area), whole);
      return { layer, background, pixels: devicePixels(box, pixelRatio) };
    });
  } finally {
    setCaptured(false);
    // A listener may have set another ratio meanwhile.
    if (!world.closed && world.pixelRatio === pixelRatio) drawFor(world, ownRatio);
  }
  const { width, height, data } = picture;
  if (!data.length) {
    throw new TroupeError(
      'invalid-value',
      `${actor}: a snapshot of ${width} × ${height} pixels is empty. Give it an area.`,
    );
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(data, width), 0, 0);
  return canvas.convertToBlob({ type, quality });
}

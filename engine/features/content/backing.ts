import { type Box, intersect, unite } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { batchContents } from '../../../systems/batch/content-quads.ts';
import type { Region, RegionSource } from '../../../systems/render/atlas/region.ts';
import { canvasBeside } from '../../../systems/render/atlas/staging.ts';
import { display } from '../../../systems/render/renderer.ts';
import { enableSystems } from '../../frame.ts';
import type { CanvasContent } from './canvas-content.ts';
import type { Size } from './fit.ts';

/** A canvas content's pixels at one size and pixel ratio, on one stage. */
export interface Backing extends RegionSource {
  content: CanvasContent;
  /** In CSS pixels. */
  size: Size;
  /** The part that is to be drawn again, in device pixels. */
  stale: Box | undefined;
  /** Whether it is in the queue of backings to draw. */
  queued: boolean;
  canvas: OffscreenCanvas | undefined;
  context: OffscreenCanvasRenderingContext2D | undefined;
}

/** The longest side and the most pixels of a canvas that every browser makes. A larger one is drawn coarser. */
const LONGEST = 8192;
const MOST_PIXELS = 4096 * 4096;

/**
 * A canvas of at most this many pixels is kept in main memory. Drawing and uploading it costs the main thread about
 * as much as handing it to the GPU would, and the GPU is spared a change of target for each one.
 */
const SMALL = 256 * 256;

/** A backing that has yet to be drawn. */
export function createBacking(content: CanvasContent, size: Size, pixelRatio: number): Backing {
  const ratio = Math.min(pixelRatio, LONGEST / Math.max(...size), (MOST_PIXELS / size[0] / size[1]) ** 0.5);
  const [width, height] = size.map((side) => Math.max(1, Math.round(side * ratio)));
  return {
    content,
    size,
    width,
    height,
    stale: [0, 0, width, height],
    queued: false,
    canvas: undefined,
    context: undefined,
    isOwnCanvas: true,
    image() {
      return this.canvas;
    },
  };
}

/** Marks a box in CSS pixels, or everything, to be drawn again once it is on the screen. */
export function invalidateBacking(region: Region<Backing>, box?: Box): void {
  const { source } = region;
  const whole = [0, 0, source.width, source.height];
  if (box) {
    const edges = box.map((edge, side) =>
      (side < 2 ? Math.floor : Math.ceil)((edge * whole[2 + (side % 2)]) / source.size[side % 2]),
    );
    const stale = intersect(edges, whole);
    if (stale[2] <= stale[0] || stale[3] <= stale[1]) return;
    source.stale = unite(stale, source.stale);
  } else source.stale = whole;
  queueRedraw(region);
  region.world.wake();
}

/** Has a stale backing drawn in the next batch phase. */
export function queueRedraw(region: Region<Backing>): void {
  if (region.source.queued) return;
  region.source.queued = true;
  region.world.resource(redrawQueue).push(region);
}

function createContext(region: Region<Backing>): OffscreenCanvasRenderingContext2D {
  const { width, height } = region.source;
  const canvas = canvasBeside(region.world.resource(display).canvas, width, height);
  region.source.canvas = canvas;
  canvas.oncontextrestored = () => invalidateBacking(region);
  return canvas.getContext('2d', { willReadFrequently: width * height <= SMALL }) as OffscreenCanvasRenderingContext2D;
}

/** Clears a context and all of its state. Safari before 17.2 has no `reset`, but setting the size does the same. */
function reset(context: OffscreenCanvasRenderingContext2D, width: number): void {
  if (context.reset) context.reset();
  else context.canvas.width = width;
}

/** Clears what is stale, and has the content draw it. */
function redraw(region: Region<Backing>): void {
  const { source } = region;
  const { stale, size, content } = source;
  source.queued = false;
  if (!stale || !globalThis.OffscreenCanvas) return;
  if (!region.shown) {
    // Its actors are asked for their quads when they come into view, and queue it again then.
    region.invalidate(Dirty.content);
    return;
  }
  source.context ??= createContext(region);
  source.stale = undefined;
  const { context } = source;
  const left = stale[0];
  const top = stale[1];
  const width = stale[2] - left;
  const height = stale[3] - top;
  const whole = width === source.width && height === source.height;
  // Unlike `restore`, this also undoes a `save` that the last drawing left open.
  if (whole) reset(context, width);
  context.save();
  if (!whole) {
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.beginPath();
    context.clearRect(left, top, width, height);
  }
  const scaleX = source.width / size[0];
  const scaleY = source.height / size[1];
  if (scaleX !== 1 || scaleY !== 1) context.scale(scaleX, scaleY);
  const area = { x: left / scaleX, y: top / scaleY, width: width / scaleX, height: height / scaleY };
  const drawing = { context, width: size[0], height: size[1], area };
  try {
    content.draw?.(drawing);
  } catch (error) {
    region.world.report(error);
  }
  content.emit('draw', drawing);
  context.restore();
  region.refresh(stale);
  region.invalidate(Dirty.style);
}

/** The backings that are out of date. */
function redrawQueue(world: World): Region<Backing>[] {
  enableSystems(world, { redrawCanvases });
  return [];
}

/** Has users' code draw the queued backings. That happens after the batch, so that it runs outside any kernel. */
function redrawCanvases(world: World): void {
  const queue = world.resource(redrawQueue);
  if (!queue.length) return;
  // A drawing may queue its own backing for the next frame.
  for (const region of queue.splice(0)) redraw(region);
  // The drawings may have changed the scene, and freed regions that its content quads still point at.
  if (!world.closed) batchContents(world);
}

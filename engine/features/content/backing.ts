import { type Box, intersect, unite } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { batchContents } from '../../../systems/batch/content-quads.ts';
import type { Region, RegionSource } from '../../../systems/render/atlas/region.ts';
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
  canvas?: OffscreenCanvas;
}

/** The longest side and the most pixels of a canvas that every browser makes. A larger one is drawn coarser. */
const LONGEST = 8192;
const MOST_PIXELS = 4096 * 4096;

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
    image() {
      return this.canvas;
    },
  };
}

/** Marks a box in CSS pixels, or everything, to be drawn again once it is on the screen. */
export function invalidateBacking(region: Region<Backing>, box: Box = [0, 0, Infinity, Infinity]): void {
  const { source } = region;
  const pixels = [source.width, source.height];
  const edges = box.map((edge, side) =>
    (side < 2 ? Math.floor : Math.ceil)((edge * pixels[side % 2]) / source.size[side % 2]),
  );
  const stale = intersect(edges, [0, 0, ...pixels]);
  if (stale[2] <= stale[0] || stale[3] <= stale[1]) return;
  source.stale = unite(stale, source.stale);
  region.invalidate(Dirty.content);
}

/** Clears what is stale, and has the content draw it. */
function redraw(region: Region<Backing>): void {
  const { source } = region;
  const { stale, size, content } = source;
  if (!stale || !region.users.size || !globalThis.OffscreenCanvas) return;
  source.canvas ??= new OffscreenCanvas(source.width, source.height);
  source.canvas.oncontextrestored = () => invalidateBacking(region);
  source.stale = undefined;
  const context = source.canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const [left, top, right, bottom] = stale;
  const [across, down] = [source.width / size[0], source.height / size[1]];
  const [width, height] = [right - left, bottom - top];
  // Unlike `restore`, this also undoes a `save` that the last drawing left open.
  if (width === source.width && height === source.height) context.reset();
  context.save();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  context.beginPath();
  context.clearRect(left, top, width, height);
  context.scale(across, down);
  const area = { x: left / across, y: top / down, width: width / across, height: height / down };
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

/** The backings that are on the screen and out of date. */
export function redrawQueue(world: World): Set<Region<Backing>> {
  enableSystems(world, { redrawCanvases });
  return new Set();
}

/** Has users' code draw the queued backings. That happens after the batch, so that it runs outside any kernel. */
function redrawCanvases(world: World): void {
  const queue = world.resource(redrawQueue);
  if (!queue.size) return;
  const due = [...queue];
  queue.clear();
  for (const region of due) redraw(region);
  // The drawings may have changed the scene, and freed regions that its content quads still point at.
  if (!world.closed) batchContents(world);
}

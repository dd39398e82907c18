// An SVG has no pixels of its own, and only the browser knows those of a responsive `img`. Such a picture is drawn for
// each size at which an actor shows it. Actors of one size share the pixels.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { countClocks } from '../../../systems/animation/clocks.ts';
import { followShownScale } from '../../../systems/batch/shown-scale.ts';
import { type Drawable, RegionUser } from '../../../systems/render/atlas/region.ts';
import { softContext } from '../../../systems/render/atlas/staging.ts';
import { tickedTime } from '../../core/ticked-time.ts';
import { SETTLING_TIME, type Size } from './fit.ts';
import type { Picture } from './picture.ts';

/** The longest side that is drawn, in device pixels. A larger picture is drawn coarser. */
const LONGEST = 4096;

/** One actor's use of a scalable picture. */
interface ScalableUse {
  regionUser: RegionUser;
  /** The size that would fit it exactly, and the time at which that last changed. */
  wanted?: string;
  changedAt: number;
  /** Whether that size has changed several times in a row while transitions run, and is yet to settle. */
  resizing: boolean;
}

/** A stage's actors that show a scalable picture. */
function scalableUses(world: World): Map<number, ScalableUse> {
  world.hooks.destroying.add((entity) => endScalableUse(world, entity));
  return new Map();
}

/** Lets go of the pixels that were drawn for an actor, if there are any. */
export function endScalableUse(world: World, entity: number): void {
  const uses = world.existing(scalableUses);
  uses?.get(entity)?.regionUser.renew();
  uses?.delete(entity);
}

/** A size in whole device pixels, within the limit. */
export function wholePixels(size: Size): Size {
  const coarser = Math.min(1, LONGEST / Math.max(...size));
  return size.map((side) => Math.max(1, Math.round(side * coarser)));
}

/**
 * The device pixels in which to draw a picture that an actor shows at a size, and the holder of its region. While the size
 * keeps changing, they are the picture's `own` size times a power of two, so that few frames have to draw it.
 */
export function choosePixels(world: World, entity: number, shown: Size, own: Size): [Size, RegionUser] {
  const uses = world.resource(scalableUses);
  const use = uses.get(entity) ?? {
    regionUser: new RegionUser(world, [entity]),
    changedAt: -Infinity,
    resizing: false,
  };
  uses.set(entity, use);
  const scale = followShownScale(world, entity);
  const exact = wholePixels(shown.map((side) => side * scale));
  const time = tickedTime(world);
  const changedLately = time - use.changedAt < SETTLING_TIME;
  if (use.wanted && use.wanted !== `${exact}`) [use.resizing, use.changedAt] = [true, time];
  use.resizing &&= changedLately && countClocks(world) > 0;
  use.wanted = `${exact}`;
  if (!use.resizing) return [exact, use.regionUser];
  world.invalidate(entity, Dirty.content);
  return [wholePixels(own.map((side, axis) => side * 2 ** Math.ceil(Math.log2(exact[axis] / side)))), use.regionUser];
}

/** Draws a part of a picture, given as x, y, width and height, at a size in pixels. */
export function rasterize(picture: Picture, part: Size, [width, height]: Size, smooth: boolean): OffscreenCanvas {
  const context = softContext(width, height);
  const scale = width / part[2];
  context.imageSmoothingEnabled = smooth;
  // Below half size, some browsers skip a bitmap's pixels. Halving it step by step averages them all.
  if (picture.isResponsive && scale < 1 && 2 * Math.max(width, height) <= LONGEST) {
    context.drawImage(rasterize(picture, part, [2 * width, 2 * height], true), 0, 0, width, height);
    return context.canvas;
  }
  context.imageSmoothingQuality = 'high';
  // Given another shape, an SVG may keep its own within it. A transform stretches it in every browser.
  context.scale(1, height / part[3] / scale);
  // Browsers disagree on what a source rectangle means for these images, so the canvas cuts the part out.
  const box = [-part[0], -part[1], picture.width, picture.height].map((length) => (length * width) / part[2]);
  // Firefox scales an SVG's size with 32-bit floats and rounds that up, so it may add a whole pixel to a length.
  const safe = (length: number, own: number) =>
    !picture.isResponsive && Math.fround(Math.fround(length / own) * own) > Math.ceil(length) ? length - 1e-3 : length;
  const [across, down] = [safe(box[2], picture.width), safe(box[3], picture.height)];
  context.drawImage(picture.image as Drawable, box[0], box[1], across, down);
  return context.canvas;
}

// Chooses how many texels a shape's coverage gets, and notices when it needs others.
import type { Box } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { countClocks } from '../../../systems/animation/clocks.ts';
import { batchContents } from '../../../systems/batch/content-quads.ts';
import { checkShownScales } from '../../../systems/batch/shown-scale.ts';
import { everything } from '../../../systems/render/boxes.ts';
import { tickedTime } from '../../core/ticked-time.ts';
import { enableSystems } from '../../frame.ts';
import { SETTLING_TIME } from '../content/index.ts';
import { measureShowing, type Showing, visiblePart } from './showing.ts';

/** The texels of a shape's coverage. */
export interface Texels {
  /** How many there are in one of the path's units, along x and y. */
  scale: readonly number[];
  /** Whether they are to line up with the actor's pixels. They need not while the shape's size keeps changing. */
  aligned: boolean;
  /** Whether each is one device pixel, so that the shape is sharp only if it snaps to those. */
  snaps: boolean;
  mipmaps: boolean;
  /** The part of the actor that needs them. */
  part: Box;
}

/**
 * A shape of at most so many device pixels gets two texels a pixel on each axis. One bilinear sample then averages about
 * a pixel's area at any angle and any offset, so the shape stays sharp as it moves and turns.
 */
const MAX_SUPERSAMPLED = 512 * 512;

/** A shape with a side of more device pixels than this gets texels only near the view. */
const MAX_WHOLE_SIDE = 4096;

/** Such a shape is drawn this share of the stage's size beyond each edge of the stage. */
const VIEW_MARGIN = 0.125;

/** A scale that differs by less than this share is the same, but for the rounding errors of a turn. */
const SCALE_TOLERANCE = 0.0005;

/** Whether two choices lead to the same pixels. */
export const areSameTexels = (a: Texels, b: Texels): boolean =>
  a.aligned === b.aligned &&
  a.snaps === b.snaps &&
  a.mipmaps === b.mipmaps &&
  a.scale.every((along, axis) => along === b.scale[axis]) &&
  a.part.every((edge, side) => edge === b.part[side]);

const isSameScale = (a: readonly number[], b: readonly number[]) =>
  a.every((scale, axis) => Math.abs(scale - b[axis]) <= SCALE_TOLERANCE * scale);

/**
 * The shapes that the kernel `checkShownScales` cannot follow, since they are cloned, out of their plane or drawn in part;
 * and what the last look at them has seen.
 */
function watchedShapes(world: World) {
  const byEntity = new Map<number, Resolution>();
  enableSystems(world, { checkShownScales, checkWatchedShapes });
  world.hooks.destroying.add((entity) => byEntity.delete(entity));
  return { byEntity, sceneVersion: -1, pixelRatio: 0 };
}

/** Has the watched shapes drawn again whose texels no longer suit them. */
function checkWatchedShapes(world: World): void {
  const watched = world.resource(watchedShapes);
  if (watched.sceneVersion === world.sceneVersion && watched.pixelRatio === world.pixelRatio) return;
  let found = false;
  for (const [entity, resolution] of watched.byEntity) {
    if (!world.kernels.isNearView(entity) || resolution.isUpToDate()) continue;
    world.invalidate(entity, Dirty.content);
    found = true;
  }
  if (found) batchContents(world);
  watched.sceneVersion = world.sceneVersion;
  watched.pixelRatio = world.pixelRatio;
}

/** The shapes whose scale is being animated. They are looked at in each frame, which is much cheaper than asking them. */
function zoomingShapes(world: World): Map<number, Resolution> {
  const byEntity = new Map<number, Resolution>();
  enableSystems(world, { checkZoomingShapes });
  world.hooks.destroying.add((entity) => byEntity.delete(entity));
  return byEntity;
}

/** Has those drawn again that have stopped zooming, or have outgrown their texels. */
function checkZoomingShapes(world: World): void {
  const zooming = world.resource(zoomingShapes);
  const [count, time] = [zooming.size, tickedTime(world)];
  for (const [entity, resolution] of zooming) {
    if (resolution.followZoom(time)) continue;
    zooming.delete(entity);
    world.invalidate(entity, Dirty.content);
  }
  if (zooming.size < count) batchContents(world);
  if (zooming.size) world.wake();
}

/** The texels for a size that keeps changing: the pixel ratio times the next power of two. */
const roundUp = (scale: number, pixelRatio: number) =>
  pixelRatio * 2 ** Math.ceil(Math.log2(scale / pixelRatio) - 1e-3);

/** A scale that changes by less than this factor from frame to frame is being animated, even if no transition runs. */
const GRADUAL_STEP = 1.25;

/** Tells whether something keeps changing. A shape then gets texels that are cheaper, until it has settled. */
class Changes {
  ongoing = false;
  /** In ticked time. */
  changedAt = -Infinity;

  /** Notes at a ticked time whether it has changed. Changes count as ongoing while transitions run, or if they are small. */
  note(time: number, isAnimating: boolean, hasChanged: boolean, isSmall = false): void {
    // A shape may be asked more than once in a frame.
    if (!hasChanged && time === this.changedAt) return;
    const isRecent = time - this.changedAt < SETTLING_TIME;
    const isGradual = hasChanged && isSmall && time > this.changedAt;
    this.ongoing = (this.ongoing || hasChanged) && isRecent && (isAnimating || isGradual);
    if (hasChanged) this.changedAt = time;
  }
}

/** What one shape was last drawn for. */
export class Resolution {
  private showing: Showing | undefined;
  /** The part that has texels, unless that is all of it. */
  private part: Box | undefined;
  private zoom = 0;
  private readonly geometry = new Changes();
  private readonly size = new Changes();

  constructor(
    private readonly world: World,
    private readonly entity: number,
  ) {}

  /** Whether the last choice still suits the way in which the shape is shown. */
  isUpToDate(): boolean {
    const { world, entity, showing, part } = this;
    const now = measureShowing(world, entity);
    if (!showing || !isSameScale(now.scale, showing.scale) || now.shrunk !== showing.shrunk) return false;
    const isWithin = (edge: number, side: number) => !part || (side < 2 ? edge >= part[side] : edge <= part[side]);
    return !part || visiblePart(world, entity, 0).every(isWithin);
  }

  /**
   * Chooses texels for a shape whose ink lies in `bounds`, of the path's units. `zoom` is the actor's pixels in one of
   * those, and `reshaped` says whether its geometry is new. The shape is asked again once it needs others.
   */
  choose(bounds: Box, zoom: number, reshaped: boolean): Texels {
    const { world, entity, showing: before } = this;
    const showing = measureShowing(world, entity);
    const isRescaled = !before || !isSameScale(showing.scale, before.scale);
    // Rounding lets shapes at different angles share their texels.
    if (isRescaled || this.size.ongoing) showing.scale = showing.scale.map((along) => Number(along.toPrecision(4)));
    else showing.scale = before.scale;
    const shown = showing.scale.map((along) => along * zoom);
    if (before) {
      const growth = showing.scale.map(
        (along, axis) => (isRescaled ? along / before.scale[axis] : 1) * (zoom / this.zoom),
      );
      this.followChanges(reshaped, growth);
    }
    this.showing = showing;
    this.zoom = zoom;

    const [width, height] = shown.map((along, axis) => along * (bounds[axis + 2] - bounds[axis]));
    const isHuge = Math.max(width, height) > MAX_WHOLE_SIDE;
    const snaps = isHuge || width * height > MAX_SUPERSAMPLED;
    this.part = isHuge ? visiblePart(world, entity, VIEW_MARGIN) : undefined;
    const { byEntity } = world.resource(watchedShapes);
    const isPlain = world.kernels.followAxisScales(entity, world.pixelRatio) && !isHuge;
    if (isPlain) byEntity.delete(entity);
    else byEntity.set(entity, this);
    // A shape that keeps changing is looked at in each frame, until it has settled.
    if (isPlain && this.size.ongoing && !this.geometry.ongoing) {
      world.resource(zoomingShapes).set(entity, this);
      world.wake();
    } else {
      world.existing(zoomingShapes)?.delete(entity);
      if (this.size.ongoing || this.geometry.ongoing) world.invalidate(entity, Dirty.content);
    }

    const { pixelRatio } = world;
    const texelsPerPixel = snaps || this.geometry.ongoing ? 1 : 2;
    const scale = shown.map((along) => (this.size.ongoing ? roundUp(along, pixelRatio) : texelsPerPixel * along));
    return { scale, aligned: !this.size.ongoing, snaps, mipmaps: showing.shrunk, part: this.part ?? everything() };
  }

  /** Notes a zooming shape's scale at a ticked time. Returns whether it is still zooming, and its texels still suit it. */
  followZoom(time: number): boolean {
    const { world, entity, showing, size, zoom } = this;
    const { pixelRatio } = world;
    if (!showing || !world.kernels.followAxisScales(entity, pixelRatio)) return false;
    const { axesDrawnFor } = world.ContentScale;
    const [before, now] = [showing.scale, [axesDrawnFor[2 * entity], axesDrawnFor[2 * entity + 1]]];
    if (isSameScale(now, before)) return time === size.changedAt;
    if (now.some((along, axis) => roundUp(along * zoom, pixelRatio) !== roundUp(before[axis] * zoom, pixelRatio)))
      return false;
    showing.scale = now;
    size.changedAt = time;
    return true;
  }

  /** `growth` is the factor by which its size on the screen has changed along each axis. */
  private followChanges(reshaped: boolean, growth: readonly number[]): void {
    const { world, geometry, size } = this;
    const [time, isAnimating] = [tickedTime(world), countClocks(world) > 0];
    const step = Math.max(growth[0], growth[1], 1 / growth[0], 1 / growth[1]);
    geometry.note(time, isAnimating, reshaped);
    size.note(time, isAnimating, step > 1, step < GRADUAL_STEP);
  }
}

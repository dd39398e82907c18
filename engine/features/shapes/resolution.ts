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
  /** Whether they are to line up with the actor's pixels. They need not while the shape keeps changing. */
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

/** What one shape was last drawn for. */
export class Resolution {
  private showing: Showing | undefined;
  /** The part that has texels, unless that is all of it. */
  private part: Box | undefined;
  private zoom = 0;
  /** When its geometry or its scale last changed, in ticked time. */
  private changedAt = -Infinity;
  /** Whether those keep changing while transitions run. It then gets texels that are cheaper, and that last longer. */
  private changing = false;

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
    if (before && isSameScale(showing.scale, before.scale)) showing.scale = before.scale;
    // Rounding lets shapes at different angles share their texels.
    else showing.scale = showing.scale.map((along) => Number(along.toPrecision(4)));
    this.followChanges(Boolean(before) && (reshaped || zoom !== this.zoom || showing.scale !== before?.scale));
    this.showing = showing;
    this.zoom = zoom;

    const shown = showing.scale.map((along) => along * zoom);
    const [width, height] = shown.map((along, axis) => along * (bounds[axis + 2] - bounds[axis]));
    const isHuge = Math.max(width, height) > MAX_WHOLE_SIDE;
    const snaps = isHuge || width * height > MAX_SUPERSAMPLED;
    this.part = isHuge ? visiblePart(world, entity, VIEW_MARGIN) : undefined;
    const { byEntity } = world.resource(watchedShapes);
    if (world.kernels.followAxisScales(entity, world.pixelRatio) && !isHuge) byEntity.delete(entity);
    else byEntity.set(entity, this);

    const { pixelRatio } = world;
    const roundUp = (along: number) => pixelRatio * 2 ** Math.ceil(Math.log2(along / pixelRatio) - 1e-3);
    const scale = shown.map((along) => (this.changing ? roundUp(along) : snaps ? along : 2 * along));
    return { scale, aligned: !this.changing, snaps, mipmaps: showing.shrunk, part: this.part ?? everything() };
  }

  private followChanges(hasChanged: boolean): void {
    const { world } = this;
    const time = tickedTime(world);
    this.changing = (this.changing || hasChanged) && time - this.changedAt < SETTLING_TIME && countClocks(world) > 0;
    if (hasChanged) this.changedAt = time;
    // It is asked in each frame until it has settled.
    if (this.changing) world.invalidate(this.entity, Dirty.content);
  }
}

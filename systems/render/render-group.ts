import type { Box } from '../../base/box.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import { CommandKind } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { uploadTables } from './gpu-tables.ts';
import type { Layer, Presentation } from './layer.ts';
import type { Pass } from './pass.ts';
import { drawQuadCommand } from './quads.ts';

/** What draws placeholders and painters. A scene without clones, effects, masks or painters has none. */
export interface Compositor {
  /** Whether the frame that has begun reads what is behind some layer. */
  readonly readsBackdrop: boolean;
  /** Begins a frame. Returns the damage in stage pixels, widened by the placeholders and painters that have changed. */
  damage(box: Box): Box;
  /** Resolves the clips of the render groups that the stage's pass will draw, by a dry run. */
  resolveAllClips(pass: Pass, firstClip: number): void;
  /** Draws the placeholder or painter in a row of `Commands`. `pass` draws its render group, and `clip` is a row of `Clips`. */
  draw(pass: Pass, command: number, clip: number): void;
  /** Draws a layer's render group with its effects, by a pass in the layer's own coordinates. Returns as `drawOffscreen` does. */
  drawLayer(layer: Layer, pass: Pass): Presentation | undefined;
}

/** Where a world's compositor is installed. */
export const compositing = (_world: World): { compositor?: Compositor } => ({});

/** This frame's results of `resolveClips`, by their render group, outer clip, motion and matrix. */
const resolved = () => new Map<string, number>();

function addClips({ world, matrix, clip, motion }: Pass, group: number): number {
  world.Matrices.values.set(matrix);
  return world.kernels.resolveClips(group, clip, motion);
}

/**
 * Fills `Clips` with all that a frame will need, so that it is uploaded once, before the first draw. On Metal, an upload
 * to a texture that an earlier draw has read waits for the GPU. Returns the first row for the stage's render group.
 */
export function resolveFrameClips(pass: Pass): number {
  const { world } = pass;
  world.kernels.resetClips();
  world.existing(resolved)?.clear();
  const firstClip = world.RenderGroups.activeClipCount[STAGE_GROUP] ? addClips(pass, STAGE_GROUP) : 0;
  world.existing(compositing)?.compositor?.resolveAllClips(pass, firstClip);
  return firstClip;
}

/** Places a render group's clips as a pass sees them. Returns the row of `Clips` that the group's quads count from. */
export function resolveClips(pass: Pass, group: number): number {
  const { world, clip, motion, matrix } = pass;
  if (!world.RenderGroups.activeClipCount[group]) return clip;
  const known = world.resource(resolved);
  const key = `${group} ${clip} ${motion} ${matrix}`;
  let firstClip = known.get(key);
  if (firstClip !== undefined) return firstClip;
  firstClip = addClips(pass, group);
  known.set(key, firstClip);
  // The dry run cannot foresee what a painter changes, or that an image is made coarser for want of memory.
  if (!pass.dryRun) uploadTables(pass.gpu, world);
  return firstClip;
}

/** The row of `Clips` for a row of `ListedClips`, given what `resolveClips` returned for its render group. */
export const resolvedClip = (world: World, listedClip: number, firstClip: number): number =>
  firstClip + world.ListedClips.index[listedClip];

/** Runs a render group's draw commands. `firstClip` is from `resolveClips`. The pass's target must be bound. */
export function drawRenderGroup(pass: Pass, group: number, firstClip: number): void {
  const { world } = pass;
  const { RenderGroups, Commands } = world;
  const end = RenderGroups.firstCommand[group] + RenderGroups.commandCount[group];
  for (let command = RenderGroups.firstCommand[group]; command < end && !world.closed; command++) {
    if (Commands.kind[command] !== CommandKind.quads) {
      const clip = resolvedClip(world, Commands.clip[command], firstClip);
      world.resource(compositing).compositor?.draw(pass, command, clip);
    } else if (!pass.dryRun) drawQuadCommand(pass, command, firstClip);
  }
}

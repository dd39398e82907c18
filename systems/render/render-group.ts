import type { Box } from '../../base/box.ts';
import { CommandKind } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { uploadTables } from './gpu-tables.ts';
import type { Pass } from './pass.ts';
import { drawQuadCommand } from './quads.ts';

/** What draws placeholders and painters. A program without clones, effects or painters does not bundle one. */
export interface Compositor {
  /** Begins a frame. Returns the damage in stage pixels, widened by the placeholders and painters that have changed. */
  damage(box: Box): Box;
  /** Draws the placeholder or painter in a row of `Commands`. `pass` draws its render group, and `clip` is a row of `Clips`. */
  draw(pass: Pass, command: number, clip: number): void;
}

/** Where a world's compositor is installed. */
export const compositing = (_world: World): { compositor?: Compositor } => ({});

/** Places a render group's clips as a pass sees them. Returns the row of `Clips` that the group's quads count from. */
export function resolveClips({ world, gpu, matrix, clip }: Pass, group: number): number {
  if (!world.RenderGroups.activeClipCount[group]) return clip;
  world.Matrices.values.set(matrix);
  const firstClip = world.kernels.resolveClips(group, clip);
  uploadTables(gpu, world);
  return firstClip;
}

/** The row of `Clips` for a row of `ListedClips`, given what `resolveClips` returned for its render group. */
export const resolvedClip = (world: World, listedClip: number, firstClip: number): number =>
  firstClip + world.ListedClips.index[listedClip];

/** Runs a render group's draw commands. The pass's target must be bound. */
export function drawRenderGroup(pass: Pass, group: number, firstClip = resolveClips(pass, group)): void {
  const { world } = pass;
  const { RenderGroups, Commands } = world;
  const end = RenderGroups.firstCommand[group] + RenderGroups.commandCount[group];
  for (let command = RenderGroups.firstCommand[group]; command < end && !world.closed; command++) {
    if (Commands.kind[command] === CommandKind.quads) drawQuadCommand(pass, command, firstClip);
    else
      world
        .resource(compositing)
        .compositor?.draw(pass, command, resolvedClip(world, Commands.clip[command], firstClip));
  }
}

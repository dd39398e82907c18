import type { Box } from '../../base/box.ts';
import { CommandKind, Stream, TEXTURE_SLOTS } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import { textures } from './atlas/textures.ts';
import { mirror } from './gpu-tables.ts';
import type { Pass } from './pass.ts';
import { drawQuads } from './quads.ts';

/** What draws portals and painters. A stage without clones, effects or painters has none, and ships none. */
export interface Compositor {
  /** The damage, in stage pixels, widened by the portals and painters that have changed. It begins a frame. */
  damage(box: Box): Box;
  /** Draws the portal or painter at an entry of the paint list, on a sheet that `pass` draws, within a row of `Clips`. */
  draw(pass: Pass, entry: number, portal: boolean, clip: number): void;
}

/** Where a world's compositor is installed. */
export const compositing = (_world: World): { compositor?: Compositor } => ({});

/** Places a sheet's clips as a pass sees them. Returns the row of `Clips` that its quads count from. */
export function resolveClips({ world, gpu, matrix, clip }: Pass, sheet: number): number {
  if (!world.RenderGroups.clipCount[sheet]) return clip;
  world.Matrices.values.set(matrix);
  const first = world.kernels.resolveClips(sheet, clip);
  gpu.resource(mirror)[Stream.clips].update(world.Clips.values, first, world.memory.count('Clips'));
  return first;
}

/** The row of `Clips` that binds an entry of the paint list, given what `resolveClips` returned for its sheet. */
export function clipOf({ world: { Listed, RenderGroups }, clip }: Pass, entry: number, firstClip: number): number {
  return Listed.clip[entry] ? firstClip + 1 + Listed.clip[entry] - RenderGroups.firstClip[Listed.group[entry]] : clip;
}

/** Runs a sheet's draw commands. The pass's target must be bound. */
export function drawRenderGroup(pass: Pass, sheet: number, firstClip = resolveClips(pass, sheet)): void {
  const { world, gpu } = pass;
  const { RenderGroups, Commands } = world;
  const end = RenderGroups.firstCommand[sheet] + RenderGroups.commandCount[sheet];
  for (let command = RenderGroups.firstCommand[sheet]; command < end && !world.closed; command++) {
    const first = Commands.first[command];
    if (Commands.kind[command] !== CommandKind.quads) {
      const clip = clipOf(pass, first, firstClip);
      world
        .resource(compositing)
        .compositor?.draw(pass, first, Commands.kind[command] === CommandKind.placeholder, clip);
      continue;
    }
    const sampled: (WebGLTexture | null)[] = [];
    for (let slot = 0; slot < Commands.textureCount[command]; slot++) {
      const source = world.resource(textures)[Commands.textures[TEXTURE_SLOTS * command + slot]];
      sampled.push(source?.texture(gpu) ?? null);
    }
    drawQuads(
      pass,
      { first, count: Commands.quadCount[command], features: Commands.features[command], firstClip },
      sampled,
    );
  }
}

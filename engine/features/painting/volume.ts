import type { mat4 } from 'gl-matrix';
import type { Box } from '../../../base/box.ts';
import { volumeAround } from '../../../base/box.ts';
import { shiftMatrix } from '../../../base/plane.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { isBoundless, mapBox, outset, union } from '../../../systems/render/boxes.ts';
import { layers, paintedBox, sourceMatrix } from '../../../systems/render/extent.ts';
import { coordinate, matrixToAncestor, matrixToScreen, project } from '../../../systems/transform/camera.ts';
import { checkAncestor } from '../../core/coordinates.ts';
import type { Actor } from '../../core/handles.ts';
import type { Volume } from '../../values/geometry/index.ts';

/** A volume as the kernel hands it over: a box, and the least and greatest z. */
function readVolume({ Matrices: { values } }: World): [Box, number, number] {
  return [readRow(values, 4), values[4], values[6]];
}

/** The sources that this measuring has met. Clones of clones would otherwise multiply the work. */
const measuredSources = () => new Map<number, ReturnType<typeof readVolume>>();

function sourceVolume(world: World, source: number): ReturnType<typeof readVolume> {
  const known = world.resource(measuredSources);
  let volume = known.get(source);
  if (volume) return volume;
  world.kernels.measureVolume(source);
  volume = readVolume(world);
  known.set(source, volume);
  return volume;
}

/** Widens the volume that the kernel is measuring by a layer's painters and source, or by its effects. */
export function widenVolume(world: World, entity: number, effects: boolean): void {
  const layer = world.resource(layers).get(entity);
  if (!layer) return;
  let [box, least, greatest] = readVolume(world);
  if (effects) {
    for (const effect of layer.steps) {
      // A mask only takes away.
      if ('maskedBy' in effect) continue;
      const drawn = 'present' in effect ? effect.extent(box) : { box: outset(box, effect.overhang) };
      box = drawn.box;
      least = Math.min(least, drawn.farthest ?? 0);
      greatest = Math.max(greatest, drawn.nearest ?? 0);
    }
  } else box = union(box, paintedBox(layer));
  if (!effects && layer.source) {
    const [shown, far, near] = sourceVolume(world, layer.source.entity);
    // A user's effect on the source has just run, and may have destroyed it.
    const scaled = layer.source && sourceMatrix(layer, layer.source, shiftMatrix());
    if (scaled) box = union(box, mapBox(scaled, shown));
    [least, greatest] = [Math.min(least, far), Math.max(greatest, near)];
  }
  world.Matrices.values.set([...box, least, least, greatest, greatest]);
}

function around(matrix: mat4, box: Box, depths: number[]): Volume | null {
  const corners = [0, 2].flatMap((x) => [1, 3].flatMap((y) => depths.map((z) => [box[x], box[y], z] as const)));
  if (corners.some((corner) => coordinate(matrix, 3, ...corner) <= 0)) return null;
  return volumeAround(corners.map((corner) => project(matrix, ...corner)));
}

/** The box around all that an actor's subtree paints; null if that is unknown. */
export function paintVolume(actor: Actor, relativeTo: Actor | 'screen' = actor): Volume | null {
  const { $world: world } = actor;
  const entity = actor.$liveEntity();
  if (relativeTo !== 'screen') checkAncestor(actor, relativeTo);
  world.kernels.updateAllocation(entity);
  const matrix =
    relativeTo === 'screen' ? matrixToScreen(world, entity) : matrixToAncestor(world, entity, relativeTo.entity);
  world.kernels.measureVolume(entity);
  world.resource(measuredSources).clear();
  const [box, ...depths] = readVolume(world);
  if (isBoundless(box)) return null;
  return around(matrix, box[0] > box[2] || box[1] > box[3] ? [0, 0, 0, 0] : box, depths);
}

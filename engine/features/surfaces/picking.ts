import { mat4 } from 'gl-matrix';
import type { Box } from '../../../base/box.ts';
import { Face } from '../../../components/mesh.ts';
import { unbendPoint } from '../../../systems/deform/meshes.ts';
import { matrixToScreen } from '../../../systems/transform/camera.ts';
import type { Actor } from '../../core/handles.ts';
import type { GridSurface } from './grid-surface.ts';

/**
 * Maps a point in an actor's plane back through its deformed surfaces, from the last to the first, and leaves the
 * result in row 0 of `Boxes`. Returns the `Face` that is hit. A back face counts as a front, unless its `backColor` is
 * at least half opaque.
 */
export function unbend(actor: Actor, x: number, y: number): number {
  const { $world: world } = actor;
  const bent = (actor.effects as GridSurface<object>[]).filter((effect) => effect.$bent);
  // Each skirt must cover what the previous surface draws, even if no frame has been drawn to size it yet.
  let drawn: Box = [0, 0, 0, 0];
  for (const surface of bent) drawn = surface.$extent(drawn, true).box;
  // The camera is the point that projects to x = y = w = 0, so it is the third column of the inverse.
  const fromScreen = mat4.invert([], matrixToScreen(world, actor.entity)) as number[] | null;
  const eye = fromScreen?.[10] ? fromScreen.slice(8, 12) : [0, 0, 1, 0];
  let hit: number = Face.front;
  world.Boxes.edges.set([x, y]);
  for (const { $mesh: mesh, $backColor: back } of bent.reverse()) {
    const face = mesh.columns ? unbendPoint(world, mesh, eye) : Face.front;
    if (face === Face.none) return face;
    if (face === Face.back && back >>> 31) hit = face;
  }
  return hit;
}

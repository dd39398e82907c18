import { mat4 } from 'gl-matrix';
import type { Box } from '../../../base/box.ts';
import { Face } from '../../../components/mesh.ts';
import { unbendPoint } from '../../../systems/deform/meshes.ts';
import { matrixToScreen } from '../../../systems/transform/camera.ts';
import type { Actor } from '../../core/handles.ts';
import type { GridSurface } from './grid-surface.ts';

/**
 * Takes a point of an actor's plane back through its bent surfaces, last first, into row 0 of `Boxes`. Returns the
 * `Face` that is hit; a back counts as a front unless a colour covers most of it.
 */
export function unbend(actor: Actor, x: number, y: number): number {
  const { $world: world } = actor;
  const bent = (actor.effects as GridSurface<object>[]).filter((effect) => effect.$bent);
  // Each hem must reach over what the surface before it draws, also where no frame has been drawn to fit it.
  let drawn: Box = [0, 0, 0, 0];
  for (const surface of bent) drawn = surface.$extent(drawn, true).box;
  // The eye is the one point that is seen nowhere: its x, y and w on the screen are all 0.
  const fromScreen = mat4.invert([], matrixToScreen(world, actor.entity)) as number[] | null;
  const eye = fromScreen?.[10] ? fromScreen.slice(8, 12) : [0, 0, 1, 0];
  let hit: number = Face.front;
  world.Boxes.edges.set([x, y]);
  for (const { $mesh: mesh, $back: back } of bent.reverse()) {
    const face = mesh.columns ? unbendPoint(world, mesh, eye) : Face.front;
    if (face === Face.none) return face;
    if (face === Face.back && back >>> 31) hit = face;
  }
  return hit;
}

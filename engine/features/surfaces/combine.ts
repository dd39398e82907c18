import { mat4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';
import { Transform } from '../../../components/transform.ts';
import { readRow } from '../../../components/world/table.ts';
import type { Actor } from '../../core/handles.ts';
import { setMatrix } from '../../core/transform.ts';
import { Surface } from './surface.ts';

/** The columns of `Transform` that cannot move an actor by themselves. Every other column can. */
const PASSIVE = /^(pivot|childMatrix)/;
const MOVING = Object.keys(Transform.columns).filter(
  (name) => !PASSIVE.test(name),
) as (keyof typeof Transform.columns)[];

/** A world's views of the columns that can move an actor, each with the value that leaves the actor in place. */
const movingColumns = (): { cells: ArrayLike<number>; neutral: number }[] => [];

/** Whether anything besides its allocation moves an actor. This is much cheaper than computing its matrix. */
export function isTransformed({ $world: world, entity }: Actor): boolean {
  const columns = world.resource(movingColumns);
  // The views are replaced when the memory grows.
  if (columns[0]?.cells !== world.Transform[MOVING[0]]) {
    MOVING.forEach((name, i) => {
      columns[i] = { cells: world.Transform[name], neutral: Number(Transform.columns[name].initial ?? 0) };
    });
  }
  for (let i = 0; i < columns.length; i++) if (columns[i].cells[entity] !== columns[i].neutral) return true;
  return false;
}

/**
 * The matrix from an actor's coordinates to its parent's, leaving out its surfaces and the parent's child transform.
 */
function ownMatrix({ $world: { Transform, Tree, Matrices, kernels }, entity }: Actor): mat4 {
  const parent = Tree.parent[entity];
  const [surfaces, children] = [Transform.surfaceMatrix[entity], Transform.childMatrix[parent]];
  Transform.surfaceMatrix[entity] = Transform.childMatrix[parent] = 0;
  kernels.matrixToAncestor(entity, parent);
  Transform.surfaceMatrix[entity] = surfaces;
  Transform.childMatrix[parent] = children;
  return readRow(Matrices.values, 16);
}

/** The matrix that undoes a fraction of an actor's own transform, or null if there is nothing to undo. */
function undoOwnTransform(actor: Actor, share: number): mat4 | null {
  const { $world: world, entity } = actor;
  const back = mat4.invert([], ownMatrix(actor)) as number[] | null;
  if (!back) return null;
  const identity = shiftMatrix();
  mat4.multiply(back, shiftMatrix(world.Allocation.x[entity], world.Allocation.y[entity]), back);
  if (mat4.equals(back, identity)) return null;
  return mat4.multiplyScalarAndAdd(back, mat4.multiplyScalar(back, back, share), identity, 1 - share);
}

/**
 * Sets an actor's `surfaceMatrix` to the product of its active surfaces' matrices. The first surface is applied first.
 */
export function applySurfaceMatrices(actor: Actor): void {
  const active = actor.effects.filter((effect) => effect instanceof Surface && effect.$active) as Surface[];
  const undone = Math.max(0, ...active.map((surface) => surface.$transformUndone));
  let product = undone ? undoOwnTransform(actor, undone) : null;
  for (const { $matrix: matrix } of active) {
    if (matrix) product = product ? mat4.multiply([], matrix, product) : matrix;
  }
  setMatrix(actor.$world, actor.entity, 'surfaceMatrix', product as number[] | null);
}

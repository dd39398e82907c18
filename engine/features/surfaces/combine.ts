import { mat4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';
import { readRow } from '../../../components/world/table.ts';
import type { Actor } from '../../core/handles.ts';
import { setMatrix } from '../../core/transform.ts';
import { Surface } from './surface.ts';

/** Whether anything but its allocation places an actor. It is far cheaper to ask than its matrix. */
export function isTransformed({ $world: { Transform: own }, entity: at }: Actor): boolean {
  const scaled = own.scaleX[at] !== 1 || own.scaleY[at] !== 1 || own.scaleZ[at] !== 1;
  const turned = own.rotation[at] || own.rotationX[at] || own.rotationY[at];
  const shifted = own.translationX[at] || own.translationY[at] || own.translationZ[at] || own.z[at];
  return Boolean(scaled || turned || shifted || own.matrix[at] || own.surfaceMatrix[at]);
}

/** The matrix from an actor's coordinates to its parent's, without its surfaces or the parent's child transform. */
function ownMatrix({ $world: { Transform, Tree, Matrices, kernels }, entity }: Actor): mat4 {
  const parent = Tree.parent[entity];
  const [surfaces, children] = [Transform.surfaceMatrix[entity], Transform.childMatrix[parent]];
  Transform.surfaceMatrix[entity] = Transform.childMatrix[parent] = 0;
  kernels.matrixToAncestor(entity, parent);
  Transform.surfaceMatrix[entity] = surfaces;
  Transform.childMatrix[parent] = children;
  return readRow(Matrices.values, 16);
}

/** What takes an actor a share of the way from where its own transform puts it back to its box; null if it is there. */
function takeBack(actor: Actor, share: number): mat4 | null {
  const { $world: world, entity } = actor;
  const back = mat4.invert([], ownMatrix(actor)) as number[] | null;
  if (!back) return null;
  const identity = shiftMatrix();
  mat4.multiply(back, shiftMatrix(world.Allocation.x[entity], world.Allocation.y[entity]), back);
  if (back.every((value, at) => Math.abs(value - identity[at]) < 1e-6)) return null;
  return back.map((value, at) => share * value + (1 - share) * identity[at]);
}

/** Gives an actor the product of its active surfaces' matrices, the first of them applied first. */
export function combine(actor: Actor): void {
  const active = actor.effects.filter((effect) => effect instanceof Surface && effect.$active) as Surface[];
  const landing = Math.max(0, ...active.map((surface) => surface.$landing));
  let product = landing ? takeBack(actor, landing) : null;
  for (const { $shape: shape } of active) {
    if (shape) product = product ? mat4.multiply([], shape, product) : shape;
  }
  setMatrix(actor.$world, actor.entity, 'surfaceMatrix', product as number[] | null);
}

import { mat4 } from 'gl-matrix';
import { clamp } from '../../../base/clamp.ts';
import { wrongValue } from '../../../base/error.ts';
import { Dirty } from '../../../components/dirty.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { layers } from '../../../systems/render/extent.ts';
import type { Layer } from '../../../systems/render/layer.ts';
import { movedStamp } from '../../../systems/transform/motion.ts';
import type { Actor } from '../../core/handles.ts';
import { isWithin } from '../../core/navigation.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import { enableSystems } from '../../frame.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { sameValue } from '../../objects/property-object.ts';
import { or } from '../../values/value-type.ts';
import { checkShowing } from './cycles.ts';
import { editLayer, layerOf, runStepsAgain } from './layers.ts';

/**
 * The matrix from a mask's coordinates to the masked actor's, or null if that actor is squashed flat. A mask in another
 * tree is placed as if that tree were the actor's child. Only the transforms below their common ancestor count, so
 * moving the two together changes nothing.
 */
export function maskMatrix(world: World, entity: number, mask: number): mat4 | null {
  const matrixTo = (ancestor: number, from: number) => {
    world.kernels.matrixToAncestor(from, ancestor);
    return readRow(world.Matrices.values, 16);
  };
  let common = entity;
  while (common && !isWithin(world, mask, common)) common = world.Tree.parent[common];
  const matrix = matrixTo(common, mask);
  if (!common || common === entity) return matrix;
  const fromCommon = mat4.invert([], matrixTo(common, entity));
  return fromCommon && mat4.multiply(matrix, fromCommon, matrix);
}

/** The layers that have a mask, and the `sceneVersion` for which the masks were last placed. */
function maskedLayers(world: World): { all: Set<Layer>; placedAt: number } {
  enableSystems(world, { placeMasks });
  world.hooks.destroying.add((entity) => {
    const layer = world.resource(layers).get(entity);
    for (const masked of [...(layer?.masked ?? []), ...(layer?.mask ? [layer] : [])]) {
      setMask(world.handles[masked.entity] as Actor, null);
    }
  });
  world.host.placeMask = (entity) => {
    const mask = world.resource(layers).get(entity)?.mask?.maskedBy.entity;
    const matrix = mask && maskMatrix(world, entity, mask);
    if (matrix) world.Matrices.values.set(matrix);
    return matrix ? mask : 0;
  };
  return { all: new Set(), placedAt: -1 };
}

/** Has each masked actor in view masked again if its mask has moved against it, or has faded. */
function placeMasks(world: World): void {
  const state = world.resource(maskedLayers);
  if (state.placedAt === world.sceneVersion) return;
  state.placedAt = world.sceneVersion;
  for (const layer of state.all) {
    const { mask } = layer;
    if (!mask || !world.RenderGroups.inView[layer.group]) continue;
    const matrix = maskMatrix(world, layer.entity, mask.maskedBy.entity);
    const opacity = clamp(world.Style.opacity[mask.maskedBy.entity]);
    const moved = !sameValue(matrix, mask.matrix);
    const lastMotion = world.kernels.isInMotion(mask.motion) ? mask.motion : 0;
    const motion = moved && mask.matrix ? movedStamp(world) : lastMotion;
    if (motion) {
      // It must be looked at in the next frame too, in which it may come to rest.
      state.placedAt = -1;
      world.wake();
    }
    if (opacity === mask.opacity && !moved && motion === mask.motion) continue;
    Object.assign(mask, { matrix, opacity, motion });
    runStepsAgain(layer);
  }
}

/** An actor's mask. It is read from the layer, since a subclass may have a `mask` of its own. */
function maskOf(actor: Actor): Actor | null {
  const { $world: world } = actor;
  const mask = world.existing(layers)?.get(actor.$liveEntity())?.mask;
  return mask ? (world.handles[mask.maskedBy.entity] as Actor) : null;
}

function setMask(actor: Actor, mask: Actor | null): void {
  const { $world: world } = actor;
  const before = maskOf(actor);
  if (before === mask) return;
  const layer = layerOf(actor);
  world.resource(maskedLayers).all[mask ? 'add' : 'delete'](layer);
  if (before) editLayer(before, ({ masked }) => masked.delete(layer));
  if (mask) editLayer(mask, ({ masked }) => masked.add(layer));
  editLayer(actor, () => {
    layer.mask = mask ? { maskedBy: layerOf(mask), matrix: null, opacity: 1, motion: 0 } : undefined;
  });
  world.invalidate(actor.entity, Dirty.touched);
}

/** The declaration of `mask`. */
export const maskProperty = (): PropertyDeclaration<Actor, Actor | null> => ({
  type: or(actorType, null),
  get: maskOf,
  check(actor, mask) {
    if (!mask) return;
    const { $world: world } = actor;
    checkShowing(world, actor.entity, requireActor(actor, mask), true);
    if (mask.entity === world.stage) throw wrongValue(actor, 'mask', 'another actor than the stage', mask);
  },
  set: setMask,
});

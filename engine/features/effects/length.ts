import { clamp } from '../../../base/clamp.ts';
import type { World } from '../../../components/world/world.ts';
import { layers } from '../../../systems/render/extent.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import type { Effect } from './effect.ts';

/** A world resource that redraws all effects when the stage's font size or resolution changes. */
function redrawOnRescale(world: World): true {
  world.hooks.rescaled.add(() => {
    for (const [entity] of [...world.resource(layers)]) {
      for (const effect of (world.handles[entity] as Actor | undefined)?.effects ?? []) effect.queueRedraw();
    }
  });
  return true;
}

/**
 * Declares a length property of an effect. It may be assigned in any unit, and reads in pixels, clamped to its range.
 */
export const effectLength = (
  name: string,
  initial: number,
  min: number,
  max: number,
): PropertyDeclaration<Effect, StoredLength> => ({
  type: lengthType({ min, max }),
  initial,
  get(effect) {
    const length = effect.$stored<StoredLength>(name);
    if (typeof length === 'number') return length;
    const { actor } = effect;
    actor?.$world.resource(redrawOnRescale);
    return clamp(toPixels(length, actor?.$world), min, max);
  },
});

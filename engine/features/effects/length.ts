import { clamp } from '../../../base/clamp.ts';
import type { World } from '../../../components/world/world.ts';
import { layers } from '../../../systems/render/extent.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import type { Effect } from './effect.ts';

/** Has effects painted again when the stage rescales. */
function followScale(world: World): unknown {
  return world.hooks.rescaled.add(() => {
    for (const [entity] of [...world.resource(layers)]) {
      for (const effect of (world.handles[entity] as Actor | undefined)?.effects ?? []) effect.queueRedraw();
    }
  });
}

/** Declares a length of an effect. It may have a unit, and reads in pixels, within its range. */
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
    actor?.$world.resource(followScale);
    return clamp(toPixels(length, actor?.$world), min, max);
  },
});

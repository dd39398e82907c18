import { Dirty } from '../../../components/dirty.ts';
import { ForcedMotion } from '../../../components/motion.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { booleanType, or } from '../../values/value-type.ts';

/** The declaration of `pixelSnap`. */
export const pixelSnapProperty = (): PropertyDeclaration<Actor, boolean | 'auto'> => ({
  type: or(booleanType, 'auto'),
  get(actor) {
    const forced = actor.$world.PixelSnap.forced[actor.$liveEntity()];
    return forced ? forced === ForcedMotion.snapped : 'auto';
  },
  set({ $world: world, entity }, snaps) {
    const forced = snaps === 'auto' ? 0 : ForcedMotion[snaps ? 'snapped' : 'exact'];
    if (world.PixelSnap.forced[entity] === forced) return;
    world.PixelSnap.forced[entity] = forced;
    world.invalidate(entity, Dirty.transform | Dirty.touched);
  },
});

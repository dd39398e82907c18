import type { Box } from '../../../base/box.ts';
import { packColor } from '../../../base/packed-color.ts';
import type { World } from '../../../components/world/world.ts';
import { isEmpty } from '../../../systems/render/boxes.ts';
import { display, redrawAll } from '../../../systems/render/renderer.ts';
import { drawQuad } from '../../../systems/render/single-quad.ts';
import type { Stage } from '../../core/handles.ts';
import { actorOf } from '../../core/navigation.ts';
import { checkKeys } from '../../values/options.ts';

/** What the paint overlay shows. */
export interface PaintOverlay {
  /** A green outline around the paint volume of each actor that is not culled, up to 1,000 of them. */
  volumes?: boolean;
  /** A red box over the region that the last frame needed to draw. */
  damage?: boolean;
}

const MAX_OUTLINES = 1000;

/** The first `MAX_OUTLINES` actors that are not culled. */
function actorsNearView(world: World): number[] {
  const found: number[] = [];
  for (let entity = 1; entity < world.handles.length && found.length < MAX_OUTLINES; entity++) {
    if (world.handles[entity] && world.kernels.isNearView(entity)) found.push(entity);
  }
  return found;
}

/**
 * Draws paint volumes or damage over a stage, for debugging. With neither, the overlay is removed.
 *
 * @example
 * setPaintOverlay(stage, { damage: true });
 */
export function setPaintOverlay(stage: Stage, overlay: PaintOverlay): void {
  const { $world: world } = stage;
  stage.$liveEntity();
  checkKeys(overlay, ['volumes', 'damage'], 'setPaintOverlay');
  const { volumes, damage } = overlay;
  redrawAll(world);
  world.resource(display).overlay = !(volumes || damage)
    ? undefined
    : (pass, damaged) => {
        for (const entity of volumes ? actorsNearView(world) : []) {
          const actor = actorOf(world, entity);
          const volume = actor?.mapped && actor !== stage && actor.paintVolume('screen');
          if (!volume) continue;
          const box: Box = [volume.min.x, volume.min.y, volume.max.x, volume.max.y];
          drawQuad(pass, box, { color: 0, borderWidth: 1, borderColor: packColor(0, 255, 128, 255) });
        }
        if (!damage || isEmpty(damaged)) return;
        drawQuad(pass, damaged, {
          color: packColor(255, 0, 64, 48),
          borderWidth: 1,
          borderColor: packColor(255, 0, 64, 255),
        });
      };
}

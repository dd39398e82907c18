// Keeps the rows of `Shadows` up to date with each actor's `boxShadow`.
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { type BoxShadowList, boxShadowType } from '../../values/box-shadow.ts';
import { pixelsOf } from '../../values/css-distance.ts';
import { decorationsOf, RESTYLED } from './decorations.ts';

/** Makes an actor's list of rows so long, and returns the first. */
function reserveShadows(world: World, entity: number, count: number): number {
  const { Decorations, Shadows, memory } = world;
  const own = decorationsOf(world, entity);
  for (; Decorations.shadowCount[own] < count; Decorations.shadowCount[own]++) {
    const row = memory.take('Shadows');
    Shadows.next[row] = Decorations.firstShadow[own];
    Decorations.firstShadow[own] = row;
  }
  for (; Decorations.shadowCount[own] > count; Decorations.shadowCount[own]--) {
    const row = Decorations.firstShadow[own];
    Decorations.firstShadow[own] = Shadows.next[row];
    memory.release('Shadows', row);
  }
  return Decorations.firstShadow[own];
}

function writeShadows(world: World, entity: number, shadows: BoxShadowList): void {
  const { Shadows } = world;
  let row = reserveShadows(world, entity, shadows.length);
  for (let index = shadows.length - 1; row; row = Shadows.next[row], index--) {
    const { lengths, color, inset } = shadows[index];
    Shadows.geometry[4 * row] = pixelsOf(lengths[0], world);
    Shadows.geometry[4 * row + 1] = pixelsOf(lengths[1], world);
    Shadows.geometry[4 * row + 2] = Math.max(0, pixelsOf(lengths[2], world) / 2);
    Shadows.geometry[4 * row + 3] = pixelsOf(lengths[3], world);
    Shadows.color[row] = color;
    Shadows.inset[row] = Number(inset);
  }
  world.invalidate(entity, RESTYLED);
}

/** The shadows of the actors that have any, by entity. */
function shadowLists(world: World): Map<number, BoxShadowList> {
  const lists = new Map<number, BoxShadowList>();
  world.hooks.destroying.add((entity) => lists.delete(entity) && reserveShadows(world, entity, 0));
  world.hooks.rescaled.add(() => {
    for (const [entity, shadows] of lists) writeShadows(world, entity, shadows);
  });
  return lists;
}

const shadowsOf = (actor: Actor) => actor.$world.existing(shadowLists)?.get(actor.$liveEntity()) ?? [];

/** The declaration of `boxShadow`. */
export const boxShadowProperty = (): PropertyDeclaration<Actor, BoxShadowList> => ({
  type: boxShadowType,
  start: shadowsOf,
  get: (actor) => boxShadowType.format?.(shadowsOf(actor)),
  set({ $world: world, entity }, shadows) {
    const lists = world.resource(shadowLists);
    if (shadows.length) lists.set(entity, shadows);
    else if (!lists.delete(entity)) return;
    writeShadows(world, entity, shadows);
  },
});

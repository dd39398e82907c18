// A long text is painted only around what can be seen of it, and again when that moves on.

import { type Box, boxAround, unite } from '../../../base/box.ts';
import type { World } from '../../../components/world/world.ts';
import type { Text } from '../../core/handles.ts';
import { isWithin } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';

/** The box that holds every point. */
const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** The stage's box, grown by a share of itself on each side, in a text's coordinates. A clone may show any part. */
function sightOf(actor: Text, margin: number): Box {
  const { $world: world, entity, stage } = actor;
  const cloned = world.Sources.entity.subarray(0, world.memory.count('Sources'));
  if (cloned.some((source) => isWithin(world, entity, source))) return EVERYWHERE;
  const edges = [-margin, 1 + margin];
  const corners = edges.flatMap((x) => edges.map((y) => actor.stageToLocal(x * stage.width, y * stage.height)));
  return corners.every((corner) => corner !== null) ? boxAround(corners) : EVERYWHERE;
}

/** The texts that are painted in part, each with that part. */
function paintedParts(world: World): Map<Text, Box> {
  const parts = new Map<Text, Box>();
  world.hooks.destroying.add((entity) => parts.delete(world.handles[entity] as Text));
  enableSystems(world, { followVisibleText });
  return parts;
}

/** Has a long text painted again once more of it can be seen than was painted. */
function followVisibleText(world: World): void {
  for (const [actor, part] of world.resource(paintedParts)) {
    const listed = world.kernels.isNearView(actor.entity);
    if (listed && `${unite(part, sightOf(actor, 0))}` !== `${part}`) actor.$textView.repaint();
  }
}

/** The part of a text to paint now: all of it, unless it is `long`. */
export function partToPaint(actor: Text, long: boolean): Box {
  const parts = actor.$world.resource(paintedParts);
  if (long) parts.set(actor, sightOf(actor, 0.25));
  else parts.delete(actor);
  return parts.get(actor) ?? EVERYWHERE;
}

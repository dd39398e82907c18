// A long text is painted only around the part that can be seen, and again when that part moves on.
import { type Box, boxAround } from '../../../base/box.ts';
import type { World } from '../../../components/world/world.ts';
import { contentPadding } from '../../../systems/layout/index.ts';
import type { Text } from '../../core/handles.ts';
import { isWithin } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { fonts } from './fonts.ts';
import { EVERYWHERE } from './quad-writer.ts';
import type { TextView } from './view.ts';

/** The entities of a stage's texts that are painted in part. Their views hold that part. */
function partlyPainted(world: World): Set<number> {
  const entities = new Set<number>();
  world.hooks.destroying.add((entity) => entities.delete(entity));
  return entities;
}

/** A long text is painted this share of the stage's size beyond each edge of the stage. */
const MARGIN = 0.25;

/** The stage's box, grown by a share of itself on each side, in the coordinates of a text's lines. A clone may show any part. */
function visibleRange(actor: Text, margin: number): Box {
  const { $world: world, entity, stage } = actor;
  const cloned = world.Sources.entity.subarray(0, world.memory.count('Sources'));
  if (cloned.some((source) => isWithin(world, entity, source))) return EVERYWHERE;
  const edges = [-margin, 1 + margin];
  const corners = edges.flatMap((x) => edges.map((y) => actor.stageToLocal(x * stage.width, y * stage.height)));
  if (!corners.every((corner) => corner !== null)) return EVERYWHERE;
  const padding = contentPadding(world, entity);
  return boxAround(corners.map(({ x, y }) => ({ x: x - padding[0], y: y - padding[1] })));
}

const contains = (outer: Box, inner: Box) =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

/** Has a long text painted again once more of it can be seen than was painted. */
function followVisibleText(world: World): void {
  const { views } = world.resource(fonts);
  for (const entity of world.resource(partlyPainted)) {
    const view = views[entity];
    if (!view?.paintedPart || !world.kernels.isNearView(entity)) continue;
    if (!contains(view.paintedPart, visibleRange(view.actor, 0))) view.repaint();
  }
}

/** The part of a text to paint now: all of it, unless it is `long`. */
export function partToPaint(view: TextView, long: boolean): Box {
  const { $world: world, entity } = view.actor;
  if (long && !view.paintedPart) {
    enableSystems(world, { followVisibleText });
    world.resource(partlyPainted).add(entity);
  } else if (!long && view.paintedPart) world.resource(partlyPainted).delete(entity);
  view.paintedPart = long ? visibleRange(view.actor, MARGIN) : undefined;
  return view.paintedPart ?? EVERYWHERE;
}

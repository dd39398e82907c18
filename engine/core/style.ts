import { boxAround } from '../../base/box.ts';
import { Dirty } from '../../components/dirty.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import type { AsGiven } from '../objects/as-given.ts';
import type { PropertyDeclarations } from '../objects/property.ts';
import type { Color } from '../values/color.ts';
import type { Rect } from '../values/geometry/index.ts';
import type { Length } from '../values/length.ts';
import { or, rectType } from '../values/value-type.ts';
import { fromFloat32 } from './direct-writes.ts';
import type { Actor } from './handles.ts';

interface Given {
  backgroundColor: Color;
  borderWidth: Length;
  borderColor: Color;
  clip: Rect | readonly [number, number, number, number] | null;
}

/** An actor's style, as it is given. */
export type StyleProps = AsGiven<StyleAccessors, Given>;

/** How an actor's own box is painted and clipped. */
export interface StyleAccessors {
  /**
   * How opaque it is, from 0 to 1. It multiplies down the tree.
   * @default 1
   */
  opacity: number;
  /**
   * The colour of its box.
   * @default 'transparent'
   */
  get backgroundColor(): string;
  set backgroundColor(value: Color);
  /**
   * The width of a border drawn inside its box, in pixels or with a unit.
   * @default 0
   */
  get borderWidth(): number;
  set borderWidth(value: Length);
  /**
   * The border's colour.
   * @default 'black'
   */
  get borderColor(): string;
  set borderColor(value: Color);
  /**
   * A rectangle in its own coordinates, outside which it and its descendants are neither painted nor picked.
   * @default null
   */
  get clip(): Rect | null;
  set clip(value: Given['clip']);
  /**
   * Clips its subtree to its box, with its rounded corners. A set `clip` wins.
   * @default false
   */
  clipToAllocation: boolean;
}

type BoxColumn = 'clipBox' | 'hitBox' | 'overhang' | 'spread';

/** Sets or removes one of an actor's boxes: left, top, right, bottom. */
export function setBox(world: World, entity: number, column: BoxColumn, edges: readonly number[] | null): void {
  const { Style, Boxes, memory } = world;
  const before = Style[column][entity];
  if (before ? edges?.every((edge, i) => Math.fround(edge) === Boxes.edges[4 * before + i]) : !edges) return;
  const row = edges ? before || memory.take('Boxes') : 0;
  if (edges) Boxes.edges.set(edges, 4 * row);
  else memory.release('Boxes', before);
  Style[column][entity] = row;
  // A spread is outside the actor's render group, which need not be painted again for it.
  world.invalidate(entity, column === 'spread' ? Dirty.transform : Dirty.style | Dirty.touched);
  if (row !== before && (column === 'clipBox' || column === 'hitBox')) world.invalidate(entity, Dirty.list);
}

/** One of an actor's boxes as a rectangle, or null if it has none. */
export function readRect({ Style, Boxes }: World, entity: number, column: BoxColumn): Rect | null {
  const row = Style[column][entity];
  if (!row) return null;
  const [x, y, right, bottom] = readRow(Boxes.edges, 4, row).map(fromFloat32);
  return { x, y, width: right - x, height: bottom - y };
}

/** The style properties that are not one column each. */
export const styleProperties = (): PropertyDeclarations<Actor> => ({
  clip: {
    type: or(rectType, null),
    get: (actor) => readRect(actor.$world, actor.$liveEntity(), 'clipBox'),
    set({ $world: world, entity }, rect: readonly number[] | null) {
      const [x, y, width, height] = rect ?? [];
      setBox(
        world,
        entity,
        'clipBox',
        rect &&
          boxAround([
            { x, y },
            { x: x + width, y: y + height },
          ]),
      );
    },
  },
});

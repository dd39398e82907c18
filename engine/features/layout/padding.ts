import { Dirty } from '../../../components/dirty.ts';
import { Option } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import { setOptions } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Length, Lengths } from '../../values/length.ts';
import { lengthParam, withSides } from './length-params.ts';

/** An actor's padding, with the types that can be assigned. */
export type PaddingProps = AsGiven<PaddingAccessors, Record<Side, Length> & { padding: Lengths }>;

type Side = `padding${'Top' | 'Right' | 'Bottom' | 'Left'}`;

/** The room between an actor's edges and its children, text or image. It may be assigned in any unit, and reads in pixels. */
export interface PaddingAccessors {
  /**
   * The actor's padding: top, right, bottom, left. Assign one length, or up to four in a list or a CSS string. It lies inside
   * the actor's `width` and `height`.
   * @default 0
   * @example
   * const badge = new Text(stage, { text: 'New', padding: [4, 12], backgroundColor: 'crimson' });
   */
  get padding(): [number, number, number, number];
  set padding(value: Lengths);
  /**
   * The padding inside the actor's top edge.
   * @default 0
   */
  get paddingTop(): number;
  set paddingTop(value: Length);
  /**
   * The padding inside the actor's right edge.
   * @default 0
   */
  get paddingRight(): number;
  set paddingRight(value: Length);
  /**
   * The padding inside the actor's bottom edge.
   * @default 0
   */
  get paddingBottom(): number;
  set paddingBottom(value: Length);
  /**
   * The padding inside the actor's left edge.
   * @default 0
   */
  get paddingLeft(): number;
  set paddingLeft(value: Length);
}

/** Has an actor's content painted again and its children placed again, since its content box has moved. */
function paddingChanged(world: World, entity: number): void {
  const { Layout, LayoutParams, Tree } = world;
  const first = 4 * Layout.params[entity];
  const isPadded = LayoutParams.padding.subarray(first, first + 4).some(Boolean);
  setOptions(world, entity, Option.padded, isPadded ? Option.padded : 0);
  world.invalidate(entity, Dirty.arrange | Dirty.content | Dirty.style);
  for (let child = Tree.firstChild[entity]; child; child = Tree.nextSibling[child])
    world.invalidate(child, Dirty.request);
}

/** Declares the properties of {@link PaddingProps}. */
export const paddingProperties = (): PropertyDeclarations<Actor> =>
  withSides(
    'padding',
    [0, 1, 2, 3].map((side) => lengthParam('padding', side, paddingChanged)),
  );

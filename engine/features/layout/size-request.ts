// The properties that make up an actor's size request, and the way to read that request.
import { type SizeRequest, takeRequest } from '../../../systems/layout/call-outs.ts';
import { fromFloat32 } from '../../core/direct-writes.ts';
import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import type { Length, Lengths } from '../../values/length.ts';
import type { Percentage } from '../../values/percentage.ts';
import { numberType, parseValue } from '../../values/value-type.ts';
import { lengthParam, sizeParam, withSides } from './length-params.ts';

/** The properties that make up an actor's size request, with the types that can be assigned. */
export type SizingProps = AsGiven<
  SizingAccessors,
  Record<Size, Length | Percentage | 'auto'> & Record<Margin, Length> & { margin: Lengths }
>;

type Size = 'minWidth' | 'minHeight' | 'naturalWidth' | 'naturalHeight';
type Margin = `margin${'Top' | 'Right' | 'Bottom' | 'Left'}`;

/** The properties that make up an actor's size request. A length may be assigned in any unit, and a size also as a
 * percentage of the parent's content box. They read in pixels. */
export interface SizingAccessors {
  /**
   * The smallest width that layout should give the actor. A set `width` overrides it.
   * @default 'auto'
   */
  get minWidth(): number | 'auto';
  set minWidth(value: Length | Percentage | 'auto');
  /**
   * The smallest height that layout should give the actor. A set `height` overrides it.
   * @default 'auto'
   */
  get minHeight(): number | 'auto';
  set minHeight(value: Length | Percentage | 'auto');
  /**
   * The width that the actor takes when there is room. A set `width` overrides it.
   * @default 'auto'
   */
  get naturalWidth(): number | 'auto';
  set naturalWidth(value: Length | Percentage | 'auto');
  /**
   * The height that the actor takes when there is room. A set `height` overrides it.
   * @default 'auto'
   */
  get naturalHeight(): number | 'auto';
  set naturalHeight(value: Length | Percentage | 'auto');
  /**
   * The actor's margins: top, right, bottom, left. Assign one length, or up to four in a list or a CSS string.
   * @default 0
   */
  get margin(): [number, number, number, number];
  set margin(value: Lengths);
  /**
   * The space that layout keeps above the actor.
   * @default 0
   */
  get marginTop(): number;
  set marginTop(value: Length);
  /**
   * The space that layout keeps to the right of the actor.
   * @default 0
   */
  get marginRight(): number;
  set marginRight(value: Length);
  /**
   * The space that layout keeps below the actor.
   * @default 0
   */
  get marginBottom(): number;
  set marginBottom(value: Length);
  /**
   * The space that layout keeps to the left of the actor.
   * @default 0
   */
  get marginLeft(): number;
  set marginLeft(value: Length);
}

/** Declares a minimum or natural size on an axis. While it is unset, it animates from what the actor asks for by itself. */
function requestProperty(axis: number, part: keyof SizeRequest): PropertyDeclaration<Actor> {
  const declaration =
    part === 'min'
      ? sizeParam(lengthParam('request', axis), 'minimum', axis)
      : sizeParam(lengthParam('request', axis + 2), 'natural', axis);
  return {
    ...declaration,
    start(actor) {
      if (declaration.get?.(actor) !== 'auto') return undefined;
      const margins = [actor.marginLeft + actor.marginRight, actor.marginTop + actor.marginBottom];
      const dependsOnOther = (actor.requestMode === 'height-for-width') === (axis === 1);
      const other = dependsOnOther ? actor.allocation[axis ? 'width' : 'height'] + margins[1 - axis] : undefined;
      return preferredSize(actor, axis, other)[part] - margins[axis];
    },
  };
}

/** Declares the properties of {@link SizingProps}. */
export const sizingProperties = (): PropertyDeclarations<Actor> => ({
  minWidth: requestProperty(0, 'min'),
  minHeight: requestProperty(1, 'min'),
  naturalWidth: requestProperty(0, 'natural'),
  naturalHeight: requestProperty(1, 'natural'),
  ...withSides(
    'margin',
    [0, 1, 2, 3].map((side) => lengthParam('margin', side)),
  ),
});

/** An actor's size request on an axis (0 for x, 1 for y), including its margins. */
export function preferredSize(actor: Actor, axis: number, forSize: number | undefined): SizeRequest {
  const name = axis ? 'forWidth' : 'forHeight';
  const size = forSize === undefined ? -1 : parseValue(numberType({ min: 0 }), forSize, actor, name);
  actor.$world.kernels.measureActor(actor.$liveEntity(), axis, size);
  const { min, natural } = takeRequest(actor.$world);
  return { min: fromFloat32(min), natural: fromFloat32(natural) };
}

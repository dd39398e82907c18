// The properties that make up an actor's size request, and the way to read that request.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { type SizeRequest, takeRequest } from '../../../systems/layout/call-outs.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import { rememberUnit } from '../../core/column-properties.ts';
import { fromFloat32 } from '../../core/direct-writes.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { type Length, lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import { numberType, or, parseValue } from '../../values/value-type.ts';

/** The properties that make up an actor's size request, with the types that can be assigned. */
export interface SizingProps {
  minWidth: Length | 'auto';
  minHeight: Length | 'auto';
  naturalWidth: Length | 'auto';
  naturalHeight: Length | 'auto';
  margin: Length | readonly Length[];
  marginTop: Length;
  marginRight: Length;
  marginBottom: Length;
  marginLeft: Length;
}

/** The properties that make up an actor's size request. A length may be assigned in any unit, and reads in pixels. */
export interface SizingAccessors {
  /**
   * The smallest width that layout should give the actor. A set `width` overrides it.
   * @default 'auto'
   */
  get minWidth(): number | 'auto';
  set minWidth(value: Length | 'auto');
  /**
   * The smallest height that layout should give the actor. A set `height` overrides it.
   * @default 'auto'
   */
  get minHeight(): number | 'auto';
  set minHeight(value: Length | 'auto');
  /**
   * The width that the actor takes when there is room. A set `width` overrides it.
   * @default 'auto'
   */
  get naturalWidth(): number | 'auto';
  set naturalWidth(value: Length | 'auto');
  /**
   * The height that the actor takes when there is room. A set `height` overrides it.
   * @default 'auto'
   */
  get naturalHeight(): number | 'auto';
  set naturalHeight(value: Length | 'auto');
  /**
   * The actor's margins: top, right, bottom, left. Assign one length, or a list of one to four as in CSS.
   * @default 0
   */
  get margin(): [number, number, number, number];
  set margin(value: SizingProps['margin']);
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

/** Declares a length property that is stored in one lane of a `LayoutParams` column. */
function lengthParamProperty(
  column: 'margin' | 'request',
  lane: number,
): PropertyDeclaration<Actor, StoredLength | 'auto'> {
  const unset = column === 'margin' ? 0 : Number.NaN;
  const read = ({ Layout, LayoutParams }: World, entity: number) =>
    Layout.params[entity] ? LayoutParams[column][4 * Layout.params[entity] + lane] : unset;
  const write = (world: World, entity: number, pixels: number) => {
    if (Object.is(read(world, entity), Math.fround(pixels))) return;
    const row = layoutParamsOf(world, entity);
    world.LayoutParams[column][4 * row + lane] = pixels;
    world.invalidate(entity, Dirty.request | Dirty.touched);
  };
  const type = lengthType({ min: 0 });
  return {
    type: column === 'margin' ? type : or(type, 'auto'),
    get(actor) {
      const value = read(actor.$world, actor.$liveEntity());
      return Number.isNaN(value) ? 'auto' : fromFloat32(value);
    },
    set({ $world: world, entity }, given) {
      const length = given === 'auto' ? unset : given;
      rememberUnit(world, entity, write, length);
      write(world, entity, toPixels(length, world));
    },
  };
}

/** Declares a minimum or natural size on an axis. While it is unset, it animates from what the actor asks for by itself. */
function requestProperty(axis: number, part: keyof SizeRequest): PropertyDeclaration<Actor, StoredLength | 'auto'> {
  const declaration = lengthParamProperty('request', axis + (part === 'min' ? 0 : 2));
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

/** Declares `margin`, the shorthand for the four sides. */
function marginProperty(): PropertyDeclaration<Actor, unknown[]> {
  const parts = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] as const;
  const { parse, expects } = lengthType({ min: 0 });
  return {
    type: {
      name: 'margin',
      expects: `${expects}, or a list of one to four`,
      parse(value) {
        const given = Array.isArray(value) ? [...value] : [value];
        return given.length && given.length <= 4 && given.every((side) => parse(side) !== undefined)
          ? given
          : undefined;
      },
    },
    parts,
    get: (actor) => parts.map((part) => actor[part]),
    expand: ([marginTop, marginRight = marginTop, marginBottom = marginTop, marginLeft = marginRight]) => ({
      marginTop,
      marginRight,
      marginBottom,
      marginLeft,
    }),
  };
}

/** Declares the properties of {@link SizingProps}. */
export const sizingProperties = (): PropertyDeclarations<Actor> => ({
  minWidth: requestProperty(0, 'min'),
  minHeight: requestProperty(1, 'min'),
  naturalWidth: requestProperty(0, 'natural'),
  naturalHeight: requestProperty(1, 'natural'),
  margin: marginProperty(),
  marginLeft: lengthParamProperty('margin', 0),
  marginTop: lengthParamProperty('margin', 1),
  marginRight: lengthParamProperty('margin', 2),
  marginBottom: lengthParamProperty('margin', 3),
});

/** An actor's size request on an axis (0 for x, 1 for y), including its margins. */
export function preferredSize(actor: Actor, axis: number, forSize: number | undefined): SizeRequest {
  const name = axis ? 'forWidth' : 'forHeight';
  const size = forSize === undefined ? -1 : parseValue(numberType({ min: 0 }), forSize, actor, name);
  actor.$world.kernels.measureActor(actor.$liveEntity(), axis, size);
  const { min, natural } = takeRequest(actor.$world);
  return { min: fromFloat32(min), natural: fromFloat32(natural) };
}

// Declarations of the lengths that are kept in an actor's row of `LayoutParams`.
import { Dirty } from '../../../components/dirty.ts';
import { Option, PercentLane } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import { insidePadding, paddingOf } from '../../../systems/layout/padding.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import { givenLength, rememberUnit } from '../../core/column-properties.ts';
import { fromFloat32, takesDirectWrites } from '../../core/direct-writes.ts';
import type { Actor } from '../../core/handles.ts';
import { withPercentage } from '../../core/percentages.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { lengthType, type StoredLength, splitLengths, toPixels } from '../../values/length.ts';
import { LARGEST, or } from '../../values/value-type.ts';

/** The columns of lengths, with the lanes in a row of each and the value that stands for unset. */
const COLUMNS = {
  margin: { lanes: 4, unset: 0 },
  padding: { lanes: 4, unset: 0 },
  request: { lanes: 4, unset: Number.NaN },
  maxSize: { lanes: 2, unset: Number.NaN },
  basis: { lanes: 1, unset: Number.NaN },
};

/** Declares a length that is stored in one lane of a column. `written` runs after its pixels have changed. */
export function lengthParam(
  column: keyof typeof COLUMNS,
  lane: number,
  written?: (world: World, entity: number) => void,
): PropertyDeclaration<Actor> {
  const { lanes, unset } = COLUMNS[column];
  const read = ({ Layout, LayoutParams }: World, entity: number) =>
    Layout.params[entity] ? LayoutParams[column][lanes * Layout.params[entity] + lane] : unset;
  const write = (world: World, entity: number, pixels: number) => {
    if (Object.is(read(world, entity), Math.fround(pixels))) return;
    const row = layoutParamsOf(world, entity);
    world.LayoutParams[column][lanes * row + lane] = pixels;
    world.invalidate(entity, Dirty.request | Dirty.touched);
    written?.(world, entity);
  };
  const type = lengthType({ min: 0 });
  return {
    type: unset === 0 ? type : or(type, 'auto'),
    get(actor) {
      const value = read(actor.$world, actor.$liveEntity());
      return Number.isNaN(value) ? 'auto' : fromFloat32(value);
    },
    set({ $world: world, entity }, given) {
      const length = given === 'auto' ? unset : (given as StoredLength);
      rememberUnit(world, entity, write, length);
      write(world, entity, toPixels(length, world));
    },
    withUnit: (actor) => givenLength(actor, write),
    // The short way, as in core/direct-writes.ts. A percentage has to be removed by the general one.
    accessors: (property) => ({
      set(value) {
        const { $world: world, entity } = this;
        const isPixels = typeof value === 'number' && value >= 0 && value <= LARGEST;
        if (isPixels && takesDirectWrites(this) && !(world.Layout.options[entity] & (3 * Option.percentage)))
          write(world, entity, value);
        else this.$assignValue(property, value);
      },
    }),
  };
}

/** Lets a minimum, natural or maximum size on an axis take a percentage. Like any other unit, that reads in pixels. */
export function sizeParam(
  inPixels: PropertyDeclaration<Actor>,
  kind: 'minimum' | 'natural' | 'maximum',
  axis: number,
): PropertyDeclaration<Actor> {
  const declaration = withPercentage(inPixels, PercentLane[kind] + axis);
  return {
    ...declaration,
    get(actor) {
      const [share, parent] = [declaration.percentage?.(actor), actor.parent];
      if (!share || !parent) return inPixels.get?.(actor);
      const size = parent.allocation[axis ? 'height' : 'width'];
      const base = insidePadding(size, paddingOf(actor.$world, parent.entity), axis);
      return fromFloat32(Math.fround(Math.max(0, (share.percent * base) / 100 + share.pixels)));
    },
  };
}

/** Declares `margin` or `padding`, the shorthand for four sides. `sides` are their declarations: left, top, right, bottom. */
export function withSides(name: 'margin' | 'padding', sides: PropertyDeclaration<Actor>[]) {
  const [left, top, right, bottom] = sides;
  const longhands = { [`${name}Top`]: top, [`${name}Right`]: right, [`${name}Bottom`]: bottom, [`${name}Left`]: left };
  const parts = Object.keys(longhands);
  const { parse, expects } = lengthType({ min: 0 });
  const shorthand: PropertyDeclaration<Actor, unknown[]> = {
    type: {
      name: 'margin',
      expects: `${expects}, or a list of one to four`,
      parse(value) {
        const sides = parse(value) === undefined ? splitLengths(value) : value;
        const given = Array.isArray(sides) ? [...sides] : [sides];
        const isValid = given.length && given.length <= 4 && given.every((side) => parse(side) !== undefined);
        return isValid ? given : undefined;
      },
    },
    parts,
    get: (actor) => parts.map((part) => longhands[part].get?.(actor)),
    expand: ([first, second = first, third = first, fourth = second]) => ({
      [parts[0]]: first,
      [parts[1]]: second,
      [parts[2]]: third,
      [parts[3]]: fourth,
    }),
  };
  return { [name]: shorthand, ...longhands };
}

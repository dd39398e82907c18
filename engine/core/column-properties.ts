import { clamp } from '../../base/clamp.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import { columns, type ListedColumn } from '../../components/world/memory.ts';
import type { World } from '../../components/world/world.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../objects/property.ts';
import { colorType, formatColor } from '../values/color.ts';
import { lengthType, type StoredLength, toPixels } from '../values/length.ts';
import { booleanType, enumType, numberType, or, type ValueType } from '../values/value-type.ts';
import { booleanAccessors, colorAccessors, fromFloat32, numberAccessors } from './direct-writes.ts';
import type { Actor } from './handles.ts';

/** Where a length is kept: a column, or a function that writes its pixels. */
type LengthStore = ListedColumn | ((world: World, entity: number, pixels: number) => void);

/** The lengths that were given in a unit, by entity and store. They are written again when the stage rescales. */
export function unitLengths(world: World): Map<number, Map<LengthStore, StoredLength>> {
  const lengths = new Map<number, Map<LengthStore, StoredLength>>();
  world.hooks.destroying.add((entity) => lengths.delete(entity));
  world.hooks.rescaled.add(() => {
    for (const [entity, ofActor] of lengths) {
      for (const [store, length] of ofActor) {
        if (typeof store === 'function') store(world, entity, toPixels(length, world));
        else writeColumn(world, entity, store, toPixels(length, world));
      }
    }
  });
  return lengths;
}

/** A length as it was given, or undefined if that was in pixels. */
export const givenLength = (actor: Actor, store: LengthStore): StoredLength | undefined =>
  actor.$world.existing(unitLengths)?.get(actor.entity)?.get(store);

/** Notes the unit of a length, or that it no longer has one. */
export function rememberUnit(world: World, entity: number, store: LengthStore, length: StoredLength): void {
  if (typeof length === 'number' && !(world.Status.flags[entity] & Flag.hasUnits)) return;
  const lengths = world.resource(unitLengths);
  const own = lengths.get(entity) ?? new Map<LengthStore, StoredLength>();
  if (typeof length === 'number') own.delete(store);
  else own.set(store, length);
  if (own.size) lengths.set(entity, own);
  else lengths.delete(entity);
  world.flag(entity, Flag.hasUnits, own.size > 0);
  (world.handles[entity] as Actor).$isDirect = false;
}

/** Writes one cell and marks what that invalidates. */
function writeColumn(world: World, entity: number, column: ListedColumn, value: number): void {
  const view = world.memory.byId[column.id];
  const before = view[entity];
  view[entity] = value;
  if (!Object.is(before, view[entity])) world.invalidate(entity, column.invalidates | Dirty.touched);
}

/** The property that a column holds. */
export function columnProperty(column: ListedColumn): PropertyDeclaration<Actor> {
  const { property: kind, auto, min = -Infinity, max = Infinity } = column;
  const cell = (actor: Actor) => actor.$world.memory.byId[column.id][actor.$liveEntity()];
  const build = <T>(type: ValueType<T>, get: (value: number) => unknown, put: (value: T, actor: Actor) => number) => ({
    column,
    type,
    get: (actor: Actor) => get(cell(actor)),
    set: (actor: Actor, value: T) => writeColumn(actor.$world, actor.entity, column, put(value, actor)),
  });
  if (typeof kind === 'object')
    return build(
      enumType(kind),
      (index) => kind[index],
      (word) => kind.indexOf(word),
    );
  if (kind === 'boolean') return { ...build(booleanType, Boolean, Number), accessors: booleanAccessors };
  if (kind === 'color') return { ...build(colorType, formatColor, Number), accessors: colorAccessors };
  const type = kind === 'length' ? lengthType(column) : numberType(column);
  const declaration = build<StoredLength | 'auto'>(
    auto ? or(type, 'auto') : type,
    // An easing that overshoots may leave the column outside its range.
    (value) => (Number.isNaN(value) ? 'auto' : clamp(fromFloat32(value), min, max)),
    (value, { $world: world, entity }) => {
      const length = value === 'auto' ? Number.NaN : value;
      rememberUnit(world, entity, column, length);
      return toPixels(length, world);
    },
  );
  return { ...declaration, accessors: numberAccessors };
}

/** A property for each column that is declared as one. */
export function columnProperties(): PropertyDeclarations<Actor> {
  return Object.fromEntries(
    columns.filter(({ property }) => property).map((column) => [column.name, columnProperty(column)]),
  );
}

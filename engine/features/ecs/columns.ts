import { wrongValue } from '../../../base/error.ts';
import { Dirty, Flag, PAGE_SHIFT } from '../../../components/dirty.ts';
import type { NumericProperty } from '../../../components/generated/schema.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import { columns, type ListedColumn } from '../../../components/world/memory.ts';
import { isNumericProperty } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { unitLengths } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import { requireWorld } from '../../core/tree.ts';
import { checkKeys } from '../../values/options.ts';
import { LARGEST, numberType, parseValue } from '../../values/value-type.ts';

// Values are copied across, and users never hold the engine's own arrays: those are replaced when the memory grows,
// and the kernels trust what is in them.

/** The properties that can be read and written in bulk. Lengths are pixels, and colours 0xRRGGBBAA. */
export type ColumnName = NumericProperty;

/** Your own arrays by the names of properties. As in a bitecs component, each is indexed by entity. */
export type Columns = { readonly [Name in ColumnName]?: { [entity: number]: number; readonly length: number } };

type Values = NonNullable<Columns['x']>;
type Entities = ArrayLike<number>;

const numericColumns = () => columns.filter(isNumericProperty);

const isList = (value: unknown): value is Values =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** Between 0xRRGGBBAA and a stored colour, either way. */
const swapBytes = (word: number) =>
  ((word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24)) >>> 0;

/** Throws unless each entity is an actor's. Returns the highest. */
function checkEntities({ handles, stage }: World, entities: Entities, caller: string): number {
  if (!isList(entities)) throw wrongValue(caller, 'the second argument', 'a list of entities', entities);
  let highest = 0;
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    if (typeof entity !== 'number' || handles[entity] === undefined || entity === stage) {
      throw wrongValue(caller, 'an entity', 'a live actor', entity, ' Add IsActor to the query.');
    }
    if (entity > highest) highest = entity;
  }
  return highest;
}

/** Checks a call's arguments, and pairs each of the user's arrays with its column. */
function pair(world: World, entities: Entities, given: Columns, caller: string): [ListedColumn, Values][] {
  const known = world.resource(numericColumns);
  const names = known.map(({ name }) => name);
  checkKeys(given, names, caller);
  const highest = checkEntities(world, entities, caller);
  return Object.entries(given).map(([name, values]) => {
    if (isList(values) && (Array.isArray(values) || !highest || highest < values.length))
      return [known[names.indexOf(name)], values];

    throw isList(values)
      ? wrongValue(caller, `the length of ${name}`, `at least ${highest + 1}`, values.length)
      : wrongValue(caller, name, 'a list', values);
  });
}

function checkValues(world: World, entities: Entities, column: ListedColumn, values: Values): void {
  const range = column.property === 'color' ? { min: 0, max: 0xffffffff } : column;
  const { min = -LARGEST, max = LARGEST } = range;
  for (let i = 0; i < entities.length; i++) {
    const value = values[entities[i]];
    if (typeof value === 'number' && value >= min && value <= max) continue;
    parseValue(numberType(range), value, world.handles[entities[i]], column.name);
  }
}

function copyIn(world: World, entities: Entities, column: ListedColumn, values: Values): void {
  const cells = world.memory.byId[column.id];
  const [dirty, pages] = [world.Status.dirty, world.DirtyPages.dirty];
  const bits = (column.invalidates ?? 0) | Dirty.touched;
  const color = column.property === 'color';
  let page = -1;
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    const value = color ? swapBytes(values[entity]) : Math.fround(values[entity]);
    if (cells[entity] === value) continue;
    cells[entity] = value;
    dirty[entity] |= bits;
    if (page === entity >> PAGE_SHIFT) continue;
    page = entity >> PAGE_SHIFT;
    pages[page] |= bits;
  }
  if (page >= 0) world.wake();
  const units = world.existing(unitLengths);
  if (units?.size) for (let i = 0; i < entities.length; i++) units.get(entities[i])?.delete(column);
}

function copyOut(world: World, entities: Entities, column: ListedColumn, values: Values): void {
  const { min = -Infinity, max = Infinity } = column;
  const cells = world.memory.byId[column.id];
  const laidOut = world.Allocation[column.name as 'x'];
  // A `cornerRadius` is NaN while each corner has its own.
  const read = (entity: number) => (world.handles[entity] as Actor)[column.name as 'cornerRadius'];
  const color = column.property === 'color';
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    const cell = cells[entity];
    // An easing that overshoots may leave a cell outside its range.
    values[entity] = color
      ? swapBytes(cell)
      : Number.isNaN(cell)
        ? (laidOut?.[entity] ?? read(entity))
        : Math.min(max, Math.max(min, cell));
  }
}

/** Works out the sizes that layout has put off because nothing showed them. */
function completeSizes(world: World, entities: Entities): void {
  for (let i = 0; i < entities.length; i++) {
    if (world.Status.flags[entities[i]] & Flag.sizeDeferred) world.kernels.updateAllocation(entities[i]);
  }
}

/**
 * Copies properties of these actors into your arrays. An unset position or size reads as the laid-out value.
 *
 * @example
 * readColumns(stage.world, query(stage.world, [IsActor, Position]), { x: Position.x, y: Position.y });
 */
export function readColumns(stageWorld: EntityWorld, entities: ArrayLike<number>, into: Columns): void {
  const world = requireWorld(stageWorld, 'readColumns');
  const pairs = pair(world, entities, into, 'readColumns');
  if (pairs.some(([column]) => column.auto)) world.kernels.updateLayout();
  if (into.width || into.height) completeSizes(world, entities);
  for (const [column, values] of pairs) copyOut(world, entities, column, values);
}

/**
 * Sets properties of these actors from your arrays, at once. If one value is refused, none changes.
 *
 * @example
 * writeColumns(stage.world, query(stage.world, [IsActor, Position]), { x: Position.x, y: Position.y });
 */
export function writeColumns(stageWorld: EntityWorld, entities: ArrayLike<number>, from: Columns): void {
  const world = requireWorld(stageWorld, 'writeColumns');
  const pairs = pair(world, entities, from, 'writeColumns');
  for (const [column, values] of pairs) checkValues(world, entities, column, values);
  for (const [column, values] of pairs) copyIn(world, entities, column, values);
}

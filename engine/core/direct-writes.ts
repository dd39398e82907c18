// The short way from `actor.x = 5` to its column. A value that is valid as it is, for an actor on which nothing steps in,
// is stored at once. Every other assignment takes the general path, which also raises the errors.
import { Flag } from '../../components/dirty.ts';
import type { ListedColumn } from '../../components/world/memory.ts';
import type { World } from '../../components/world/world.ts';
import type { Accessors, Property } from '../objects/property.ts';
import { colorType } from '../values/color.ts';
import type { Actor } from './handles.ts';
import { Life } from './life.ts';
import { gathered, gatherNumbers } from './plain-numbers.ts';

const INDIRECT = Flag.tweened | Flag.watched | Flag.hasUnits | Flag.interceptsWrites;

/** Whether an actor is alive, and has no transitions, units or property listeners that need the general path. */
export function mayWriteDirectly(actor: Actor): boolean {
  const indirect = actor.$world.Status.flags[actor.entity] & INDIRECT;
  return indirect === 0 && actor.$life !== Life.dead && actor.$animationState === undefined;
}

/**
 * Like `mayWriteDirectly`, which it remembers in `$isDirect`, so that a setter tests one field. Whatever gives an actor one
 * of those things clears that field, and the next assignment that takes the general path looks again.
 */
export function takesDirectWrites(actor: Actor): boolean {
  // Comparing with true takes V8 one instruction, where testing any value's truth takes several.
  if (actor.$isDirect === true) return true;
  actor.$isDirect = mayWriteDirectly(actor);
  return actor.$isDirect;
}

/** Stores a number in a column of floats, and sets the `Dirty` bits if that changes it. */
export function writeFloat(world: World, entity: number, id: number, dirty: number, value: number): void {
  const cells = world.memory.byId[id];
  if (cells[entity] === Math.fround(value)) return;
  cells[entity] = value;
  world.invalidate(entity, dirty);
}

/** The shortest decimal that an f32 stands for, so that 0.3 reads back as 0.3. */
export function fromFloat32(value: number): number {
  if (Math.floor(value) === value) return value + 0;
  const scale = Math.abs(value) < 16 ? 1e6 : 1e3;
  const short = Math.round(value * scale) / scale;
  return Math.fround(short) === value ? short : value;
}

// Each kind of column has functions of its own, so that each sees one type of array. Where the JavaScript engine inlines
// an accessor, the variables that it closes over become constants.

/** The accessors of a column of numbers or lengths. */
export function numberAccessors(property: Property): Accessors<Actor> {
  const { id, invalidates } = property.column as ListedColumn;
  const { min, max } = property;
  return {
    get() {
      const value = this.$world.memory.byId[id][this.entity];
      // An unset length is NaN, and an easing that overshoots may leave the range.
      return value >= min && value <= max && this.$life !== Life.dead ? fromFloat32(value) : this.$readValue(property);
    },
    set(value) {
      if (typeof value === 'number' && value >= min && value <= max && this.$isDirect) {
        writeFloat(this.$world, this.entity, id, invalidates, value);
      } else this.$assignValue(property, value);
    },
  };
}

/** The accessors of a column of colours. */
export function colorAccessors(property: Property): Accessors<Actor> {
  const { id, invalidates } = property.column as ListedColumn;
  return {
    set(value) {
      const color = colorType.parse(value);
      const cells = this.$world.memory.byId[id];
      if (color === undefined || !takesDirectWrites(this)) this.$assignValue(property, value);
      else if (cells[this.entity] !== color) {
        cells[this.entity] = color;
        this.$world.invalidate(this.entity, invalidates);
      }
    },
  };
}

/** The accessors of a column of booleans. */
export function booleanAccessors(property: Property): Accessors<Actor> {
  const { id, invalidates } = property.column as ListedColumn;
  return {
    get() {
      return this.$world.memory.byId[id][this.$liveEntity()] !== 0;
    },
    set(value) {
      const cells = this.$world.memory.byId[id];
      if (typeof value !== 'boolean' || !takesDirectWrites(this)) this.$assignValue(property, value);
      else if (cells[this.entity] !== Number(value)) {
        cells[this.entity] = Number(value);
        this.$world.invalidate(this.entity, invalidates);
        property.changed?.(this);
      }
    },
  };
}

/** Stores a parsed value in its column of floats, if nothing has to step in. Returns whether it did. */
export function writeIfDirect(actor: Actor, property: Property, value: unknown): boolean {
  if (typeof value !== 'number' || !(property.min <= property.max) || !takesDirectWrites(actor)) return false;
  const { id, invalidates } = property.column as ListedColumn;
  writeFloat(actor.$world, actor.entity, id, invalidates, value);
  return true;
}

/** Does the work of `set()` if all its values are numbers for columns of floats, and nothing has to step in. Returns whether it did. */
export function setIfDirect(actor: Actor, props: unknown): boolean {
  const count = takesDirectWrites(actor) ? gatherNumbers(actor, props) : 0;
  // A getter among the values may have animated or destroyed the actor.
  if (!count || !actor.$isDirect) return false;
  const { properties, values } = gathered;
  const { $world: world, entity } = actor;
  // This is `writeFloat` for several values, with their `Dirty` bits set once at the end.
  let dirty = 0;
  for (let i = 0; i < count; i++) {
    const { id, invalidates } = properties[i].column as ListedColumn;
    const cells = world.memory.byId[id];
    if (cells[entity] === Math.fround(values[i])) continue;
    cells[entity] = values[i];
    dirty |= invalidates;
  }
  if (dirty) world.invalidate(entity, dirty);
  return true;
}

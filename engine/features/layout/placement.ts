import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property, PropertyDeclaration } from '../../objects/property.ts';
import { isRecord } from '../../values/options.ts';
import { testedType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';

/** The property of an actor that holds what its parent's manager keeps for it, or what the parent itself keeps. */
export type Holder = 'placement' | 'childProperties';

/**
 * What a layout manager or a container keeps for one child. Extend it and declare properties with `defineProperties`;
 * a change of one lays the container out again.
 */
export class Placement<Signals extends object = object> extends Observable<Signals> {
  /** @internal The container, until the placement is dropped. */
  $container: Actor | null = null;
  /** @internal The property that holds it. */
  $holder: Holder = 'placement';
  private $dropped = false;

  constructor(
    /** The child that it is kept for. */
    readonly actor: Actor,
  ) {
    super();
  }

  /** @internal */
  get $world(): World {
    return this.actor.$world;
  }

  override toString(): string {
    return `${super.toString()} of ${this.actor}`;
  }

  /** @internal Becomes its child's own, until the child leaves. */
  $keep(holder: Holder): this {
    this.$world.resource(dropOnLeaving);
    this.$container = this.actor.parent;
    this.$holder = holder;
    this.actor.$store(holder, this);
    return this;
  }

  /** @internal Lets go of its child. */
  $drop(): void {
    if (this.$container) this.actor.$store(this.$holder, undefined);
    this.$container = null;
    this.$dropped = true;
  }

  /** @internal */
  override $parseValue(property: Property, given: unknown): unknown {
    if (!this.$dropped) return super.$parseValue(property, given);

    throw new TroupeError(
      'destroyed',
      `${this} was dropped with a change of parent or layout. Read it from the actor again.`,
    );
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    const { $container: container, $holder: holder, actor } = this;
    container?.queueRelayout();
    super.$written(property, before);
    if (!container) return;
    actor.$deliver(`notify:${holder}`, this);
    if (holder === 'placement' && !container.destroyed) container.layout?.$announceChange();
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.actor;
  }
}

/** Drops what is kept for an actor, if anything is. */
export function dropPlacement(world: World, entity: number, holder: Holder): void {
  (world.handles[entity] as Actor).$stored<Placement | undefined>(holder)?.$drop();
}

function dropOnLeaving(world: World): true {
  world.hooks.reparented.add((child) => {
    dropPlacement(world, child, 'placement');
    dropPlacement(world, child, 'childProperties');
  });
  return true;
}

/** The property that reads as a placement, and takes some of its values. `keeper` is what a parent needs for it. */
export function placementProperty(
  holder: Holder,
  keeper: string,
  create: (child: Actor) => Placement | undefined,
): PropertyDeclaration<Actor, object> {
  const get = (actor: Actor) => actor.$stored<Placement | undefined>(holder) ?? create(actor)?.$keep(holder) ?? null;
  return {
    type: testedType(
      'placement',
      'an object of named values',
      (value) => isRecord(value) && !(value instanceof Observable),
    ),
    get,
    check(actor, values) {
      if (get(actor)?.$parseAll(values)) return;
      throw new TroupeError('invalid-value', `${actor} has no ${holder}. Add it to ${keeper} first.`);
    },
    set: (actor, values) => void get(actor)?.set(values),
  };
}

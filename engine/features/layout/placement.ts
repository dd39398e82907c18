import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property, PropertyDeclaration } from '../../objects/property.ts';
import { isRecord } from '../../values/options.ts';
import { testedType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';

/** The two properties of an actor that hold a placement: for its parent's manager, and for the parent itself. */
export type PlacementProperty = 'placement' | 'childProperties';

/**
 * The settings that a layout manager or a container keeps for one child. To write your own, extend it and declare
 * properties. A change of one lays the container out again.
 *
 * @example
 * class Weighted extends Placement {
 *   static {
 *     defineProperties(Weighted, { weight: { type: numberType({ min: 0 }), initial: 1 } });
 *   }
 * }
 */
export class Placement<Signals extends object = object> extends Observable<Signals> {
  /** @internal */
  static override $className = 'Placement';

  /** @internal The child's parent; null before `$attachToChild` and after `$drop`. */
  $container: Actor | null = null;
  /** @internal The property of the child that holds this placement. */
  $heldIn: PlacementProperty = 'placement';
  private $dropped = false;

  constructor(
    /** The child that these settings belong to. */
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

  /** @internal Stores this placement on its child, where it stays until the child leaves its parent. */
  $attachToChild(heldIn: PlacementProperty): this {
    this.$world.resource(dropOnLeaving);
    this.$container = this.actor.parent;
    this.$heldIn = heldIn;
    this.actor.$store(heldIn, this);
    return this;
  }

  /** @internal Removes this placement from its child. From then on, it refuses every assignment. */
  $drop(): void {
    if (this.$container) this.actor.$store(this.$heldIn, undefined);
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
    const { $container: container, $heldIn: heldIn, actor } = this;
    container?.queueRelayout();
    super.$written(property, before);
    if (!container) return;
    actor.$deliver(`notify:${heldIn}`, this);
    if (container.$hasListener('child-notify')) {
      container.$deliver('child-notify', {
        child: actor,
        placement: this,
        name: property.name,
        value: this.$readValue(property),
      });
    }
    if (heldIn === 'placement' && !container.destroyed) container.layout?.$emitLayoutChanged();
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.actor;
  }
}

/** The payload of a container's `child-notify` signal. */
export interface ChildNotification {
  /** The child whose settings have changed. */
  child: Actor;
  /** The child's `placement` or `childProperties`, whichever has changed. */
  placement: Placement;
  /** The name of the property that has changed. */
  name: string;
  /** The property's new value. */
  value: unknown;
}

/** Drops the placement that an actor holds in a property, if it has one. */
export function dropPlacement(world: World, entity: number, heldIn: PlacementProperty): void {
  (world.handles[entity] as Actor).$stored<Placement | undefined>(heldIn)?.$drop();
}

/** A world resource that drops an actor's placements when its parent changes. */
function dropOnLeaving(world: World): true {
  world.hooks.reparented.add((child) => {
    dropPlacement(world, child, 'placement');
    dropPlacement(world, child, 'childProperties');
  });
  return true;
}

/**
 * Declares `placement` or `childProperties`. Reading creates the placement on first use, and assigning sets some of its
 * values. `requirement` describes, for an error message, the kind of parent that provides one.
 */
export function placementProperty(
  heldIn: PlacementProperty,
  requirement: string,
  create: (child: Actor) => Placement | undefined,
): PropertyDeclaration<Actor, object> {
  const get = (actor: Actor) =>
    actor.$stored<Placement | undefined>(heldIn) ?? create(actor)?.$attachToChild(heldIn) ?? null;
  return {
    type: testedType(
      'placement',
      'an object of named values',
      (value) => isRecord(value) && !(value instanceof Observable),
    ),
    get,
    check(actor, values) {
      if (get(actor)?.$parseAll(values)) return;
      throw new TroupeError('invalid-value', `${actor} has no ${heldIn}. Add it to ${requirement} first.`);
    },
    set: (actor, values) => void get(actor)?.set(values),
  };
}

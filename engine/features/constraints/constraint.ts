import { ConstraintKind } from '../../../components/constraint.ts';
import type { World } from '../../../components/world/world.ts';
import type { Axis, SizeRequest } from '../../../systems/layout/call-outs.ts';
import type { Actor } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import { eachAssignment, type Notifications } from '../../objects/property-object.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { toPixels } from '../../values/length.ts';
import { listType } from '../../values/value-type.ts';
import { Attachment, type AttachmentProps } from '../attachments/index.ts';
import { solver } from './solver.ts';

/** The properties of every constraint. */
export interface ConstraintProps extends AttachmentProps {
  /**
   * The actors that are laid out before the constraint is applied. If one is destroyed, the constraint stops acting.
   * @default []
   */
  sources: readonly Actor[];
}

/** The signals of every constraint. */
export type ConstraintSignals = Notifications<ConstraintProps>;

export interface Constraint extends ConstraintProps {}

/**
 * The base class of constraints, which change the slot that an actor's parent gives it. To write your own, extend it
 * with `constrain`, `adjustRequest` or both, and list the actors that they depend on in `sources`.
 *
 * @example
 * class Below extends Constraint {
 *   override constrain(actor: Actor, slot: Rect, [source]: Rect[]): Rect {
 *     return { ...slot, y: source.y + source.height };
 *   }
 * }
 * caption.addConstraint(new Below({ sources: [picture] }));
 */
export class Constraint<Signals extends ConstraintSignals = ConstraintSignals> extends Attachment<Signals> {
  /** @internal */
  static override $className = 'Constraint';

  static {
    defineProperties<Constraint>(Constraint, {
      sources: {
        type: listType('a list of actors', actorType.parse),
        initial: [],
        get: (constraint) => (constraint.$hasDestroyedSource ? [] : constraint.$stored('sources')),
        check(constraint, sources: readonly Actor[]) {
          for (const source of sources) requireActor(constraint.actor ?? source, source);
        },
      },
    });
  }

  /** @internal */
  readonly $heldIn = 'constraints';
  /** The sources under which the solver has registered this constraint. */
  private $linkedSources: readonly Actor[] = [];
  /**
   * @internal The index of this constraint's last row in `Constraints`, as of the last time that the table was written.
   */
  $row = 0;
  /**
   * @internal The sources' boxes, as JSON, when `adjustRequest` was last due. A change invalidates the actor's request.
   */
  $requestSourceBoxes = '[]';

  /** Makes a constraint, with values for its declared properties. */
  constructor(props?: Partial<ConstraintProps>) {
    super(props);
  }

  /**
   * Returns the changed slot. `sources` holds the sources' allocations. All are in the coordinates of the actor's
   * parent.
   */
  constrain?(actor: Actor, slot: Rect, sources: Rect[]): Rect;

  /** Returns the actor's changed size request on an axis. The request does not include the actor's margins. */
  adjustRequest?(actor: Actor, axis: Axis, request: SizeRequest, forSize: number | undefined): SizeRequest;

  /** Has the constraint applied again. That is automatic when a declared property or a source's allocation changes. */
  queueRelayout(): void {
    this.$world?.resource(solver).updateConstraint(this);
  }

  /** The value of a declared length property in pixels, using the font size and resolution of the actor's stage. */
  protected pixels(name: string): number {
    return toPixels(this.$stored(this.$property(name).name), this.$world);
  }

  /** @internal */
  get $world(): World | undefined {
    return this.$owner?.$world;
  }

  /** @internal Whether one of the sources has been destroyed, or is being destroyed. */
  get $hasDestroyedSource(): boolean {
    return this.$stored<Actor[]>('sources').some(
      (source) => source.destroyed || source === source.$world.existing(solver)?.beingDestroyed,
    );
  }

  /** @internal Whether the constraint is enabled and has the sources that it needs. */
  get $active(): boolean {
    return this.enabled && !this.$hasDestroyedSource;
  }

  /** @internal The `kind`, `mode` and `amount` of the constraint's row in `Constraints`. */
  $kernelParams(): [number, number, number] {
    return [ConstraintKind.custom, 0, 0];
  }

  /** @internal Throws if a source is on another stage, or if adding the constraint to this actor would make a cycle. */
  override $checkOwner(actor: Actor): void {
    super.$checkOwner(actor);
    for (const source of this.sources) requireActor(actor, source);
    if (this.enabled) actor.$world.resource(solver).checkDependency(actor, this.sources);
  }

  /** @internal Sets or clears the constraint's actor, and registers its current sources with the solver. */
  override $attach(actor: Actor | null): void {
    const affected = actor ?? this.$owner;
    this.$unlink();
    this.$owner = actor;
    this.$linkedSources = actor ? this.sources : [];
    actor?.$world.resource(solver).link(this, this.$linkedSources, true);
    affected?.$world.resource(solver).updateActor(affected);
  }

  /** @internal Unregisters the constraint and clears its actor, without laying that actor out again. */
  $unlink(): void {
    this.$world?.resource(solver).link(this, this.$linkedSources, false);
    this.$owner = null;
  }

  /**
   * @internal Checks for a cycle first. That depends on `enabled` and `sources` together, so neither can check it
   * alone.
   */
  override $applyAll(assignments: unknown[]): void {
    const { $owner: owner, enabled, sources } = this;
    const next = { enabled, sources };
    eachAssignment(assignments, ({ name }, value) => Reflect.set(next, name, value));
    const hasNewDependencies = next.enabled && (!enabled || next.sources !== sources);
    if (hasNewDependencies) owner?.$world.resource(solver).checkDependency(owner, next.sources);
    super.$applyAll(assignments);
  }

  /** @internal */
  override $assignValue(property: Property, given: unknown): void {
    if (given === undefined) super.$assignValue(property, given);
    else this.set({ [property.name]: given });
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    if (property.name === 'enabled' || property.name === 'sources') this.$attach(this.$owner);
    else this.queueRelayout();
    super.$written(property, before);
  }
}

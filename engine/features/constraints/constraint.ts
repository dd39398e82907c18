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
  /** The actors that are laid out before it is applied. Once one of them is destroyed, it is idle. */
  sources: readonly Actor[];
}

/** The signals of every constraint. */
export type ConstraintSignals = Notifications<ConstraintProps>;

export interface Constraint extends ConstraintProps {}

/**
 * Changes the slot that an actor's parent gives it. To write your own, extend it with `constrain`, `adjustRequest` or
 * both, and put the actors that they look at in `sources`.
 */
export class Constraint<Signals extends ConstraintSignals = ConstraintSignals> extends Attachment<Signals> {
  static {
    defineProperties<Constraint>(Constraint, {
      sources: {
        type: listType('a list of actors', actorType.parse),
        initial: [],
        get: (constraint) => (constraint.$orphaned ? [] : constraint.$stored('sources')),
        check(constraint, sources: readonly Actor[]) {
          for (const source of sources) requireActor(constraint.actor ?? source, source);
        },
      },
    });
  }

  /** @internal */
  readonly $heldIn = 'constraints';
  /** The sources that the solver knows of. */
  private $linked: readonly Actor[] = [];
  /** @internal Its last row of `Constraints`, when they were last listed. */
  $row = 0;
  /** @internal The sources' boxes that its request was last made for. */
  $adjustedFor = '[]';

  /** Makes a constraint, with values for its declared properties. */
  constructor(props?: Partial<ConstraintProps>) {
    super(props);
  }

  /** Returns the changed slot. `sources` are the sources' allocations, like the slot in the actor's parent. */
  constrain?(actor: Actor, slot: Rect, sources: Rect[]): Rect;

  /** Returns the changed request, which is without the actor's margins. */
  adjustRequest?(actor: Actor, axis: Axis, request: SizeRequest, forSize: number | undefined): SizeRequest;

  /** Applies it again. A change of a declared property, or of a source's allocation, does so by itself. */
  queueRelayout(): void {
    this.$world?.resource(solver).refresh(this);
  }

  /** A declared length property in pixels, by the font size and resolution of its actor's stage. */
  protected pixels(name: string): number {
    return toPixels(this.$stored(this.$property(name).name), this.$world);
  }

  /** @internal */
  get $world(): World | undefined {
    return this.$owner?.$world;
  }

  /** @internal Whether a source has been destroyed, or is losing its id just now. */
  get $orphaned(): boolean {
    return this.$stored<Actor[]>('sources').some(
      (source) => source.destroyed || source === source.$world.existing(solver)?.leaving,
    );
  }

  /** @internal Whether it has an effect. */
  get $active(): boolean {
    return this.enabled && !this.$orphaned;
  }

  /** @internal Its kind, mode and amount in `Constraints`. */
  $describe(): [number, number, number] {
    return [ConstraintKind.custom, 0, 0];
  }

  /** @internal Throws unless it may be put on this actor. */
  override $checkOwner(actor: Actor): void {
    super.$checkOwner(actor);
    for (const source of this.sources) requireActor(actor, source);
    if (this.enabled) actor.$world.resource(solver).checkDependency(actor, this.sources);
  }

  /** @internal Puts it on an actor or takes it off, and tells the solver of its present sources. */
  override $attach(actor: Actor | null): void {
    const affected = actor ?? this.$owner;
    this.$leave();
    this.$owner = actor;
    this.$linked = actor ? this.sources : [];
    actor?.$world.resource(solver).link(this, this.$linked, true);
    affected?.$world.resource(solver).restructure(affected);
  }

  /** @internal Lets go of its actor, without laying it out again. */
  $leave(): void {
    this.$world?.resource(solver).link(this, this.$linked, false);
    this.$owner = null;
  }

  /** @internal Whether a cycle is made depends on `enabled` and `sources` together. */
  override $applyAll(assignments: unknown[]): void {
    const { $owner: owner, enabled, sources } = this;
    const next = { enabled, sources };
    eachAssignment(assignments, ({ name }, value) => Reflect.set(next, name, value));
    const dependsAnew = next.enabled && (!enabled || next.sources !== sources);
    if (dependsAnew) owner?.$world.resource(solver).checkDependency(owner, next.sources);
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

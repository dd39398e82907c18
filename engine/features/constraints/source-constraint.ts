import type { Actor } from '../../core/handles.ts';
import { actorType } from '../../core/tree.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { or } from '../../values/value-type.ts';
import { Constraint, type ConstraintProps } from './constraint.ts';

/** The properties of a constraint with one source. */
export interface SourceConstraintProps extends Omit<ConstraintProps, 'sources'> {
  /**
   * The actor to follow, which must be outside the constrained actor's subtree. With null, the constraint does nothing.
   * @default null
   */
  source: Actor | null;
}

export interface SourceConstraint<Props extends SourceConstraintProps>
  extends Constraint<Notifications<Props> & Notifications<ConstraintProps>>,
    Pick<SourceConstraintProps, 'source'> {}

/** The base class of the align, bind and snap constraints, which have one source and are solved in the kernel. */
export class SourceConstraint<Props extends SourceConstraintProps> extends Constraint<
  Notifications<Props> & Notifications<ConstraintProps>
> {
  static {
    defineProperties<Constraint>(SourceConstraint, {
      source: {
        type: or(actorType, null),
        get: (constraint) => constraint.sources[0] ?? null,
        expand: (source) => ({ sources: source ? [source] : [] }),
      },
    });
  }

  constructor(props?: Partial<Props>) {
    super(props);
  }

  /** @internal */
  override get $active(): boolean {
    return this.enabled && this.sources.length > 0;
  }

  /** @internal */
  override $write(property: Property, value: unknown): void {
    const before = this.source;
    super.$write(property, value);
    if (this.source !== before) this.$deliver('notify:source', this.source);
  }
}

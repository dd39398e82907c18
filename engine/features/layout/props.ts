import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { or, testedType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import { attachmentsProperty } from '../attachments/index.ts';
import type { Constraint } from '../constraints/index.ts';
import { type AlignmentProps, alignmentProperties } from './alignment.ts';
import type { FlexPlacementProps } from './flex-placement.ts';
import type { LayoutManager } from './layout-manager.ts';
import { type LimitAccessors, type LimitProps, limitProperties } from './limits.ts';
import { type PaddingAccessors, type PaddingProps, paddingProperties } from './padding.ts';
import { type Placement, placementProperty } from './placement.ts';
import { type SizingAccessors, type SizingProps, sizingProperties } from './size-request.ts';
import type { TablePlacementProps } from './table-layout.ts';

/** The values that a placement can hold: those of a flex container, a grid or a table, or any that a custom manager declares. */
export type PlacementValues = Partial<FlexPlacementProps & TablePlacementProps> & Record<string, unknown>;

/** An actor's layout properties, with the types that can be assigned. */
export interface LayoutProps
  extends SizingProps,
    LimitProps,
    PaddingProps,
    AlignmentProps,
    AsGiven<
      Pick<LayoutAccessors, 'layout' | 'constraints' | 'placement' | 'childProperties'>,
      { placement: PlacementValues; childProperties: Record<string, unknown> }
    > {}

/** How an actor is laid out, and how it lays its children out. */
export interface LayoutAccessors extends SizingAccessors, LimitAccessors, PaddingAccessors, AlignmentProps {
  /**
   * The manager that lays out the actor's children. Without one, each child keeps its own position and natural size.
   * @default null
   */
  layout: LayoutManager | null;
  /**
   * The constraints that change the actor's slot, in the order in which they are applied.
   * @default []
   */
  constraints: readonly Constraint[];
  /**
   * The settings that the parent's manager keeps for this actor, such as its column in a grid; null if the manager has
   * none. Assigning an object sets only the values that it names. The placement is dropped when the actor leaves its
   * parent, or the parent's manager is replaced.
   * @example
   * const spacer = new Actor(panel, { placement: { grow: 1 } });
   */
  get placement(): (Placement<Notifications<PlacementValues>> & PlacementValues) | null;
  set placement(values: PlacementValues);
  /** Like `placement`, but for settings that the parent itself keeps. See `createChildProperties`. */
  get childProperties(): (Placement<Record<`notify:${string}`, unknown>> & Record<string, unknown>) | null;
  set childProperties(values: Record<string, unknown>);
}

/** Recognises a manager by one of its methods, because importing the class would put it in every bundle. */
const managerType = testedType<LayoutManager>(
  'object',
  'a layout manager',
  (value) => value instanceof Observable && (value as LayoutManager).$setContainer,
);

function setLayout(actor: Actor, manager: LayoutManager | null): void {
  const before = actor.layout;
  if (before === manager) return;
  before?.$setContainer(actor, false);
  actor.$store('layout', manager);
  manager?.$setContainer(actor, true);
  before?.$emitContainerRemoved(actor);
  manager?.$emitContainerAdded(actor);
}

/** Declares the properties of {@link LayoutProps}. */
export const layoutProperties = (): PropertyDeclarations<Actor> => ({
  ...sizingProperties(),
  ...limitProperties(),
  ...paddingProperties(),
  ...alignmentProperties(),
  layout: { type: or(managerType, null), initial: null, set: setLayout },
  placement: placementProperty('placement', 'a flex container, a grid or a table', (child) =>
    child.parent?.layout?.createPlacement?.(child),
  ),
  childProperties: placementProperty('childProperties', 'a parent that keeps them', (child) =>
    child.parent?.createChildProperties?.(child),
  ),
  constraints: attachmentsProperty('constraints'),
});

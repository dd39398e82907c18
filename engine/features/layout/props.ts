import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { or, testedType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import { attachmentsProperty } from '../attachments/index.ts';
import type { Constraint } from '../constraints/index.ts';
import type { LayoutManager } from './layout-manager.ts';
import { type Placement, placementProperty } from './placement.ts';
import { type SizingAccessors, type SizingProps, sizingProperties } from './sizing.ts';
import type { TablePlacementProps } from './table-layout.ts';

/** The values of a placement: those of the grid and the table, or of a custom one. */
export type PlacementValues = Partial<TablePlacementProps> & Record<string, unknown>;

/** An actor's layout properties, as they are given. */
export interface LayoutProps extends SizingProps, Pick<LayoutAccessors, 'layout' | 'constraints'> {
  placement: PlacementValues;
  childProperties: Record<string, unknown>;
}

/** How an actor is laid out, and how it lays its children out. */
export interface LayoutAccessors extends SizingAccessors {
  /** What gives its children their slots. Without one, each keeps its own position and natural size. */
  layout: LayoutManager | null;
  /** What changes its slot, in order. */
  constraints: readonly Constraint[];
  /**
   * What its parent's manager keeps for it, or null if that keeps nothing. Assigning sets the values that are named.
   * It is dropped when the actor leaves or the manager is swapped.
   */
  get placement(): (Placement<Notifications<PlacementValues>> & PlacementValues) | null;
  set placement(values: PlacementValues);
  /** Like `placement`, for what its parent itself keeps; see `createChildProperties`. */
  get childProperties(): (Placement<Record<`notify:${string}`, unknown>> & Record<string, unknown>) | null;
  set childProperties(values: Record<string, unknown>);
}

/** A manager is known by a member: naming its class would put that, and custom layout, in every bundle. */
const managerType = testedType<LayoutManager>(
  'object',
  'a layout manager',
  (value) => value instanceof Observable && (value as LayoutManager).$serve,
);

function setLayout(actor: Actor, manager: LayoutManager | null): void {
  const before = actor.layout;
  if (before === manager) return;
  before?.$serve(actor, false);
  actor.$store('layout', manager);
  manager?.$serve(actor, true);
}

/** The declarations of an actor's layout properties. */
export const layoutProperties = (): PropertyDeclarations<Actor> => ({
  ...sizingProperties(),
  layout: { type: or(managerType, null), initial: null, set: setLayout },
  placement: placementProperty('placement', 'a grid or a table', (child) =>
    child.parent?.layout?.createPlacement?.(child),
  ),
  childProperties: placementProperty('childProperties', 'a parent that keeps them', (child) =>
    child.parent?.createChildProperties?.(child),
  ),
  constraints: attachmentsProperty('constraints'),
});

import type { World } from '../../../components/world/world.ts';
import { ActorSubset } from '../../../systems/accessibility/actor-subset.ts';
import type { Actor } from '../../core/handles.ts';
import { isDisabled } from './disabled.ts';

/**
 * The order in which Tab visits actors. As in HTML, those with a positive `tabIndex` come first, from the lowest up, and
 * those with 0 follow in tree order. Hidden and disabled actors are skipped. A `step` is 1 for Tab and −1 for Shift+Tab.
 */
export class TabOrder {
  /** The focusable actors whose `tabIndex` is positive. */
  private readonly numbered: ActorSubset;
  /** The focusable actors whose `tabIndex` is 0. */
  private readonly unnumbered: ActorSubset;

  constructor(private readonly world: World) {
    this.numbered = new ActorSubset(world);
    this.unnumbered = new ActorSubset(world);
  }

  /** Files an actor under its present `focusable` and `tabIndex`. */
  update({ entity, focusable, tabIndex }: Actor): void {
    this.numbered.set(entity, focusable && tabIndex > 0);
    this.unnumbered.set(entity, focusable && tabIndex === 0);
  }

  /** The tab stop at which a step enters a scope: its first or its last. */
  entry(scope: Actor, step: number): Actor | undefined {
    const unnumbered = this.unnumbered.visibleWithin(scope.entity, step < 0);
    if (step > 0) return this.numberedStops(scope)[0] ?? this.firstEnabled(unnumbered);
    return this.firstEnabled(unnumbered) ?? this.numberedStops(scope).at(-1);
  }

  /** The tab stop that is one step from an actor, which need not be a stop itself. Undefined at the scope's ends. */
  next(from: Actor, scope: Actor, step: number): Actor | undefined {
    if (this.numbered.has(from.entity)) {
      const stops = this.numberedStops(scope, from);
      const next = stops[stops.indexOf(from) + step];
      return next ?? (step > 0 ? this.firstEnabled(this.unnumbered.visibleWithin(scope.entity)) : undefined);
    }
    if (step > 0) return this.firstEnabled(this.unnumbered.visibleAfter(from.entity, scope.entity));
    const previous = this.firstEnabled(this.unnumbered.visibleBefore(from.entity, scope.entity));
    return previous ?? this.numberedStops(scope).at(-1);
  }

  /** The nearest stop in tree order within `root`, from an actor that may be hidden or, without one, from an end. */
  nextInTree(from: Actor | undefined, root: Actor, step: number): Actor | undefined {
    const { unnumbered } = this;
    if (!from) return this.firstEnabled(unnumbered.visibleWithin(root.entity, step < 0));
    return this.firstEnabled(unnumbered[step > 0 ? 'visibleAfter' : 'visibleBefore'](from.entity, root.entity));
  }

  /** A scope's stops that have a positive `tabIndex`, in order. `included` is listed even if it is disabled. */
  private numberedStops(scope: Actor, included?: Actor): Actor[] {
    return Array.from(this.numbered.visibleWithin(scope.entity), (entity) => this.world.handles[entity] as Actor)
      .filter((actor) => actor === included || !isDisabled(actor))
      .sort((a, b) => a.tabIndex - b.tabIndex);
  }

  private firstEnabled(entities: Iterable<number>): Actor | undefined {
    for (const entity of entities) {
      const actor = this.world.handles[entity] as Actor;
      if (actor.mapped && !isDisabled(actor)) return actor;
    }
    return undefined;
  }
}

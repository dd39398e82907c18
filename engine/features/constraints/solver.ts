import { ConstraintKind } from '../../../components/constraint.ts';
import { Dirty } from '../../../components/dirty.ts';
import { LayoutCall, LayoutState, Option } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import {
  answerRequest,
  axes,
  checkRequest,
  forSizeOf,
  layoutServers,
  takeRequest,
} from '../../../systems/layout/call-outs.ts';
import { layoutParamsOf, setOptions } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import { boxAt, checkSlot } from '../layout/index.ts';
import type { Constraint } from './constraint.ts';
import { inDependencyOrder, rejectCycle } from './dependencies.ts';

const activeOn = (actor: Actor) => actor.constraints.filter((constraint) => constraint.$active);

/**
 * Tracks one stage's constraints. It writes them to the `Constraints` table for the kernel, and runs the custom ones.
 */
class Solver {
  /** The actors that have an active constraint. */
  private readonly constrained = new Set<Actor>();
  /** For each actor, the attached constraints that have it as a source. */
  private readonly dependents = new Map<Actor, Set<Constraint>>();
  /** The constraint that each row of `Constraints` belongs to. */
  private rows: Constraint[] = [];
  /** The actor that is being destroyed, during the time in which its `destroyed` is still false. */
  beingDestroyed: Actor | null = null;

  constructor(private readonly world: World) {
    const servers = world.resource(layoutServers);
    servers[LayoutCall.listConstraints] = () => this.writeRows();
    servers[LayoutCall.constrain] = (row) => this.constrain(row);
    servers[LayoutCall.adjustRequest] = (...values) => this.adjustRequest(...values);
    const actorOf = (entity: number) => world.handles[entity] as Actor;
    world.hooks.adopting.add((parent, child) => this.checkDependency(actorOf(child), [actorOf(parent)]));
    world.hooks.reparented.add((child) => {
      if (this.mayHaveDependents(actorOf(child)) || this.constrained.has(actorOf(child))) this.invalidateOrder();
    });
    world.hooks.destroying.add((entity) => this.removeActor(actorOf(entity)));
    world.hooks.rescaled.add(() => {
      for (const actor of this.constrained)
        for (const constraint of actor.constraints) this.updateConstraint(constraint);
    });
  }

  /** Throws if making `actor` depend on `others` would close a cycle. */
  checkDependency(actor: Actor, others: readonly Actor[]): void {
    if (others.includes(actor) || this.mayHaveDependents(actor)) rejectCycle(actor, others);
  }

  /** Adds a constraint to the dependents of these sources or, if `linked` is false, removes it. */
  link(constraint: Constraint, sources: readonly Actor[], linked: boolean): void {
    for (const source of sources) {
      const all = this.dependents.get(source) ?? new Set();
      if (linked) this.dependents.set(source, all.add(constraint));
      else if (all.delete(constraint) && !all.size) this.dependents.delete(source);
    }
  }

  /** Handles a change in an actor's list of constraints, or in their sources. */
  updateActor(actor: Actor): void {
    const { world } = this;
    const active = activeOn(actor);
    const adjusted = active.some((constraint) => constraint.adjustRequest) ? Option.requestConstrained : 0;
    if (active.length) layoutParamsOf(world, actor.entity);
    this.constrained[active.length ? 'add' : 'delete'](actor);
    setOptions(
      world,
      actor.entity,
      Option.constrained | Option.requestConstrained,
      active.length && Option.constrained | adjusted,
    );
    world.invalidate(actor.entity, Dirty.request);
    this.invalidateOrder();
  }

  /** Handles a change in any other property of a constraint. */
  updateConstraint(constraint: Constraint): void {
    const { world } = this;
    const { actor, $row: row } = constraint;
    if (!actor || !constraint.$active) return;
    if (this.rows[row] === constraint) this.writeRow(constraint, row);
    world.Layout.state[actor.entity] |= LayoutState.needsSolve;
    world.invalidate(actor.entity, constraint.adjustRequest ? Dirty.request : Dirty.sizeNeeded);
  }

  /** Whether any actor could depend on this one. For most actors none can, which saves the search for a cycle. */
  private mayHaveDependents(actor: Actor): boolean {
    return this.dependents.has(actor) || this.world.Tree.firstChild[actor.entity] !== 0;
  }

  private invalidateOrder(): void {
    this.world.ConstraintOrder.stale[0] = 1;
  }

  private removeActor(actor: Actor): void {
    for (const constraint of actor.constraints) constraint.$unlink();
    if (this.constrained.delete(actor)) this.invalidateOrder();
    this.beingDestroyed = actor;
    for (const constraint of [...(this.dependents.get(actor) ?? [])]) constraint.$attach(constraint.actor);
    this.beingDestroyed = null;
  }

  private writeRow(constraint: Constraint, row: number): void {
    const { kind, mode, amount } = this.world.Constraints;
    [kind[row], mode[row], amount[row]] = constraint.$kernelParams();
  }

  private writeRows(): void {
    const { Constraints, ConstraintOrder, memory } = this.world;
    ConstraintOrder.stale[0] = 0;
    this.rows = [];
    const addRow = (constraint: Constraint, actor: Actor, source: number) => {
      const row = this.rows.push(constraint) - 1;
      memory.reserve('Constraints', row + 1);
      Constraints.actor[row] = actor.entity;
      Constraints.source[row] = source;
      Constraints.kind[row] = ConstraintKind.sourceOnly;
      Constraints.sourceBox[4 * row] = Number.NaN;
      constraint.$row = row;
    };
    for (const actor of inDependencyOrder(this.constrained)) {
      for (const constraint of activeOn(actor)) {
        for (const source of constraint.sources) addRow(constraint, actor, source.entity);
        if (constraint.$kernelParams()[0] === ConstraintKind.custom) addRow(constraint, actor, 0);
        this.writeRow(constraint, constraint.$row);
      }
    }
    memory.setCount('Constraints', this.rows.length);
  }

  private constrain(row: number): void {
    const { world, rows } = this;
    const constraint = rows[row];
    const { actor } = constraint;
    let first = row;
    while (rows[first - 1] === constraint) first--;
    const boxes = rows.slice(first, row).map((_, index) => boxAt(world.Constraints.sourceBox, first + index));
    // User code may have changed this constraint earlier in the pass. The next pass then solves it.
    if (!actor || !constraint.$active || boxes.length !== constraint.sources.length) return;
    if (constraint.adjustRequest) {
      const sourceBoxes = JSON.stringify(boxes);
      if (sourceBoxes !== constraint.$requestSourceBoxes) world.invalidate(actor.entity, Dirty.request);
      constraint.$requestSourceBoxes = sourceBoxes;
    }
    if (!constraint.constrain) return;
    const slot = checkSlot(constraint.constrain(actor, boxAt(world.LayoutExchange.values, 0), boxes), constraint);
    world.LayoutExchange.values.set(slot);
  }

  private adjustRequest(entity: number, axis: number, size: number): void {
    const actor = this.world.handles[entity] as Actor | undefined;
    // The user's `measure` may have destroyed the actor.
    if (!actor) return;
    let request = takeRequest(this.world);
    for (const constraint of activeOn(actor)) {
      if (!constraint.adjustRequest) continue;
      request = checkRequest(constraint.adjustRequest(actor, axes[axis], request, forSizeOf(size)), constraint);
    }
    answerRequest(this.world, request, actor);
  }
}

/** Creates a world's solver. Pass this function to `world.resource`. */
export const solver = (world: World): Solver => new Solver(world);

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
import { inDependencyOrder, refuseCycle } from './dependencies.ts';

const activeOn = (actor: Actor) => actor.constraints.filter((constraint) => constraint.$active);

/** One stage's constraints: it lists them for the kernel, and serves the custom ones. */
class Solver {
  /** The actors that have an active constraint. */
  private readonly constrained = new Set<Actor>();
  /** The attached constraints that have each actor as a source. */
  private readonly dependents = new Map<Actor, Set<Constraint>>();
  /** The constraint behind each row of `Constraints`. */
  private rows: Constraint[] = [];
  /** The actor that is losing its id just now, and does not yet read as destroyed. */
  leaving: Actor | null = null;

  constructor(private readonly world: World) {
    const servers = world.resource(layoutServers);
    servers[LayoutCall.listConstraints] = () => this.list();
    servers[LayoutCall.constrain] = (row) => this.constrain(row);
    servers[LayoutCall.adjustRequest] = (...values) => this.adjustRequest(...values);
    const actorOf = (entity: number) => world.handles[entity] as Actor;
    world.hooks.adopting.add((parent, child) => this.checkDependency(actorOf(child), [actorOf(parent)]));
    world.hooks.reparented.add((child) => {
      if (this.mayLeadOn(actorOf(child)) || this.constrained.has(actorOf(child))) this.outdateOrder();
    });
    world.hooks.destroying.add((entity) => this.forget(actorOf(entity)));
    world.hooks.rescaled.add(() => {
      for (const actor of this.constrained) for (const constraint of actor.constraints) this.refresh(constraint);
    });
  }

  /** Throws if making `actor` depend on `others` would close a cycle. */
  checkDependency(actor: Actor, others: readonly Actor[]): void {
    if (others.includes(actor) || this.mayLeadOn(actor)) refuseCycle(actor, others);
  }

  /** Notes that a constraint has, or no longer has, these sources. */
  link(constraint: Constraint, sources: readonly Actor[], linked: boolean): void {
    for (const source of sources) {
      const all = this.dependents.get(source) ?? new Set();
      if (linked) this.dependents.set(source, all.add(constraint));
      else if (all.delete(constraint) && !all.size) this.dependents.delete(source);
    }
  }

  /** Takes in a change of which constraints an actor has, or of their sources. */
  restructure(actor: Actor): void {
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
    this.outdateOrder();
  }

  /** Takes in a change of a constraint's other parameters. */
  refresh(constraint: Constraint): void {
    const { world } = this;
    const { actor, $row: row } = constraint;
    if (!actor || !constraint.$active) return;
    if (this.rows[row] === constraint) this.describe(constraint, row);
    world.Layout.state[actor.entity] |= LayoutState.needsSolve;
    world.invalidate(actor.entity, constraint.adjustRequest ? Dirty.request : Dirty.sizeNeeded);
  }

  /** Whether another actor can depend on this one. Most cannot, and that spares a search. */
  private mayLeadOn(actor: Actor): boolean {
    return this.dependents.has(actor) || this.world.Tree.firstChild[actor.entity] !== 0;
  }

  private outdateOrder(): void {
    this.world.ConstraintOrder.stale[0] = 1;
  }

  private forget(actor: Actor): void {
    for (const constraint of actor.constraints) constraint.$leave();
    if (this.constrained.delete(actor)) this.outdateOrder();
    this.leaving = actor;
    for (const constraint of [...(this.dependents.get(actor) ?? [])]) constraint.$attach(constraint.actor);
    this.leaving = null;
  }

  private describe(constraint: Constraint, row: number): void {
    const { kind, mode, amount } = this.world.Constraints;
    [kind[row], mode[row], amount[row]] = constraint.$describe();
  }

  private list(): void {
    const { Constraints, ConstraintOrder, memory } = this.world;
    ConstraintOrder.stale[0] = 0;
    this.rows = [];
    const addRow = (constraint: Constraint, actor: Actor, source: number) => {
      const row = this.rows.push(constraint) - 1;
      memory.reserve('Constraints', row + 1);
      Constraints.actor[row] = actor.entity;
      Constraints.source[row] = source;
      Constraints.kind[row] = ConstraintKind.watch;
      Constraints.seen[4 * row] = Number.NaN;
      constraint.$row = row;
    };
    for (const actor of inDependencyOrder(this.constrained)) {
      for (const constraint of activeOn(actor)) {
        for (const source of constraint.sources) addRow(constraint, actor, source.entity);
        if (constraint.$describe()[0] === ConstraintKind.custom) addRow(constraint, actor, 0);
        this.describe(constraint, constraint.$row);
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
    const boxes = rows.slice(first, row).map((_, index) => boxAt(world.Constraints.seen, first + index));
    // An earlier call out may have changed it; it is then listed again, and solved in the next round.
    if (!actor || !constraint.$active || boxes.length !== constraint.sources.length) return;
    if (constraint.adjustRequest) {
      const seen = JSON.stringify(boxes);
      if (seen !== constraint.$adjustedFor) world.invalidate(actor.entity, Dirty.request);
      constraint.$adjustedFor = seen;
    }
    if (!constraint.constrain) return;
    const slot = checkSlot(constraint.constrain(actor, boxAt(world.LayoutExchange.values, 0), boxes), constraint);
    world.LayoutExchange.values.set(slot);
  }

  private adjustRequest(entity: number, axis: number, size: number): void {
    const actor = this.world.handles[entity] as Actor | undefined;
    // Measuring it may have destroyed it.
    if (!actor) return;
    let request = takeRequest(this.world);
    for (const constraint of activeOn(actor)) {
      if (!constraint.adjustRequest) continue;
      request = checkRequest(constraint.adjustRequest(actor, axes[axis], request, forSizeOf(size)), constraint);
    }
    answerRequest(this.world, request, actor);
  }
}

/** A world's solver, for `world.resource`. */
export const solver = (world: World): Solver => new Solver(world);

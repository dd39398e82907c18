import type { World } from '../../../components/world/world.ts';
import { ActorSubset } from '../../../systems/accessibility/actor-subset.ts';
import type { Actor } from '../../core/handles.ts';
import { announce } from '../../core/watching.ts';
import { pathOf } from '../events/index.ts';
import { focus } from '../focus/index.ts';
import { pointers } from '../input/index.ts';
import type { StyledActor } from './styled-actor.ts';

/** The signals of the states that input changes. */
export const STATE_SIGNALS = ['notify:hovered', 'notify:pressed', 'notify:focusVisible'];

/**
 * Tells styles and listeners that an actor's states may have changed. Input visits only the actors under the pointers and
 * above the focus, so its cost does not depend on how many actors have styles.
 */
class StateTracker {
  /** The styles that follow each actor's states. */
  private readonly followers = new Map<Actor, Set<StyledActor>>();
  /** The actors whose states anything has followed or listened to. */
  private readonly tracked: ActorSubset;
  /** The actors that input touched when it last changed. */
  private touched: Actor[] = [];
  /** The roots of the subtrees that may have been enabled or disabled since the scene last settled. */
  private readonly edited = new Set<number>();

  constructor(private readonly world: World) {
    this.tracked = new ActorSubset(world);
    world.resource(focus).stateObserver = {
      inputChanged: () => this.followInput(),
      subtreeChanged: ({ entity }) => this.updateSubtree(entity),
    };
    world.hooks.reparented.add((child) => this.tracked.hasWithin(child) && this.edited.add(child));
    world.hooks.destroying.add((entity) => this.followers.delete(world.handles[entity] as Actor));
    world.hooks.settled.add(() => {
      for (const entity of this.edited) if (this.edited.delete(entity)) this.updateSubtree(entity);
    });
  }

  /** Has an actor's `notify:` signals for its states sent from now on. */
  track(actor: Actor): void {
    this.tracked.set(actor.entity, true);
    // It may be hovered or focused already, and must hear when that ends.
    this.touched = this.touchedByInput();
  }

  /** Has styles updated whenever the states of their source change. */
  follow(styled: StyledActor): void {
    const { source } = styled;
    this.track(source);
    this.followers.set(source, (this.followers.get(source) ?? new Set<StyledActor>()).add(styled));
  }

  /** The opposite of `follow`. */
  unfollow(styled: StyledActor): void {
    this.followers.get(styled.source)?.delete(styled);
  }

  private touchedByInput(): Actor[] {
    const { world } = this;
    return [...(world.existing(pointers)?.touchedActors() ?? []), ...pathOf(world.resource(focus).focused)];
  }

  private followInput(): void {
    const before = this.touched;
    this.touched = this.touchedByInput();
    for (const actor of new Set([...before, ...this.touched])) this.update(actor);
  }

  private updateSubtree(root: number): void {
    // The actors are listed first, since listeners may edit the tree.
    for (const actor of this.tracked.allWithin(root).map((entity) => this.world.handles[entity] as Actor)) {
      this.update(actor);
    }
  }

  private update(actor: Actor): void {
    if (actor.destroyed || !this.tracked.has(actor.entity)) return;
    const followers = this.followers.get(actor);
    for (const styled of followers ?? []) {
      if (styled.actor.destroyed) followers?.delete(styled);
      else styled.update();
    }
    for (const signal of STATE_SIGNALS) announce(actor, signal);
  }
}

/** A world's tracker of states. A stage has none until an actor has styles, or a listener for a state. */
export const stateTracker = (world: World): StateTracker => new StateTracker(world);

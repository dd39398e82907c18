import type { World } from '../../../components/world/world.ts';
import { inTreeOrder } from '../../../systems/accessibility/order.ts';
import { keyPart } from '../../../systems/page/keys.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { dispatch, pathOf, Reach } from '../events/index.ts';
import { commandPage } from '../page/index.ts';

/** What moves the focus. The last two leave the page's focus where it is. */
export const Cause = { code: 0, pointer: 1, scene: 2, page: 3 } as const;

/** Who has the key focus, who can take it, and the scopes that hold it in. */
export class Focus {
  /** The actor that has it; the stage by default. */
  actor: Actor;
  /** The entities of the actors whose `focusable` is true. */
  readonly focusable = new Set<number>();
  /** The actors whose `focusScope` is true. */
  readonly scopes = new Set<Actor>();
  /** Whether the user has pressed a pointer since the last key. */
  pointing = false;
  /** Whether the page follows this focus, which it does once keys are listened for. */
  onPage = false;
  /** The scopes that are showing, the latest last, each with the actor that had the focus before it. */
  private readonly open = new Map<Actor, Actor>();
  /** The actor that has had `focus` and not yet `blur`. */
  private told: Actor | undefined;
  /** Whether the next frame must move the focus into a scope. */
  private entering = false;
  /** Tells the accessibility mirror that the focus is about to move to an actor, and that an actor's `focusScope` has changed. */
  observer: { focusing(actor: Actor): void; scopeChanged(actor: Actor): void } | undefined;

  constructor(private readonly world: World) {
    this.told = this.actor = stageOf(world);
    enableSystems(world, { enterFocusScope });
    world.hooks.settled.add(() => this.settle());
    world.hooks.destroying.add((entity) => {
      this.focusable.delete(entity);
      this.scopes.delete(world.handles[entity] as Actor);
    });
  }

  /** The actor that the focus stays inside: the scope that was shown last, else the stage. */
  get scope(): Actor {
    return [...this.open.keys()].pop() ?? stageOf(this.world);
  }

  /** Whether an actor may have the focus now. */
  admits(actor: Actor): boolean {
    return actor.mapped && this.scope.contains(actor);
  }

  /** Whether the user may give an actor the focus. */
  offers(actor: Actor): boolean {
    return this.admits(actor) && this.focusable.has(actor.entity) && !actor.accessibleState?.disabled;
  }

  /** The scope's focusable actors in tree order, and `also` among them. */
  candidates(also?: Actor): Actor[] {
    const { world } = this;
    const order = inTreeOrder(world, also ? [...this.focusable, also.entity] : this.focusable, this.scope.entity);
    return [...order.keys()]
      .map((entity) => world.handles[entity] as Actor)
      .filter((actor) => actor === also || !actor.accessibleState?.disabled);
  }

  /** The scope's stops in tab order, and `also` among them. */
  stops(also?: Actor): Actor[] {
    const rank = ({ tabIndex }: Actor) => (tabIndex > 0 ? tabIndex : 1e9);
    return this.candidates(also)
      .filter((actor) => actor === also || actor.tabIndex >= 0)
      .sort((a, b) => rank(a) - rank(b));
  }

  /** Gives an actor the focus, on the page too, and sends `blur` and `focus`. */
  move(actor: Actor, cause: number): void {
    const { world, told } = this;
    const stage = stageOf(world);
    const focusVisible = cause === Cause.scene ? !this.pointing : cause !== Cause.pointer;
    this.actor = actor;
    this.observer?.focusing(actor);
    if (this.onPage)
      commandPage(world, keyPart, { type: 'focus', id: actor.entity, take: cause < Cause.scene, focusVisible });
    if (told === actor) return;
    this.told = undefined;
    if (told) dispatch(told, 'blur', { relatedTarget: actor, focusVisible }, Reach.capture);
    // A listener may have moved it on.
    if (this.actor !== actor || this.told || world.closed) return;
    this.told = actor;
    dispatch(actor, 'focus', { relatedTarget: told?.destroyed === false ? told : null, focusVisible }, Reach.capture);
    if (!world.closed) stage.$written(stage.$property('keyFocus'));
  }

  /** Opens and closes scopes as they are shown and hidden, and takes the focus from an actor that has gone. */
  settle(): void {
    const { world, open } = this;
    if (!stageOf(world) || stageOf(world).$life) return;
    let next = this.actor;
    let cause: number = Cause.scene;
    for (const [scope, before] of [...open].reverse()) {
      if (scope.mapped && this.scopes.has(scope)) continue;
      if (scope === this.scope || !next.mapped) next = before;
      open.delete(scope);
    }
    for (const scope of this.scopes) {
      if (open.has(scope) || !scope.mapped) continue;
      open.set(scope, next);
      cause = Cause.code;
      // A dialog that is still being built gets its controls before the next frame.
      this.settleSoon();
    }
    if (!this.admits(next)) next = (open.size && this.stops()[0]) || this.scope;
    if (next !== this.actor) this.move(next, cause);
  }

  /** Settles in the next frame, and moves the focus from a scope itself to its first stop. */
  settleSoon(): void {
    this.entering = true;
    this.world.wake();
  }

  /** Does what `settleSoon` has put off. */
  enterScope(): void {
    if (!this.entering) return;
    this.settle();
    this.entering = false;
    const first = this.open.has(this.actor) && this.stops()[0];
    if (first) this.move(first, Cause.scene);
  }
}

/** Moves the focus into a scope that was shown since the last frame. */
function enterFocusScope(world: World): void {
  world.resource(focus).enterScope();
}

/** A world's key focus. */
export const focus = (world: World): Focus => new Focus(world);

/** A press focuses the nearest focusable actor. If there is none, a focusable actor loses the focus. */
export function focusByPointer(pressed: Actor): void {
  const state = pressed.$world.existing(focus);
  if (!state || pressed.$world.closed) return;
  state.pointing = true;
  const found = pathOf(pressed).find((actor) => state.offers(actor));
  const drops = state.offers(state.actor) && state.admits(pressed);
  if (found || drops) state.move(found ?? state.scope, Cause.pointer);
}

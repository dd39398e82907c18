import type { World } from '../../../components/world/world.ts';
import { ActorSubset } from '../../../systems/accessibility/actor-subset.ts';
import { keyboardPlugin } from '../../../systems/page/keyboard.ts';
import type { Actor } from '../../core/handles.ts';
import { Life } from '../../core/life.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { dispatch, pathOf } from '../events/index.ts';
import { sendToPage } from '../page/index.ts';
import { hasDisabledProperty, isDisabled } from './disabled.ts';
import { StartingPoint } from './starting-point.ts';
import { TabOrder } from './tab-order.ts';

/**
 * Why the key focus moves. The first two also take the DOM focus from wherever it is on the page.
 * - `request`: a key or a call has asked for it.
 * - `pointer`: the user has pressed an actor.
 * - `scene`: the focused actor has gone, or a focus scope has closed.
 * - `page`: the DOM focus has moved, and the key focus follows it.
 */
export type FocusCause = 'request' | 'pointer' | 'scene' | 'page';

/** What the accessibility mirror needs to know. The mirror imports this feature, so it cannot be imported here. */
interface FocusObserver {
  /** An actor is about to get the DOM focus, so its element must exist. */
  beforeFocus(actor: Actor): void;
  /** An actor's `focusScope` or `focusable` has changed. */
  actorChanged(actor: Actor): void;
}

/** What follows actors' states, such as `pressed`. It imports this feature and the pointers, which both tell it here. */
interface StateObserver {
  /** A pointer, a key or the focus has changed. */
  inputChanged(): void;
  /** An actor's `disabled` or `accessibleState` has changed. */
  subtreeChanged(actor: Actor): void;
}

/** A stage's key focus: the actor that has it, the actors that can take it, and the scopes that confine it. */
export class Focus {
  /** The actor that has the key focus. It is the stage if no other has. */
  focused: Actor;
  readonly tabOrder: TabOrder;
  /** Where the keys go on from while the stage has the focus. */
  readonly startingPoint: StartingPoint;
  /** Rises whenever the tab order may have changed. */
  tabOrderVersion = 0;
  /** Whether the user's latest press was a pointer's and not a key's. */
  lastInputWasPointer = false;
  /** Whether the DOM focus follows the key focus. It does once the keyboard has been started. */
  controlsDomFocus = false;
  observer: FocusObserver | undefined;
  stateObserver: StateObserver | undefined;
  /** The focused control, while Space or Enter holds it down. */
  pressed: Actor | undefined;
  private readonly focusable: ActorSubset;
  /** The actors whose `focusScope` is true, in the order in which they were given it. */
  private readonly scopes = new Set<Actor>();
  /** The same actors by their place in the tree, to tell quickly whether an edit concerns any. */
  private readonly scopesInTree: ActorSubset;
  /** Whether a scope may have been shown or hidden since `reconcile` last ran. */
  private scopesChanged = false;
  /** The scopes that are showing, the latest last, each with the actor to which the focus returns when it closes. */
  private readonly openScopes = new Map<Actor, Actor>();
  /** The actor that has been sent `focus` and not yet `blur`. It lags behind `focused` while listeners run. */
  private notified: Actor | undefined;
  /** Whether the next frame must move the focus into a scope that has just opened. */
  private isScopeEntryDue = false;

  constructor(private readonly world: World) {
    this.notified = this.focused = stageOf(world);
    this.tabOrder = new TabOrder(world);
    this.startingPoint = new StartingPoint(world);
    this.focusable = new ActorSubset(world);
    this.scopesInTree = new ActorSubset(world);
    enableSystems(world, { enterFocusScope });
    world.hooks.rearranged.add((entity) => {
      if (this.focusable.hasWithin(entity)) this.tabOrderVersion++;
      if (this.scopesInTree.hasWithin(entity)) this.scopesChanged = true;
    });
    world.hooks.settled.add(() => this.reconcile());
    world.hooks.destroying.add((entity) => this.scopes.delete(world.handles[entity] as Actor));
  }

  /** The actor that the focus is confined to: the scope that was shown last, or else the stage. */
  get scope(): Actor {
    return this.openScopes.size ? ([...this.openScopes.keys()].pop() as Actor) : stageOf(this.world);
  }

  /** Whether an actor may have the focus now. Code can focus any such actor, even one that is not `focusable`. */
  canHaveFocus(actor: Actor): boolean {
    return actor.mapped && this.scope.contains(actor) && (actor === this.scope || !hasDisabledProperty(actor));
  }

  /** Whether the user may focus an actor now, by a key or a pointer. */
  isUserFocusable(actor: Actor): boolean {
    return this.canHaveFocus(actor) && this.focusable.has(actor.entity) && !isDisabled(actor);
  }

  /** All the actors that the user may focus now, in tree order. `root` limits them to a subtree. */
  userFocusableActors(root = this.scope): Actor[] {
    const entities = this.focusable.visibleWithin(root.entity);
    return Array.from(entities, (entity) => this.world.handles[entity] as Actor).filter((actor) => !isDisabled(actor));
  }

  /** Notes a change of an actor's `focusable` or `tabIndex`, or of its `accessibleState`. */
  updateFocusable(actor: Actor): void {
    if (this.focusable.set(actor.entity, actor.focusable)) this.observer?.actorChanged(actor);
    this.tabOrder.update(actor);
    this.noteDisabled(actor);
  }

  /** Notes that an actor and its descendants may have been enabled or disabled. */
  noteDisabled(actor: Actor): void {
    this.tabOrderVersion++;
    this.stateObserver?.subtreeChanged(actor);
  }

  /** Notes a change of an actor's `focusScope`. */
  updateScope(actor: Actor): void {
    const { focusScope } = actor;
    if (focusScope) this.scopes.add(actor);
    else this.scopes.delete(actor);
    this.scopesInTree.set(actor.entity, focusScope);
    this.scopesChanged = true;
    this.observer?.actorChanged(actor);
    // A scope without children has nothing to focus. It may also be under construction, and about to be hidden.
    if (focusScope && !actor.firstChild) this.scheduleScopeEntry();
    else this.reconcile();
  }

  /** Gives an actor the key focus, moves the DOM focus to match, and sends `blur` and `focus`. */
  moveTo(actor: Actor, cause: FocusCause): void {
    this.transfer(actor, cause);
    this.stateObserver?.inputChanged();
  }

  /** The user has turned elsewhere, so the keys no longer go on from where the focus was lost. */
  forgetPlace(): void {
    this.startingPoint.set(this.focused);
    this.tabOrderVersion++;
  }

  private transfer(actor: Actor, cause: FocusCause): void {
    const { world, notified: previous } = this;
    const stage = stageOf(world);
    const focusVisible = cause === 'scene' ? !this.lastInputWasPointer : cause !== 'pointer';
    this.focused = actor;
    if (actor !== stage || cause !== 'scene') this.startingPoint.set(actor);
    if (this.pressed !== actor) this.pressed = undefined;
    this.observer?.beforeFocus(actor);
    if (this.controlsDomFocus) {
      const takeFocus = cause === 'request' || cause === 'pointer';
      sendToPage(world, keyboardPlugin, { type: 'focus', id: actor.entity, takeFocus, focusVisible });
    }
    if (previous === actor) return;
    this.notified = undefined;
    if (previous) dispatch(previous, 'blur', { relatedTarget: actor, focusVisible }, 'capture');
    // A listener for `blur` may have moved the focus again, and that move has sent its own `focus`.
    if (this.focused !== actor || this.notified || world.closed) return;
    this.notified = actor;
    const relatedTarget = previous && !previous.destroyed ? previous : null;
    dispatch(actor, 'focus', { relatedTarget, focusVisible }, 'capture');
    if (!world.closed) stage.$written(stage.$property('keyFocus'));
  }

  /** Moves the focus from a scope that has opened since the last frame to that scope's first tab stop. */
  enterScope(): void {
    if (!this.isScopeEntryDue) return;
    this.reconcile();
    this.isScopeEntryDue = false;
    const first = this.openScopes.has(this.focused) && this.tabOrder.entry(this.scope, 1);
    if (first) this.moveTo(first, 'scene');
  }

  /** After an edit of the scene: opens and closes scopes, and takes the focus from an actor that may no longer have it. */
  private reconcile(): void {
    if (stageOf(this.world)?.$life !== Life.alive) return;
    let next = this.focused;
    let cause: FocusCause = 'scene';
    if (this.scopesChanged) {
      this.scopesChanged = false;
      this.tabOrderVersion++;
      next = this.closeHiddenScopes();
      if (this.openShownScopes(next)) cause = 'request';
    }
    // A scope has closed, or the focused actor has moved in the tree and kept the focus.
    const hasMoved =
      next.$life === Life.alive && next.entity !== this.startingPoint.anchor && next.parent && next.mapped;
    if (next !== this.focused || hasMoved) this.startingPoint.set(next);
    if (!this.canHaveFocus(next)) next = (this.openScopes.size && this.tabOrder.entry(this.scope, 1)) || this.scope;
    if (next !== this.focused) this.moveTo(next, cause);
  }

  /** Closes the scopes that are no longer showing. Returns the actor that should have the focus then. */
  private closeHiddenScopes(): Actor {
    let next = this.focused;
    let isLatest = true;
    for (const [scope, returnTo] of [...this.openScopes].reverse()) {
      if (scope.mapped && this.scopes.has(scope)) isLatest = false;
      else {
        if (isLatest || !next.mapped) next = returnTo;
        this.openScopes.delete(scope);
      }
    }
    return next;
  }

  /** Opens the scopes that have begun to show. Returns whether there were any. */
  private openShownScopes(returnTo: Actor): boolean {
    const shown = [...this.scopes].filter((scope) => !this.openScopes.has(scope) && scope.mapped);
    for (const scope of shown) this.openScopes.set(scope, returnTo);
    // A dialog that is still being built gets its controls before the next frame.
    if (shown.length) this.scheduleScopeEntry();
    return shown.length > 0;
  }

  private scheduleScopeEntry(): void {
    this.isScopeEntryDue = true;
    this.world.wake();
  }
}

/** Moves the focus into a scope that was shown since the last frame. */
function enterFocusScope(world: World): void {
  world.resource(focus).enterScope();
}

/** A world's key focus. */
export const focus = (world: World): Focus => new Focus(world);

/** Focuses the nearest focusable actor at or above a pressed one. If there is none, the focused control loses the focus. */
export function focusByPointer(pressed: Actor): void {
  const state = pressed.$world.existing(focus);
  if (!state || pressed.$world.closed) return;
  state.lastInputWasPointer = true;
  state.forgetPlace();
  const control = pathOf(pressed).find((actor) => state.isUserFocusable(actor));
  if (control) state.moveTo(control, 'pointer');
  // A press outside the scope changes nothing, and an actor that only code can focus keeps the focus.
  else if (state.canHaveFocus(pressed) && state.isUserFocusable(state.focused)) state.moveTo(state.scope, 'pointer');
}

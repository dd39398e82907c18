// React makes its host instances while it renders, and may throw them away without a word. So an instance is only this
// record, and it gets its actor when a commit puts it in the tree.
import type { Actor, ClickAction, Observable } from '../../index.ts';
import { type Fiber, sendToBoundary } from './boundary.ts';
import type { ElementType, Slot } from './element-type.ts';

/** The props of an element, or the values of an object's properties. */
export type Props = Readonly<Record<string, unknown>>;

/** An actor, or an object that an actor holds. */
export type SceneObject = Observable<Record<string, unknown>> & Record<string, unknown>;

/** What the nodes of one React root share. */
export interface Tree {
  /** Takes an error that no boundary inside the root has caught. */
  report(error: unknown): void;
  /** The actors that are unmounted and still animate. */
  readonly exiting: Set<Actor>;
  /** Whether all that it shows is being unmounted, which nothing outlasts. */
  closing: boolean;
}

/** What the renderer has given an actor at the end of earlier commits. */
export interface Settled {
  /** The objects that it has put in each slot. */
  held: Partial<Record<Slot, readonly object[]>>;
  /** The values that it has replaced, to which they return. */
  defaults: Record<string, unknown>;
  /** What it has put in the property that `childrenAs` names. */
  childActors?: readonly Actor[];
  /** What it has set `reactive` to. */
  reactive?: unknown;
  /** The action that it has added for `onClicked`, and the one that `onClicked` listens to. */
  addedClick?: ClickAction;
  click?: ClickAction;
}

/** One element in the scene. */
export class SceneNode {
  /** Undefined until it is committed. */
  object: SceneObject | undefined;
  parent: SceneNode | undefined;
  firstChild: SceneNode | undefined;
  lastChild: SceneNode | undefined;
  previous: SceneNode | undefined;
  next: SceneNode | undefined;
  /** How many of its children are not actors. */
  attachmentCount = 0;
  /** The function that unsubscribes each handler, by its prop. */
  subscriptions: Map<string, () => void> | undefined;
  settled: Settled | undefined;
  /** The actions that its actor's constructor has added. */
  classActions: readonly object[] | undefined;
  /** Whether Suspense or an Activity hides it, and the `visible` that it has otherwise. */
  hidden = false;
  visible: unknown;
  /** Whether React has yet to call `commitMount`, which throws `error` for the nearest boundary to catch. */
  mounting = true;
  error: { cause: unknown } | undefined;

  constructor(
    readonly type: ElementType,
    public props: Props,
    readonly tree: Tree,
    /** React's record of its element. A root's own node has none. */
    private readonly fiber?: Fiber,
  ) {}

  /** Its actor, if it has one that lives. Someone may have destroyed it through a ref. */
  get actor(): Actor | undefined {
    const actor = this.type.slot ? undefined : (this.object as Actor | undefined);
    return actor?.destroyed ? undefined : actor;
  }

  /** Takes an error that came up outside React's own call for this node. */
  fail(cause: unknown): void {
    if (this.mounting) this.error ??= { cause };
    else if (!sendToBoundary(this.fiber, cause)) this.tree.report(cause);
  }

  /** Links a child before another, or else last. */
  link(child: SceneNode, before?: SceneNode): void {
    child.parent?.unlink(child);
    child.parent = this;
    this.join(before ? before.previous : this.lastChild, child);
    this.join(child, before);
    if (child.type.slot) this.attachmentCount++;
  }

  unlink(child: SceneNode): void {
    this.join(child.previous, child.next);
    child.parent = child.previous = child.next = undefined;
    if (child.type.slot) this.attachmentCount--;
  }

  /** Makes two children neighbours. Undefined stands for an end of the list. */
  private join(first: SceneNode | undefined, second: SceneNode | undefined): void {
    if (first) first.next = second;
    else this.firstChild = second;
    if (second) second.previous = first;
    else this.lastChild = first;
  }
}

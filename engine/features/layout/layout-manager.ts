import { Dirty } from '../../../components/dirty.ts';
import { Manager, Option } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import type { Axis, SizeRequest } from '../../../systems/layout/call-outs.ts';
import { queueRelayout } from '../../../systems/layout/measuring.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { toPixels } from '../../values/length.ts';
import { Observable } from '../animation/index.ts';
import { enableCustomManagers } from './custom.ts';
import { dropPlacement, type Placement } from './placement.ts';

/** A layout manager's signals and their payloads. */
export interface LayoutManagerSignals {
  /** One of the manager's properties, or a child's placement, has changed. */
  'layout-changed': LayoutManager;
  /** An actor has taken the manager as its `layout`. */
  'container-added': Actor;
  /** An actor has given the manager up, or is about to be destroyed. */
  'container-removed': Actor;
}

/**
 * The base class of layout managers, which give an actor's children their slots. To write your own, extend it with
 * `measure` and `arrange`. Many actors may share one manager.
 *
 * @example
 * class Cascade extends LayoutManager {
 *   override arrange(container: Actor, children: Actor[]): Rect[] {
 *     return children.map((child, i) => ({ x: 20 * i, y: 20 * i, width: 120, height: 160 }));
 *   }
 * }
 * pile.layout = new Cascade();
 */
export class LayoutManager<Signals extends LayoutManagerSignals = LayoutManagerSignals> extends Observable<Signals> {
  /** @internal */
  static override $className = 'LayoutManager';

  /** @internal The actors that have this manager as their `layout`. */
  readonly $containers = new Set<Actor>();
  /** Once something listens for `container-removed`: for each container, the end of the subscription to its `destroy`. */
  private $destroyListeners: Map<Actor, () => void> | undefined;

  /** Makes a manager, with values for its declared properties. */
  constructor(props?: object) {
    super();
    if (props !== undefined) this.set(props);
  }

  /**
   * Returns a container's size request on an axis, without its margins or its padding. `children` leaves out those that are hidden or
   * ignore layout. `forSize` is the container's size on the other axis, if that is known. Without this method, the
   * request is 0.
   */
  measure?(container: Actor, children: Actor[], axis: Axis, forSize: number | undefined): SizeRequest;

  /**
   * Returns one slot for each child, counted from the corner of the container's content box, which has this `size`.
   * A child fills its slot unless it sets an
   * alignment.
   */
  arrange?(container: Actor, children: Actor[], size: { width: number; height: number }): Rect[];

  /** Creates a child's `placement`: the settings that this manager keeps for it. */
  createPlacement?(child: Actor): Placement;

  /** Has the manager's containers laid out again. A change of a declared property calls this automatically. */
  queueRelayout(): void {
    for (const container of this.$containers) writeManager(container, this);
    this.$emitLayoutChanged();
  }

  /** The value of a declared length property in pixels, using the font size and resolution of a container's stage. */
  protected pixels(name: string, container: Actor): number {
    return toPixels(this.$stored(this.$property(name).name), container.$world);
  }

  /**
   * @internal Attaches the manager to a container or detaches it. Either way, the children's placements are dropped.
   */
  $setContainer(container: Actor, attached: boolean): void {
    const { $world: world, entity } = container;
    writeManager(container, attached ? this : null);
    // Only without a manager is an image painted inside the padding.
    if (world.Layout.options[entity] & Option.padded) world.invalidate(entity, Dirty.content | Dirty.style);
    for (const set of [this.$containers, world.resource(managedContainers)])
      set[attached ? 'add' : 'delete'](container);
    for (let child = world.Tree.firstChild[entity]; child; child = world.Tree.nextSibling[child]) {
      dropPlacement(world, child, 'placement');
      world.invalidate(child, Dirty.request);
    }
  }

  /** @internal Sends `container-added`, unless a listener has replaced the manager in the meantime. */
  $emitContainerAdded(container: Actor): void {
    if (container.destroyed || !this.$containers.has(container)) return;
    this.$watchDestruction(container);
    this.$deliver('container-added', container);
  }

  /** @internal Sends `container-removed`, at most once for each `container-added`. */
  $emitContainerRemoved(container: Actor): void {
    const unsubscribe = this.$destroyListeners?.get(container);
    if (!unsubscribe) return;
    unsubscribe();
    this.$destroyListeners?.delete(container);
    this.$deliver('container-removed', container);
  }

  private $watchDestruction(container: Actor): void {
    if (!this.$destroyListeners || this.$destroyListeners.has(container)) return;
    this.$destroyListeners.set(
      container,
      container.on('destroy', () => this.$emitContainerRemoved(container)),
    );
  }

  /** @internal */
  override $listenersChanged(name: string, listening: boolean): void {
    super.$listenersChanged(name, listening);
    if (name !== 'container-removed' || !listening) return;
    this.$destroyListeners ??= new Map();
    for (const container of this.$containers) this.$watchDestruction(container);
  }

  /** @internal The world of the manager's first container. */
  get $world(): World | undefined {
    return this.$animationHost()?.$world;
  }

  /** @internal */
  $emitLayoutChanged(): void {
    this.$deliver('layout-changed', this);
  }

  /**
   * @internal Writes the manager's properties to a container's row of `LayoutParams`, and returns its kind: one of
   * `Manager`.
   */
  $writeParams(container: Actor, _row: number): number {
    container.$world.resource(enableCustomManagers);
    return this.arrange ? Manager.custom : Manager.fixed;
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    this.queueRelayout();
    super.$written(property, before);
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    const [first] = this.$containers;
    return first?.stage;
  }
}

/** Writes a container's manager, or the lack of one, to the layout columns. */
function writeManager(container: Actor, manager: LayoutManager | null): void {
  const { $world: world, entity } = container;
  const kind = manager?.$writeParams(container, layoutParamsOf(world, entity)) ?? Manager.fixed;
  world.Layout.manager[entity] = kind;
  queueRelayout(world, entity);
}

/**
 * The actors that have a manager. Their managers' lengths are converted to pixels again when the stage's units change.
 */
function managedContainers(world: World): Set<Actor> {
  const all = new Set<Actor>();
  world.hooks.destroying.add((entity) => {
    const actor = world.handles[entity] as Actor;
    if (all.delete(actor)) actor.layout?.$containers.delete(actor);
  });
  world.hooks.rescaled.add(() => {
    for (const container of all) writeManager(container, container.layout);
  });
  return all;
}

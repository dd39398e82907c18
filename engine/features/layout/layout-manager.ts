import { Dirty } from '../../../components/dirty.ts';
import { Manager } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import type { Axis, SizeRequest } from '../../../systems/layout/call-outs.ts';
import { queueRelayout } from '../../../systems/layout/measuring.ts';
import { layoutParamsOf } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { toPixels } from '../../values/length.ts';
import { Observable } from '../animation/index.ts';
import { serveCustomManagers } from './custom.ts';
import { dropPlacement, type Placement } from './placement.ts';

/** A layout manager's signals and their payloads. */
export interface LayoutManagerSignals {
  /** One of its parameters, or a child's placement, has changed. */
  'layout-changed': LayoutManager;
}

/**
 * Gives an actor's children their slots. To write your own, extend it with `measure` and `arrange`. One manager may
 * serve many actors.
 */
export class LayoutManager<Signals extends LayoutManagerSignals = LayoutManagerSignals> extends Observable<Signals> {
  /** @internal The actors whose layout it is. */
  readonly $containers = new Set<Actor>();

  /** Makes a manager, with values for its declared properties. */
  constructor(props?: object) {
    super();
    if (props !== undefined) this.set(props);
  }

  /** What a container asks for on an axis, without its margins. `children` are those that take part. 0 by default. */
  measure?(container: Actor, children: Actor[], axis: Axis, forSize: number | undefined): SizeRequest;

  /** One slot for each child, in the container's coordinates. A child fills its slot unless it sets an alignment. */
  arrange?(container: Actor, children: Actor[], size: { width: number; height: number }): Rect[];

  /** Makes what the manager keeps for a child: the child's `placement`. */
  createPlacement?(child: Actor): Placement;

  /** Lays its containers out again. A change of a declared property does so by itself. */
  queueRelayout(): void {
    for (const container of this.$containers) configure(container, this);
    this.$announceChange();
  }

  /** A declared length property in pixels, by the font size and resolution of a container's stage. */
  protected pixels(name: string, container: Actor): number {
    return toPixels(this.$stored(this.$property(name).name), container.$world);
  }

  /** @internal Starts or stops laying an actor out. Either drops its children's placements. */
  $serve(container: Actor, serving: boolean): void {
    const { $world: world, entity } = container;
    configure(container, serving ? this : null);
    for (const set of [this.$containers, world.resource(managed)]) set[serving ? 'add' : 'delete'](container);
    for (let child = world.Tree.firstChild[entity]; child; child = world.Tree.nextSibling[child]) {
      dropPlacement(world, child, 'placement');
      world.invalidate(child, Dirty.request);
    }
  }

  /** @internal The world of its first container. */
  get $world(): World | undefined {
    return this.$animationHost()?.$world;
  }

  /** @internal */
  $announceChange(): void {
    this.$deliver('layout-changed', this);
  }

  /** @internal Writes its parameters to a container's row of `LayoutParams`, and returns its kind: one of `Manager`. */
  $describe(container: Actor, _row: number): number {
    container.$world.resource(serveCustomManagers);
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

function configure(container: Actor, manager: LayoutManager | null): void {
  const { $world: world, entity } = container;
  const kind = manager?.$describe(container, layoutParamsOf(world, entity)) ?? Manager.fixed;
  world.Layout.manager[entity] = kind;
  queueRelayout(world, entity);
}

/** The actors that have a manager. */
function managed(world: World): Set<Actor> {
  const all = new Set<Actor>();
  world.hooks.destroying.add((entity) => {
    const actor = world.handles[entity] as Actor;
    if (all.delete(actor)) actor.layout?.$containers.delete(actor);
  });
  world.hooks.rescaled.add(() => {
    for (const container of all) configure(container, container.layout);
  });
  return all;
}

import type { mat4 } from 'gl-matrix';
import { volumeAround } from '../../../base/box.ts';
import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { Rect, Vertex, Volume } from '../../values/geometry/index.ts';
import { parseValue, shareType } from '../../values/value-type.ts';
import { Effect } from '../effects/index.ts';

/**
 * The base class of the effects that move or deform an actor with its children. A surface's points are in the
 * coordinates of the actor's parent.
 *
 * @example
 * const surface: Surface = panel.addEffect(new Wobbly());
 * const corner = surface.pointAt(1, 1);
 */
export abstract class Surface<Props extends object = object> extends Effect<Props> {
  /** @internal The actor's allocation when the surface's shape was last computed. */
  readonly $box: Rect = { x: 0, y: 0, width: 0, height: 0 };
  /** @internal Whether the surface is attached, enabled and not at rest. */
  $active = false;
  /** @internal The surface's matrix while it is active. Only a `MatrixSurface` has one. */
  declare readonly $matrix: mat4 | undefined;

  /** The current position of the point at fractions `u` and `v` of the actor's width and height. */
  pointAt(u: number, v: number): Vertex {
    parseValue(shareType, u, this, 'u');
    parseValue(shareType, v, this, 'v');
    const { x, y, width, height } = this.$updateNow();
    return (this.$active && this.$locate(u, v)) || { x: x + u * width, y: y + v * height, z: 0 };
  }

  /** The smallest volume that contains every point of the surface. */
  extremes(): Volume {
    return volumeAround([0, 1, 2, 3].map((corner) => this.pointAt(corner & 1, corner >> 1)));
  }

  /**
   * @internal The fraction of the actor's own transform that the surface undoes, so that a transformed actor still
   * closes exactly onto its icon.
   */
  get $transformUndone(): number {
    return 0;
  }

  /** @internal Whether the surface's current properties leave the actor unchanged. */
  abstract get $isAtRest(): boolean;

  /** @internal `pointAt` for an active surface. It may return null if the surface is undeformed. */
  abstract $locate(u: number, v: number): Vertex | null;

  /** @internal Computes an active surface's shape again, if a property or the actor's allocation has changed. */
  abstract $update(actor: Actor): void;

  /** @internal The set of a world's active surfaces of this kind, which are updated in each frame. */
  abstract $activeSet(world: World): Set<Surface>;

  /** @internal Returns the surface's actor, or throws if it has none. */
  $requireActor(): Actor {
    if (this.actor) return this.actor;
    throw new TroupeError('invalid-value', `${this} is on no actor. Call addEffect() with it first.`);
  }

  /** @internal Brings layout and the surface's shape up to date, and returns the actor's allocation. */
  $updateNow(): Rect {
    const actor = this.$requireActor();
    actor.$world.kernels.updateAllocation(actor.$liveEntity());
    if (this.$active) this.$update(actor);
    else this.$readAllocation(actor);
    return this.$box;
  }

  /** @internal Copies the actor's allocation into `$box`. Returns whether it has changed. */
  $readAllocation({ $world: { Allocation }, entity }: Actor): boolean {
    const { $box: box } = this;
    const x = Allocation.x[entity];
    const y = Allocation.y[entity];
    const width = Allocation.width[entity];
    const height = Allocation.height[entity];
    if (x === box.x && y === box.y && width === box.width && height === box.height) return false;
    box.x = x;
    box.y = y;
    box.width = width;
    box.height = height;
    return true;
  }

  /** @internal Sets `$active`, and adds the surface to its active set or removes it. */
  $activate({ $world: world }: Actor, wanted = this.enabled && !this.$isAtRest): void {
    if (wanted === this.$active) return;
    this.$active = wanted;
    this.$activeSet(world)[wanted ? 'add' : 'delete'](this as Surface);
  }
}

/** Updates active surfaces. If one throws, the error is reported and the others are still updated. */
export function updateSurfaces(surfaces: Iterable<Surface>): void {
  for (const surface of surfaces) {
    try {
      surface.$update(surface.actor as Actor);
    } catch (error) {
      surface.$report(error);
    }
  }
}

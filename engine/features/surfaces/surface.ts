import type { mat4 } from 'gl-matrix';
import { volumeAround } from '../../../base/box.ts';
import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { Rect, Vertex } from '../../values/geometry/index.ts';
import { parseValue, shareType } from '../../values/value-type.ts';
import { Effect } from '../effects/index.ts';
import type { Volume } from '../painting/index.ts';

/** An effect that moves or bends an actor with its subtree. Its points are in the coordinates of the actor's parent. */
export abstract class Surface<Props extends object = object> extends Effect<Props> {
  /** @internal Its actor's allocation when its shape was last worked out. */
  readonly $box: Rect = { x: 0, y: 0, width: 0, height: 0 };
  /** @internal It is on an actor, enabled, and not at rest. */
  $active = false;
  /** @internal Its matrix while it is active, if it keeps its actor flat. */
  declare readonly $shape: mat4 | undefined;

  /** Where the point at these fractions of the actor's width and height is now. */
  pointAt(u: number, v: number): Vertex {
    parseValue(shareType, u, this, 'u');
    parseValue(shareType, v, this, 'v');
    const { x, y, width, height } = this.$current();
    return (this.$active && this.$locate(u, v)) || { x: x + u * width, y: y + v * height, z: 0 };
  }

  /** The box around every such point. */
  extremes(): Volume {
    return volumeAround([0, 1, 2, 3].map((corner) => this.pointAt(corner & 1, corner >> 1)));
  }

  /** @internal The share of its actor's own transform that it takes back, so as to end exactly on a place. */
  get $landing(): number {
    return 0;
  }

  /** @internal Whether its properties leave the actor as it is. */
  abstract get $resting(): boolean;

  /** @internal A point of its shape, while it is active; null if that is the plain box. */
  abstract $locate(u: number, v: number): Vertex | null;

  /** @internal Works its shape out again if its actor's allocation or a property has changed. It is active. */
  abstract $update(actor: Actor): void;

  /** @internal The surfaces of its kind that are updated in each frame. */
  abstract $followed(world: World): Set<Surface>;

  /** @internal Its actor, or the error that it has none. */
  $requireActor(): Actor {
    if (this.actor) return this.actor;
    throw new TroupeError('invalid-value', `${this} is on no actor. Call addEffect() with it first.`);
  }

  /** @internal Brings its shape up to date, and returns its box. */
  $current(): Rect {
    const actor = this.$requireActor();
    actor.$world.kernels.updateAllocation(actor.$liveEntity());
    if (this.$active) this.$update(actor);
    else this.$takeBox(actor);
    return this.$box;
  }

  /** @internal Copies the allocation into `box`. Returns whether that changed it. */
  $takeBox({ $world: { Allocation }, entity }: Actor): boolean {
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

  /** @internal Starts or stops being followed, as its state asks. */
  $activate({ $world: world }: Actor, wanted = this.enabled && !this.$resting): void {
    if (wanted === this.$active) return;
    this.$active = wanted;
    this.$followed(world)[wanted ? 'add' : 'delete'](this as Surface);
  }
}

/** Updates each of some surfaces. One that fails is reported, and the rest go on. */
export function updateSurfaces(surfaces: Iterable<Surface>): void {
  for (const surface of surfaces) {
    try {
      surface.$update(surface.actor as Actor);
    } catch (error) {
      surface.$report(error);
    }
  }
}

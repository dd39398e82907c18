import { clamp } from '../../../base/clamp.ts';
import { MAX_SURFACE_COORDINATE, MeshForm } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import { stepSprings } from '../../../systems/deform/springs.ts';
import { checkCoordinates } from '../../core/coordinates.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import { GridSurface, gridProperties } from './grid-surface.ts';
import { numberProperties } from './options.ts';

/** The properties of a {@link Wobbly}. */
export interface WobblyProps {
  /**
   * The strength of the springs, from 1 to 15.
   * @default 8
   */
  stiffness: number;
  /**
   * The damping, from 1 to 10. With more, the actor comes to rest sooner.
   * @default 3
   */
  friction: number;
  /**
   * The most pixels by which any part may lag behind its rest position, on either axis.
   * @default 500
   */
  range: number;
}

/** A world's enabled wobbly surfaces, by their rows of `Springs`. */
function springs(world: World): Map<number, Wobbly> {
  const owners = new Map<number, Wobbly>();
  world.host.springsMoved = (row) => owners.get(row)?.$followSprings();
  enableSystems(world, { stepSprings });
  return owners;
}

export interface Wobbly extends WobblyProps {}

/**
 * Makes an actor behave like jelly: it lags and swings when its allocation moves or changes size.
 *
 * @example
 * panel.addEffect(new Wobbly({ friction: 5 }));
 * panel.x += 200;
 */
export class Wobbly extends GridSurface<WobblyProps> {
  /** @internal */
  static override $className = 'Wobbly';

  static {
    defineProperties<Wobbly>(Wobbly, {
      ...gridProperties(20, 20),
      // Stiffer springs would make the fixed step unstable.
      ...numberProperties({ stiffness: [8, 1, 15], friction: [3, 1, 10], range: [500, 0, MAX_SURFACE_COORDINATE] }),
    });
  }

  /** The surface's row of `Springs` while it is enabled and attached, and otherwise 0. */
  private $row = 0;

  /** Whether the surface has yet to come to rest. */
  get moving(): boolean {
    return this.$active;
  }

  /**
   * Pins the surface at a point in the coordinates of the actor's parent. Until `release()`, that point moves exactly
   * with the actor, and the rest trails behind.
   */
  grab(x: number, y: number): void {
    const actor = this.$requireActor();
    checkCoordinates(actor, x, y);
    this.release();
    const box = this.$updateNow();
    const { $row: row } = this;
    if (!row) return;
    const { Springs } = actor.$world;
    const fraction = (offset: number, size: number) => clamp(offset / size || 0);
    const [u, v] = [fraction(x - box.x, box.width), fraction(y - box.y, box.height)];
    Springs.grip.set([u, v], 2 * row);
    Springs.held[row] = Math.round(3 * u) + 4 * Math.round(3 * v);
    if (Number.isNaN(Springs.box[4 * row])) Springs.box.set([box.x, box.y, box.width, box.height], 4 * row);
    if (this.$active) this.queueRedraw();
  }

  /** Ends a `grab`. */
  release(): void {
    if (this.$row && this.actor) this.actor.$world.kernels.releaseSprings(this.$row);
  }

  override queueRedraw(): void {
    const { actor } = this;
    if (!actor) return;
    this.$setSimulated(actor, this.enabled);
    const { Springs } = actor.$world;
    Springs.stiffness[this.$row] = this.stiffness;
    Springs.friction[this.$row] = this.friction;
    Springs.range[this.$row] = this.range;
    super.queueRedraw();
  }

  /** @internal Its masses have moved, or have come to rest. */
  $followSprings(): void {
    super.queueRedraw();
  }

  /** @internal */
  override get $isAtRest(): boolean {
    return !this.actor?.$world.Springs.moving[this.$row];
  }

  /** @internal */
  override $writeGrid(world: World): boolean {
    this.$mesh.form = MeshForm.patch;
    reserveMesh(world, this.$mesh, 4, 4, this.columns - 1, this.rows - 1);
    selectMesh(world, this.$mesh);
    world.kernels.bendWobbly(this.$row);
    return true;
  }

  /** @internal */
  override $detached(actor: Actor): void {
    this.$setSimulated(actor, false);
    super.$detached(actor);
  }

  /** Takes a row of `Springs` and puts it at rest, or frees the row. */
  private $setSimulated({ $world: world, entity }: Actor, wanted: boolean): void {
    if (wanted === this.$row > 0) return;
    const { Springs, memory } = world;
    const row = this.$row || memory.take('Springs');
    this.$row = wanted ? row : 0;
    Springs.entity[row] = wanted ? entity : 0;
    Springs.held[row] = -1;
    Springs.moving[row] = Springs.leftover[row] = 0;
    Springs.box.fill(Number.NaN, 4 * row, 4 * row + 4);
    for (const masses of [Springs.offset, Springs.velocity]) masses.fill(0, 32 * row, 32 * row + 32);
    if (wanted) world.resource(springs).set(row, this);
    else if (world.resource(springs).delete(row)) memory.release('Springs', row);
  }
}

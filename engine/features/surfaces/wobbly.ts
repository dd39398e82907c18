import { clamp } from '../../../base/clamp.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import { stepSprings } from '../../../systems/deform/springs.ts';
import { checkCoordinates } from '../../core/coordinates.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import { GridSurface, gridOptions } from './grid-surface.ts';
import { FAR, numberOptions } from './options.ts';

/** The properties of a {@link Wobbly}. It has 20 `columns` and `rows` by default. */
export interface WobblyProps {
  /** How hard its springs pull, from 1 to 15; 8 by default. */
  stiffness: number;
  /** How soon it calms down, from 1 to 10; 3 by default. */
  friction: number;
  /** How far a mass may fall behind its place on either axis; 500 by default. */
  range: number;
}

/** The enabled wobbly surfaces, by their rows of `Springs`. They step after layout, ahead of every grid's update. */
function springs(world: World): Map<number, Wobbly> {
  const owners = new Map<number, Wobbly>();
  world.host.wobbled = (row) => owners.get(row)?.queueRedraw();
  enableSystems(world, { stepSprings });
  return owners;
}

export interface Wobbly extends WobblyProps {}

/** Makes an actor a jelly, which lags and swings when its allocation moves or changes size. */
export class Wobbly extends GridSurface<WobblyProps> {
  static {
    defineProperties<Wobbly>(Wobbly, {
      ...gridOptions(20, 20),
      // Stiffer springs would make the fixed step unstable.
      ...numberOptions({ stiffness: [8, 1, 15], friction: [3, 1, 10], range: [500, 0, FAR] }),
    });
  }

  /** Its row of `Springs`, while it is enabled and on an actor; else 0. */
  private $row = 0;

  /** Whether it has yet to settle on its actor's box. */
  get moving(): boolean {
    return this.$active;
  }

  /** Holds it by a point in its actor's parent. Until `release()`, that point keeps up with the actor and the rest trails. */
  grab(x: number, y: number): void {
    const actor = this.$requireActor();
    checkCoordinates(actor, x, y);
    this.release();
    const box = this.$current();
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

  /** Lets go of it. */
  release(): void {
    if (this.$row && this.actor) this.actor.$world.kernels.releaseSprings(this.$row);
  }

  override queueRedraw(): void {
    const { actor } = this;
    if (!actor) return;
    this.$hold(actor, this.enabled);
    const { Springs } = actor.$world;
    Springs.stiffness[this.$row] = this.stiffness;
    Springs.friction[this.$row] = this.friction;
    Springs.range[this.$row] = this.range;
    super.queueRedraw();
  }

  /** @internal */
  override get $resting(): boolean {
    return !this.actor?.$world.Springs.moving[this.$row];
  }

  /** @internal */
  override $writeGrid(world: World): boolean {
    reserveMesh(world, this.$mesh, this.columns, this.rows);
    selectMesh(world, this.$mesh);
    world.kernels.bendWobbly(this.$row);
    return true;
  }

  /** @internal */
  override $detached(actor: Actor): void {
    this.$hold(actor, false);
    super.$detached(actor);
  }

  /** Takes a row of `Springs`, at rest, or gives it back. */
  private $hold({ $world: world, entity }: Actor, wanted: boolean): void {
    if (wanted === this.$row > 0) return;
    const { Springs, memory } = world;
    const row = this.$row || memory.take('Springs');
    this.$row = wanted ? row : 0;
    Springs.entity[row] = wanted ? entity : 0;
    Springs.held[row] = -1;
    Springs.moving[row] = Springs.spare[row] = 0;
    Springs.box.fill(Number.NaN, 4 * row, 4 * row + 4);
    for (const masses of [Springs.offset, Springs.velocity]) masses.fill(0, 32 * row, 32 * row + 32);
    if (wanted) world.resource(springs).set(row, this);
    else if (world.resource(springs).delete(row)) memory.release('Springs', row);
  }
}

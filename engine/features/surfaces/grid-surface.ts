import type { Box } from '../../../base/box.ts';
import { Flag } from '../../../components/dirty.ts';
import { MAX_MESH_SIDE, type Mesh } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { createMesh, finishMesh, measureMesh, releaseMesh, sampleMesh } from '../../../systems/deform/meshes.ts';
import { nothing } from '../../../systems/render/boxes.ts';
import type { Presenter } from '../../../systems/render/layer.ts';
import { drawMesh } from '../../../systems/render/mesh.ts';
import { display } from '../../../systems/render/renderer.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties, type PropertyDeclarations } from '../../objects/property.ts';
import type { Vertex, Volume } from '../../values/geometry/index.ts';
import { booleanType } from '../../values/value-type.ts';
import type { Observable } from '../animation/index.ts';
import type { EffectProps } from '../effects/index.ts';
import { presentAgain } from '../painting/index.ts';
import { numberProperties } from './options.ts';
import { unbend } from './picking.ts';
import { Surface, updateSurfaces } from './surface.ts';

/** The properties of every surface that deforms a grid of vertices. */
export interface GridSurfaceProps {
  /**
   * The number of vertices across the grid, from 2 to 256.
   * @default 2 for a `MagicLamp`, 20 for a `Wobbly`, 33 for a `DeformEffect` and 64 for a `PageTurn`
   */
  columns: number;
  /**
   * The number of vertices down the grid, from 2 to 256.
   * @default 50 for a `MagicLamp`, 20 for a `Wobbly`, 33 for a `DeformEffect` and 64 for a `PageTurn`
   */
  rows: number;
  /**
   * Draws the grid's lines in red.
   * @default false
   */
  wireframe: boolean;
}

/** The most pixels by which a mesh's skirt extends beyond the actor's box. Anything painted further out is cut off. */
const MAX_SKIRT = 4096;
/** A skirt ignores changes of fewer pixels than this, which are the rounding errors of measuring by another matrix. */
const SKIRT_TOLERANCE = 0.01;

/** Declares `columns` and `rows` with these initial values. */
export const gridProperties = (columns: number, rows: number): PropertyDeclarations<Observable> =>
  numberProperties({ columns: [columns, 2, MAX_MESH_SIDE, true], rows: [rows, 2, MAX_MESH_SIDE, true] });

/** A world's active grid surfaces. This is a set rather than a bitecs query, because an actor may have several. */
function gridSurfaces(world: World): Set<Surface> {
  enableSystems(world, { deformGrids });
  world.hooks.beforePick.add(() => deformGrids(world));
  world.host.unbend = (entity, x, y) => unbend(world.handles[entity] as Actor, x, y);
  return new Set();
}

/** Writes the vertices of the grid surfaces whose properties or allocations have changed. */
function deformGrids(world: World): void {
  updateSurfaces(world.resource(gridSurfaces));
}

export interface GridSurface<Props extends object> extends Surface<Props & GridSurfaceProps>, GridSurfaceProps {}

/** A surface that maps the cached image of its actor's subtree onto a grid of vertices. */
export abstract class GridSurface<Props extends object> extends Surface<Props & GridSurfaceProps> {
  static {
    defineProperties<Surface>(GridSurface, { wireframe: { type: booleanType, initial: false } });
  }

  /** @internal */
  readonly $mesh: Mesh = createMesh();
  /**
   * @internal Whether the actor is drawn through the mesh: the surface is active, and the mesh is not known to be
   * undeformed.
   */
  $bent = false;
  private $stale = true;
  private readonly $presenter: Presenter = {
    extent: (content, viewDependent) => this.$extent(content, false, viewDependent),
    present: (pass, image) => this.$mesh.columns && drawMesh(pass, image, this.$mesh, this.$backColor, this.wireframe),
  };
  /** The bounds of the mesh, including its skirt. */
  private readonly $bounds = { box: nothing(), nearest: 0, farthest: 0 };

  constructor(props?: Partial<EffectProps & Props & GridSurfaceProps>) {
    super(props);
  }

  override extremes(): Volume {
    const { x, y } = this.$updateNow();
    if (!this.$bent) return super.extremes();
    const ends = measureMesh(this.$requireActor().$world, this.$mesh);
    const end = (at: number) => ({ x: x + ends[at], y: y + ends[at + 1], z: ends[at + 2] });
    return { min: end(0), max: end(4) };
  }

  override queueRedraw(): void {
    const { actor } = this;
    if (!actor) return;
    this.$stale = true;
    this.$activate(actor);
    if (this.$setBent(actor, this.$active)) super.queueRedraw();
    else if (this.$active) actor.$world.wake();
  }

  /**
   * @internal Reserves `$mesh` and writes its vertices. Returns false if the mesh is undeformed, or cannot be shown.
   */
  abstract $writeGrid(world: World, actor: Actor): boolean;

  /** @internal The packed colour that is laid over the back of the mesh. */
  get $backColor(): number {
    return 0;
  }

  /** @internal */
  override $update(actor: Actor): void {
    const { $mesh: mesh, $box: box } = this;
    if (!this.$readAllocation(actor) && !this.$stale) return;
    this.$stale = false;
    mesh.width = box.width;
    mesh.height = box.height;
    let bent = false;
    try {
      bent = this.$writeGrid(actor.$world, actor);
      if (bent) this.$finish(actor.$world);
    } catch (error) {
      this.$report(error);
    }
    if (this.actor !== actor) return;
    if (this.$setBent(actor, bent)) super.queueRedraw();
    else if (bent) presentAgain(actor, this.$presenter);
  }

  /** @internal */
  override $locate(u: number, v: number): Vertex | null {
    if (!this.$bent) return null;
    const [x, y, z] = sampleMesh(this.$requireActor().$world, this.$mesh, u, v);
    return { x: this.$box.x + x, y: this.$box.y + y, z };
  }

  /** @internal */
  override $activeSet(world: World): Set<Surface> {
    return world.resource(gridSurfaces);
  }

  /** @internal */
  override $pass(): Presenter | null {
    return this.$bent ? this.$presenter : null;
  }

  /**
   * @internal Sizes the skirt to cover `content`, the box that the actor paints, plus one pixel for antialiasing.
   * Returns the mesh's bounds. When `picking`, or when each view of the actor has another box, the skirt only grows.
   */
  $extent(content: Box, picking = false, viewDependent = false): ReturnType<Presenter['extent']> {
    const { $mesh: mesh, actor } = this;
    if (actor && this.$active && !picking && !actor.$world.drawing) this.$update(actor);
    if (!actor || !mesh.columns) return { box: content };
    // Once a frame has begun to draw, a smaller skirt is not worth an upload.
    const isDrawing = actor.$world.drawing && actor.$world.resource(display).drawCalls > 0;
    const onlyGrows = picking || viewDependent || isDrawing;
    let resized = false;
    for (let side = 0; side < 4; side++) {
      const beyond = side < 2 ? -content[side] : content[side] - (side > 2 ? mesh.height : mesh.width);
      const reach = Math.min(MAX_SKIRT, Math.max(1, beyond + 1, onlyGrows ? mesh.skirt[side] : 0));
      if (Math.abs(reach - mesh.skirt[side]) < SKIRT_TOLERANCE) continue;
      resized = true;
      mesh.skirt[side] = reach;
    }
    if (resized) this.$finish(actor.$world);
    return this.$bounds;
  }

  /** @internal */
  override $attached(_actor: Actor): void {
    this.queueRedraw();
  }

  /** @internal */
  override $detached(actor: Actor): void {
    this.$activate(actor, false);
    this.$setBent(actor, false);
  }

  /**
   * Writes the skirt and measures the mesh. This directly follows writing the grid, while that is in the CPU's cache.
   */
  private $finish(world: World): void {
    const { $bounds: bounds, $mesh: mesh } = this;
    finishMesh(world, mesh);
    for (let side = 0; side < 4; side++) bounds.box[side] = mesh.bounds[side < 2 ? side : side + 2];
    bounds.nearest = mesh.bounds[6];
    bounds.farthest = mesh.bounds[2];
  }

  /** Sets `$bent` and the actor's `Flag.bent`. Returns whether `$bent` has changed. */
  private $setBent(actor: Actor, bent: boolean): boolean {
    if (bent === this.$bent) return false;
    const { $world: world, entity, effects } = actor;
    this.$bent = bent;
    if (!bent) releaseMesh(world, this.$mesh);
    world.flag(
      entity,
      Flag.bent,
      effects.some((effect) => effect instanceof GridSurface && effect.$bent),
    );
    return true;
  }
}

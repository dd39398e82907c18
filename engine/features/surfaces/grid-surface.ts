import type { Box } from '../../../base/box.ts';
import { Flag } from '../../../components/dirty.ts';
import { MAX_MESH_SIDE, type Mesh } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { createMesh, hemMesh, measureMesh, releaseMesh, sampleMesh } from '../../../systems/deform/meshes.ts';
import { nothing } from '../../../systems/render/boxes.ts';
import type { Presenter } from '../../../systems/render/layer.ts';
import { drawMesh } from '../../../systems/render/mesh.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties, type PropertyDeclarations } from '../../objects/property.ts';
import type { Vertex } from '../../values/geometry/index.ts';
import { booleanType } from '../../values/value-type.ts';
import type { Observable } from '../animation/index.ts';
import type { EffectProps } from '../effects/index.ts';
import type { Volume } from '../painting/index.ts';
import { presentAgain } from '../painting/index.ts';
import { numberOptions } from './options.ts';
import { unbend } from './picking.ts';
import { Surface, updateSurfaces } from './surface.ts';

/** The properties of every surface that bends. */
export interface GridSurfaceProps {
  columns: number;
  rows: number;
  wireframe: boolean;
}

/** The farthest beyond its box that what an actor paints is bent with it. */
const MAX_HEM = 4096;

/** Declares `columns` and `rows` with these initial values. */
export const gridOptions = (columns: number, rows: number): PropertyDeclarations<Observable> =>
  numberOptions({ columns: [columns, 2, MAX_MESH_SIDE, true], rows: [rows, 2, MAX_MESH_SIDE, true] });

/** A world's active grid surfaces. */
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

/** A surface that maps the cached image of its actor's subtree onto a grid of vertices. */
export abstract class GridSurface<Props extends object> extends Surface<Props & GridSurfaceProps> {
  static {
    defineProperties<Surface>(GridSurface, { wireframe: { type: booleanType, initial: false } });
  }

  /** The vertices across it, from 2 to 256. */
  declare columns: number;
  /** The vertices down it, from 2 to 256. */
  declare rows: number;
  /** Draws its grid in red. */
  declare wireframe: boolean;
  /** @internal */
  readonly $mesh: Mesh = createMesh();
  /** @internal It is active, and is not known to be flat. */
  $bent = false;
  private $stale = true;
  private readonly $presenter: Presenter = {
    extent: (content) => this.$extent(content),
    present: (pass, image) => this.$mesh.columns && drawMesh(pass, image, this.$mesh, this.$back, this.wireframe),
  };
  /** The box around the mesh and its hem. */
  private readonly $bounds = { box: nothing(), nearest: 0, farthest: 0 };

  constructor(props?: Partial<EffectProps & Props & GridSurfaceProps>) {
    super(props);
  }

  override extremes(): Volume {
    const { x, y } = this.$current();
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
    if (this.$show(actor, this.$active)) super.queueRedraw();
    else if (this.$active) actor.$world.wake();
  }

  /** @internal Reserves `mesh` and writes its grid. Returns false if it is the flat sheet, or cannot be shown. */
  abstract $writeGrid(world: World, actor: Actor): boolean;

  /** @internal The packed colour that lies over its back. */
  get $back(): number {
    return 0;
  }

  /** @internal */
  override $update(actor: Actor): void {
    const { $mesh: mesh, $box: box } = this;
    if (!this.$takeBox(actor) && !this.$stale) return;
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
    if (this.$show(actor, bent)) super.queueRedraw();
    else if (bent) presentAgain(actor, this.$presenter);
  }

  /** @internal */
  override $locate(u: number, v: number): Vertex | null {
    if (!this.$bent) return null;
    const [x, y, z] = sampleMesh(this.$requireActor().$world, this.$mesh, u, v);
    return { x: this.$box.x + x, y: this.$box.y + y, z };
  }

  /** @internal */
  override $followed(world: World): Set<Surface> {
    return world.resource(gridSurfaces);
  }

  /** @internal */
  override $pass(): Presenter | null {
    return this.$bent ? this.$presenter : null;
  }

  /** @internal Fits the hem over `content`, with a pixel more for the edge to fade in; for a pick, it only grows. */
  $extent(content: Box, picking = false): ReturnType<Presenter['extent']> {
    const { $mesh: mesh, actor } = this;
    if (actor && this.$active && !picking && !actor.$world.drawing) this.$update(actor);
    if (!actor || !mesh.columns) return { box: content };
    let grown = false;
    for (let side = 0; side < 4; side++) {
      const beyond = side < 2 ? -content[side] : content[side] - (side > 2 ? mesh.height : mesh.width);
      const reach = Math.min(MAX_HEM, Math.max(1, beyond + 1, picking ? mesh.hem[side] : 0));
      grown ||= reach !== mesh.hem[side];
      mesh.hem[side] = reach;
    }
    if (grown) this.$finish(actor.$world);
    return this.$bounds;
  }

  /** @internal */
  override $attached(_actor: Actor): void {
    this.queueRedraw();
  }

  /** @internal */
  override $detached(actor: Actor): void {
    this.$activate(actor, false);
    this.$show(actor, false);
  }

  /** Hems and measures the mesh, while its vertices are in the processor's cache. */
  private $finish(world: World): void {
    const { $bounds: bounds } = this;
    const ends = hemMesh(world, this.$mesh);
    for (let side = 0; side < 4; side++) bounds.box[side] = ends[side < 2 ? side : side + 2];
    bounds.nearest = ends[6];
    bounds.farthest = ends[2];
  }

  /** Returns whether that is a change. */
  private $show(actor: Actor, bent: boolean): boolean {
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

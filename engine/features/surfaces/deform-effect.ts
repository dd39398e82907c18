import { wrongValue } from '../../../base/error.ts';
import { GridChange, MAX_SURFACE_COORDINATE, MeshDepth } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { gridProperties } from './grid-surface.ts';
import { ProgressGridSurface } from './progress-grid-surface.ts';

/** The properties of a {@link DeformEffect}. */
export interface DeformEffectProps {
  /**
   * The colour laid over the back of the surface, where the actor appears mirrored.
   * @default 'transparent'
   */
  backColor: Color;
}

export interface DeformEffect<Props extends object = object>
  extends ProgressGridSurface<Props & DeformEffectProps>,
    DeformEffectProps {}

/** The numbers in one vertex: x, y, z and brightness. */
const LANES = 4;

/**
 * The array that a world's last `deform` was given, for the next one with as many vertices. It is outside WebAssembly
 * memory, which `deform` may grow. `calls` counts the calls of `deform` that have begun.
 */
const spareVertices = (): { vertices?: Float32Array; calls: number } => ({ vertices: undefined, calls: 0 });

/**
 * The base class for your own deformations: extend it with `deform`. That method runs again when a declared property or
 * the actor's allocation changes, and after `queueRedraw()`. While it moves no vertex, the actor is drawn normally.
 *
 * @example
 * class Shear extends DeformEffect {
 *   override deform(vertices: Float32Array): void {
 *     for (let i = 0; i < vertices.length; i += 4) vertices[i] += 0.3 * vertices[i + 1];
 *   }
 * }
 */
export class DeformEffect<Props extends object = object> extends ProgressGridSurface<Props & DeformEffectProps> {
  /** @internal */
  static override $className = 'DeformEffect';

  static {
    defineProperties<DeformEffect>(DeformEffect, {
      backColor: { type: colorType, initial: 'transparent' },
      ...gridProperties(33, 33),
    });
  }

  /**
   * Moves the vertices in place. Each has four numbers: x, y and z in the actor's own coordinates, and a brightness.
   * They come row by row, undeformed, with a brightness of 1. The array is valid only during the call.
   */
  deform?(vertices: Float32Array, width: number, height: number): void;

  /** @internal Always false, because only running `deform` shows whether it moves anything. */
  override get $isAtRest(): boolean {
    return false;
  }

  /** @internal */
  override get $backColor(): number {
    return this.$stored('backColor');
  }

  /** @internal */
  override $writeGrid(world: World, actor: Actor): boolean {
    const { $mesh: mesh, columns, rows } = this;
    const { width, height } = mesh;
    const { kernels, memory, GridVertices } = world;
    const count = columns * rows;
    const spare = world.resource(spareVertices);
    const vertices = spare.vertices?.length === LANES * count ? spare.vertices : new Float32Array(LANES * count);
    const call = ++spare.calls;
    spare.vertices = undefined;
    if (memory.count('GridVertices') < count) memory.setCount('GridVertices', count);
    kernels.writeFlatGrid(columns, rows, width, height);
    vertices.set(GridVertices.flat.subarray(0, LANES * count));
    this.deform?.(vertices, width, height);
    // If `deform` has asked for another surface's shape, the flat grid is that one's.
    const interrupted = spare.calls !== call;
    spare.vertices = vertices;
    if (this.actor !== actor || !this.$active) return false;
    if (interrupted) kernels.writeFlatGrid(columns, rows, width, height);
    GridVertices.bent.set(vertices);
    const change = kernels.scanGrid(count);
    if (change & GridChange.outOfRange) throw this.$rangeError(vertices, GridVertices.flat);
    if (!change) return false;
    const isFlat = !(change & (GridChange.depth | GridChange.brightness)) && !this.$backColor;
    mesh.depth = isFlat ? MeshDepth.flat : MeshDepth.any;
    reserveMesh(world, mesh, columns, rows);
    selectMesh(world, mesh);
    kernels.packGrid();
    return true;
  }

  /** The error for the first number that `deform` changed to one that cannot be drawn. */
  private $rangeError(vertices: Float32Array, flat: Float32Array): Error {
    const at = vertices.findIndex((value, at) => value !== flat[at] && !(Math.abs(value) <= MAX_SURFACE_COORDINATE));
    const name = `${['x', 'y', 'z', 'brightness'][at % LANES]} of vertex ${Math.floor(at / LANES)}`;
    return wrongValue(
      this,
      name,
      `a finite number from ${-MAX_SURFACE_COORDINATE} to ${MAX_SURFACE_COORDINATE}`,
      vertices[at],
    );
  }
}

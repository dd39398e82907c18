import { wrongValue } from '../../../base/error.ts';
import { MeshDepth } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, vertexRow } from '../../../systems/deform/meshes.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { gridProperties } from './grid-surface.ts';
import { MAX_COORDINATE } from './options.ts';
import { ProgressGridSurface } from './progress-grid-surface.ts';

/** The properties of a {@link DeformEffect}. It has 33 `columns` and `rows` by default. */
export interface DeformEffectProps {
  /** See {@link DeformEffect.backColor}. */
  backColor: Color;
}

/** The numbers in one vertex: x, y, z and brightness. */
const LANES = 4;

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
   * The colour laid over the back of the surface, where the actor appears mirrored.
   * @default 'transparent'
   */
  declare backColor: Color;
  /**
   * The undeformed vertices, and the copy that `deform` edits. They are outside WebAssembly memory, which `deform` may
   * grow.
   */
  private $flat = new Float32Array(0);
  private $vertices = this.$flat;

  /**
   * Moves the vertices in place. Each has four numbers: x, y and z in the actor's own coordinates, and a brightness.
   * They come row by row, undeformed, with a brightness of 1.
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
    if (this.$flat.length !== LANES * columns * rows) {
      this.$flat = new Float32Array(LANES * columns * rows).fill(1);
      this.$vertices = this.$flat.slice();
    }
    const { $flat: flat, $vertices: vertices } = this;
    for (let at = 0, vertex = 0; at < flat.length; at += LANES, vertex++) {
      flat[at] = (width * (vertex % columns)) / (columns - 1);
      flat[at + 1] = (height * Math.floor(vertex / columns)) / (rows - 1);
      flat[at + 2] = 0;
    }
    vertices.set(flat);
    this.deform?.(vertices, width, height);
    if (this.actor !== actor || !this.$active || !this.$hasMoved()) return false;
    mesh.depth = MeshDepth.any;
    reserveMesh(world, mesh, columns, rows);
    const { position, depthAndBrightness } = world.Vertices;
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0, to = 2 * vertexRow(mesh, 0, row); column < columns; column++, to += 2) {
        position[to] = vertices[at++];
        position[to + 1] = vertices[at++];
        depthAndBrightness[to] = vertices[at++];
        depthAndBrightness[to + 1] = vertices[at++];
      }
    }
    return true;
  }

  /** Whether `deform` changed any number. Throws if it left one that cannot be drawn. */
  private $hasMoved(): boolean {
    const { $flat: flat, $vertices: vertices } = this;
    let moved = false;
    for (let at = 0; at < flat.length; at++) {
      moved ||= vertices[at] !== flat[at];
      if (vertices[at] === flat[at] || Math.abs(vertices[at]) <= MAX_COORDINATE) continue;
      const name = `${['x', 'y', 'z', 'brightness'][at % LANES]} of vertex ${Math.floor(at / LANES)}`;
      throw wrongValue(this, name, `a finite number from ${-MAX_COORDINATE} to ${MAX_COORDINATE}`, vertices[at]);
    }
    return moved;
  }
}

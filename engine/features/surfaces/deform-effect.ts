import { wrongValue } from '../../../base/error.ts';
import { Relief } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, vertexRow } from '../../../systems/deform/meshes.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { gridOptions } from './grid-surface.ts';
import { FAR } from './options.ts';
import { PlayedGrid } from './played-grid.ts';

/** The properties of a {@link DeformEffect}. It has 33 `columns` and `rows` by default. */
export interface DeformEffectProps {
  backColor: Color;
}

/** The numbers of a vertex: x, y, z and brightness. */
const LANES = 4;

/**
 * A surface that you bend: extend it with `deform`. That runs again when a declared property or the actor's allocation
 * changes, or after `queueRedraw()`. While it leaves every vertex as it was given, the actor is a plain actor.
 */
export class DeformEffect<Props extends object = object> extends PlayedGrid<Props & DeformEffectProps> {
  static {
    defineProperties<DeformEffect>(DeformEffect, {
      backColor: { type: colorType, initial: 'transparent' },
      ...gridOptions(33, 33),
    });
  }

  /** Lies over the back of the sheet, where the actor shows mirrored. Transparent by default. */
  declare backColor: Color;
  /** The flat sheet, and the copy of it that `deform` gets. They are not the stage's memory, which `deform` may grow. */
  private $flat = new Float32Array(0);
  private $vertices = this.$flat;

  /**
   * Moves the vertices in place. Each has four numbers: x, y and z in the actor's own coordinates, and a brightness.
   * They come row by row, on the flat sheet, with a brightness of 1.
   */
  deform?(vertices: Float32Array, width: number, height: number): void;

  /** @internal Only `deform` can tell. */
  override get $resting(): boolean {
    return false;
  }

  /** @internal */
  override get $back(): number {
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
    mesh.relief = Relief.any;
    reserveMesh(world, mesh, columns, rows);
    const { position, relief } = world.Vertices;
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0, to = 2 * vertexRow(mesh, 0, row); column < columns; column++, to += 2) {
        position[to] = vertices[at++];
        position[to + 1] = vertices[at++];
        relief[to] = vertices[at++];
        relief[to + 1] = vertices[at++];
      }
    }
    return true;
  }

  /** Whether `deform` changed a number. Throws if it left one that cannot be drawn. */
  private $hasMoved(): boolean {
    const { $flat: flat, $vertices: vertices } = this;
    let moved = false;
    for (let at = 0; at < flat.length; at++) {
      moved ||= vertices[at] !== flat[at];
      if (vertices[at] === flat[at] || Math.abs(vertices[at]) <= FAR) continue;
      const name = `${['x', 'y', 'z', 'brightness'][at % LANES]} of vertex ${Math.floor(at / LANES)}`;
      throw wrongValue(this, name, `a finite number from ${-FAR} to ${FAR}`, vertices[at]);
    }
    return moved;
  }
}

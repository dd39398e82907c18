import { Relief } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import type { Length } from '../../values/length.ts';
import { effectLength } from '../effects/index.ts';
import { gridOptions } from './grid-surface.ts';
import { FAR, numberOptions } from './options.ts';
import { PlayedGrid } from './played-grid.ts';

/** The properties of a {@link PageTurn}. It has 64 `columns` and `rows` by default. */
export interface PageTurnProps {
  /** The side that lifts first, clockwise from the right edge at 0 (the default): 45 is the bottom right corner. */
  angle: number;
  /** The radius of the roll; 24 by default. */
  radius: Length;
  /** Lies over the back of the sheet, where the actor shows mirrored. A nearly opaque paper white by default. */
  backColor: Color;
}

export interface PageTurn extends PageTurnProps {
  get radius(): number;
  set radius(value: Length);
}

/** Turns an actor over like a page. At a progress of 0 it lies face down beside its box. */
export class PageTurn extends PlayedGrid<PageTurnProps> {
  static {
    defineProperties<PageTurn>(PageTurn, {
      backColor: { type: colorType, initial: '#f4f1eaeb' },
      ...gridOptions(64, 64),
      ...numberOptions({ angle: [0, -FAR, FAR] }),
      radius: effectLength('radius', 24, 0, FAR),
    });
  }

  /** @internal */
  override get $back(): number {
    return this.$stored('backColor');
  }

  /** @internal */
  override $writeGrid(world: World): boolean {
    const { $mesh: mesh } = this;
    const angle = (this.angle * Math.PI) / 180;
    mesh.relief = Relief.convex;
    reserveMesh(world, mesh, this.columns, this.rows);
    selectMesh(world, mesh);
    // Even a sharp fold lifts the turned part, so that picking finds it on top.
    world.kernels.bendPageTurn(1 - this.progress, Math.cos(angle), Math.sin(angle), Math.max(this.radius, 0.01));
    return true;
  }
}

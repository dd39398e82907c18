import { MAX_SURFACE_COORDINATE, MeshDepth, MeshForm } from '../../../components/mesh.ts';
import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import type { Length } from '../../values/length.ts';
import { effectLength } from '../effects/index.ts';
import { gridProperties } from './grid-surface.ts';
import { numberProperties } from './options.ts';
import { ProgressGridSurface } from './progress-grid-surface.ts';

/** The properties of a {@link PageTurn}. */
export interface PageTurnProps {
  /**
   * The side that lifts first, in degrees clockwise from the right edge: 45 is the bottom right corner.
   * @default 0
   */
  angle: number;
  /**
   * The radius of the roll, in pixels or with a unit.
   * @default 24
   */
  radius: Length;
  /**
   * The colour laid over the back of the page, where the actor appears mirrored.
   * @default '#f4f1eaeb'
   */
  backColor: Color;
}

export interface PageTurn extends PageTurnProps {
  get radius(): number;
  set radius(value: Length);
}

/**
 * Turns an actor over like a page. At a progress of 0 it lies face down beside its box.
 *
 * @example
 * page.addEffect(new PageTurn({ angle: 20 })).close();
 */
export class PageTurn extends ProgressGridSurface<PageTurnProps> {
  /** @internal */
  static override $className = 'PageTurn';

  static {
    defineProperties<PageTurn>(PageTurn, {
      backColor: { type: colorType, initial: '#f4f1eaeb' },
      ...gridProperties(64, 64),
      ...numberProperties({ angle: [0, -MAX_SURFACE_COORDINATE, MAX_SURFACE_COORDINATE] }),
      radius: effectLength('radius', 24, 0, MAX_SURFACE_COORDINATE),
    });
  }

  /** @internal */
  override get $backColor(): number {
    return this.$stored('backColor');
  }

  /** @internal */
  override $writeGrid(world: World): boolean {
    const { $mesh: mesh } = this;
    const angle = (this.angle * Math.PI) / 180;
    mesh.depth = MeshDepth.convex;
    mesh.form = MeshForm.roll;
    reserveMesh(world, mesh, 1, 1, this.columns - 1, this.rows - 1);
    selectMesh(world, mesh);
    // The radius is never 0, so that the turned part lies above the rest and picking finds it first.
    world.kernels.bendPageTurn(1 - this.progress, Math.cos(angle), Math.sin(angle), Math.max(this.radius, 0.01));
    return true;
  }
}

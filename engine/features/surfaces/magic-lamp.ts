import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { combine, isTransformed } from './combine.ts';
import { gridOptions } from './grid-surface.ts';
import { numberOptions, type Place, placeType, resolvePlace } from './options.ts';
import { PlayedGrid } from './played-grid.ts';

/** The properties of a {@link MagicLamp}. Its `columns` (2) lie across the funnel and its `rows` (50) along it. */
export interface MagicLampProps {
  /** What it pours into, on any side of its box. Null, the default, is the middle of its bottom edge. */
  icon: Place;
  /** How sharply the funnel narrows, from 0 (straight sides) to 100; 10 by default. */
  bend: number;
  /** Where it narrows, from 0 at the far edge to 1 at the icon; 0.5 by default. */
  bendOffset: number;
  /** How far the near edge runs ahead of the far one, from 0 to 0.99; 0.45 by default. */
  stretch: number;
  /** How many times faster than the actor flows the funnel forms, from 1; 2.3 by default. */
  deformSpeed: number;
}

/**
 * Two triangles map a tapering cell with a kink, which makes upright lines zigzag. The funnel is straight across, so
 * more columns hide that and move no point.
 */
const LEAST_COLUMNS = 16;

export interface MagicLamp extends MagicLampProps {}

/** Pours an actor through a funnel into its icon. */
export class MagicLamp extends PlayedGrid<MagicLampProps> {
  static {
    defineProperties<MagicLamp>(MagicLamp, {
      icon: { type: placeType, initial: null },
      ...gridOptions(2, 50),
      ...numberOptions({
        bend: [10, 0, 100],
        bendOffset: [0.5, 0, 1],
        stretch: [0.45, 0, 0.99],
        deformSpeed: [2.3, 1, 100],
      }),
    });
  }

  override queueRedraw(): void {
    super.queueRedraw();
    const { actor } = this;
    if (!actor || !isTransformed(actor)) return;
    if (this.$active) actor.$world.kernels.updateAllocation(actor.entity);
    if (this.actor) combine(this.actor);
  }

  /** @internal */
  override get $landing(): number {
    return this.$stored('icon') ? 1 - this.progress : 0;
  }

  /** @internal */
  override $detached(actor: Actor): void {
    super.$detached(actor);
    combine(actor);
  }

  /** @internal */
  override $writeGrid(world: World, actor: Actor): boolean {
    const { $mesh: mesh, $box: box, rows } = this;
    const columns = Math.max(this.columns, this.wireframe ? 0 : LEAST_COLUMNS);
    const { width, height } = box;
    const icon = resolvePlace(this.$stored('icon'), actor) ?? [box.x + width / 2, box.y + height, 0, 0];
    const x = icon[0] - box.x;
    const y = icon[1] - box.y;
    // How far the icon's centre is from the box's, where 1 is as far as makes them touch.
    const right = (2 * x + icon[2] - width) / (width + icon[2] || 1);
    const down = (2 * y + icon[3] - height) / (height + icon[3] || 1);
    const sideways = Math.abs(down) < Math.min(1, Math.abs(right));
    const across = +sideways;
    if (sideways) reserveMesh(world, mesh, rows, 2, rows - 1, columns - 1);
    else reserveMesh(world, mesh, 2, rows, columns - 1);
    selectMesh(world, mesh);
    world.kernels.bendMagicLamp(
      across,
      +((sideways ? right : down) < 0),
      sideways ? y : x,
      sideways ? x : y,
      icon[2 + across],
      icon[3 - across],
      1 - this.progress,
      this.bend,
      this.bendOffset,
      this.stretch,
      this.deformSpeed,
    );
    return true;
  }
}

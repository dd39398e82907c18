import type { World } from '../../../components/world/world.ts';
import { reserveMesh, selectMesh } from '../../../systems/deform/meshes.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { applySurfaceMatrices, isTransformed } from './combine.ts';
import { gridProperties } from './grid-surface.ts';
import { numberProperties, type Place, placeType, resolvePlace } from './options.ts';
import { ProgressGridSurface } from './progress-grid-surface.ts';

/** The properties of a {@link MagicLamp}. Its `columns` lie across the funnel, and its `rows` along it. */
export interface MagicLampProps {
  /**
   * What the actor pours into, on any side of it. Null stands for the middle of the actor's bottom edge.
   * @default null
   */
  icon: Place;
  /**
   * How sharply the funnel narrows, from 0 for straight sides to 100.
   * @default 10
   */
  bend: number;
  /**
   * Where the funnel narrows, from 0 at the actor's far edge to 1 at the icon.
   * @default 0.5
   */
  bendOffset: number;
  /**
   * How far the edge nearest the icon runs ahead of the far edge, from 0 to 0.99.
   * @default 0.45
   */
  stretch: number;
  /**
   * How many times faster the funnel forms than the actor flows through it; at least 1.
   * @default 2.3
   */
  deformSpeed: number;
}

/**
 * The fewest columns that are drawn. A tapering cell drawn as two triangles has a kink in its texture, which makes
 * upright lines zigzag. More columns hide that, and move no point, because the funnel is straight across.
 */
const MIN_COLUMNS = 16;

export interface MagicLamp extends MagicLampProps {}

/**
 * Pours an actor through a funnel into its icon.
 *
 * @example
 * panel.addEffect(new MagicLamp({ icon: dockButton })).close();
 */
export class MagicLamp extends ProgressGridSurface<MagicLampProps> {
  /** @internal */
  static override $className = 'MagicLamp';

  static {
    defineProperties<MagicLamp>(MagicLamp, {
      icon: { type: placeType, initial: null },
      ...gridProperties(2, 50),
      ...numberProperties({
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
    if (this.actor) applySurfaceMatrices(this.actor);
  }

  /** @internal */
  override get $transformUndone(): number {
    return this.$stored('icon') ? 1 - this.progress : 0;
  }

  /** @internal */
  override $detached(actor: Actor): void {
    super.$detached(actor);
    applySurfaceMatrices(actor);
  }

  /** @internal */
  override $writeGrid(world: World, actor: Actor): boolean {
    const { $mesh: mesh, $box: box, rows } = this;
    const columns = Math.max(this.columns, this.wireframe ? 0 : MIN_COLUMNS);
    const { width, height } = box;
    const icon = resolvePlace(this.$stored('icon'), actor) ?? [box.x + width / 2, box.y + height, 0, 0];
    const x = icon[0] - box.x;
    const y = icon[1] - box.y;
    // The offset of the icon's centre from the actor's, scaled so that at 1 or −1 their edges touch.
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

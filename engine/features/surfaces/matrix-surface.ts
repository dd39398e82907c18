import type { mat4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';
import type { World } from '../../../components/world/world.ts';
import { project } from '../../../systems/transform/camera.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect, Vertex } from '../../values/geometry/index.ts';
import type { Transition } from '../animation/index.ts';
import { applySurfaceMatrices } from './combine.ts';
import { type Openable, type PlayOptions, type ProgressProps, play } from './open-close.ts';
import { numberProperties } from './options.ts';
import { Surface, updateSurfaces } from './surface.ts';

/** A world's active matrix surfaces, which are updated before any transform is computed. */
function matrixSurfaces(world: World): Set<Surface> {
  const surfaces = new Set<Surface>();
  world.hooks.beforeTransforms.add((entity) => {
    if (!entity) updateSurfaces(surfaces);
    // For one actor's transform, only its own and its ancestors' surfaces are updated. Updating all would recurse,
    // because a surface that follows an actor reads that actor's transform.
    for (let at = entity; at && surfaces.size; at = world.Tree.parent[at]) {
      if (!world.Transform.surfaceMatrix[at]) continue;
      const { effects } = world.handles[at] as Actor;
      updateSurfaces(effects.filter((effect) => surfaces.has(effect as Surface)) as Surface[]);
    }
  });
  return surfaces;
}

/** A surface that keeps its actor flat. It is only a matrix, so nothing is drawn offscreen for it. */
export abstract class MatrixSurface<Props extends object> extends Surface<Props & ProgressProps> implements Openable {
  static {
    defineProperties<Surface>(MatrixSurface, numberProperties({ progress: [1, 0, 2] }));
  }

  /**
   * From 0, where the actor is closed, to 1, where it is at rest. An easing may overshoot, up to 2.
   * @default 1
   */
  declare progress: number;
  /** @internal The surface's matrix, valid while it is active. */
  override $matrix: mat4 = shiftMatrix();

  /** The matrix that the surface applies, in the coordinates of the actor's parent, as 16 column-major numbers. */
  get matrix(): number[] {
    this.$updateNow();
    return Array.from(this.$active ? this.$matrix : shiftMatrix());
  }

  /** Shows the actor and animates `progress` to 1. It starts from the current value, or from 0 if that is already 1. */
  open(options?: PlayOptions): Transition {
    return play(this, true, this.$timing, options);
  }

  /** Animates `progress` to 0, and then hides the actor. */
  close(options?: PlayOptions): Transition {
    return play(this, false, this.$timing, options);
  }

  override queueRedraw(): void {
    const { actor } = this;
    if (!actor) return;
    this.$activate(actor);
    if (this.$active) actor.$world.kernels.updateAllocation(actor.entity);
    if (this.actor === actor) this.$update(actor, true);
  }

  /** @internal Multiplies `out` by the surface's matrix for an actor with this allocation. */
  abstract $transform(out: mat4, box: Rect, actor: Actor): void;

  /** @internal The default options of `open` and `close`. */
  get $timing(): PlayOptions {
    return {};
  }

  /** @internal */
  override get $isAtRest(): boolean {
    return this.progress === 1;
  }

  /** @internal */
  override $update(actor: Actor, changed = false): void {
    if (!this.$readAllocation(actor) && !changed) return;
    const matrix = shiftMatrix();
    if (this.$active) this.$transform(matrix, this.$box, actor);
    this.$matrix = matrix;
    if (this.actor === actor) applySurfaceMatrices(actor);
  }

  /** @internal */
  override $locate(u: number, v: number): Vertex {
    const { x, y, width, height } = this.$box;
    return project(this.$matrix, x + u * width, y + v * height);
  }

  /** @internal */
  override $activeSet(world: World): Set<Surface> {
    return world.resource(matrixSurfaces);
  }

  /** @internal */
  override $pass(): null {
    return null;
  }

  /** @internal */
  override $attached(): void {
    this.queueRedraw();
  }

  /** @internal */
  override $detached(actor: Actor): void {
    this.$activate(actor, false);
    applySurfaceMatrices(actor);
  }
}

import type { mat4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';
import type { World } from '../../../components/world/world.ts';
import { project } from '../../../systems/transform/camera.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect, Vertex } from '../../values/geometry/index.ts';
import type { Transition } from '../animation/index.ts';
import { combine } from './combine.ts';
import { numberOptions } from './options.ts';
import { type Played, type PlayOptions, type ProgressProps, play } from './playing.ts';
import { Surface, updateSurfaces } from './surface.ts';

function matrixSurfaces(world: World): Set<Surface> {
  const surfaces = new Set<Surface>();
  world.hooks.beforeTransforms.add((entity) => {
    if (!entity) updateSurfaces(surfaces);
    // Only the ancestors, since each surface that follows an actor maps that actor's corners.
    for (let at = entity; at && surfaces.size; at = world.Tree.parent[at]) {
      if (!world.Transform.surfaceMatrix[at]) continue;
      const { effects } = world.handles[at] as Actor;
      updateSurfaces(effects.filter((effect) => surfaces.has(effect as Surface)) as Surface[]);
    }
  });
  return surfaces;
}

/** A surface that keeps its actor flat. It is only a matrix, so nothing is drawn offscreen for it. */
export abstract class MatrixSurface<Props extends object> extends Surface<Props & ProgressProps> implements Played {
  static {
    defineProperties<Surface>(MatrixSurface, numberOptions({ progress: [1, 0, 2] }));
  }

  /** From 0, where it is closed, to 1 (the default), where it is at rest. It may overshoot, up to 2. */
  declare progress: number;
  /** @internal Its matrix, while it is active. */
  override $shape: mat4 = shiftMatrix();

  /** 16 column-major numbers, from the parent's coordinates to where they are shown. */
  get matrix(): number[] {
    this.$current();
    return Array.from(this.$active ? this.$shape : shiftMatrix());
  }

  /** Shows its actor and plays to rest: from where it is, or from 0 if it is at rest already. */
  open(options?: PlayOptions): Transition {
    return play(this, true, this.$timing, options);
  }

  /** Plays to 0, and then hides its actor. */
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

  /** @internal Multiplies its shape, for a box, into `out`. */
  abstract $transform(out: mat4, box: Rect, actor: Actor): void;

  /** @internal How it opens and closes unless told otherwise. */
  get $timing(): PlayOptions {
    return {};
  }

  /** @internal */
  override get $resting(): boolean {
    return this.progress === 1;
  }

  /** @internal */
  override $update(actor: Actor, changed = false): void {
    if (!this.$takeBox(actor) && !changed) return;
    const shape = shiftMatrix();
    if (this.$active) this.$transform(shape, this.$box, actor);
    this.$shape = shape;
    if (this.actor === actor) combine(actor);
  }

  /** @internal */
  override $locate(u: number, v: number): Vertex {
    const { x, y, width, height } = this.$box;
    return project(this.$shape, x + u * width, y + v * height);
  }

  /** @internal */
  override $followed(world: World): Set<Surface> {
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
    combine(actor);
  }
}

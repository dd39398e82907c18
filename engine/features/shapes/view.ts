import { type Box, unite } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { type ContentQuad, setContentQuadSource } from '../../../systems/batch/content-quads.ts';
import { type Axis, type SizeRequest, setMeasurer } from '../../../systems/layout/index.ts';
import { tidyAtlas } from '../../../systems/render/atlas/atlas.ts';
import { RegionUser } from '../../../systems/render/atlas/region.ts';
import { nothing } from '../../../systems/render/boxes.ts';
import { type Figure, fillFigure, strokeFigure } from '../../../systems/vector/figure.ts';
import type { Actor } from '../../core/handles.ts';
import { setBox } from '../../core/style.ts';
import { enableSystems } from '../../frame.ts';
import { gradientOf, type Paint } from '../../values/paint.ts';
import type { ShapePath } from '../../values/shape-path.ts';
import { LARGEST } from '../../values/value-type.ts';
import { type Fit, fitViewBox, fromPath, isSameFit, toPath } from './fit.ts';
import { strokeWidthOf, tintOf } from './paint-props.ts';
import { pickByShape } from './picking.ts';
import { figureQuads } from './quads.ts';
import { areSameTexels, Resolution, type Texels } from './resolution.ts';

/** A stage's shapes by entity, and those whose overhang is out of date. */
function shapeViews(world: World) {
  const byEntity = new Map<number, ShapeView>();
  const unmeasured = new Set<number>();
  enableSystems(world, { tidyAtlas });
  world.hooks.destroying.add((entity) => {
    byEntity.get(entity)?.regionUser.renew();
    byEntity.delete(entity);
  });
  world.hooks.rescaled.add(() => {
    for (const view of byEntity.values()) view.restroke();
  });
  // Culling and picking need a shape's overhang before it is first drawn, and again once layout has resized it.
  world.hooks.beforeTransforms.add((forEntity) => {
    const dirtyCount = forEntity || !byEntity.size ? 0 : world.kernels.collectDirtyShapes();
    for (let row = 0; row < dirtyCount; row++) unmeasured.add(world.DirtyActors.entity[row]);
    for (const entity of unmeasured) byEntity.get(entity)?.declareOverhang();
    unmeasured.clear();
  });
  return { byEntity, unmeasured };
}

/** A shape's view. It is made on first use, because `Actor` applies the properties before a subclass has its fields. */
export const viewOf = (shape: Actor): ShapeView =>
  shape.$world.resource(shapeViews).byEntity.get(shape.$liveEntity()) ?? new ShapeView(shape);

/** What is derived from a `Shape`'s properties: its figures, its size request and its quads. */
export class ShapeView {
  readonly regionUser: RegionUser;
  private readonly resolution: Resolution;
  /** Its figures. Each is undefined until it is needed, and null if there is none. */
  private knownFill: Figure | null | undefined;
  private knownStroke: Figure | null | undefined;
  /** Whether its geometry has changed since its quads were made. */
  private reshaped = false;
  /** The kinds of paint that its quads were made for, and how many of them are the fill's. */
  private paintKinds = '';
  private fillQuads = 0;
  /** Its last quads and what they were made for, unless a property has changed since. */
  private last: { quads: readonly ContentQuad[]; texels: Texels; fit: Fit } | undefined;

  constructor(private readonly shape: Actor) {
    const { $world: world, entity } = shape;
    this.regionUser = new RegionUser(world, [entity]);
    this.resolution = new Resolution(world, entity);
    world.resource(shapeViews).byEntity.set(entity, this);
    pickByShape(world, entity, (x, y) => this.contains(x, y));
    setMeasurer(world, entity, (axis, forSize) => this.measure(axis, forSize));
    setContentQuadSource(world, entity, () => this.quads());
  }

  /** Follows a change of its path, its view box or its fill rule. */
  reshape(): void {
    this.knownFill = undefined;
    this.shape.$world.invalidate(this.shape.entity, Dirty.arrange);
    this.restroke();
  }

  /** Follows a change of its stroke's shape. */
  restroke(): void {
    this.knownStroke = undefined;
    this.reshaped = true;
    this.repaint();
  }

  /** Shows a new `fill` or `stroke`. From one colour or gradient to another, it keeps its quads. */
  recolor(): void {
    const { shape } = this;
    const paints = [shape.$stored<Paint>('fill'), shape.$stored<Paint>('stroke')];
    const paintKinds = paints.map((paint) => (paint === null ? 'none' : typeof paint)).join();
    this.last = undefined;
    if (paintKinds !== this.paintKinds) {
      this.paintKinds = paintKinds;
      this.repaint();
    }
    const { $world: world, entity } = shape;
    // While an image is shown in its place, any content quads are the image's.
    if (world.ContentUse.content[entity]) return;
    const first = world.ContentQuadList.first[entity];
    for (let at = 0; at < world.ContentQuadList.length[entity]; at++) {
      world.ContentQuads.tint[first + at] = tintOf(paints[at < this.fillQuads ? 0 : 1]);
    }
    world.invalidate(entity, Dirty.style);
  }

  /** Whether a point of the actor lies on its fill or its stroke. */
  contains(x: number, y: number): boolean {
    const { fit } = this;
    const [pathX, pathY] = toPath(fit, [x, y]);
    return fit.zoom > 0 && [this.fill, this.stroke].some((figure) => figure?.contains(pathX, pathY));
  }

  /** Tells the kernels how far it paints beyond each side of its box. */
  declareOverhang(): void {
    const { $world: world, entity } = this.shape;
    const [left, top, right, bottom] = fromPath(this.fit, this.inkBounds);
    const beyond = [-left, -top, right - world.Allocation.width[entity], bottom - world.Allocation.height[entity]];
    const edges = beyond.map((length) => Math.min(LARGEST, Math.max(0, length)));
    setBox(world, entity, 'overhang', edges.some(Boolean) ? edges : null);
  }

  private repaint(): void {
    const { $world: world, entity } = this.shape;
    this.last = undefined;
    world.resource(shapeViews).unmeasured.add(entity);
    world.invalidate(entity, Dirty.content);
  }

  private get fill(): Figure | null {
    const { shape } = this;
    if (shape.$stored('fill') === null) return null;
    const path = shape.$stored<ShapePath>('path');
    this.knownFill ??= path.contours.length ? fillFigure(path, shape.$stored('fillRule')) : null;
    return this.knownFill;
  }

  private get stroke(): Figure | null {
    const { shape } = this;
    if (shape.$stored('stroke') === null) return null;
    if (this.knownStroke !== undefined) return this.knownStroke;
    const [path, width] = [shape.$stored<ShapePath>('path'), strokeWidthOf(shape)];
    if (!path.contours.length || !width) return null;
    this.knownStroke = strokeFigure(path, {
      width,
      cap: shape.$stored('lineCap'),
      join: shape.$stored('lineJoin'),
      dash: shape.$stored('dash'),
      dashOffset: shape.$stored('dashOffset'),
      start: shape.$stored('strokeStart'),
      end: shape.$stored('strokeEnd'),
    });
    return this.knownStroke;
  }

  /** A box of the path's units that holds all that it paints. */
  private get inkBounds(): Box {
    return unite(this.fill?.bounds ?? nothing(), this.stroke?.bounds);
  }

  private get fit(): Fit {
    const { $world: world, entity } = this.shape;
    return fitViewBox(this.shape.$stored('viewBox'), world.Allocation.width[entity], world.Allocation.height[entity]);
  }

  /** It asks for its view box's size, in proportion to the other side if that is given, or else for room for its path. */
  private measure(axis: Axis, forSize: number | undefined): SizeRequest {
    const viewBox = this.shape.$stored<readonly number[] | null>('viewBox');
    const [along, across] = axis === 'x' ? [2, 3] : [3, 2];
    if (!viewBox) return { min: 0, natural: Math.max(0, this.shape.$stored<ShapePath>('path').bounds[along]) };
    return { min: 0, natural: Math.min(LARGEST, (viewBox[along] * (forSize ?? viewBox[across])) / viewBox[across]) };
  }

  /** Its quads. It may be asked in each frame while it is animated, and most often the last ones will do. */
  private quads(): readonly ContentQuad[] {
    const { fill, stroke, fit, shape, last, regionUser } = this;
    this.last = undefined;
    if (!(fill ?? stroke) || !fit.zoom) return regionUser.renew(() => []);
    const texels = this.resolution.choose(this.inkBounds, fit.zoom, this.reshaped);
    if (last && regionUser.holdsAll && areSameTexels(last.texels, texels) && isSameFit(last.fit, fit)) {
      this.last = last;
      return last.quads;
    }
    const quadsOf = (figure: Figure | null, paint: Paint) =>
      figure ? figureQuads(regionUser, figure, fit, texels, tintOf(paint), Boolean(gradientOf(paint))) : [];
    const [filled, stroked] = regionUser.renew(() => [
      quadsOf(fill, shape.$stored('fill')),
      quadsOf(stroke, shape.$stored('stroke')),
    ]);
    this.reshaped = false;
    this.fillQuads = filled.length;
    this.last = { quads: [...filled, ...stroked], texels, fit };
    return this.last.quads;
  }
}

import { boxOf } from '../../../base/box.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { countClocks } from '../../../systems/animation/clocks.ts';
import type { ContentQuadSource } from '../../../systems/batch/content-quads.ts';
import { checkShownScales, followEnlargement } from '../../../systems/batch/shown-scale.ts';
import { type Regions, RegionUser } from '../../../systems/render/atlas/region.ts';
import { tickedTime } from '../../core/ticked-time.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { functionType, numberType, or, parseValue, rectType } from '../../values/value-type.ts';
import { type Backing, createBacking, invalidateBacking, queueRedraw } from './backing.ts';
import { fit, SETTLING_TIME, type Size } from './fit.ts';
import { FittedContent, type FittedOptions, type FittedProps } from './fitted-content.ts';

/** What to draw on. The context counts in CSS pixels, whatever the pixel ratio. */
export interface CanvasDrawing {
  /** The 2D context to draw with. */
  context: OffscreenCanvasRenderingContext2D;
  /** The width of the whole drawing, in CSS pixels. */
  width: number;
  /** The height of the whole drawing, in CSS pixels. */
  height: number;
  /** The part that is to be drawn. It has been cleared, and the context is clipped to it. */
  area: Rect;
}

interface CanvasAccessors {
  /**
   * Draws it. It runs in a frame in which the canvas is out of date and on the screen.
   * @default null
   */
  draw: ((drawing: CanvasDrawing) => void) | null;
  /**
   * Its own width in CSS pixels. With `'auto'`, it takes each actor's.
   * @default 'auto'
   */
  width: number | 'auto';
  /**
   * Its own height in CSS pixels. With `'auto'`, it takes each actor's.
   * @default 'auto'
   */
  height: number | 'auto';
}

/** What `new CanvasContent` takes. Each is also a property. */
export interface CanvasContentProps extends FittedOptions, Partial<CanvasAccessors> {}

/** A canvas's signals and their payloads. */
export interface CanvasContentSignals extends Notifications<FittedProps & CanvasAccessors> {
  /** It is being drawn. Listeners draw after the `draw` property. */
  draw: CanvasDrawing;
}

/** A canvas that is shown enlarged is drawn more finely only up to this many pixels. */
const MOST_ENLARGED_PIXELS = 2048 * 2048;

/** One actor's use of a canvas content. */
interface CanvasUse {
  regionUser: RegionUser;
  /** The size that it was drawn for. */
  size?: Size;
  /** The size that would fit it, and the time at which that changed. */
  wanted?: string;
  since: number;
}

/** A stage's actors that show a canvas. */
function canvasUses(world: World): Map<number, CanvasUse> {
  const all = new Map<number, CanvasUse>();
  enableSystems(world, { checkShownScales });
  world.hooks.rescaled.add(() => {
    for (const entity of all.keys()) world.invalidate(entity, Dirty.content);
  });
  return all;
}

export interface CanvasContent extends FittedContent<CanvasContentSignals>, CanvasAccessors {}

/**
 * A content that you draw with the 2D API. It is drawn again when its size, its scale or the pixel ratio changes.
 *
 * @example
 * const bar = new CanvasContent({ draw: ({ context, width, height }) => context.fillRect(0, 0, width / 2, height) });
 * new Actor(stage, { content: bar, width: 200, height: 20 });
 */
export class CanvasContent extends FittedContent<CanvasContentSignals> {
  /** @internal */
  static override $className = 'CanvasContent';

  static {
    const side = {
      type: or(numberType({ min: 0 }), 'auto'),
      initial: 'auto',
      changed: (canvas: CanvasContent) => canvas.$queueRelayout(),
    };
    defineProperties<CanvasContent>(CanvasContent, {
      draw: { type: or(functionType, null), initial: null, changed: (it) => it.invalidate() },
      width: side,
      height: side,
    });
  }

  /** Its pixels, for each size and pixel ratio. Actors of one size share them. */
  private readonly $regions: Regions<Backing> = new Map();

  constructor(props: CanvasContentProps = {}) {
    super();
    this.set(props);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: CanvasContentProps): this {
    return super.set(props);
  }

  /** Has it drawn again in the next frame: all of it, or an area in its own CSS pixels. Calls add up to one drawing. */
  invalidate(area?: Rect | readonly [number, number, number, number]): void {
    const box = area === undefined ? area : boxOf(parseValue(rectType, area, this, 'area'));
    for (const region of this.$regions.values()) invalidateBacking(region, box);
  }

  /** @internal */
  override $listenersChanged(name: string, listening: boolean): void {
    super.$listenersChanged(name, listening);
    if (name === 'draw') this.invalidate();
  }

  /** @internal */
  $ownSize(): Size {
    return [Number(this.width) || 0, Number(this.height) || 0];
  }

  /** @internal */
  override $attach(world: World, entity: number): void {
    world.resource(canvasUses).set(entity, { regionUser: new RegionUser(world, [entity]), since: 0 });
  }

  /** @internal */
  override $detach(world: World, entity: number): void {
    const all = world.resource(canvasUses);
    all.get(entity)?.regionUser.renew();
    all.delete(entity);
    world.ContentScale.enlargement[entity] = 0;
  }

  /** The canvas's pixels in one of its CSS pixels, for an actor that shows it. Pixel art is meant to be seen enlarged. */
  private $ratioFor(world: World, entity: number, [width, height]: Size): number {
    const { pixelRatio } = world;
    if (this.$stored('magFilter') === 'nearest') return pixelRatio;
    const affordable = Math.sqrt(MOST_ENLARGED_PIXELS / width / height);
    return Math.max(pixelRatio, Math.min(pixelRatio * followEnlargement(world, entity), affordable));
  }

  /** @internal */
  $createSource({ world }: RegionUser): ContentQuadSource {
    return (width, height, entity) => {
      const use = world.resource(canvasUses).get(entity) as CanvasUse;
      const time = tickedTime(world);
      const box = [width, height];
      const wanted = [this.width, this.height].map((side, axis) => (side === 'auto' ? box[axis] : side));
      if ([...box, ...wanted].includes(0)) return [];
      if (use.wanted !== `${wanted}`) [use.wanted, use.since] = [`${wanted}`, time];
      // By way of layout and constraints, any transition may be what is changing its size.
      const resizing = time - use.since < SETTLING_TIME && countClocks(world);
      const size = (resizing && use.size) || wanted;
      use.size = size;
      if (`${size}` !== use.wanted) world.invalidate(entity, Dirty.content);
      const { regionUser } = use;
      const ratio = this.$ratioFor(world, entity, size);
      const backing = createBacking(this, size, ratio);
      const region = regionUser.renew(() => this.$hold(regionUser, this.$regions, `${size} ${ratio}`, backing));
      if (region.source.stale) queueRedraw(region);
      return fit(this, region, box, wanted);
    };
  }
}

import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { type ContentQuadSource, setContentQuadSource } from '../../../systems/batch/content-quads.ts';
import { type Measurer, setMeasurer } from '../../../systems/layout/measuring.ts';
import { tidyAtlas } from '../../../systems/render/atlas/atlas.ts';
import { type Region, type RegionSource, type Regions, RegionUser } from '../../../systems/render/atlas/region.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { booleanType, enumType } from '../../values/value-type.ts';
import { Content } from './content.ts';
import { type Gravity, gravities, type Size } from './fit.ts';

/** The properties that images and canvases have in common. */
export interface FittedProps {
  /** How it sits in an actor's box; `'fill'` by default. What reaches beyond the box is cut off. */
  gravity: Gravity;
  /** The axes along which it is tiled; `'none'` by default. */
  repeat: 'none' | 'x' | 'y' | 'both';
  /** Asked for one side given the other, it answers in proportion. An actor's set width and height still win. */
  keepAspectRatio: boolean;
  /** Multiplies its colours and its alpha; white by default. */
  get tint(): string;
  set tint(value: Color);
  /** How it is shrunk; `'linear'` by default. `'trilinear'` uses mipmaps, and suits less than half its size. */
  minFilter: 'linear' | 'nearest' | 'trilinear';
  /** How it is enlarged; `'linear'` by default. `'nearest'` keeps pixel art crisp. */
  magFilter: 'linear' | 'nearest';
}

/** {@link FittedProps} as they are given. */
export type FittedOptions = Partial<Omit<FittedProps, 'tint'> & { tint: Color }>;

/** The actors of one stage that show a content. They share the two functions, so each costs one entry in a set. */
interface Audience {
  entities: Set<number>;
  regionUser: RegionUser;
  measurer: Measurer;
  source: ContentQuadSource;
}

export interface FittedContent<Signals extends object = object> extends Content<Signals>, FittedProps {}

/** A rectangle of pixels that is fitted into actors: the base of images and canvases. */
export abstract class FittedContent<Signals extends object = object> extends Content<Signals> {
  static {
    const changed = (content: FittedContent) => content.$queueRedraw();
    defineProperties<FittedContent>(FittedContent, {
      gravity: { type: enumType(gravities), initial: 'fill', changed },
      repeat: { type: enumType(['none', 'x', 'y', 'both']), initial: 'none', changed },
      keepAspectRatio: { type: booleanType, initial: false, changed: (content) => content.$queueRelayout() },
      tint: { type: colorType, initial: 0xffffff, changed },
      minFilter: { type: enumType(['linear', 'nearest', 'trilinear']), initial: 'linear', changed },
      magFilter: { type: enumType(['linear', 'nearest']), initial: 'linear', changed },
    });
  }

  /** @internal */
  readonly $audiences = new Map<World, Audience>();
  /** @internal Counts changes of what its pieces depend on. */
  $version = 0;

  /** @internal Its own size in CSS pixels; 0 on an axis where it has none. */
  abstract $ownSize(): Size;

  /** @internal What gives the pieces of one stage's actors. `regionUser` stands for all of them. */
  abstract $createSource(regionUser: RegionUser): ContentQuadSource;

  /** @internal */
  $attach(world: World, entity: number): void {
    let audience = this.$audiences.get(world);
    if (!audience) {
      enableSystems(world, { tidyAtlas });
      const entities = new Set<number>();
      const regionUser = new RegionUser(world, entities);
      const measurer: Measurer = (axis, forSize, user) => {
        const [own, other] = axis === 'x' ? this.$ownSize() : this.$ownSize().toReversed();
        // An actor's set side counts on whichever axis is asked first, as an img's does. An unset one is NaN.
        const given = forSize ?? world.Geometry[axis === 'x' ? 'height' : 'width'][user];
        return { min: 0, natural: this.keepAspectRatio && given >= 0 && other ? (own * given) / other : own };
      };
      audience = { entities, regionUser, measurer, source: this.$createSource(regionUser) };
      this.$audiences.set(world, audience);
    }
    audience.entities.add(entity);
    setMeasurer(world, entity, audience.measurer);
    setContentQuadSource(world, entity, audience.source);
  }

  /** @internal */
  $detach(world: World, entity: number): void {
    const { entities, regionUser } = this.$audiences.get(world) as Audience;
    entities.delete(entity);
    if (!entities.size && this.$audiences.delete(world)) regionUser.renew();
    setMeasurer(world, entity, null);
    setContentQuadSource(world, entity, null);
  }

  /** @internal Has every actor that shows it ask for its pieces again, and sets further `Dirty` bits on it. */
  $queueRedraw(bits = 0): void {
    this.$version++;
    for (const { regionUser } of this.$audiences.values()) regionUser.invalidate(Dirty.content | bits);
  }

  /** @internal Its own size has changed. */
  $queueRelayout(): void {
    this.$queueRedraw(Dirty.arrange);
  }

  /** @internal Holds a region that is sampled as it asks. */
  $hold<Source extends RegionSource>(
    regionUser: RegionUser,
    list: Regions<Source>,
    key: string,
    source: Source,
  ): Region<Source> {
    const { minFilter, magFilter, repeat } = this;
    return regionUser.take(list, `${key} ${minFilter} ${magFilter} ${repeat}`, {
      ...source,
      minFilter,
      magFilter,
      repeat,
    });
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    const [world] = this.$audiences.keys();
    return world && stageOf(world);
  }
}

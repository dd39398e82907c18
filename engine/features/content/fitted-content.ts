import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import type { ContentQuadSource } from '../../../systems/batch/content-quads.ts';
import type { Region, RegionSource, Regions, RegionUser } from '../../../systems/render/atlas/region.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { booleanType, enumType } from '../../values/value-type.ts';
import { Binding } from './binding.ts';
import { Content } from './content.ts';
import { type Gravity, gravities, type Size } from './fit.ts';

/** The properties that images and canvases have in common. */
export interface FittedProps {
  /**
   * How it sits in an actor's box. What reaches beyond the box is cut off.
   * @default 'fill'
   */
  gravity: Gravity;
  /**
   * The axes along which it is tiled.
   * @default 'none'
   */
  repeat: 'none' | 'x' | 'y' | 'both';
  /**
   * Asked for one side given the other, it answers in proportion. An actor's set width and height still win.
   * @default false
   */
  keepAspectRatio: boolean;
  /**
   * A colour that multiplies its colours and its alpha.
   * @default 'white'
   */
  get tint(): string;
  set tint(value: Color);
  /**
   * How it is shrunk. `'linear'` gives an image mipmaps once it needs them, and `'trilinear'` always has them.
   * @default 'linear'
   */
  minFilter: 'linear' | 'nearest' | 'trilinear';
  /**
   * How it is enlarged. `'nearest'` keeps pixel art crisp.
   * @default 'linear'
   */
  magFilter: 'linear' | 'nearest';
}

/** {@link FittedProps} as they are given. */
export type FittedOptions = Partial<AsGiven<FittedProps, { tint: Color }>>;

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

  /** @internal One for each stage that shows it, or has lately. */
  readonly $bindings: Binding[] = [];
  /** @internal Counts the changes of what its quads depend on. */
  $version = 0;

  /** @internal Its own size in CSS pixels; 0 on an axis where it has none. */
  abstract $ownSize(): Size;

  /** @internal What gives the content quads of one stage's actors. */
  abstract $createSource(binding: Binding): ContentQuadSource;

  /** @internal An actor has started to show it. */
  $attach?(world: World, entity: number): void;

  /** @internal An actor no longer shows it, or is being destroyed. */
  $detach?(world: World, entity: number): void;

  /** @internal Whether it costs nothing to stay bound to a stage that does not show it. */
  $mayIdle?(): boolean;

  /** @internal It is about to get its first binding, or has lost its last. */
  $setBound?(bound: boolean): void;

  /** @internal */
  $bindTo(world: World): Binding {
    const bindings = this.$bindings;
    for (let i = 0; i < bindings.length; i++) if (bindings[i].world === world) return bindings[i];
    if (!bindings.length) this.$setBound?.(true);
    const binding = new Binding(world, this);
    bindings.push(binding);
    return binding;
  }

  /** @internal Forgets a binding that has been released. */
  $unbind(binding: Binding): void {
    this.$bindings.splice(this.$bindings.indexOf(binding), 1);
    if (!this.$bindings.length) this.$setBound?.(false);
  }

  /** @internal Has every actor that shows it ask for its quads again, and sets further `Dirty` bits on each. */
  $queueRedraw(bits = 0): void {
    this.$version++;
    // An idle binding leaves the list when it is invalidated.
    for (let i = this.$bindings.length - 1; i >= 0; i--) this.$bindings[i].invalidate(Dirty.content | bits);
  }

  /** @internal Its own size has changed. */
  $queueRelayout(): void {
    for (const binding of this.$bindings) binding.measure();
    this.$queueRedraw(Dirty.arrange);
  }

  /** @internal Holds a region that is sampled as it asks, unless `source` has its own `minFilter`. */
  $hold<Source extends RegionSource>(
    regionUser: RegionUser,
    list: Regions<Source>,
    key: string,
    source: Source,
  ): Region<Source> {
    const { magFilter, repeat } = this;
    const { minFilter = this.minFilter } = source;
    return regionUser.take(list, `${key} ${minFilter} ${magFilter} ${repeat}`, {
      ...source,
      minFilter,
      magFilter,
      repeat,
    });
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    const world = this.$bindings.find((binding) => binding.inUse)?.world;
    return world && stageOf(world);
  }
}

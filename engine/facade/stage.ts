import { boxOf, intersect } from '../../base/box.ts';
import { clamp } from '../../base/clamp.ts';
import { TroupeError, wrongValue } from '../../base/error.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import type { InputRecord } from '../../components/input.ts';
import type { Feature } from '../../components/page.ts';
import { type Phase, phases } from '../../components/phases.ts';
import type { World } from '../../components/world/world.ts';
import { countClocks } from '../../systems/animation/clocks.ts';
import type { PointerSource } from '../../systems/page/page.ts';
import { attachCanvas, attachContext } from '../../systems/render/attach.ts';
import { readCanvas } from '../../systems/render/read-pixels.ts';
import { display, redrawAll } from '../../systems/render/renderer.ts';
import { drawBetweenFrames } from '../../systems/transform/motion.ts';
import { pickEntity } from '../../systems/transform/scene.ts';
import { columnProperties } from '../core/column-properties.ts';
import { checkCoordinates } from '../core/coordinates.ts';
import { Life } from '../core/life.ts';
import { isInternal } from '../core/navigation.ts';
import { type PlaybackProps, playbackProperties } from '../features/animation/index.ts';
import { type FocusDirection, moveFocus } from '../features/focus/index.ts';
import { inject, startPassThrough, supports, type WindowProps, windowProperties } from '../features/input/index.ts';
import { enableSystems, runFrame } from '../frame.ts';
import { defineProperties, type Property, type PropertyDeclaration } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import type { SignalNames } from '../objects/signal-names.ts';
import type { Rect } from '../values/geometry/index.ts';
import { isPercentage } from '../values/percentage.ts';
import { enumType, numberType, parseValue, rectType, timeType } from '../values/value-type.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals } from './actor-props.ts';
import { actorSignalNames } from './actor-signal-names.ts';
import { createScheduler } from './scheduler.ts';
import { captureFrame, devicePixels, type SnapshotOptions, snapshot } from './snapshot.ts';
import { followHostCanvas, suggestCanvasSize, Viewport } from './viewport.ts';

/** The properties that only a stage has. */
export interface StageProps extends PlaybackProps, WindowProps {
  /**
   * The pixels in an em.
   * @default 16
   */
  fontSize: number;
  /**
   * The pixels in an inch.
   * @default 96
   */
  resolution: number;
  /**
   * Device pixels in a pixel.
   * @default the display's, which it follows
   */
  pixelRatio: number;
  /**
   * The camera's vertical field of view, in degrees from 1 to 179. A wider one makes the perspective stronger, and what
   * lies at z = 0 stays where it is.
   * @default 60
   */
  fieldOfView: number;
  /**
   * The bytes that images, canvases and labels may take on the GPU before unseen ones are evicted.
   * @default 256 MiB
   */
  textureBudget: number;
}

/** A stage's signals and their payloads. */
export interface StageSignals extends ActorSignals, Notifications<StageProps> {
  /** A listener or another callback has thrown. Without a listener here, the exception goes to the console. */
  error: unknown;
}

/** What a stage holds, and what its last frame cost. */
export interface Stats {
  /** Frames painted so far. */
  frames: number;
  /** Live actors, without the stage. */
  actors: number;
  /** Live transitions. */
  transitions: number;
  /** Draw calls in the last frame. */
  drawCalls: number;
  /** Bytes sent to the GPU in the last frame. */
  uploadedBytes: number;
  /** The size of the WebAssembly memory. */
  memoryBytes: number;
  /** Milliseconds of each phase in the last frame. */
  phases: Record<Phase, number>;
}

/** A picture: red, green, blue and alpha bytes, not premultiplied, top row first. It has the shape of `ImageData`. */
export interface Pixels {
  /** Its width in device pixels. */
  width: number;
  /** Its height in device pixels. */
  height: number;
  /** Four bytes for each pixel. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** @internal Where a stage draws, and how it gets its frames and its pointers: the options of `createStage`, checked. */
export interface StageSetting {
  canvas: HTMLCanvasElement | OffscreenCanvas | null;
  gl: WebGL2RenderingContext | undefined;
  automatic: boolean;
  powerPreference: WebGLPowerPreference;
  passThrough: boolean;
  offscreen: boolean;
}

const pickModeType = enumType(['reactive', 'all']);

function scaleProperty(
  name: 'fontSize' | 'resolution' | 'pixelRatio',
  max: number,
): PropertyDeclaration<Stage, number> {
  return {
    type: numberType({ min: 0.01, max }),
    get: ({ $world: world }) => world[name],
    set({ $world: world }, value) {
      if (world[name] === value) return;
      world[name] = value;
      world.hooks.rescaled.run();
      world.invalidate(world.stage, Dirty.list);
    },
  };
}

export interface Stage extends StageProps {
  /** Sets several properties. If one of them is refused, none changes. */
  set(props: ActorProps & Partial<StageProps>): this;
}

/**
 * The root of a scene, and its clock. Make one with `createStage`.
 *
 * @example
 * const stage = await createStage({ canvas, clock: 'manual' });
 * stage.tick(16);
 */
export class Stage extends Actor<StageSignals> {
  /** @internal */
  static override $className = 'Stage';
  /** @internal */
  static override $signalNames: SignalNames = {
    ...actorSignalNames,
    error: '',
    'new-frame of a Timeline': 'tick update frame render',
  };

  static {
    const { reactive } = columnProperties();
    defineProperties<Stage>(Stage, {
      // The stage gets whatever input no actor does. False is accepted, because scene files may say it.
      reactive: { ...reactive, set: (stage) => reactive.set?.(stage, true) },
      ...windowProperties(),
      ...playbackProperties(),
      fontSize: scaleProperty('fontSize', 10_000),
      resolution: scaleProperty('resolution', 10_000),
      pixelRatio: scaleProperty('pixelRatio', 16),
      fieldOfView: {
        type: numberType({ min: 1, max: 179 }),
        get: ({ $world: world }) => world.fieldOfView,
        set({ $world: world, entity }, degrees: number) {
          world.fieldOfView = degrees;
          world.invalidate(entity, Dirty.transform);
          redrawAll(world);
        },
      },
      textureBudget: {
        type: numberType({ min: 0 }),
        get: ({ $world: world }) => world.textureBudget,
        set({ $world: world }, bytes: number) {
          world.textureBudget = bytes;
          world.wake();
        },
      },
    });
  }

  private readonly $times = Object.fromEntries(phases.map((phase) => [phase, 0])) as Record<Phase, number>;
  /** What it draws on; null if it is headless. */
  readonly canvas: HTMLCanvasElement | OffscreenCanvas | null;
  /** @internal Whether it runs its own frames. */
  readonly $automatic: boolean;
  /** @internal */
  readonly $pointerSource: PointerSource;
  /** @internal Whether it is in a frame. */
  $ticking = false;
  /** @internal */
  readonly $viewport = new Viewport(this);

  /** @internal */
  constructor(world: World, { canvas, gl, automatic, powerPreference, passThrough, offscreen }: StageSetting) {
    super(world.entities, { reactive: true });
    this.canvas = canvas;
    this.$automatic = automatic;
    this.$pointerSource = offscreen ? 'none' : passThrough ? 'router' : 'canvas';
    world.stage = this.entity;
    world.stageHandle = this;
    world.flag(this.entity, Flag.interceptsWrites, true);
    this.$isDirect = false;
    let reporting = false;
    world.report = (error) => {
      if (reporting || !this.$hasListener('error')) return console.error(error);
      reporting = true;
      this.$deliver('error', error);
      reporting = false;
    };
    if (gl) attachContext(world, gl);
    else if (canvas) attachCanvas(world, canvas, powerPreference);
    if (gl && !offscreen) {
      enableSystems(world, { followHostCanvas });
      followHostCanvas(world);
    } else {
      this.$viewport.attach(gl ? null : canvas, () => automatic && !this.destroyed && this.$updatePicture());
      enableSystems(world, { suggestCanvasSize });
    }
    if (offscreen) world.resource(display).hasOwnSize = true;
    else if (passThrough) startPassThrough(world, !gl);
    if (!automatic) return;
    const scheduler = createScheduler((elapsed) => this.tick(elapsed));
    world.schedule = scheduler.request;
    world.hooks.closing.add(scheduler.cancel);
    scheduler.request();
  }

  /** A snapshot of its counters. */
  get stats(): Stats {
    const { $world: world } = this;
    const { frames, drawCalls, uploadedBytes } = world.resource(display);
    return {
      frames,
      drawCalls,
      uploadedBytes,
      actors: Math.max(0, world.actorCount - 1),
      transitions: countClocks(world),
      memoryBytes: world.memory.wasm.buffer.byteLength,
      phases: { ...this.$times },
    };
  }

  /** Runs one whole frame, `ms` after the last. A transition made before it has then run for `ms`. */
  tick(ms = 0): void {
    this.$liveEntity();
    parseValue(timeType, ms, this, 'the time of a tick');
    if (this.$ticking) throw new TroupeError('busy', `${this} is in a frame. Call tick() after it.`);
    this.$ticking = true;
    this.$world.awake = false;
    try {
      runFrame(this.$world, ms, this.$times);
    } finally {
      this.$ticking = false;
    }
  }

  /** Draws what has changed since the last frame, unless a frame is under way. Nothing comes to rest by this. */
  private $updatePicture(): void {
    if (!this.$ticking) drawBetweenFrames(this.$world, () => this.tick());
  }

  /** The topmost actor at a point, else the stage. Only reactive actors count, unless `mode` is `'all'`. */
  actorAt(x: number, y: number, mode: 'reactive' | 'all' = 'reactive'): Actor {
    const { $world: world } = this;
    checkCoordinates(this, x, y);
    let entity = pickEntity(world, x, y, parseValue(pickModeType, mode, this, 'the mode of actorAt') === 'all');
    while (isInternal(world, entity)) entity = world.Tree.parent[entity];
    // Layout may have destroyed the stage.
    return (world.handles[entity] as Actor | undefined) ?? this;
  }

  /** Sends input the way that the page's goes. Returns whether the stage used it. A move waits for the next frame. */
  inject(record: InputRecord): boolean {
    return inject(this, record);
  }

  /** Moves the key focus to the next focusable actor in a direction. Returns false if there is none. */
  moveFocus(direction: FocusDirection): boolean {
    return moveFocus(this, direction);
  }

  /** Whether it can do something where it runs. */
  supports(feature: Feature): boolean {
    return supports(this, feature);
  }

  /**
   * The picture within a rectangle of the stage, or all of it, in device pixels. It is brought up to date first. In another
   * renderer's context it shows the stage alone, and cannot be read from within a frame.
   */
  readPixels(area?: Rect): Pixels {
    const { $world: world, canvas } = this;
    const given = area && parseValue(rectType, area, this, 'the area of readPixels');
    if (world.resource(display).isGuest) {
      return captureFrame(this, () => {
        const whole = [0, 0, this.width, this.height];
        return {
          background: 0,
          pixels: devicePixels(given ? intersect(boxOf(given), whole) : whole, world.pixelRatio),
        };
      });
    }
    this.$updatePicture();
    const limits = [canvas?.width ?? 0, canvas?.height ?? 0];
    const edges = given ? boxOf(given) : [0, 0, Infinity, Infinity];
    const [x, y, right, bottom] = edges.map((edge, side) =>
      clamp(Math.round(edge * world.pixelRatio), 0, limits[side % 2]),
    );
    const [width, height] = [Math.max(0, right - x), Math.max(0, bottom - y)];
    return { width, height, data: readCanvas(world, x, y, width, height) };
  }

  /**
   * An image file of the stage, or of one actor and its descendants. An actor is shown as a clone would show it: in its own
   * coordinates, without its transform or opacity, and also if it is hidden.
   *
   * @example
   * const file = await stage.snapshot(card, { pixelRatio: 2 });
   */
  snapshot(actor?: Actor | null, options?: SnapshotOptions): Promise<Blob>;
  snapshot(options: SnapshotOptions): Promise<Blob>;
  snapshot(first?: Actor | SnapshotOptions | null, options?: SnapshotOptions): Promise<Blob> {
    if (first?.constructor === Object && !options) return snapshot(this, this, first as SnapshotOptions);
    return snapshot(this, (first as Actor | null | undefined) ?? this, options ?? {});
  }

  /** @internal */
  override $parseValue(property: Property, given: unknown): unknown {
    const value = super.$parseValue(property, given);
    if (!isPercentage(value)) return value;
    throw wrongValue(this, property.name, 'a length', given, ' A stage has no parent. Size its canvas with CSS.');
  }

  /** @internal */
  override $write(property: Property, value: unknown): void {
    super.$write(property, this.$viewport ? this.$viewport.intercept(property.name, value) : value);
  }

  /** Destroys every actor, also those outside the tree, and releases everything. The canvas can host a new stage. */
  override destroy(): void {
    const { $world: world } = this;
    if (this.$life !== Life.alive) return;
    super.destroy();
    world.closed = true;
    for (const actor of world.handles) (actor as Actor | undefined)?.destroy();
    world.schedule = () => {};
    world.hooks.closing.run();
  }
}

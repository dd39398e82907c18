import type { World } from '../../components/world/world.ts';
import { type CanvasSize, observeCanvasSize } from '../../systems/page/canvas-size.ts';
import { measureHostCanvas } from '../../systems/page/host-size.ts';
import { display, redrawAll } from '../../systems/render/renderer.ts';
import type { Stage } from './stage.ts';

/** The stage's properties that follow its canvas until the user sets them. */
const CANVAS_PROPERTIES = ['width', 'height', 'pixelRatio'] as const;

type CanvasProperty = (typeof CANVAS_PROPERTIES)[number];

const HEADLESS_SIZE: CanvasSize = { width: 640, height: 480, pixelRatio: 1 };

/** Keeps a stage's width, height and pixel ratio equal to its canvas's, except for those that the user has set. */
export class Viewport {
  private readonly setByUser = new Set<string>();
  private canvasSize = HEADLESS_SIZE;
  /** The stage's size when the canvas element was last told of it. NaN has it told again. */
  private passedWidth = Number.NaN;
  private passedHeight = Number.NaN;
  /** Sets the size that the canvas element has where CSS gives it none. Undefined if there is no element. */
  setIntrinsicSize: ((width: number | undefined, height: number | undefined) => void) | undefined;

  constructor(private readonly stage: Stage) {}

  /** Starts to follow a canvas. `redraw` must draw at once, or the page would show one stretched frame after a resize. */
  attach(canvas: HTMLCanvasElement | OffscreenCanvas | null, redraw: () => void): void {
    if (canvas && 'style' in canvas) {
      const observer = observeCanvasSize(canvas, (size) => {
        this.resize(size);
        redraw();
      });
      this.stage.$world.hooks.closing.add(observer.stop);
      this.setIntrinsicSize = observer.setIntrinsicSize;
      this.resize(observer.measure());
    } else this.resize(canvas ? { width: canvas.width, height: canvas.height, pixelRatio: 1 } : HEADLESS_SIZE);
  }

  /** Takes the size that another renderer's canvas has now. */
  followHost(): void {
    const { canvas, $world: world } = this.stage;
    const size = measureHostCanvas(canvas as HTMLCanvasElement | OffscreenCanvas);
    if (CANVAS_PROPERTIES.some((name) => size[name] !== this.canvasSize[name])) this.resize(size);
    world.resource(display).hasOwnSize = this.setByUser.has('width') || this.setByUser.has('height');
  }

  /** Applies a new size of the canvas to the stage. */
  resize(size: CanvasSize): void {
    const { stage } = this;
    this.canvasSize = size;
    stage.$world.resource(display).deviceSize = size.deviceSize;
    for (const name of CANVAS_PROPERTIES) {
      // A listener for one of these properties may destroy the stage.
      if (!this.setByUser.has(name) && !stage.destroyed) stage.$write(stage.$property(name), 'auto');
    }
    redrawAll(stage.$world);
  }

  /** Sees every write to a property of the stage. Returns the value to store, which for `'auto'` is the canvas's. */
  intercept(name: string, value: unknown): unknown {
    if (!CANVAS_PROPERTIES.includes(name as CanvasProperty)) return value;
    this.passedWidth = Number.NaN;
    if (value !== 'auto') {
      this.setByUser.add(name);
      return value;
    }
    this.setByUser.delete(name);
    return this.canvasSize[name as CanvasProperty];
  }

  /** Passes the width and height that the user has set on the stage to the canvas element. */
  updateIntrinsicSize(): void {
    const { Allocation, stage } = this.stage.$world;
    const width = Allocation.width[stage];
    const height = Allocation.height[stage];
    if (width === this.passedWidth && height === this.passedHeight) return;
    this.passedWidth = width;
    this.passedHeight = height;
    const { setByUser } = this;
    this.setIntrinsicSize?.(setByUser.has('width') ? width : undefined, setByUser.has('height') ? height : undefined);
  }
}

/** Gives a canvas element that CSS does not size the size that the user has set on the stage. */
export function suggestCanvasSize(world: World): void {
  (world.stageHandle as Stage).$viewport.updateIntrinsicSize();
}

/** Gives a stage in another renderer's context the size of that renderer's canvas. */
export function followHostCanvas(world: World): void {
  (world.stageHandle as Stage).$viewport.followHost();
}

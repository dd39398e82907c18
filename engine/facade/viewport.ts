import type { World } from '../../components/world/world.ts';
import { type ElementSize, followElement } from '../../systems/render/element.ts';
import { display, redrawAll } from '../../systems/render/renderer.ts';
import type { Stage } from './stage.ts';

/** The properties that follow the canvas until the user sets them. */
const followed = ['width', 'height', 'pixelRatio'] as const;

type Followed = (typeof followed)[number];

/** Keeps a stage's size and pixel ratio at its canvas's, apart from those that the user has set. */
export class Viewport {
  private readonly pinned = new Set<string>();
  private size: ElementSize = { width: 640, height: 480, pixelRatio: 1 };
  /** Tells the canvas's element the size that the user has set on the stage. */
  suggest: ((width: number | undefined, height: number | undefined) => void) | undefined;

  constructor(private readonly stage: Stage) {}

  /** Starts to follow a canvas. After a change, `redraw` must draw at once, or the page shows one stretched frame. */
  attach(canvas: HTMLCanvasElement | OffscreenCanvas | null, redraw: () => void): void {
    if (canvas && 'style' in canvas) {
      const element = followElement(canvas, (size) => {
        this.resize(size);
        redraw();
      });
      this.stage.$world.hooks.closing.add(element.stop);
      this.suggest = element.suggest;
      this.resize(element.measure());
    } else this.resize(canvas ? { width: canvas.width, height: canvas.height, pixelRatio: 1 } : this.size);
  }

  /** Takes the size that the canvas now has on its page. */
  resize(size: ElementSize): void {
    const { stage } = this;
    this.size = size;
    stage.$world.resource(display).deviceSize = size.deviceSize;
    for (const name of followed)
      if (!this.pinned.has(name) && !stage.destroyed) stage.$write(stage.$property(name), 'auto');
    redrawAll(stage.$world);
  }

  /** Notes a write to a property. Returns the value to store: for `'auto'`, the canvas's. */
  intercept(name: string, value: unknown): unknown {
    if (!followed.includes(name as Followed)) return value;
    this.pinned[value === 'auto' ? 'delete' : 'add'](name);
    return value === 'auto' ? this.size[name as Followed] : value;
  }

  /** Gives an element that CSS does not size the size that the user has set on the stage. */
  sync(): void {
    const { Allocation, stage } = this.stage.$world;
    const own = (name: 'width' | 'height') => (this.pinned.has(name) ? Allocation[name][stage] : undefined);
    this.suggest?.(own('width'), own('height'));
  }
}

/** Tells the canvas's element the size that the user has set on the stage. */
export function suggestCanvasSize(world: World): void {
  (world.stageHandle as Stage).$viewport.sync();
}

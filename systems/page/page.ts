import type { BasicInput } from '../../components/input.ts';
import type { Feature, PageCommand, PageCommands, PageReport } from '../../components/page.ts';

/** One job on the page, such as pointers or the mirror. It adds its listeners and its `commands`, once. */
export type PagePart<Result = unknown> = (page: Page) => Result;

/** The page's side of a stage: all that touches the DOM. It knows no world, only reports and commands. */
export class Page {
  /** Who obeys each command. */
  readonly commands: { [Type in keyof PageCommands]?: (command: PageCommands[Type]) => void } = {};
  /** What undoes the parts' changes to the page. */
  readonly closing: (() => void)[] = [];
  readonly features: Feature[] = ['accessibility', 'cursor', 'title'];
  readonly window: Window;
  private readonly parts = new Map<PagePart, unknown>();

  constructor(
    readonly canvas: HTMLCanvasElement,
    /** Tells the stage. True means that the stage has used the input, so the browser should not. */
    readonly report: (report: PageReport) => boolean,
  ) {
    this.window = canvas.ownerDocument.defaultView ?? window;
    const { document, navigator } = this.window;
    if (document.fullscreenEnabled) this.features.push('fullscreen');
    if (navigator.maxTouchPoints) this.features.push('touch');
    if ('getGamepads' in navigator) this.features.push('gamepad');
    // After this, no release would arrive.
    this.listen(this.window, 'blur', () => this.report({ type: 'blur' }));
  }

  /** Starts a part unless it has been started, and returns what it returned. */
  use<Result>(part: PagePart<Result>): Result {
    if (!this.parts.has(part)) this.parts.set(part, part(this));
    return this.parts.get(part) as Result;
  }

  /** Carries out a command of the stage. */
  obey(command: PageCommand): void {
    this.commands[command.type]?.(command as never);
  }

  /** Adds a listener that lasts until the page is closed. */
  listen<Type extends keyof (WindowEventMap & HTMLElementEventMap)>(
    target: EventTarget,
    type: Type,
    listener: (event: (WindowEventMap & HTMLElementEventMap)[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.closing.push(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Leaves the page as it was found. */
  close(): void {
    for (const undo of this.closing.splice(0)) undo();
  }
}

/** The fields that all input records share. */
export function basicInput(event: MouseEvent | KeyboardEvent): BasicInput {
  const { timeStamp, shiftKey, ctrlKey, altKey, metaKey } = event;
  return { timeStamp, shiftKey, ctrlKey, altKey, metaKey };
}

/** Where the picture lies in the canvas's padding box, before CSS transforms: left, top, width and height. */
export function pictureBox({ canvas, window }: Pick<Page, 'canvas' | 'window'>): [number, number, number, number] {
  const style = window.getComputedStyle(canvas);
  const [left, right, top, bottom] = [style.paddingLeft, style.paddingRight, style.paddingTop, style.paddingBottom].map(
    Number.parseFloat,
  );
  const [roomX, roomY] = [canvas.clientWidth - left - right, canvas.clientHeight - top - bottom];
  const fit = { contain: Math.min, cover: Math.max }[style.objectFit];
  const scale = fit?.(roomX / canvas.width, roomY / canvas.height);
  const [width, height] = scale ? [scale * canvas.width, scale * canvas.height] : [roomX, roomY];
  return [left + (roomX - width) / 2, top + (roomY - height) / 2, width || 1, height || 1];
}

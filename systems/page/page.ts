import type { BasicInput } from '../../components/input.ts';
import type { Feature, PageCommand, PageCommands, PageEvent } from '../../components/page.ts';

/**
 * One job on the page, such as forwarding pointers or keeping the accessibility mirror. A plugin runs once, when it is
 * first needed, and adds its DOM listeners and command handlers then.
 */
export type PagePlugin<Result = unknown> = (page: Page) => Result;

/** Where a page's pointer, touch and wheel events come from: its canvas, the window's router by `deliver`, or nowhere. */
export type PointerSource = 'canvas' | 'router' | 'none';

/** The events that come from the `PointerSource`. */
const POINTING_EVENT = /^(pointer|mouse|touch|wheel$|contextmenu$)/;

/** The DOM's side of a stage. It knows nothing of the stage's world: it only sends events and executes commands. */
export class Page {
  /** The function that executes each type of command. Plugins fill these in. */
  readonly commandHandlers: { [Type in keyof PageCommands]?: (command: PageCommands[Type]) => void } = {};
  /** The functions that undo the plugins' changes to the DOM. `close` calls them. */
  readonly cleanups: (() => void)[] = [];
  readonly features: Feature[] = ['accessibility', 'cursor', 'title'];
  /** The canvas's window, which may be an iframe's. */
  readonly window: Window;
  /** The element that holds the accessibility mirror, once there is one. */
  mirror: HTMLElement | undefined;
  private readonly plugins = new Map<PagePlugin, unknown>();
  /** Unless pointers come from the canvas, the listeners that `deliver` calls. */
  private readonly pointingListeners: { type: string; listener: EventListener }[] = [];

  constructor(
    readonly canvas: HTMLCanvasElement,
    /** Sends an event to the stage. Returns true if the stage has handled it, so the browser's default should not run. */
    readonly send: (event: PageEvent) => boolean,
    readonly pointerSource: PointerSource = 'canvas',
  ) {
    this.window = canvas.ownerDocument.defaultView ?? window;
    const { document, navigator } = this.window;
    if (document.fullscreenEnabled) this.features.push('fullscreen');
    if (navigator.maxTouchPoints) this.features.push('touch');
    if ('getGamepads' in navigator) this.features.push('gamepad');
    // A window without the focus gets no `keyup` or `pointerup` for what is being held.
    this.listen(this.window, 'blur', () => this.send({ type: 'blur' }));
  }

  /** Runs a plugin unless it has run already, and returns its result. */
  use<Result>(plugin: PagePlugin<Result>): Result {
    if (!this.plugins.has(plugin)) this.plugins.set(plugin, plugin(this));
    return this.plugins.get(plugin) as Result;
  }

  /** Executes a command from the stage. */
  execute(command: PageCommand): void {
    this.commandHandlers[command.type]?.(command as never);
  }

  /** Adds a DOM listener that lasts until the page is closed. */
  listen<Type extends keyof (WindowEventMap & HTMLElementEventMap)>(
    target: EventTarget,
    type: Type,
    listener: (event: (WindowEventMap & HTMLElementEventMap)[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void {
    if (this.pointerSource !== 'canvas' && target === this.canvas && POINTING_EVENT.test(type)) {
      this.pointingListeners.push({ type, listener: listener as EventListener });
      return;
    }
    target.addEventListener(type, listener as EventListener, options);
    this.cleanups.push(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Calls the canvas's listeners for a type with an event that the stage has been given, whatever its target. */
  deliver(type: string, event: Event): void {
    for (const each of this.pointingListeners) if (each.type === type) each.listener(event);
  }

  /** Leaves the DOM as it was found. */
  close(): void {
    this.pointingListeners.length = 0;
    for (const cleanUp of this.cleanups.splice(0)) cleanUp();
  }
}

/** The time stamp and the modifiers of a DOM event. */
export function basicInput(event: MouseEvent | KeyboardEvent): BasicInput {
  const { timeStamp, shiftKey, ctrlKey, altKey, metaKey } = event;
  return { timeStamp, shiftKey, ctrlKey, altKey, metaKey };
}

/** The focused element in the document or shadow root that holds an element. */
export const activeElementNear = (element: Element): Element | null =>
  (element.getRootNode() as Document).activeElement ?? null;

/** Whether an element is a native text field. */
export const isTextField = (element: Element | null): boolean =>
  element?.localName === 'input' || element?.localName === 'textarea';

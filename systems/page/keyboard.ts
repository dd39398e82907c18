import { pollGamepads } from './gamepads.ts';
import { activeElementNear, basicInput, type Page } from './page.ts';

/** The `keyCode` that UI Events gives to any key that an input method has taken. */
const INPUT_METHOD_KEY_CODE = 229;

/**
 * Keeps the DOM focus and the stage's key focus in step, and sends key events to the stage. While the stage has the DOM
 * focus, that is on the mirror element of the actor with the key focus, or on the canvas if the actor has none.
 */
export class DomFocus {
  /** The accessibility mirror's elements by node id, and their ids by element. The mirror's plugin fills both in. */
  readonly elements = new Map<number, HTMLElement>();
  readonly ids = new WeakMap<EventTarget, number>();
  /** The elements whose subtrees belong to the stage: the canvas, and the mirror's root. */
  private readonly roots: HTMLElement[] = [];
  /** The entity of the actor that has the key focus. */
  private focusedId = 0;
  private readonly focusOptions = { preventScroll: true, focusVisible: true };
  /** True while this class moves the DOM focus. The stage has caused those moves, so it is not told of them. */
  private isMovingFocus = false;
  /** True while the window has lost the focus. Its active element stays active, and is focused again with the window. */
  private isWindowBlurred = false;

  constructor(private readonly page: Page) {
    this.addRoot(page.canvas);
    // By default, a press would move the DOM focus from the mirror element that has just been given it to the canvas.
    page.listen(page.canvas, 'mousedown', (event) => {
      if (!this.elements.has(this.focusedId)) return;
      event.preventDefault();
      this.takeFocus();
    });
    page.commandHandlers.focus = ({ id, takeFocus, focusVisible }) => {
      this.focusedId = id;
      this.focusOptions.focusVisible = focusVisible;
      if (takeFocus || this.stageHasFocus) this.takeFocus();
    };
  }

  /** Whether the DOM focus is on the canvas or in the mirror. */
  get stageHasFocus(): boolean {
    return this.belongsToStage(activeElementNear(this.page.canvas));
  }

  /** Sends the stage the key and focus events of an element and its descendants. */
  addRoot(root: HTMLElement): void {
    const { page } = this;
    this.roots.push(root);
    page.listen(root, 'keydown', (event) => this.onKey('keydown', event));
    page.listen(root, 'keyup', (event) => this.onKey('keyup', event));
    page.listen(root, 'focusin', (event) => this.onFocusIn(event));
    page.listen(root, 'focusout', (event) => this.onFocusOut(event));
  }

  /** Makes a change that may drop the DOM focus, such as moving an element, and then restores the focus. */
  preserveFocus(change: () => void): void {
    const hadFocus = this.stageHasFocus;
    this.withoutFocusEvents(change);
    if (hadFocus) this.takeFocus();
  }

  /** The element that stands for the actor with the key focus. */
  private get focusTarget(): HTMLElement {
    return this.elements.get(this.focusedId) ?? this.page.canvas;
  }

  private belongsToStage(target: EventTarget | null): boolean {
    return this.roots.some((root) => root.contains(target as Node | null));
  }

  private takeFocus(element = this.focusTarget): void {
    // Focusing forces a layout of the page, even if the element has the focus already.
    if (activeElementNear(this.page.canvas) === element) return;
    // Code may focus an actor that is not a control, such as a heading.
    if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
    this.withoutFocusEvents(() => element.focus(this.focusOptions));
  }

  private withoutFocusEvents(change: () => void): void {
    this.isMovingFocus = true;
    try {
      change();
    } finally {
      this.isMovingFocus = false;
    }
  }

  private onKey(type: 'keydown' | 'keyup', event: KeyboardEvent): void {
    // The key events that autofill sends have no `key`.
    const { key = '', code = '', repeat } = event;
    // Safari ends a composition before it sends the Enter or Escape that has ended it, so only the `keyCode` tells.
    const isComposing = event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;
    const isPlainTab = key === 'Tab' && !isComposing && !event.ctrlKey && !event.altKey && !event.metaKey;
    const handled = this.page.send({ ...basicInput(event), type, key, code, repeat, isComposing });
    if (handled) event.preventDefault();
    // This Tab leaves the stage. The browser goes on from the focused element, and going backward from a mirror element
    // it would stop at the canvas, so it must start from the canvas.
    else if (isPlainTab && type === 'keydown') this.takeFocus(this.page.canvas);
  }

  private onFocusIn({ target, relatedTarget }: FocusEvent): void {
    const returnsWithWindow = this.isWindowBlurred && target === this.focusTarget;
    this.isWindowBlurred = false;
    if (this.isMovingFocus || returnsWithWindow) return;
    const id = (target && this.ids.get(target)) ?? 0;
    this.page.send({ type: 'focusin', id, tabDirection: id ? 0 : this.tabDirectionFrom(relatedTarget as Node | null) });
  }

  /** How the focus has come to the canvas from another element: by Tab (1), by Shift+Tab (−1) or otherwise (0). */
  private tabDirectionFrom(previous: Node | null): number {
    const { canvas } = this.page;
    if (!canvas.matches(':focus-visible')) return 0;
    return previous && canvas.compareDocumentPosition(previous) & canvas.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }

  private onFocusOut({ target, relatedTarget }: FocusEvent): void {
    this.isWindowBlurred = activeElementNear(this.page.canvas) === target;
    if (this.isMovingFocus || this.isWindowBlurred || this.belongsToStage(relatedTarget)) return;
    this.page.send({ type: 'focusout' });
  }
}

/** Makes the canvas one stop in the page's tab order, and sends keys, gamepad buttons and focus changes to the stage. */
export function keyboardPlugin(page: Page): DomFocus {
  const { canvas } = page;
  const { document } = page.window;
  const focus = new DomFocus(page);
  if (!canvas.hasAttribute('tabindex')) {
    canvas.tabIndex = 0;
    page.cleanups.push(() => canvas.removeAttribute('tabindex'));
  }
  // The window is the last to get the event, so by then it is known whether a menu opens.
  page.listen(page.window, 'contextmenu', (event) => {
    if (!event.defaultPrevented) page.send({ type: 'contextmenu' });
  });
  // A gamepad cannot click on the canvas, so the stage also gets its buttons while nothing on the page has the focus.
  pollGamepads(page, () => document.hasFocus() && (focus.stageHasFocus || document.activeElement === document.body));
  return focus;
}

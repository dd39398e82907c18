import { pollGamepads } from './gamepads.ts';
import { basicInput, type Page } from './page.ts';

/** The page's focus, as the mirror shares it. */
export interface PageFocus {
  /** The mirror's elements, by node id. */
  elements: Map<number, HTMLElement>;
  /** Reports the keys and the focus of an element and of those inside it. */
  watch(element: HTMLElement): void;
  /** Makes a change that may drop the focus, without reporting that, and then gives it to the node that has the keys. */
  keep(change?: () => void, take?: boolean): void;
}

/** Makes the canvas one stop of the page's tab order, reports keys, and keeps both sides' focus in step. */
export function keyPart(page: Page): PageFocus {
  const { canvas } = page;
  const { document } = page.window;
  const elements = new Map<number, HTMLElement>();
  const watched: HTMLElement[] = [];
  let current = 0;
  let quiet = false;
  const options = { preventScroll: true, focusVisible: true };
  const active = () => (canvas.getRootNode() as Document).activeElement;
  const owner = () => elements.get(current) ?? canvas;
  const holds = (node: unknown) => watched.some((element) => element.contains(node as Node | null));

  const keep: PageFocus['keep'] = (change, take = holds(active())) => {
    quiet = true;
    change?.();
    // Focusing forces a layout, even of the element that has the focus.
    if (take && active() !== owner()) owner().focus(options);
    quiet = false;
  };
  const key = (event: KeyboardEvent) => {
    const { key = '', code, repeat, isComposing } = event;
    const type = event.type as 'keydown';
    if (page.report({ ...basicInput(event), type, key, code, repeat, isComposing })) event.preventDefault();
    // The browser goes on from the focused element, and backwards from a node it would come to the canvas.
    else if (key === 'Tab' && type === 'keydown') keep(() => canvas.focus(options), false);
  };
  // An element that loses the focus with its window stays active, and gets it back with the window.
  let away = false;
  const focusIn = ({ target, relatedTarget }: FocusEvent) => {
    const id = [...elements].find(([, element]) => element === target)?.[0] ?? 0;
    const backwards = relatedTarget && canvas.compareDocumentPosition(relatedTarget as Node) & 4;
    const step = id || !canvas.matches(':focus-visible') ? 0 : backwards ? -1 : 1;
    if (!quiet && !(away && target === owner())) page.report({ type: 'focusin', id, step });
    away = false;
  };
  const focusOut = ({ target, relatedTarget }: FocusEvent) => {
    away = active() === target;
    if (!quiet && !away && !holds(relatedTarget)) page.report({ type: 'focusout' });
  };
  const watch = (element: HTMLElement) => {
    watched.push(element);
    page.listen(element, 'keydown', key);
    page.listen(element, 'keyup', key);
    page.listen(element, 'focusin', focusIn);
    page.listen(element, 'focusout', focusOut);
  };

  watch(canvas);
  if (!canvas.hasAttribute('tabindex')) {
    canvas.tabIndex = 0;
    page.closing.push(() => canvas.removeAttribute('tabindex'));
  }
  // Left to itself, a press would move the focus from the node that it has just been given to, to the canvas.
  page.listen(canvas, 'mousedown', (event) => {
    if (!elements.has(current)) return;
    event.preventDefault();
    keep(undefined, true);
  });
  page.commands.focus = ({ id, take, focusVisible }) => {
    current = id;
    options.focusVisible = focusVisible;
    keep(undefined, take || undefined);
  };
  pollGamepads(page, () => document.hasFocus() && (holds(active()) || document.activeElement === document.body));
  return { elements, watch, keep };
}

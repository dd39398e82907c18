import type { MirrorNode, MirrorPosition } from '../../components/page.ts';
import { forwardPointersToCanvas, isAutomated } from './automation.ts';
import { type DomFocus, keyboardPlugin } from './keyboard.ts';
import { Overlay } from './overlay.ts';
import { activeElementNear, isTextField, type Page } from './page.ts';

const NODE_STYLE = {
  position: 'fixed',
  boxSizing: 'border-box',
  color: 'transparent',
  // These keep Select All from taking the mirror's text. Safari knows only the second.
  userSelect: 'none',
  webkitUserSelect: 'none',
};

/** A node's element, which is made if the node is new or has another tag. Its first child is always its text. */
function elementFor({ elements, ids }: DomFocus, document: Document, { id, tag }: MirrorNode): HTMLElement {
  const old = elements.get(id);
  if (old?.localName === tag) return old;
  const element = document.createElement(tag);
  Object.assign(element.style, NODE_STYLE);
  element.append('', ...(old?.children ?? []));
  old?.replaceWith(element);
  elements.set(id, element);
  ids.set(element, id);
  return element;
}

/** Writes only what differs, since assistive technology may announce any write. */
function updateElement(element: HTMLElement, { attributes, text }: MirrorNode): void {
  for (const name of element.getAttributeNames()) {
    const isAria = name === 'role' || name.startsWith('aria-');
    // Without its `tabindex`, a focused element would lose the focus.
    const isRemovable = isAria || (name === 'tabindex' && activeElementNear(element) !== element);
    if (isRemovable && !(name in attributes)) element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  const textNode = element.firstChild as Text;
  if (textNode.data !== text) textNode.data = text;
}

/** Moves an element to its position in the tree, unless it is there. */
function insertElement(elements: Map<number, HTMLElement>, root: HTMLElement, position: MirrorPosition): void {
  const element = elements.get(position.id) as HTMLElement;
  const parent = elements.get(position.parent) ?? root;
  const previous = elements.get(position.previousSibling);
  const next = previous ? previous.nextElementSibling : parent.firstElementChild;
  if (next !== element) parent.insertBefore(element, next);
}

/** Returns the function that shows or hides the browser's outline around the focused node or the canvas. */
function controlFocusRing(page: Page, root: HTMLElement): (shown: boolean) => void {
  // An animation overrides the canvas's styles without editing them.
  let override: Animation | undefined;
  page.cleanups.push(() => override?.cancel());
  return (shown) => {
    root.style.setProperty('--focus-ring', shown ? '' : 'none');
    if (shown) {
      override?.cancel();
      override = undefined;
    } else override ??= page.canvas.animate({ outlineStyle: 'none' }, { fill: 'forwards' });
  };
}

/** Keeps the accessibility mirror: an invisible element over each mirrored actor. Returns the elements, by node id. */
export function mirrorPlugin(page: Page): Map<number, HTMLElement> {
  const { window } = page;
  const focus = page.use(keyboardPlugin);
  const { elements } = focus;
  const overlay = new Overlay(page);
  const root = overlay.picture;
  const showFocusRing = controlFocusRing(page, root);

  // A stage in a texture is not where its mirror is. One that shares pointers leaves the forwarding to its router.
  const takesPointers = isAutomated(page) && page.pointerSource !== 'none';
  if (takesPointers && page.pointerSource === 'canvas') forwardPointersToCanvas(page, root);
  page.mirror = root;
  // Elements refer to each other by ids, which must differ from those of any other stage on the page.
  const idPrefix = `troupe-${Math.random().toString(36).slice(2)}-`;
  /** The nodes that another has named. Only their elements need an id. */
  const referredTo = new Set<number>();
  focus.addRoot(root);
  page.listen(root, 'click', ({ target }) => {
    const id = focus.ids.get(target as Element);
    // Pressing a text field only puts the caret in it.
    if (id && !isTextField(target as Element)) page.send({ type: 'activate', id });
  });

  page.commandHandlers.mirror = ({ removed, nodes, moves, positions, focusRing }) => {
    if (!overlay.isBesideCanvas) overlay.align();
    focus.preserveFocus(() => {
      for (const id of removed) {
        const element = elements.get(id);
        element?.remove();
        // A weak map's table would grow until the browser collects the elements, which it does seldom.
        if (element) focus.ids.delete(element);
        elements.delete(id);
      }
      for (const node of nodes) {
        const element = elementFor(focus, window.document, node);
        const relations = Object.entries(node.relations).map(([name, id]) => [name, idPrefix + id]);
        updateElement(element, { ...node, attributes: { ...node.attributes, ...Object.fromEntries(relations) } });
      }
      for (const { id, style, isControl } of [...nodes, ...moves]) {
        const element = elements.get(id) as HTMLElement;
        Object.assign(element.style, style);
        if (takesPointers) element.style.pointerEvents = isControl ? 'auto' : 'none';
      }
      for (const { relations } of nodes) for (const id of Object.values(relations)) referredTo.add(id);
      for (const { id, relations } of nodes) {
        for (const each of [id, ...Object.values(relations)]) {
          const element = referredTo.has(each) && elements.get(each);
          if (element) element.id ||= idPrefix + each;
        }
      }
      for (const position of positions) insertElement(elements, root, position);
    });
    showFocusRing(focusRing);
  };
  return elements;
}

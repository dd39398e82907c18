import type { MirrorNode } from '../../components/page.ts';
import { keyPart } from './keys.ts';
import { type Page, pictureBox } from './page.ts';

// `contain` makes the root the containing block of every node, however deeply they nest.
const ROOT_STYLE = 'all:initial;position:fixed;left:0;top:0;width:99px;height:99px;contain:strict;pointer-events:none';
const NODE_STYLE = 'position:fixed;box-sizing:border-box;color:transparent;user-select:none;outline:var(--ring,revert)';

/** Lays `root` over the picture, whatever scales or shifts the two. */
function align(page: Page, root: HTMLElement): void {
  const { canvas } = page;
  const { style } = root;
  const [left, top, width, height] = pictureBox(page);
  const [seen, own] = [canvas.getBoundingClientRect(), root.getBoundingClientRect()];
  const place = (start: 'left' | 'top', size: 'width' | 'height', offset: number, length: number, whole: number) => {
    const scale = seen[size] / whole;
    const ownScale = own[size] / Number.parseFloat(style[size]);
    if (!(scale && ownScale)) return;
    style[start] = `${Number.parseFloat(style[start]) + (seen[start] + offset * scale - own[start]) / ownScale}px`;
    style[size] = `${(length * scale) / ownScale}px`;
  };
  place('left', 'width', left + canvas.clientLeft, width, canvas.offsetWidth);
  place('top', 'height', top + canvas.clientTop, height, canvas.offsetHeight);
}

function describe(elements: Map<number, HTMLElement>, document: Document, node: MirrorNode): void {
  const old = elements.get(node.id);
  const element = old?.localName === node.tag ? old : document.createElement(node.tag);
  if (element !== old) {
    element.style.cssText = NODE_STYLE;
    element.append('', ...(old?.children ?? []));
    old?.replaceWith(element);
    elements.set(node.id, element);
  }
  for (const name of element.getAttributeNames()) {
    if (!(name in node.attributes) && /^(role|aria-)/.test(name)) element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(node.attributes)) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  Object.assign(element.style, node.style);
  const text = element.firstChild as Text;
  if (text.data !== node.text) text.data = node.text;
}

/** Nests and orders the elements, moving only those that are out of place, and removes the rest. */
function arrange(elements: Map<number, HTMLElement>, root: HTMLElement, tree: Map<number, number>): void {
  for (const [id, element] of elements) if (!tree.has(id) && elements.delete(id)) element.remove();
  const last = new Map<Element, Element>();
  for (const [id, above] of tree) {
    const element = elements.get(id) as HTMLElement;
    const parent = elements.get(above) ?? root;
    const previous = last.get(parent);
    const next = previous ? previous.nextElementSibling : parent.firstElementChild;
    if (next !== element) parent.insertBefore(element, next);
    last.set(parent, element);
  }
}

/** Keeps an unseen element over each mirrored actor. Returns the elements, by node id. */
export function mirrorPart(page: Page): Map<number, HTMLElement> {
  const { canvas, window } = page;
  const { elements, watch, keep } = page.use(keyPart);
  const root = window.document.createElement('div');
  root.style.cssText = ROOT_STYLE;
  const follow = () => {
    if (root.parentNode !== canvas.parentNode) canvas.after(root);
    align(page, root);
  };
  const resizes = new ResizeObserver(follow);
  resizes.observe(canvas);
  page.listen(window, 'scroll', follow, { capture: true });
  page.listen(window, 'resize', follow);
  page.listen(root, 'focusin', follow);
  page.listen(root, 'click', ({ target }) => {
    // Pressing a field only puts the caret in it.
    if ('value' in (target as Element)) return;
    for (const [id, element] of elements) if (element === target) return page.report({ type: 'activate', id });
  });
  watch(root);
  // The canvas has the page's focus whenever no node does. An animation outranks its styles, and leaves them as they are.
  let ringless: Animation | undefined;
  page.closing.push(() => {
    resizes.disconnect();
    root.remove();
    ringless?.cancel();
  });
  page.commands.mirror = ({ nodes, tree, ring }) => {
    if (tree) follow();
    keep(() => {
      for (const node of nodes) describe(elements, window.document, node);
      if (tree) arrange(elements, root, tree);
    });
    root.style.setProperty('--ring', ring ? '' : 'none');
    if (ring) ringless?.cancel();
    ringless = ring ? undefined : (ringless ?? canvas.animate({ outlineStyle: 'none' }, { fill: 'forwards' }));
  };
  return elements;
}

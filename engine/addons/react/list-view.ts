// The widget makes a few actors and binds each to one index after another. Here those are empty cells, and React renders
// an item into each through a portal.
import { createElement, memo, type ReactNode, type Ref, useState } from 'react';
import { Actor, BinLayout } from '../../index.ts';
import { ListView as ListViewWidget } from '../widgets/index.ts';
import { ElementType } from './element-type.ts';
import type { SceneNode } from './node.ts';
import type { ElementProps } from './prop-types.ts';
import { getReconciler } from './reconciler.ts';
import { containerNode, flushSync } from './root.ts';
import { widget } from './widget.ts';

type RenderItem = (index: number) => ReactNode;

/** What `<ListView>` takes: the widget's props, with a function that renders an item in place of `create` and `bind`. */
export interface ListViewElementProps
  extends Omit<ElementProps<typeof ListViewWidget>, 'create' | 'bind' | 'children' | 'ref'> {
  /** Renders the item of an index. The items in view are rendered again whenever this is another function. */
  renderItem?: RenderItem;
  /** Another way to give `renderItem`. */
  children?: RenderItem;
  /** Gets the `ListView` widget. */
  ref?: Ref<ListViewWidget>;
}

/** One of the list's actors, and the index that it shows. */
interface Cell {
  node: SceneNode;
  index: number;
}

const Host = /* @__PURE__ */ widget(ListViewWidget);

const Item = /* @__PURE__ */ memo(({ index, render }: { index: number; render: RenderItem }) => render(index));

/** The widget's `create` and `bind`. They pass `show` all the cells after each change. */
function createBinder(show: (cells: readonly Cell[]) => void, report: (error: unknown) => void) {
  const type = new ElementType(Actor, {});
  const layout = new BinLayout({ xAlign: 'fill', yAlign: 'fill' });
  const cells = new Map<Actor, Cell>();
  return {
    create: (parent: Actor) => new Actor(parent, { layout }),
    bind(actor: Actor, index: number): void {
      const known = cells.get(actor);
      if (known?.index === index) return;
      if (!known) actor.on('destroy', () => cells.delete(actor));
      const node = known?.node ?? containerNode(actor, type, { report, exiting: new Set(), closing: false });
      cells.set(actor, { node, index });
      // The widget measures the item as soon as this returns. The item that it replaces gets no time to exit.
      node.tree.closing = true;
      flushSync(() => show([...cells.values()]));
      node.tree.closing = false;
    },
  };
}

/**
 * A list or a grid of any length, which renders only the items in view.
 *
 * @example
 * <ListView height={200} count={scores.length} itemSize={32} renderItem={(index) => <Label>{scores[index]}</Label>} />
 */
export function ListView({ renderItem, children, ...props }: ListViewElementProps): ReactNode {
  const [cells, setCells] = useState<readonly Cell[]>([]);
  const [failure, setFailure] = useState<{ error: unknown }>();
  const [binder] = useState(() => createBinder(setCells, (error) => setFailure({ error })));
  if (failure) throw failure.error;
  const render = renderItem ?? children;
  const portals = cells.map(({ node, index }) => {
    // A cell keeps its index until the next frame, although the data may be shorter already.
    const isShown = render && index < (props.count ?? 0);
    // The key gives each index a state of its own.
    const item = isShown ? createElement(Item, { key: index, index, render }) : null;
    return getReconciler().createPortal(item, node, null, `${node.object?.entity}`) as unknown as ReactNode;
  });
  return createElement(Host, { ...props, ...binder }, portals);
}

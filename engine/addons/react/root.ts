import { createElement, type ReactNode } from 'react';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { Actor, hasListeners, TroupeError } from '../../index.ts';
import { ElementType } from './element-type.ts';
import { StageContext } from './hooks.ts';
import { type Props, SceneNode, type SceneObject, type Tree } from './node.ts';
import type { SceneClass } from './prop-types.ts';
import { updateObject } from './properties.ts';
import { getReconciler } from './reconciler.ts';
import { settle } from './settle.ts';

/** What `createRoot` takes besides the actor. */
export interface RootOptions {
  /**
   * Gets an error that no boundary has caught.
   * @default the stage's `error` signal, and without a listener the console
   */
  onError?: (error: unknown) => void;
}

/** React elements inside an actor. */
export interface Root {
  /** Shows these elements. The actors are up to date when it returns, unless React is rendering already. */
  render(children: ReactNode): void;
  /** Unmounts the elements and destroys their actors at once. The root's own actor stays. */
  unmount(): void;
}

/** A node for an actor that React has not made, and puts children into. */
export function containerNode(actor: Actor, type: ElementType, tree: Tree): SceneNode {
  const node = new SceneNode(type, {}, tree);
  node.object = actor as unknown as SceneObject;
  node.mounting = false;
  return node;
}

/** Roots count up, so that `useId` gives other ids in each. */
let rootCount = 0;

/** A root that can also give its own actor props. `isStrict` puts all of it in StrictMode. */
export function openRoot(actor: Actor, report: Tree['report'], isStrict: boolean) {
  const reconciler = getReconciler();
  const { stage } = actor;
  const tree: Tree = { report, exiting: new Set(), closing: false };
  const node = containerNode(actor, new ElementType(actor.constructor as SceneClass, {}), tree);
  const container = reconciler.createContainer(
    node,
    ConcurrentRoot,
    null,
    isStrict,
    null,
    `troupe${++rootCount}`,
    report,
    reconciler.defaultOnCaughtError,
    reconciler.defaultOnRecoverableError,
    () => {},
    null,
  );
  function commit(element: ReactNode): void {
    reconciler.updateContainerSync(element, container, null, null);
    reconciler.flushSyncWork();
  }
  return {
    stage,
    render(children: ReactNode, props?: Props): void {
      if (tree.closing) throw new TroupeError('destroyed', 'This root was unmounted. Make another.');
      if (props) updateObject(node, props);
      commit(createElement(StageContext, { value: stage }, children));
      // React commits nothing if only the root's own props have changed.
      if (props) settle();
    },
    unmount(): void {
      tree.closing = true;
      commit(null);
      for (const exiting of tree.exiting) exiting.destroy();
    },
  };
}

/**
 * Renders React elements as the children of an actor that you have made, such as a stage. It needs no DOM, so it also
 * serves a worker and a test in Node.
 *
 * @example
 * const root = createRoot(await createStage({ canvas }));
 * root.render(<Text text="Ready" />);
 */
export function createRoot(actor: Actor, { onError }: RootOptions = {}): Root {
  if (!(actor instanceof Actor))
    throw new TroupeError('invalid-value', 'createRoot: give it a stage or another actor.');
  const { stage } = actor;
  const report = (error: unknown) => (hasListeners(stage, 'error') ? stage.emit('error', error) : console.error(error));
  const root = openRoot(actor, onError ?? report, false);
  return { render: (children) => root.render(children), unmount: root.unmount };
}

/**
 * Calls a function, and commits the state updates that it makes inside a stage before it returns.
 *
 * @example
 * const [count, setCount] = useState(0);
 * function addRow() {
 *   flushSync(() => setCount(count + 1));
 *   list.scrollY = list.maxScrollY;
 * }
 */
export function flushSync<Result>(update: () => Result): Result {
  return getReconciler().flushSyncFromReconciler(update);
}

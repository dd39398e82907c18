// The host config: what React calls to make and change nodes.
import { createContext } from 'react';
import createReconciler from 'react-reconciler';
import { TroupeError } from '../../index.ts';
import type { Fiber } from './boundary.ts';
import { type ElementType, typeOfTag } from './element-type.ts';
import { insert, linkChild, remove, setHidden } from './mutations.ts';
import { type Props, SceneNode } from './node.ts';
import { priorities } from './priority.ts';
import { updateObject } from './properties.ts';
import { settle } from './settle.ts';

const isWord = (child: unknown) => typeof child === 'string' || typeof child === 'number' || typeof child === 'bigint';

/** The text that an element's children make, if its class has a `text` and they are all strings, numbers or nothing. */
function textOf({ takesText }: ElementType, { children }: Props): string | undefined {
  if (!takesText || children === undefined) return undefined;
  if (!Array.isArray(children)) return isWord(children) ? `${children}` : undefined;
  const shown = children.flat(Infinity).filter((child) => child != null && typeof child !== 'boolean');
  return shown.length && shown.every(isWord) ? shown.join('') : undefined;
}

function withText(type: ElementType, props: Props): Props {
  const text = textOf(type, props);
  return text === undefined ? props : { ...props, text };
}

const nothing = () => {};
const none = () => null;
const never = () => false;

/** React compares host contexts, and warns of one that is null. */
const HOST_CONTEXT = {};

const hostConfig = () => ({
  rendererPackageName: 'troupe-engine',
  rendererVersion: '19',
  extraDevToolsConfig: null,
  supportsMutation: true,
  // React DOM is the primary renderer, which decides where each keeps a context's value.
  isPrimaryRenderer: false,

  // Rendering. Nothing here touches an actor.
  createInstance(tag: string, props: Props, container: SceneNode, _context: unknown, fiber: Fiber) {
    const type = typeOfTag(tag);
    return new SceneNode(type, withText(type, props), container.tree, fiber);
  },
  createTextInstance(text: string) {
    const shown = JSON.stringify(text.slice(0, 40));
    throw new TroupeError(
      'invalid-value',
      `The text ${shown} cannot stand by itself. Make it the only child of a <Text>.`,
    );
  },
  shouldSetTextContent: (tag: string, props: Props) => textOf(typeOfTag(tag), props) !== undefined,
  appendInitialChild: (parent: SceneNode, child: SceneNode) => linkChild(parent, child),
  // This asks for `commitMount`.
  finalizeInitialChildren: () => true,
  getRootHostContext: () => HOST_CONTEXT,
  getChildHostContext: () => HOST_CONTEXT,

  // Committing.
  appendChild: insert,
  appendChildToContainer: insert,
  insertBefore: insert,
  insertInContainerBefore: insert,
  removeChild: remove,
  removeChildFromContainer: remove,
  commitUpdate: (node: SceneNode, _tag: string, _before: Props, props: Props) =>
    updateObject(node, withText(node.type, props)),
  hideInstance: (node: SceneNode) => setHidden(node, true),
  unhideInstance: (node: SceneNode) => setHidden(node, false),
  resetAfterCommit: settle,
  getPublicInstance: (node: SceneNode) => node.object ?? null,
  // A whole subtree is made in one call, but an error must come from its own element to reach the nearest boundary.
  commitMount(node: SceneNode) {
    const { error } = node;
    node.mounting = false;
    node.error = undefined;
    if (error) throw error.cause;
  },

  // Scheduling.
  ...priorities,
  supportsMicrotasks: true,
  scheduleMicrotask: (task: () => void) => queueMicrotask(task),
  scheduleTimeout: (task: () => void, ms: number) => setTimeout(task, ms),
  cancelTimeout: (id: number) => clearTimeout(id),
  noTimeout: -1,

  // What a scene has no use for: forms, suspended commits, view transitions and React's own profiling of events.
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  bindToConsole: (method: 'log', values: unknown[]) => console[method].bind(console, ...values),
  clearContainer: nothing,
  createFragmentInstance: none,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
  updateFragmentInstanceFiber: nothing,
  detachDeletedInstance: nothing,
  getInstanceFromNode: none,
  getSuspendedCommitReason: none,
  maySuspendCommit: never,
  maySuspendCommitInSyncRender: never,
  maySuspendCommitOnUpdate: never,
  preloadInstance: () => true,
  prepareForCommit: none,
  preparePortalMount: nothing,
  requestPostPaintCallback: nothing,
  resetFormInstance: nothing,
  resetTextContent: nothing,
  resolveEventTimeStamp: () => -1.1,
  resolveEventType: none,
  shouldAttemptEagerTransition: never,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  trackSchedulerEvent: nothing,
  waitForCommitToBeReady: none,
});

let reconciler: ReturnType<typeof createReconciler> | undefined;

/** The reconciler. It is made on first use, so that importing this on a server does nothing. */
export function getReconciler(): ReturnType<typeof createReconciler> {
  if (reconciler) return reconciler;
  // The config's members differ between the versions of react-reconciler, and its types describe only one.
  reconciler = createReconciler(hostConfig() as never);
  // React's developer tools and Fast Refresh both learn of a renderer in this way.
  reconciler.injectIntoDevTools();
  return reconciler;
}

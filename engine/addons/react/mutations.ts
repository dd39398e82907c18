// The changes that a commit makes to the tree of actors.
import { Actor, TroupeError } from '../../index.ts';
import { control } from './handlers.ts';
import type { SceneNode, SceneObject } from './node.ts';
import { dismiss } from './presence.ts';
import { createObject } from './properties.ts';
import { enterLater, settleLater } from './settle.ts';

/** Links a child to a node, without touching an actor. Throws if the node can have no children. */
export function linkChild(parent: SceneNode, child: SceneNode, before?: SceneNode): void {
  if (parent.type.slot) throw new TroupeError('invalid-value', `<${parent.type.Class.name}> takes no children.`);
  parent.link(child, before);
}

/** Makes the objects of a node and its descendants, parents first. */
function mount(node: SceneNode, parent: Actor): void {
  const { type, props } = node;
  try {
    createObject(node, parent);
  } catch (error) {
    node.fail(error);
    // Until a boundary has taken the error, its refs and its children need an actor.
    if (!type.slot) node.object ??= new Actor(parent) as unknown as SceneObject;
  }
  if (type.slot) settleLater(node.parent as SceneNode);
  const { actor } = node;
  if (!actor) return;
  if (type.options.controlled) control(node, type.options.controlled);
  if (node.hidden) hideActor(node, actor);
  if (props.enter) enterLater(node);
  if (type.options.childrenAs) settleLater(node);
  for (let child = node.firstChild; child && !actor.destroyed; child = child.next) mount(child, actor);
}

/** The actor of the first sibling after a node that has one in the same parent. A ref may have moved another away. */
function nextActor(node: SceneNode, actor: Actor): Actor | undefined {
  for (let sibling = node.next; sibling; sibling = sibling.next) {
    if (sibling.actor?.parent === actor.parent) return sibling.actor;
  }
}

/** Puts a new or a moved child before another, or else last. */
export function insert(parent: SceneNode, child: SceneNode, before?: SceneNode): void {
  linkChild(parent, child, before);
  if (!parent.actor) return;
  const isNew = !child.object;
  if (isNew) mount(child, parent.actor);
  else if (child.type.slot) settleLater(parent);
  if (parent.type.options.childrenAs) settleLater(parent);
  const { actor } = child;
  if (!actor) return;
  // An open popup has been lifted into a parent of its own, where neither call moves it.
  const next = nextActor(child, actor);
  if (next) actor.lower(next);
  else if (!isNew) actor.raise();
}

/** Takes a child and its descendants out for good. */
export function remove(parent: SceneNode, child: SceneNode): void {
  parent.unlink(child);
  const { actor } = child;
  if (actor) dismiss(child, actor);
  if (parent.type.options.childrenAs) settleLater(parent);
  if (!child.type.slot) return;
  for (const unsubscribe of child.subscriptions?.values() ?? []) unsubscribe();
  settleLater(parent);
}

function hideActor(node: SceneNode, actor: Actor): void {
  node.visible = actor.visible;
  actor.visible = false;
}

/** Hides a node for Suspense or an Activity, or shows it again. */
export function setHidden(node: SceneNode, hidden: boolean): void {
  if (node.hidden === hidden) return;
  node.hidden = hidden;
  const { actor, parent } = node;
  if (node.type.slot && parent) settleLater(parent);
  else if (actor && hidden) hideActor(node, actor);
  else if (actor) actor.visible = node.visible as boolean;
}

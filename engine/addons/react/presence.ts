// Animates an actor in when it is mounted, and out when it is unmounted.
import type { Actor, AnimateOptions, Transition } from '../../index.ts';
import type { SceneNode } from './node.ts';
import type { Presence } from './prop-types.ts';

/** The values of an `enter` or an `exit`, and its timing. Both play on a paused stage, where a menu must still come and go. */
function split(actor: Actor, { transition, ...values }: Presence): [object, AnimateOptions] {
  const { duration, delay, easing } = transition ?? actor.transition ?? {};
  return [values, { duration, delay, easing, whilePaused: true }];
}

/** Starts a node's `enter`. */
export function enter(node: SceneNode, actor: Actor): void {
  const [from, timing] = split(actor, node.props.enter as Presence);
  actor.animate({}, { ...timing, from, name: 'enter' });
}

/** Makes a subtree deaf to input and to its handlers, and starts each `exit` in it. */
function startExits(node: SceneNode, transitions: Transition[]): void {
  const { actor, props } = node;
  for (const unsubscribe of node.subscriptions?.values() ?? []) unsubscribe();
  if (!actor) return;
  actor.set({ reactive: false, focusable: false, actions: [] });
  if (props.exit) {
    const [values, timing] = split(actor, props.exit);
    transitions.push(actor.animate(values, { ...timing, name: 'exit' }));
  }
  for (let child = node.firstChild; child; child = child.next) startExits(child, transitions);
}

/** Plays a node's `exit` and those within it, and destroys its actor when they have ended. */
function exit(node: SceneNode, actor: Actor): void {
  const { exiting } = node.tree;
  const transitions: Transition[] = [];
  try {
    startExits(node, transitions);
  } catch (error) {
    actor.destroy();
    throw error;
  }
  const running = new Set(transitions.filter(({ playing }) => playing));
  if (!running.size || actor.destroyed) {
    actor.destroy();
    return;
  }
  exiting.add(actor);
  actor.on('destroy', () => exiting.delete(actor));
  for (const transition of running) {
    transition.on('stopped', () => {
      if (running.delete(transition) && !running.size) actor.destroy();
    });
  }
}

/** Destroys the actor of an unmounted node: after its `exit`, if it has one that anyone could see, and else at once. */
export function dismiss(node: SceneNode, actor: Actor): void {
  if (node.props.exit && actor.mapped && !node.tree.closing) exit(node, actor);
  else actor.destroy();
}

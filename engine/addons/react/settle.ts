// The work that waits until a commit has changed the whole tree, and comes before refs and layout effects. React
// updates a child before its parent, but a child's placement needs the parent's new layout manager.
import { type Actor, assignedValue, ClickAction } from '../../index.ts';
import type { Slot } from './element-type.ts';
import { isEqual, keepEqual } from './equality.ts';
import { needsClickAction, needsPicking, subscribe } from './handlers.ts';
import type { Props, SceneNode, SceneObject, Settled } from './node.ts';
import { enter } from './presence.ts';

const LISTS = ['constraints', 'effects', 'actions'] as const;
const PLACEMENTS = ['placement', 'childProperties'] as const;
const NONE: readonly object[] = [];

/** The nodes that the present commit has yet to settle, and those of them that it has mounted with `enter`. */
const unsettled = new Set<SceneNode>();
const entering = new Set<SceneNode>();

/** Has a node's deferred props and the children that are no actors applied at the end of the commit. */
export function settleLater(node: SceneNode): void {
  if (!node.type.slot) unsettled.add(node);
}

/** Has a node's `enter` start at the end of the commit, when its place is known. */
export function enterLater(node: SceneNode): void {
  entering.add(node);
}

/** The objects that a node's children put in a slot. */
function childObjects(node: SceneNode, slot: Slot): readonly object[] {
  if (!node.attachmentCount) return NONE;
  const objects: object[] = [];
  for (let child = node.firstChild; child; child = child.next) {
    if (child.type.slot === slot && child.object && !child.hidden) objects.push(child.object);
  }
  return objects;
}

/** Gives an actor its layout manager or its content. A child's wins over the prop's. */
function settleOne(node: SceneNode, actor: Actor, { held, defaults }: Settled, slot: 'layout' | 'content'): void {
  const before = held[slot];
  const child = childObjects(node, slot).at(-1);
  const given = child ?? (node.props[slot] as object | undefined);
  if (given === before?.[0]) return;
  const [wanted] = slot === 'layout' && !child ? keepEqual(before ?? NONE, [given as object]) : [given];
  if (wanted === before?.[0]) return;
  if (!before) defaults[slot] = actor[slot];
  actor.set({ [slot]: wanted === undefined ? defaults[slot] : wanted });
  held[slot] = wanted === undefined ? undefined : [wanted];
  // A new manager has dropped the children's placements.
  if (slot === 'layout') for (let at = node.firstChild; at; at = at.next) if (at.props.placement) settleLater(at);
}

/** The action that `onClicked` needs added to some others, if any. It listens to one of the class or of the props. */
function settleClick(node: SceneNode, settled: Settled, actions: readonly object[]): readonly object[] {
  const wanted = !!node.props.onClicked && needsClickAction(node, 'onClicked');
  const present = wanted ? actions.find((action) => action instanceof ClickAction) : undefined;
  settled.addedClick = wanted && !present ? (settled.addedClick ?? new ClickAction()) : undefined;
  const click = present ?? settled.addedClick;
  if (click !== settled.click) subscribe(node, 'onClicked', click as SceneObject | undefined);
  settled.click = click;
  return settled.addedClick ? [settled.addedClick] : NONE;
}

/** Gives an actor one of its lists. What its class or a ref has added stays, before the renderer's own. */
function settleList(node: SceneNode, actor: Actor, settled: Settled, slot: (typeof LISTS)[number]): void {
  const before = settled.held[slot] ?? NONE;
  const given = node.props[slot] ?? NONE;
  const children = childObjects(node, slot);
  if (given === NONE && !before.length && !children.length && !(slot === 'actions' && node.props.onClicked)) return;
  // The engine refuses anything but a list, in its own words.
  if (!Array.isArray(given)) actor.set({ [slot]: given });
  const present: readonly object[] = actor[slot];
  const others = present.filter((item) => !before.includes(item));
  const own = [...keepEqual(before, given as object[]), ...children];
  if (slot === 'actions')
    own.push(...settleClick(node, settled, [...others.filter((item) => node.classActions?.includes(item)), ...own]));
  const all = [...others, ...own];
  if (all.length !== present.length || all.some((item, index) => item !== present[index])) actor.set({ [slot]: all });
  settled.held[slot] = own;
}

/** Takes off an actor what it is no longer given, if another actor may be about to get it. */
function releaseMoved(node: SceneNode, wanted: Map<unknown, SceneNode>): void {
  const { actor, settled } = node;
  for (const slot of LISTS) {
    const moved = settled?.held[slot]?.filter((item) => {
      const given = node.props[slot];
      return (wanted.get(item) ?? node) !== node && !(Array.isArray(given) && given.includes(item));
    });
    if (!actor || !settled || !moved?.length) continue;
    actor.set({ [slot]: actor[slot].filter((item) => !moved.includes(item)) });
    settled.held[slot] = settled.held[slot]?.filter((item) => !moved.includes(item));
  }
}

/** A pointer's handler or an action makes an actor reactive, unless its prop says otherwise. */
function settleReactive(node: SceneNode, actor: Actor, settled: Settled): void {
  const { props, subscriptions } = node;
  const needed = !!settled.held.actions?.length || [...(subscriptions?.keys() ?? [])].some(needsPicking);
  const wanted = props.reactive ?? (needed || undefined);
  if (wanted === undefined && settled.reactive === undefined) return;
  // Gaining an action has made it reactive, whatever was set before.
  if (wanted !== settled.reactive || wanted === false)
    actor.set({ reactive: (wanted ?? settled.defaults.reactive) as never });
  settled.reactive = wanted;
}

/** Gives a list property the actors of a node's children, unless it has never had any. */
function settleChildList(node: SceneNode, actor: Actor, settled: Settled, name: string): void {
  const actors: Actor[] = [];
  for (let child = node.firstChild; child; child = child.next) if (child.actor) actors.push(child.actor);
  if (isEqual(actors, settled.childActors ?? NONE)) return;
  settled.childActors = actors;
  actor.set({ [name]: actors });
}

/** What the renderer has written to each placement, and the values that it had before. */
const placementWrites = new WeakMap<object, { given: Props; defaults: Record<string, unknown> }>();

function settlePlacement(node: SceneNode, actor: Actor, settled: Settled, name: (typeof PLACEMENTS)[number]): void {
  const given = node.props[name] as Props | undefined;
  if (given === undefined && !(name in settled.defaults)) return;
  settled.defaults[name] = undefined;
  const placement = actor[name];
  if (!placement) {
    // The engine's error says what kind of parent it needs.
    if (given) actor.set({ [name]: given });
    return;
  }
  const writes = placementWrites.get(placement) ?? { given: {}, defaults: {} };
  placementWrites.set(placement, writes);
  const values: Record<string, unknown> = {};
  for (const key in writes.given) if (given?.[key] === undefined) values[key] = writes.defaults[key];
  for (const key in given) {
    if (given[key] === undefined) continue;
    if (!(key in writes.defaults)) writes.defaults[key] = assignedValue(placement, key);
    values[key] = given[key];
  }
  placement.set(values);
  writes.given = given ?? {};
}

/** Runs a step for each of some nodes whose actor lives. A step may add nodes, which it then gets too. */
function forEachActor(nodes: Set<SceneNode>, step: (node: SceneNode, actor: Actor, settled: Settled) => void): void {
  for (const node of nodes) {
    const { actor } = node;
    node.settled ??= { held: {}, defaults: {} };
    try {
      if (actor) step(node, actor, node.settled);
    } catch (error) {
      node.fail(error);
    }
  }
}

/** Does all the work that has been put off. */
export function settle(): void {
  if (!unsettled.size && !entering.size) return;
  const wanted = new Map<unknown, SceneNode>();
  for (const node of unsettled) {
    for (const slot of LISTS)
      if (Array.isArray(node.props[slot])) for (const item of node.props[slot]) wanted.set(item, node);
  }
  if (wanted.size) forEachActor(unsettled, (node) => releaseMoved(node, wanted));
  forEachActor(unsettled, (node, actor, settled) => {
    if (settled.reactive === undefined) settled.defaults.reactive = actor.reactive;
    settleOne(node, actor, settled, 'layout');
    settleOne(node, actor, settled, 'content');
    for (const slot of LISTS) settleList(node, actor, settled, slot);
    settleReactive(node, actor, settled);
    if (node.type.options.childrenAs) settleChildList(node, actor, settled, node.type.options.childrenAs);
  });
  forEachActor(unsettled, (node, actor, settled) => {
    for (const name of PLACEMENTS) settlePlacement(node, actor, settled, name);
  });
  forEachActor(entering, enter);
  unsettled.clear();
  entering.clear();
}

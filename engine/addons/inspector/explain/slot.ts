// The sentences that say what an actor has made of its slot, under any manager but flex.
import { LayoutState, Manager } from '../../../../components/layout.ts';
import { childrenOf } from '../../../core/navigation.ts';
import type { Actor } from '../../../facade/actor.ts';
import { type Facts, isClose, px } from './facts.ts';

const hasState = ({ $world: world, entity }: Actor, bits: number) => (world.Layout.state[entity] & bits) === bits;

/** The actor whose `xExpand` or `yExpand` makes this one expand on an axis: itself, or one of its descendants. */
function expandingActor(actor: Actor, axis: number): Actor | undefined {
  if (!hasState(actor, (LayoutState.expands << axis) | LayoutState.inLayout)) return undefined;
  if (actor[axis ? 'yExpand' : 'xExpand'] === true) return actor;
  for (const child of childrenOf(actor.$world, actor.entity, true)) {
    const found = expandingActor(child, axis);
    if (found) return found;
  }
}

/** The sentence about why an actor expands on an axis, if it does. */
function expansion(actor: Actor, axis: number): string | undefined {
  const source = expandingActor(actor, axis);
  const name = axis ? 'yExpand' : 'xExpand';
  if (!source || source === actor) return source && `It has ${name}: true.`;
  return `It expands because ${source} inside it has ${name}: true. Set ${name}: false on it to stop that.`;
}

/** Why a manager's slot is larger than an actor that does not expand has asked for, and why the actor fills it. */
function otherReason({ actor, axis, align }: Facts, kind: number): string | undefined {
  if (actor[align] === 'fill') return `Its ${align} is 'fill'.`;
  if (kind === Manager.grid)
    return `A cell is as large as its ${axis ? 'row' : 'column'}, and a child fills it by default.`;
  if (kind === Manager.bin) return `The bin's ${align} is 'fill'.`;
  if (kind === Manager.flow) return 'The flow is homogeneous.';
  if (kind !== Manager.box) return 'The arrange() method of that manager has chosen the slot.';
  return `In a box, a child that expands on one axis fills both. ${expansion(actor, axis ^ 1) ?? ''}`.trim();
}

/** Says how the slot from a kind of `Manager` has sized a child on an axis. */
export function explainSlot(facts: Facts, kind: number): (string | undefined)[] {
  const { actor, axis, size, asked, max, Side } = facts;
  const manager = `its parent's ${actor.parent?.layout}`;
  if (isClose(size, asked)) return [`It gets that size from ${manager}.`];
  if (size < asked) return [`There is room for only ${px(size)} in the slot from ${manager}.`];
  const fills = `It fills a larger slot from ${manager}${max !== undefined && isClose(size, max) ? `, up to its max${Side}` : ''}.`;
  return [fills, expansion(actor, axis) ?? otherReason(facts, kind)];
}

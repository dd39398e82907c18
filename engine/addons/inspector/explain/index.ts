import { wrongValue } from '../../../../base/error.ts';
import { Manager } from '../../../../components/layout.ts';
import type { Actor } from '../../../facade/actor.ts';
import type { FlexLayout } from '../../../features/layout/index.ts';
import { type Facts, gatherFacts, px } from './facts.ts';
import { explainFlex } from './flex.ts';
import { explainRequest } from './request.ts';
import { explainSlot } from './slot.ts';

/** Says what an actor's parent has made of its request. */
function explainParent(facts: Facts): (string | undefined)[] {
  const { actor } = facts;
  const { parent } = actor;
  const constraints = actor.constraints.filter((constraint) => constraint.$active);
  if (actor.getTransition('allocation')) return ['A layout transition is taking it to another box.'];
  if (constraints.length)
    return [`Its ${constraints.join(' and its ')} then ${constraints.length > 1 ? 'change' : 'changes'} its slot.`];
  if (!parent) return ['It has no parent, so it gets what it asks for.'];
  if (!actor.visible) return ['It is hidden, so it gets what it asks for.'];
  if (actor.ignoreLayout) return ['It has ignoreLayout, so it gets what it asks for.'];
  const kind = actor.$world.Layout.manager[parent.entity];
  if (kind === Manager.fixed) {
    const ignored = actor[facts.expand] === true ? `${facts.expand} does nothing there.` : undefined;
    return ['Its parent has a fixed layout, so it gets what it asks for.', ignored];
  }
  return kind === Manager.flex ? explainFlex(facts, parent.layout as FlexLayout) : explainSlot(facts, kind);
}

function explainAxis(actor: Actor, axis: number): string {
  const facts = gatherFacts(actor, axis);
  const reasons =
    actor === actor.stage
      ? [`A stage follows its canvas, unless its ${facts.side} is set.`]
      : [...explainRequest(facts), ...explainParent(facts)];
  return [`It is ${px(facts.size)} ${axis ? 'high' : 'wide'}.`, ...reasons].filter(Boolean).join(' ');
}

/**
 * Says in plain sentences why an actor has its width and its height. The inspector shows the same for the selected actor.
 * The wording is for people, and may change.
 *
 * @example
 * console.log(explainSize(dialog).width);
 * // It is 640 wide. It asks for 220, … It expands because Actor "slider" inside it has xExpand: true. …
 */
export function explainSize(actor: Actor): { width: string; height: string } {
  if (!actor?.$liveEntity) throw wrongValue('explainSize', 'its argument', 'an actor', actor);
  return { width: explainAxis(actor, 0), height: explainAxis(actor, 1) };
}

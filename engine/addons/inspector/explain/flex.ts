// The sentences that say what a flex container has made of a child's request.
import type { FlexLayout, FlexPlacementProps } from '../../../features/layout/index.ts';
import { toPixels } from '../../../values/length.ts';
import { isPercentage, type StoredSize } from '../../../values/percentage.ts';
import { type Facts, isClose, px } from './facts.ts';

/** A child's `basis` in pixels, or undefined if it is `'auto'`. */
function basisOf({ actor, room = 0 }: Facts): number | undefined {
  const basis = actor.placement?.$stored<StoredSize | 'auto'>('basis') ?? 'auto';
  if (basis === 'auto') return undefined;
  return isPercentage(basis) ? (basis.percent * room) / 100 + basis.pixels : toPixels(basis, actor.$world);
}

function alongLine(facts: Facts, { grow, shrink }: FlexPlacementProps, line: string): string {
  const { actor, size, asked, least, max, Side, expand } = facts;
  const start = basisOf(facts) ?? asked;
  const atMaximum = max !== undefined && isClose(size, max);
  if (size > start + 0.01) {
    if (!grow || isClose(size, least)) return `It cannot be less than its minimum of ${px(least)}.`;
    return `Its ${line} has room to spare, and with grow: ${grow} it takes ${px(size - start)} of that${atMaximum ? `, up to its max${Side}` : ''}.`;
  }
  if (size < start - 0.01) {
    if (atMaximum) return `Its max${Side} holds it to ${px(size)}.`;
    return `Its ${line} is too short for all its children, and with shrink: ${shrink} it gives up ${px(start - size)}${isClose(size, least) ? ', down to its minimum' : ''}.`;
  }
  if (actor[expand] === true && !grow)
    return `A flex container ignores ${expand}. Set placement.grow to take spare room.`;
  return `Its ${line} leaves it that size. It has grow: ${grow} and shrink: ${shrink}, and a minimum of ${px(least)}.`;
}

function acrossLine(facts: Facts, { alignSelf }: FlexPlacementProps, layout: FlexLayout, line: string): string {
  const { size, asked, least, given, natural, max, side, Side } = facts;
  const [name, align] =
    alignSelf === 'auto' ? [`its ${line}'s alignItems`, layout.alignItems] : ['its alignSelf', alignSelf];
  if (align !== 'stretch' && align !== 'normal') {
    return size < asked - 0.01
      ? `Its ${line} has room for only ${px(size)}.`
      : `It does not stretch, because ${name} is '${align}'.`;
  }
  if (given || natural !== undefined)
    return `It does not stretch across its ${line}, because it has a ${side} of its own.`;
  const stretches = `It stretches across its ${layout.wrap ? 'line' : line}, because ${name} is '${align}'`;
  if (max !== undefined && isClose(size, max)) return `${stretches}, but only up to its max${Side}.`;
  return size > (facts.room ?? 0) && isClose(size, least)
    ? `${stretches}, but not to less than its minimum.`
    : `${stretches}.`;
}

/** Says how a flex container has sized a child on an axis. */
export function explainFlex(facts: Facts, layout: FlexLayout): (string | undefined)[] {
  const placement = facts.actor.placement as FlexPlacementProps;
  const isRow = layout.direction.startsWith('row');
  const line = isRow ? 'row' : 'column';
  if (isRow !== (facts.axis === 0)) return [acrossLine(facts, placement, layout, line)];
  const basis = basisOf(facts);
  return [
    basis === undefined ? basis : `It starts from its basis of ${px(basis)} instead.`,
    alongLine(facts, placement, line),
  ];
}

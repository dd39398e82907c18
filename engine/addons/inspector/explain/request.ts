// The sentences that say what an actor asks for.
import { Manager, Option } from '../../../../components/layout.ts';
import { type Facts, isClose, px } from './facts.ts';

/** What an actor measures, when it sets no size of its own; undefined if there is nothing. */
function measuredThing({ actor }: Facts): string | undefined {
  const { Layout, ContentUse, Tree } = actor.$world;
  const { entity } = actor;
  if (Layout.options[entity] & Option.measured) return 'its measure() method asks for';
  if (Layout.manager[entity] !== Manager.fixed) return `its children take under its ${actor.layout}`;
  if (ContentUse.content[entity]) return 'its content takes';
  if (Layout.options[entity] & Option.contentMeasured) return 'its text takes';
  return Tree.firstChild[entity] ? 'its children reach to' : undefined;
}

/** The sentence that names where an actor's natural size comes from. */
function origin(facts: Facts): string {
  const { side, Side, given, natural, ratio, asked, padding, room = 0 } = facts;
  if (given?.percent !== undefined) {
    return `Its ${side} is ${px(given.percent)}% of the ${px(room)} inside its parent, which is ${px(given.pixels)}.`;
  }
  if (given) return `Its ${side} is set to ${px(given.pixels)}, which is also its minimum.`;
  if (natural !== undefined) return `Its natural${Side} is ${px(natural)}.`;
  const thing = measuredThing(facts);
  const other = facts.actor.allocation[facts.axis ? 'width' : 'height'];
  if (ratio !== undefined && asked > 0 && isClose(asked, facts.axis ? other / ratio : other * ratio)) {
    return `It asks for ${px(asked)}, which follows from its other side by its aspectRatio of ${px(ratio)}.`;
  }
  if (!thing) return `It sets no ${side}, and has no children or content to measure.`;
  if (isLimited(facts)) return `It sets no ${side}, so it asks for what ${thing}, within its limits.`;
  return `It asks for ${px(asked)}, which is what ${thing}${padding ? `, with ${px(padding)} of padding` : ''}.`;
}

const isLimited = ({ asked, min = -1, max = -1 }: Facts) => isClose(asked, min) || isClose(asked, max);

/** The sentence about a limit that has changed what an actor asks for, if one has. */
function limit(facts: Facts): string | undefined {
  const { Side, side, given, natural, asked, min, max, padding } = facts;
  const wanted = given?.pixels ?? natural;
  if (max !== undefined && asked > max + 0.01) return `Its max${Side} of ${px(max)} gives way to its minimum.`;
  if (wanted !== undefined && isClose(wanted, asked)) return undefined;
  if (max !== undefined && isClose(asked, max)) return `Its max${Side} holds it to ${px(max)}.`;
  if (min && isClose(asked, min)) return `Its min${Side} raises that to ${px(min)}.`;
  if (padding && isClose(asked, padding)) return `Its padding alone takes ${px(padding)}.`;
  if (wanted === undefined) return undefined;
  return `What is inside it needs ${px(asked)}, and a natural ${side} is never below the minimum. Set min${Side} to allow less.`;
}

/** Says what an actor asks for on an axis. */
export const explainRequest = (facts: Facts): (string | undefined)[] => [origin(facts), limit(facts)];

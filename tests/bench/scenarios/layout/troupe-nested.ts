import { Actor, BoxLayout, createStage, FlowLayout } from 'troupe-engine';
import type { Contestant } from '../../scenario.ts';
import { times } from '../../sequences.ts';

/**
 * A thread of replies: each level is a flow of 300 leaves above the next level, which is indented. Every level's height
 * depends on its width, which is what makes a solver without a good cache take exponential time.
 */
export default async function create({ levels }: { levels: number }): Promise<Contestant> {
  const stage = await createStage();
  const [horizontal, vertical] = [new BoxLayout(), new BoxLayout({ orientation: 'vertical' })];
  const flow = new FlowLayout({ snapToGrid: false });
  const root = new Actor(stage, { layout: vertical });
  let parent = root;
  let deepest = root;
  for (let level = 0; level < levels; level++) {
    const indented = new Actor(parent, { layout: horizontal });
    new Actor(indented, { width: 4 });
    parent = new Actor(indented, { layout: vertical });
    deepest = new Actor(parent, { layout: flow, xExpand: true });
    times(300, (leaf) => new Actor(deepest, { width: 10 + (leaf % 7), height: 10 }));
  }
  let width = 300;
  return {
    frame() {
      width += 7;
      root.width = width;
      if (deepest.allocation.width !== width - 4 * levels)
        throw new Error('The resize did not reach the deepest level.');
    },
  };
}

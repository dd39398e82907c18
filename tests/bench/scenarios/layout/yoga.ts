import { FlexDirection, Gutter, loadYoga } from 'yoga-layout/load';
import type { Contestant } from '../../scenario.ts';
import { times } from '../../sequences.ts';
import { drive, firstWidth, GAP, LEAVES, leafWidth, type Rows, rowHeight } from './rows.ts';

export default async function create(options: Rows): Promise<Contestant> {
  const Yoga = await loadYoga();
  const config = Yoga.Config.create();
  // Every size is whole already, so Yoga is spared its rounding pass over the whole tree.
  config.setPointScaleFactor(0);
  const column = Yoga.Node.create(config);
  column.setWidth(firstWidth(options.edit));
  column.setGap(Gutter.Row, GAP);
  const rows = times(options.rows, (row) => {
    const node = Yoga.Node.create(config);
    node.setFlexDirection(FlexDirection.Row);
    node.setGap(Gutter.Column, GAP);
    column.insertChild(node, row);
    return node;
  });
  const leaves = rows.map((parent, row) =>
    times(LEAVES, (leaf) => {
      const node = Yoga.Node.create(config);
      node.setWidth(leafWidth(row, leaf));
      node.setHeight(rowHeight(row));
      node.setFlexGrow(1);
      parent.insertChild(node, leaf);
      return node;
    }),
  );
  return drive(options, {
    resize: (width) => column.setWidth(width),
    setLeafWidth: (row, leaf, width) => leaves[row][leaf].setWidth(width),
    solve: () => column.calculateLayout(undefined, undefined),
    boxes: () =>
      [...rows, ...leaves.flat()].flatMap((node) => {
        const { left, top, width, height } = node.getComputedLayout();
        return [left, top, width, height];
      }),
  });
}

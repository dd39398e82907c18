import { Display, FlexDirection, loadTaffy, Style, TaffyTree } from 'taffy-layout';
import type { Contestant } from '../../scenario.ts';
import { times } from '../../sequences.ts';
import { drive, firstWidth, GAP, LEAVES, leafWidth, type Rows, rowHeight } from './rows.ts';

export default async function create(options: Rows): Promise<Contestant> {
  await loadTaffy();
  const tree = new TaffyTree();
  // Every size is whole already, so Taffy is spared its rounding pass over the whole tree.
  tree.disableRounding();
  const style = (values: Partial<Style>) => Object.assign(new Style(), { display: Display.Flex }, values);
  const gap = { width: GAP, height: GAP };
  const leafStyles = times(options.rows, (row) => style({ height: rowHeight(row), flexGrow: 1 }));
  const leafStyle = (row: number, width: number) => Object.assign(leafStyles[row], { width });
  const leaves = times(options.rows, (row) =>
    times(LEAVES, (leaf) => tree.newLeaf(leafStyle(row, leafWidth(row, leaf)))),
  );
  const rowStyle = style({ gap });
  const rows = leaves.map((children) => tree.newWithChildren(rowStyle, children));
  const columnStyle = style({ flexDirection: FlexDirection.Column, gap, width: firstWidth(options.edit) });
  const column = tree.newWithChildren(columnStyle, rows);
  const space = { width: 'max-content', height: 'max-content' } as const;
  return drive(options, {
    resize: (width) => tree.setStyle(column, Object.assign(columnStyle, { width })),
    setLeafWidth: (row, leaf, width) => tree.setStyle(leaves[row][leaf], leafStyle(row, width)),
    solve: () => tree.computeLayout(column, space),
    boxes: () =>
      [...rows, ...leaves.flat()].flatMap((node) => {
        const { x, y, width, height } = tree.getLayout(node);
        return [x, y, width, height];
      }),
  });
}

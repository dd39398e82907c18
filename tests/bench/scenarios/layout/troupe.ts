import { Actor, createStage, FlexLayout } from 'troupe-engine';
import type { Contestant } from '../../scenario.ts';
import { times } from '../../sequences.ts';
import { drive, firstWidth, GAP, LEAVES, leafWidth, type Rows, rowHeight } from './rows.ts';

/** The leaves have natural sizes, which are CSS's `width` and `height`: like the peers' leaves, they could shrink. */
export default async function create(options: Rows): Promise<Contestant> {
  const stage = await createStage();
  const layout = new FlexLayout({ direction: 'column', gap: GAP });
  const column = new Actor(stage, { layout, width: firstWidth(options.edit) });
  const rowLayout = new FlexLayout({ gap: GAP });
  const rows = times(options.rows, () => new Actor(column, { layout: rowLayout }));
  const leaves = rows.map((parent, row) =>
    times(
      LEAVES,
      (leaf) =>
        new Actor(parent, {
          naturalWidth: leafWidth(row, leaf),
          naturalHeight: rowHeight(row),
          placement: { grow: 1 },
        }),
    ),
  );
  return drive(options, {
    resize(width) {
      column.width = width;
    },
    setLeafWidth(row, leaf, width) {
      leaves[row][leaf].naturalWidth = width;
    },
    // Reading a box lays out all that is out of date. The peers only lay out too, so no frame is painted.
    solve: () => column.allocation,
    boxes: () =>
      [...rows, ...leaves.flat()].flatMap(({ allocation: { x, y, width, height } }) => [x, y, width, height]),
  });
}

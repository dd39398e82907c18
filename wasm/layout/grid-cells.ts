import { Items, Layout, LayoutParams, MAX_ACTORS } from '../generated/columns';
import { orientation } from './axis';
import { setItemRequest, takeItems } from './items';

/** The first line of a child on an axis. After `stackLines`, it is that line's row of `Items`. @inline */
export function firstLine(item: i32, axis: i32): i32 {
  return Items.cell(item, axis);
}

/** The lines that a child spans on an axis. @inline */
export function span(item: i32, axis: i32): i32 {
  return Items.cell(item, axis + 2);
}

/** One lane of a child's placement, or `fallback` if it is unset. */
function placed(item: i32, lane: i32, fallback: i32): i32 {
  const row = Layout.params(Items.entity(item));
  return row && !isNaN(LayoutParams.cell(row, lane)) ? <i32>LayoutParams.cell(row, lane) : fallback;
}

/** Gives each child its cell: the one that it names, or else the one after the last child's. */
export function findCells(container: i32, first: i32, end: i32): void {
  const along = orientation(container);
  for (let item = first, next = 0, track = 0; item < end; item++) {
    const across = placed(item, along ^ 1, track);
    const line = placed(item, along, across == track ? next : 0);
    Items.setCell(item, along, line);
    Items.setCell(item, along ^ 1, across);
    for (let lane = 2; lane < 4; lane++) Items.setCell(item, lane, placed(item, lane, 1));
    // Bounds the lines that a run of wide spans can make.
    next = min(line + span(item, along), MAX_ACTORS);
    track = across;
  }
}

/** Stacks an item for each line that a child touches on an axis, from the row returned up to `Items.count()`. */
export function stackLines(first: i32, end: i32, axis: i32): i32 {
  let low = i32.MAX_VALUE;
  let high = i32.MIN_VALUE;
  for (let item = first; item < end; item++) {
    low = min(low, firstLine(item, axis));
    high = max(high, firstLine(item, axis) + span(item, axis));
  }
  // Each row's `entity` first holds the longest span that starts at its line, and then the row that the line moves to.
  const lines = takeItems(high - low);
  memory.fill(Items.entityAt(lines), 0, (high - low) << 2);
  for (let item = first; item < end; item++) {
    const row = lines + firstLine(item, axis) - low;
    Items.setEntity(row, max(Items.entity(row), span(item, axis)));
  }
  let kept = lines;
  for (let row = lines, reach = 0; row < Items.count(); row++) {
    reach = max(reach, row + Items.entity(row));
    Items.setEntity(row, kept);
    if (row >= reach) continue;
    setItemRequest(kept, f32x4.splat(0));
    Items.setExpands(kept++, 0);
  }
  for (let item = first; item < end; item++)
    Items.setCell(item, axis, Items.entity(lines + firstLine(item, axis) - low));
  Items.setCount(kept);
  return lines;
}

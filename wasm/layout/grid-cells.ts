import { Items, Layout, LayoutParams, MAX_ACTORS } from '../generated/columns';
import { pushItems, setItemRequest } from './items';
import { orientation } from './state';

/**
 * The first line (column or row) of a child on an axis. After `pushLines`, this is the line's index in `Items`. @inline
 */
export function firstLine(item: i32, axis: i32): i32 {
  return Items.cell(item, axis);
}

/** The number of lines that a child spans on an axis. @inline */
export function span(item: i32, axis: i32): i32 {
  return Items.cell(item, axis + 2);
}

/** One lane of a child's `LayoutParams.cell`, or `fallback` if the user has not set it. */
function placementValue(item: i32, lane: i32, fallback: i32): i32 {
  const row = Layout.params(Items.entity(item));
  return row && !isNaN(LayoutParams.cell(row, lane)) ? <i32>LayoutParams.cell(row, lane) : fallback;
}

/** Gives each child its cell: the one in its placement, or else the cell after the previous child's. */
export function findCells(container: i32, first: i32, end: i32): void {
  const along = orientation(container);
  for (let item = first, next = 0, track = 0; item < end; item++) {
    const across = placementValue(item, along ^ 1, track);
    const line = placementValue(item, along, across == track ? next : 0);
    Items.setCell(item, along, line);
    Items.setCell(item, along ^ 1, across);
    for (let lane = 2; lane < 4; lane++) Items.setCell(item, lane, placementValue(item, lane, 1));
    // The limit bounds the number of lines that many wide spans in a row can create.
    next = min(line + span(item, along), MAX_ACTORS);
    track = across;
  }
}

/**
 * Pushes an item for each line on an axis that some child occupies; empty lines collapse. Returns the first of those
 * items, which run up to `Items.count()`.
 */
export function pushLines(first: i32, end: i32, axis: i32): i32 {
  let low = i32.MAX_VALUE;
  let high = i32.MIN_VALUE;
  for (let item = first; item < end; item++) {
    low = min(low, firstLine(item, axis));
    high = max(high, firstLine(item, axis) + span(item, axis));
  }
  // The lines' `entity` column is scratch space here. It first holds the longest span that starts at each line, and
  // then the index that the line has once the empty lines are removed.
  const lines = pushItems(high - low);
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

import { RequestRows, Requests, resetActorColumns, Status } from '../generated/columns';
import { LAYOUT_DIRTY } from '../layout/changes';
import { validate } from './dirty';

export { anyDirty, collectTouched } from './dirty';
export { moveChild, subtreeHeight } from './tree';

/** The first address after the kernels' static data. */
export function columnsStart(): usize {
  return __heap_base;
}

/** Gives an id's row its defaults. Its place in the paint list lasts until the next scene update, which must erase it. */
export function resetActor(entity: i32): void {
  if (RequestRows.row(entity)) Requests.release(RequestRows.row(entity));
  resetActorColumns(entity);
  Status.setFlags(entity, 0);
  // A destroyed actor has nothing to lay out.
  validate(entity, LAYOUT_DIRTY);
}

import { Layout, LayoutParams } from '../generated/columns';

/** The sum of an actor's two margins on an axis. @inline */
export function margins(entity: i32, axis: i32): f32 {
  const row = Layout.params(entity);
  return row ? LayoutParams.margin(row, axis) + LayoutParams.margin(row, axis + 2) : 0;
}

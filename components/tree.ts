import { Dirty } from './dirty.ts';
import { column, table } from './world/table.ts';

/** The most actors on a stage: their world transforms fill the largest texture that WebGL 2 guarantees. */
export const MAX_ACTORS = 2_000_000;

/** The most ancestors that an actor may have, which bounds every recursion over the tree. */
export const MAX_DEPTH = 256;

/** The tree, as links between entities; 0 stands for none. */
export const Tree = table('actor', {
  parent: column('i32'),
  firstChild: column('i32'),
  lastChild: column('i32'),
  nextSibling: column('i32'),
  previousSibling: column('i32'),
  visible: column('u8', { property: 'boolean', initial: 1, invalidates: Dirty.request | Dirty.list }),
  zIndex: column('f32', { property: 'number', invalidates: Dirty.order }),
  reactive: column('u8', { property: 'boolean', invalidates: Dirty.sizeNeeded }),
});

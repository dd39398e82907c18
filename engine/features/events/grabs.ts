import type { Actor } from '../../core/handles.ts';

/** The grabs of all pointers, or of the keys. */
export type Grabs = Set<[Actor]>;

/** Adds a grab, and returns the function that ends it. */
export function addGrab(grabs: Grabs, actor: Actor): () => void {
  const held: [Actor] = [actor];
  const release = () => {
    grabs.delete(held);
    unsubscribe();
  };
  const unsubscribe = actor.on('destroy', release);
  grabs.add(held);
  return release;
}

/** The actor of the latest grab that is not resting, as that of a hidden actor is. */
export const grabberOf = (grabs: Grabs): Actor | undefined => [...grabs].flat().findLast(({ mapped }) => mapped);

import type { Actor } from '../../core/handles.ts';

/** The actors that have asked for all pointer events, or for all keys, wherever those would otherwise go. */
export class Grabs {
  /** The oldest comes first. Each grab is an object of its own, since an actor may grab more than once. */
  private readonly grabs = new Set<{ actor: Actor }>();

  /** The actor that gets the events: the latest to grab, among those that are showing. */
  get holder(): Actor | undefined {
    if (!this.grabs.size) return undefined;
    return [...this.grabs].findLast(({ actor }) => actor.mapped)?.actor;
  }

  /** Adds a grab, which lasts until its actor is destroyed or the returned function is called. */
  add(actor: Actor): () => void {
    const grab = { actor };
    const release = () => {
      this.grabs.delete(grab);
      unsubscribe();
    };
    const unsubscribe = actor.on('destroy', release);
    this.grabs.add(grab);
    return release;
  }
}

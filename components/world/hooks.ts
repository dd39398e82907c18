/** The functions to call at one event, in the order in which they were added. */
class Hook<Values extends number[]> {
  /** Hooks run several times for each actor that is made or destroyed, so this is an array, which needs no iterator. */
  private followers: ((...values: Values) => void)[] = [];

  add(follower: (...values: Values) => void): void {
    if (!this.followers.includes(follower)) this.followers.push(follower);
  }

  /** A run that is under way goes on with the list as it was. */
  delete(follower: (...values: Values) => void): void {
    this.followers = this.followers.filter((each) => each !== follower);
  }

  run(...values: Values): void {
    const { followers } = this;
    for (let i = 0; i < followers.length; i++) followers[i](...values);
  }
}

/** The events that features can follow, so that the core need not know them. Only `settled`, `beforeTransforms` and `beforePick` may run a user's code. */
export class Hooks {
  /** An actor is about to get a parent. Throw to refuse. */
  readonly adopting = new Hook<[parent: number, child: number]>();
  /** An actor's parent has changed. `previousSibling` is the one that it had under `from`; 0 stands for none. */
  readonly reparented = new Hook<[child: number, from: number, to: number, previousSibling: number]>();
  /** An actor has been shown or hidden, or has moved in the tree, also among its siblings. It follows `reparented`. */
  readonly rearranged = new Hook<[entity: number]>();
  /** An actor is about to lose its id. Let go of whatever is kept for it. */
  readonly destroying = new Hook<[entity: number]>();
  /** An actor has lost its id, after every `destroying` hook: for what those may still need. */
  readonly destroyed = new Hook<[entity: number]>();
  /** A tree edit, a destruction or a change of visibility is complete, and the scene is consistent again. */
  readonly settled = new Hook<[]>();
  /** After layout, the matrices of an actor and its ancestors are about to be read; for 0, those of every actor. */
  readonly beforeTransforms = new Hook<[entity: number]>();
  /** After layout, the scene is about to be searched, and must not change meanwhile. */
  readonly beforePick = new Hook<[]>();
  /** The stage's font size, resolution or pixel ratio has changed. */
  readonly rescaled = new Hook<[]>();
  /** The stage is being destroyed. Its actors are already gone. */
  readonly closing = new Hook<[]>();
}

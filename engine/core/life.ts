/**
 * The steps of an actor's destruction. While it is `dying`, its `destroy` listeners run and it is still whole. While it is
 * `emptying`, its children are being destroyed and it takes no new one.
 */
export const Life = { alive: 0, dying: 1, emptying: 2, dead: 3 } as const;

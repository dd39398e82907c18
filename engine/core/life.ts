/** Where an actor is in its life. While dying, it can still be read and written; once emptying, it takes no child. */
export const Life = { alive: 0, dying: 1, emptying: 2, dead: 3 } as const;

// Repeatable sequences, from which every contestant builds the same scene.

/** A list of `count` things made from their indices. */
export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

/** Park and Miller's generator. The function that it returns gives whole numbers below `limit`, the same in every run. */
export function createRandom(seed = 1): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

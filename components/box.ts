/** An upright box: left, top, right and bottom. */
export type Box = readonly number[];

/** The part that two boxes share; its edges cross if there is none. */
export const intersect = (a: Box, b: ArrayLike<number>): Box =>
  a.map((edge, side) => (side < 2 ? Math.max : Math.min)(edge, b[side]));

/** The smallest box that holds both. */
export const unite = (a: Box, b = a): Box => a.map((edge, side) => (side < 2 ? Math.min : Math.max)(edge, b[side]));

/** The smallest box that holds some points. */
export const boxAround = (points: readonly { x: number; y: number }[]): Box =>
  points.map(({ x, y }): Box => [x, y, x, y]).reduce((a, b) => unite(a, b));

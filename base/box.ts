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

/** The box of `[x, y, width, height]`. */
export const boxOf = ([x, y, width, height]: readonly number[]): Box => [x, y, x + width, y + height];

type Vertex = Record<'x' | 'y' | 'z', number>;

/** The least and the greatest of some vertices on each axis. */
export function volumeAround(vertices: readonly Vertex[]): { min: Vertex; max: Vertex } {
  const [min, max] = [Math.min, Math.max].map((pick) => {
    // Adding 0 turns −0 into 0.
    const along = (axis: keyof Vertex) => pick(...vertices.map((vertex) => vertex[axis])) + 0;
    return { x: along('x'), y: along('y'), z: along('z') };
  });
  return { min, max };
}

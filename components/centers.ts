import { column, table } from './world/table.ts';

/**
 * The anchor point and the centres of Clutter's deprecated transforms, which only scene files can set. Each value is
 * the point's index in a row of `Centers`.
 */
export const Center = { scale: 0, rotationZ: 1, rotationY: 2, rotationX: 3, anchor: 4 } as const;

/**
 * The numbers in one point: x, y and z in pixels, then the fractions of the actor's width and height to add to x and y.
 */
export const CENTER_LANES = 5;

/** A pool of rows, each of which holds all the points of one actor. */
export const Centers = table('list', { points: column('f32', { lanes: CENTER_LANES * Object.keys(Center).length }) });

/** Each actor's row of `Centers`, or 0. An actor that has a row is transformed by a full 4 × 4 matrix. */
export const Centered = table('actor', { row: column('i32') });

import { column, table } from './world/table.ts';

/**
 * The actors with `Flag.hitFunction` that a pick has met above its result, topmost first, each with the point in its own
 * coordinates. JavaScript asks their functions afterwards, so that no user's code runs while the paint list is searched.
 */
export const PickCandidates = table('list', { entity: column('i32'), x: column('f32'), y: column('f32') });

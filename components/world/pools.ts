import type { World } from './world.ts';

/** Gives back the rows that an actor has taken from the pools of rare data. Row 0 stands for none. */
export function releasePooledRows({ memory, Layout, Centered, Style, Transform }: World, entity: number): void {
  if (Layout.params[entity]) memory.release('LayoutParams', Layout.params[entity]);
  if (Centered.row[entity]) memory.release('Centers', Centered.row[entity]);
  const { clipBox, hitBox, overhang, spread } = Style;
  if (clipBox[entity] | hitBox[entity] | overhang[entity] | spread[entity])
    for (const rows of [clipBox, hitBox, overhang, spread]) memory.release('Boxes', rows[entity]);
  const { matrix, childMatrix, surfaceMatrix } = Transform;
  if (matrix[entity] | childMatrix[entity] | surfaceMatrix[entity])
    for (const rows of [matrix, childMatrix, surfaceMatrix]) memory.release('Matrices', rows[entity]);
}

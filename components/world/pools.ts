import type { World } from './world.ts';

/** Gives back the rows that an actor has taken from the pools of rare data. */
export function releasePooledRows({ memory, Layout, Centered, Style, Transform }: World, entity: number): void {
  memory.release('LayoutParams', Layout.params[entity]);
  memory.release('Centers', Centered.row[entity]);
  for (const rows of [Style.clipBox, Style.hitBox, Style.overhang, Style.spread]) memory.release('Boxes', rows[entity]);
  for (const rows of [Transform.matrix, Transform.childMatrix, Transform.surfaceMatrix])
    memory.release('Matrices', rows[entity]);
}

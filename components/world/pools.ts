import type { World } from './world.ts';

/** Gives back the rows that an actor has taken from the pools of rare data. Row 0 stands for none. */
export function releasePooledRows({ memory, Layout, Centered, Style, Transform }: World, entity: number): void {
  memory.release('LayoutParams', Layout.params[entity]);
  memory.release('Centers', Centered.row[entity]);
  memory.release('Boxes', Style.clipBox[entity]);
  memory.release('Boxes', Style.hitBox[entity]);
  memory.release('Boxes', Style.overhang[entity]);
  memory.release('Boxes', Style.spread[entity]);
  memory.release('Matrices', Transform.matrix[entity]);
  memory.release('Matrices', Transform.childMatrix[entity]);
  memory.release('Matrices', Transform.surfaceMatrix[entity]);
}

// Keeps each content's list of the actors that show it. The list runs through the actors' own rows of `ContentUse`.
import { Dirty } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';

/** Whether two rows of `Contents` make the same size request. Neither may be 0. */
function measureAlike({ size, keepsAspectRatio }: World['Contents'], a: number, b: number): boolean {
  return (
    size[2 * a] === size[2 * b] && size[2 * a + 1] === size[2 * b + 1] && keepsAspectRatio[a] === keepsAspectRatio[b]
  );
}

/** Makes an actor a user of a row of `Contents`, or of none for 0, in place of the row that it had. */
export function useContent(world: World, entity: number, row: number): void {
  const { content, previous, next } = world.ContentUse;
  const { firstUser } = world.Contents;
  const before = content[entity];
  if (before) {
    if (previous[entity]) next[previous[entity]] = next[entity];
    else firstUser[before] = next[entity];
    if (next[entity]) previous[next[entity]] = previous[entity];
  }
  content[entity] = row;
  if (row) {
    previous[entity] = 0;
    next[entity] = firstUser[row];
    if (firstUser[row]) previous[firstUser[row]] = entity;
    firstUser[row] = entity;
  }
  // The frames of a sprite are of one size, so stepping through them lays nothing out.
  const resized = !before || !row || !measureAlike(world.Contents, before, row);
  world.invalidate(entity, Dirty.content | Dirty.touched | (resized ? Dirty.arrange : 0));
}

/** The actors that show a row of `Contents`. */
export function* usersOf(world: World, row: number): Generator<number> {
  for (let entity = world.Contents.firstUser[row]; entity; entity = world.ContentUse.next[entity]) yield entity;
}

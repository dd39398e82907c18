import type { World } from '../../../components/world/world.ts';
import type { Binding, ImageContent } from '../content/index.ts';

/** A stage's sequences, by their contents' rows and their durations. */
const sequences = () => new Map<string, Sequence>();

/** Some images and their durations, as a ring of `FlipbookFrames`. It lasts while a flipbook of its stage has it. */
export class Sequence {
  /** Each frame's row of `FlipbookFrames`. */
  readonly rows: number[];
  /** The actors of the flipbooks that have it. */
  private readonly entities = new Set<number>();

  private constructor(
    private readonly world: World,
    private readonly key: string,
    private readonly bindings: readonly Binding[],
    readonly durations: readonly number[],
  ) {
    this.rows = bindings.map(() => world.memory.take('FlipbookFrames'));
    const { FlipbookFrames } = world;
    const lapDuration = durations.reduce((sum, duration) => sum + duration);
    for (const [index, row] of this.rows.entries()) {
      FlipbookFrames.content[row] = bindings[index].row;
      FlipbookFrames.index[row] = index;
      FlipbookFrames.next[row] = this.rows[index + 1] ?? this.rows[0];
      FlipbookFrames.duration[row] = durations[index];
      FlipbookFrames.lapDuration[row] = lapDuration;
      bindings[index].hold(this.entities);
    }
  }

  /** Gives a flipbook's actor the sequence of some images, of which there is at least one. */
  static take(world: World, entity: number, images: readonly ImageContent[], durations: readonly number[]): Sequence {
    const all = world.resource(sequences);
    const bindings = images.map((image) => image.$bindTo(world));
    const key = `${bindings.map(({ row }) => row)} ${durations}`;
    const sequence = all.get(key) ?? new Sequence(world, key, bindings, durations);
    all.set(key, sequence);
    sequence.entities.add(entity);
    return sequence;
  }

  /** Takes it from a flipbook's actor. */
  release(entity: number): void {
    const { world, entities } = this;
    entities.delete(entity);
    if (entities.size) return;
    world.resource(sequences).delete(this.key);
    for (const row of this.rows) world.memory.release('FlipbookFrames', row);
    for (const binding of this.bindings) binding.letGo(entities);
  }
}

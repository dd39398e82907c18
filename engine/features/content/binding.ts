// Ties a content to one stage: its row of `Contents` there, and the regions that it keeps in that stage's atlas.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { type ContentQuad, setContentsSource, updateContentFlag } from '../../../systems/batch/content-quads.ts';
import { tidyAtlas } from '../../../systems/render/atlas/atlas.ts';
import { RegionUser } from '../../../systems/render/atlas/region.ts';
import { enableSystems } from '../../frame.ts';
import { bindingsByRow } from './content.ts';
import type { FittedContent } from './fitted-content.ts';

/** The most bindings that a stage keeps while no actor shows them. A sprite soon comes back to each of its frames. */
const MAX_IDLE = 1024;

/** A stage's bindings. */
function stageBindings(world: World) {
  const byRow = world.resource(bindingsByRow);
  /** Those that have lost their last actor, the earliest first. Some may have gained one since. */
  const idle = new Set<Binding>();
  enableSystems(world, { tidyAtlas });
  world.hooks.destroying.add((entity) => byRow[world.ContentUse.content[entity]]?.remove(entity));
  world.hooks.closing.add(() => {
    for (const binding of idle) binding.release();
  });
  return { byRow, idle };
}

/** The actors that show a row of `Contents`. */
function* usersOf(world: World, row: number): Generator<number> {
  for (let entity = world.Contents.firstUser[row]; entity; entity = world.ContentUse.next[entity]) yield entity;
}

/** Some actors that use a content without having it as their `content`. */
interface Holder extends Iterable<number> {
  /** Hears of the content's changes, as `Dirty` bits. */
  invalidate?(bits: number): void;
}

/** One content on one stage. It holds regions for all the actors that show the content there. */
export class Binding extends RegionUser {
  private readonly stage: ReturnType<typeof stageBindings>;

  constructor(
    world: World,
    readonly content: FittedContent,
    /** Its row of `Contents`. */
    readonly row = world.memory.take('Contents'),
    /** The groups of actors, such as flipbooks, that a kernel may give it to at any time. */
    private readonly holders = new Set<Holder>(),
  ) {
    super(world, {
      *[Symbol.iterator]() {
        yield* usersOf(world, row);
        for (const entities of holders) yield* entities;
      },
    });
    this.stage = world.resource(stageBindings);
    this.stage.byRow[row] = this;
    setContentsSource(world, row, content.$createSource(this));
    this.measure();
  }

  /** Whether an actor shows it, or holds it. */
  get inUse(): boolean {
    return this.world.Contents.firstUser[this.row] !== 0 || this.holders.size > 0;
  }

  /** Keeps its row for some actors until `letGo`, and its regions while one of them is near the view. */
  hold(entities: Holder): void {
    this.holders.add(entities);
  }

  /** Undoes `hold`. */
  letGo(entities: Holder): void {
    if (this.holders.delete(entities) && !this.inUse) this.rest();
  }

  /** Has an actor show it, in place of any other content. */
  show(entity: number): void {
    const before = this.world.ContentUse.content[entity];
    if (before === this.row) return;
    if (before) this.stage.byRow[before]?.remove(entity, this.row);
    else {
      this.world.kernels.useContent(entity, this.row);
      updateContentFlag(this.world, entity);
    }
    this.content.$attach?.(this.world, entity);
  }

  /** Has one of its actors show no content. */
  hide(entity: number): void {
    this.remove(entity);
    updateContentFlag(this.world, entity);
  }

  /** Takes one of its actors out of its users, and into those of another row. */
  remove(entity: number, otherRow = 0): void {
    const stillUsed = this.world.kernels.useContent(entity, otherRow);
    this.world.wake();
    this.content.$detach?.(this.world, entity);
    if (!stillUsed && !this.holders.size) this.rest();
  }

  /** Copies the content's natural size to its row. */
  measure(): void {
    const { size, keepsAspectRatio } = this.world.Contents;
    size.set(this.content.$ownSize(), 2 * this.row);
    keepsAspectRatio[this.row] = Number(this.content.keepAspectRatio);
  }

  /** Has the kernels draw one quad's texture in each of its actors, without asking it again. Its box is for 1 × 1. */
  fillActors({ x, y, width, height, texture, u0, v0, u1, v1, tint }: ContentQuad): void {
    const { Contents } = this.world;
    Contents.texture[this.row] = texture;
    Contents.box.set([x, y, width, height], 4 * this.row);
    Contents.uv.set([u0, v0, u1, v1], 4 * this.row);
    Contents.tint[this.row] = tint;
    this.world.kernels.invalidateContentUsers(this.row, Dirty.content);
  }

  override invalidate(bits: number): void {
    if (bits & Dirty.content) this.world.Contents.texture[this.row] = 0;
    if (this.inUse) {
      this.world.kernels.invalidateContentUsers(this.row, bits);
      for (const holder of this.holders) holder.invalidate?.(bits);
      this.world.wake();
    } else if (bits & Dirty.content && this.stage.idle.has(this)) this.release();
  }

  /** Frees its row and lets go of its regions, unless an actor shows it. */
  release(): void {
    const { world, row, stage } = this;
    stage.idle.delete(this);
    if (this.inUse) return;
    stage.byRow[row] = undefined;
    world.Contents.texture[row] = 0;
    setContentsSource(world, row, undefined);
    world.memory.release('Contents', row);
    this.renew();
    this.content.$unbind(this);
  }

  /** After its last actor has gone, it stays only if that costs nothing and it has something worth keeping. */
  private rest(): void {
    const { idle } = this.stage;
    if (!this.world.Contents.texture[this.row] || !this.content.$mayIdle?.()) this.release();
    else if (idle.add(this).size > MAX_IDLE) idle.values().next().value?.release();
  }
}

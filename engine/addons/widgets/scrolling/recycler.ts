// Keeps an actor for each item of a list that is in view, and uses those that leave it for the items that come.
import { Actor, FlexLayout, type Rect, TroupeError } from '../../../index.ts';
import { setStates } from '../aria.ts';

/** What makes and fills a list's items. */
export interface ItemSource {
  create: ((parent: Actor) => Actor) | null;
  bind: ((item: never, index: number) => void) | null;
}

/** The box that the list places, and the user's item inside it. */
export interface Cell {
  readonly box: Actor;
  readonly item: Actor;
  /** Whether the item shows the data of its index. */
  bound: boolean;
  /** The rectangle that the box was last given. */
  rect?: Rect;
}

/** The cells of one list. */
export class Recycler {
  /** The cells in use, by index. */
  cells = new Map<number, Cell>();
  /** Whether `create` has failed. It is not called again, or it would fail in every frame. */
  failed = false;
  readonly #spare: Cell[] = [];
  /** The cells that have got a new index, and may be out of order among the others. */
  readonly #unsorted = new Set<Cell>();

  constructor(
    private readonly parent: Actor,
    private readonly source: ItemSource,
  ) {}

  /** Frees the cells whose indices are not from `start` up to `end`. One that has the focus stays while its item exists. */
  keepOnly(start: number, end: number, count: number): void {
    const { keyFocus } = this.parent.stage;
    for (const [index, cell] of this.cells) {
      const stays = (index >= start && index < end) || (index < count && cell.box.contains(keyFocus));
      if (!stays || cell.item.destroyed) this.#free(index, cell);
    }
  }

  /** The cell of an index, with its item bound. `count` is the list's. */
  cellAt(index: number, count: number): Cell {
    let cell = this.cells.get(index);
    if (!cell) {
      cell = this.#spare.pop() ?? this.#createCell();
      cell.box.visible = true;
      this.cells.set(index, cell);
      this.#unsorted.add(cell);
    }
    if (!cell.bound) {
      // This comes first, so that a function that throws is not called again in every frame.
      cell.bound = true;
      setStates(cell.box, { posInSet: index + 1, setSize: count });
      this.source.bind?.(cell.item as never, index);
    }
    return cell;
  }

  /** Lets `look` see the box of any item. A cell that was made for that is freed again, so call `tidy` afterwards. */
  peek<Result>(index: number, count: number, look: (box: Actor) => Result): Result {
    const wasInUse = this.cells.has(index);
    const cell = this.cellAt(index, count);
    const result = look(cell.box);
    if (!wasInUse) this.#free(index, cell);
    return result;
  }

  /** Hides the spare cells, and puts the others in order, which is what the Tab key and screen readers follow. */
  tidy(): void {
    for (const { box } of this.#spare) box.visible = false;
    if (!this.#unsorted.size) return;
    // Only those cells move, since each move is also one of a DOM element in the accessibility mirror.
    let previous: Actor | undefined;
    for (const index of [...this.cells.keys()].sort((a, b) => a - b)) {
      const cell = this.cells.get(index) as Cell;
      if (this.#unsorted.has(cell)) this.parent.addChild(cell.box, previous ? { above: previous } : 0);
      previous = cell.box;
    }
    this.#unsorted.clear();
  }

  /** Has every item bound again. */
  unbind(): void {
    for (const cell of this.cells.values()) cell.bound = false;
  }

  /** Follows a change of the data, so that each item that stays keeps its actor. */
  splice(index: number, removed: number, added: number): void {
    for (const [at, cell] of this.cells) {
      if (at < index || at >= index + removed) continue;
      // Hiding it takes the focus from it, which must not pass to another item.
      cell.box.visible = false;
      this.#free(at, cell);
    }
    this.cells = new Map([...this.cells].map(([at, cell]) => [at < index ? at : at - removed + added, cell]));
    this.unbind();
  }

  /** Destroys every cell. */
  clear(): void {
    this.failed = false;
    this.cells.clear();
    this.#unsorted.clear();
    this.#spare.length = 0;
    for (const box of this.parent.children) box.destroy();
  }

  #free(index: number, cell: Cell): void {
    this.cells.delete(index);
    cell.bound = false;
    if (cell.item.destroyed) cell.box.destroy();
    else this.#spare.push(cell);
  }

  #createCell(): Cell {
    const box = new Actor(this.parent, { role: 'listitem', layout: new FlexLayout({ direction: 'column' }) });
    try {
      const item = this.source.create?.(box);
      if (!(item instanceof Actor) || item.destroyed) {
        throw new TroupeError(
          'invalid-value',
          'ListView: create must return an item, as in (parent) => new Text(parent).',
        );
      }
      if (item.parent !== box) box.addChild(item);
      item.set({ placement: { grow: 1 } });
      return { box, item, bound: false };
    } catch (error) {
      this.failed = true;
      box.destroy();
      throw error;
    }
  }
}

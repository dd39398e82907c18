// Moves the focus through a list by index, since most of its items have no actor that could be found on the screen.
import { type Actor, type ActorKeyEvent, type FocusDirection, Text } from '../../../index.ts';
import { isDisabled, isRightToLeft } from '../keys.ts';
import type { ListLayout } from './list-layout.ts';
import type { ListView } from './list-view.ts';
import type { Recycler } from './recycler.ts';

/** Chooses the actor in a cell that is to get the focus, if the cell has one. */
export type FocusPicker = (cell: Actor) => Actor | undefined;

/** One key passes over at most this many items that do not take the focus. Each has to be bound to find that out. */
const MAX_SEARCHED = 100;

/** The first actor of a subtree that the user can focus. */
function firstFocusable(actor: Actor): Actor | undefined {
  if (!actor.visible) return undefined;
  if (actor.focusable && !isDisabled(actor)) return actor;
  return actor.children.map(firstFocusable).find(Boolean);
}

/** The indices from `first` in steps, as far as `last`. */
function indicesFrom(first: number, last: number, step: number): number[] {
  const length = Math.min(MAX_SEARCHED, Math.floor((last - first) / step) + 1);
  return Array.from({ length }, (_, steps) => first + steps * step);
}

/** The focus navigation of one list. */
export class ListFocus {
  constructor(
    private readonly list: Pick<ListView, 'count' | 'columns' | 'scrollToIndex'> & Actor,
    private readonly layout: ListLayout,
    private readonly recycler: Recycler,
  ) {}

  /** The actor that lies in a direction from one in the list, scrolled into view. Undefined at the list's edges. */
  find(from: Actor, direction: FocusDirection, pick: FocusPicker): Actor | undefined {
    const index = this.#indexOf(from);
    if (index < 0) return undefined;
    return this.#pickAt(index, pick) ?? this.#search(this.#indicesToward(index, direction), pick);
  }

  /** Whether another item in a direction has an actor that `pick` takes. */
  canFind(from: Actor, direction: FocusDirection, pick: FocusPicker): boolean {
    const index = this.#indexOf(from);
    return index >= 0 && this.#firstPicked(this.#indicesToward(index, direction), pick) !== undefined;
  }

  /** Moves the focus for Home, End, Page Up and Page Down. Returns whether the key was one of those. */
  onKey({ key, target }: ActorKeyEvent): boolean {
    const index = this.#indexOf(target);
    const isEditing = target instanceof Text && target.editable;
    if (index < 0 || !(/^Page(Up|Down)$/.test(key) || (/^(Home|End)$/.test(key) && !isEditing))) return false;
    const { count, columns } = this.list;
    const sign = key === 'End' || key === 'PageDown' ? 1 : -1;
    const isPaging = key.startsWith('Page');
    const end = sign > 0 ? count - 1 : 0;
    const goal = isPaging ? Math.min(count - 1, this.layout.pageFrom(index, sign)) : end;
    // If the item there does not take the focus, the nearest on the way back does.
    const next = this.#search(indicesFrom(goal, index, -sign * (isPaging ? columns : 1)), firstFocusable);
    return next?.focus() ?? false;
  }

  /** The index of the item that holds an actor, or −1. */
  #indexOf(actor: Actor): number {
    for (const [index, { box }] of this.recycler.cells) if (box.contains(actor)) return index;
    return -1;
  }

  /** The indices that lie in a direction from one, the nearest first. */
  #indicesToward(index: number, direction: FocusDirection): number[] {
    const { count, columns } = this.list;
    const last = count - 1;
    if (direction === 'next') return indicesFrom(index + 1, last, 1);
    if (direction === 'previous') return indicesFrom(index - 1, 0, -1);
    if (direction === 'up') return indicesFrom(index - columns, 0, -columns);
    if (direction === 'down') {
      // The last row may be too short to have this column. Its last item then stands in.
      const endOfLastRow = Math.ceil(count / columns) * columns - 1;
      return indicesFrom(index + columns, endOfLastRow, columns).map((below) => Math.min(below, last));
    }
    const rowStart = index - (index % columns);
    if ((direction === 'left') !== isRightToLeft(this.list)) return indicesFrom(index - 1, rowStart, -1);
    return indicesFrom(index + 1, Math.min(last, rowStart + columns - 1), 1);
  }

  /** The first of some indices in whose item `pick` finds an actor. */
  #firstPicked(indices: number[], pick: FocusPicker): number | undefined {
    const { list, recycler } = this;
    const found = indices.find((index) => index < list.count && recycler.peek(index, list.count, pick));
    recycler.tidy();
    return found;
  }

  /** Scrolls to the first of some items in which `pick` finds an actor, and returns that actor. */
  #search(indices: number[], pick: FocusPicker): Actor | undefined {
    const found = this.#firstPicked(indices, pick);
    if (found === undefined) return undefined;
    this.list.scrollToIndex(found, { align: 'nearest' });
    return this.#pickAt(found, pick);
  }

  #pickAt(index: number, pick: FocusPicker): Actor | undefined {
    const cell = this.recycler.cells.get(index);
    return cell && pick(cell.box);
  }
}

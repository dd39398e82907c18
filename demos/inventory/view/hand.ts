import { type Actor, DragAction, DropAction, type Gesture } from 'troupe-engine';
import type { Item } from '../rules/items.ts';
import type { Context } from './context.ts';
import { itemTile } from './parts.ts';
import type { ItemTooltip } from './tooltip.ts';

const SIZE = 72;

/** An item, and the actor that shows it. */
export interface Held {
  item: Item;
  tile: Actor;
}

/** Carries an item from the bag to the hero, or back. */
export class Hand {
  #item: Item | undefined;
  /** Told of the item that has been picked up, and of undefined when it is let go. */
  onCarry: (item: Item | undefined) => void = () => {};

  constructor(
    private readonly context: Context,
    private readonly tooltip: ItemTooltip,
  ) {}

  /** Lets items be dragged out of `source`. `pick` says which one a gesture takes, if any. */
  takeFrom(source: Actor, pick: (gesture: Gesture) => Held | undefined): void {
    const drag = source.addAction(new DragAction());
    let held: Held | undefined;
    drag.on('gesture-begin', (gesture) => {
      held = this.#item ? undefined : pick(gesture);
      return !!held;
    });
    drag.on('drag-begin', ({ pressX, pressY }) => {
      if (!held) return;
      // A copy travels above the scene, where no scroll view clips it.
      drag.handle = itemTile(this.context.overlay, held.item, SIZE, { x: pressX - SIZE / 2, y: pressY - SIZE / 2 });
      drag.handle.animate({ scale: 1.1, rotation: -6 }, { from: { scale: 0.8 }, easing: 'ease-out-back' });
      held.tile.opacity = 0.3;
      this.#carry(held.item);
    });
    drag.on('drag-end', ({ dropTarget }) => {
      const copy = drag.handle;
      this.#carry(undefined);
      if (!held || !copy) return;
      const { tile } = held;
      const home = dropTarget || tile.destroyed ? {} : tile.localToStage(0, 0);
      if (!tile.destroyed) tile.animate({ opacity: 1 });
      copy.animate({ ...home, scale: 0.7, rotation: 0, opacity: 0 }).on('stopped', () => copy.destroy());
    });
  }

  /** Uses the items that are dropped on `target`, if it `accepts` them. */
  dropOn(target: Actor, accepts: (item: Item) => boolean): DropAction {
    const drop = target.addAction(new DropAction());
    drop.on('can-drop', () => !!this.#item && accepts(this.#item));
    drop.on('drop', () => this.#item && this.context.game.use(this.#item));
    return drop;
  }

  #carry(item: Item | undefined): void {
    this.#item = item;
    this.tooltip.muted = !!item;
    this.tooltip.hide();
    this.onCarry(item);
  }
}

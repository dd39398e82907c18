import type { Actor } from 'troupe-engine';
import { Tooltip } from 'troupe-engine/widgets';
import { rarityColors } from '../art/icons.ts';
import type { Item } from '../rules/items.ts';
import { type Context, follow } from './context.ts';
import { itemCard } from './item-card.ts';

/** Tells of the item under the mouse or with the focus. Only that one of the thousands has a `Tooltip`. */
export class ItemTooltip {
  #shown: { anchor: Actor; tooltip: Tooltip } | undefined;
  /** While true, as during a drag, no tooltip opens. */
  muted = false;

  constructor(private readonly context: Context) {
    follow(context.game, context.overlay, () => this.hide());
  }

  /** Shows it beside `anchor`. */
  show(item: Item, anchor: Actor): void {
    this.hide();
    if (this.muted) return;
    // It is not reactive, so the mouse can go on to the tiles under it.
    const tooltip = new Tooltip(anchor, { side: 'end', reactive: false, borderColor: rarityColors[item.rarity] });
    itemCard(this.context, tooltip, item, 'start');
    this.#shown = { anchor, tooltip };
    tooltip.show();
  }

  /** Hides it; given an anchor, only if it is beside that. */
  hide(anchor = this.#shown?.anchor): void {
    if (anchor !== this.#shown?.anchor) return;
    this.#shown?.tooltip.destroy();
    this.#shown = undefined;
  }
}

import { Actor, addSystem, BinLayout, BoxLayout, FlowLayout } from 'troupe-engine';
import { ScrollView } from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/index.ts';
import type { Item } from '../rules/items.ts';
import { comparisons, createSearch, type Order } from '../rules/search.ts';
import { type Context, follow } from './context.ts';
import type { Held } from './hand.ts';
import { fill, label, paintItem, wide } from './parts.ts';

const GAP = 6;
const BADGE = {
  font: `600 10px ${fonts.body}`,
  textAlign: 'center',
  backgroundColor: '#0b0a16cc',
  cornerRadius: 6,
} as const;
const GLIDE = { duration: 520, easing: 'ease-out-quint', properties: ['allocation'] } as const;

/**
 * A tile for every item, in a flow that scrolls. Layout does the re-flow: each tile glides to its new box. A tile is an
 * empty box until it first comes into view.
 */
export class Grid {
  readonly view: ScrollView;
  /** The parent of the tiles. */
  readonly flow: Actor;
  /** The items that pass the filter, in order. */
  shown: Item[] = [];
  readonly #size: number;

  /** By item id. */
  readonly #tiles: Actor[];
  readonly #items = new Map<Actor, Item>();
  #order: Order = 'found';
  #gliding: Actor[] = [];

  constructor({ game, words, shape }: Context, parent: Actor) {
    const frame = new Actor(parent, {
      ...fill,
      layout: new BinLayout(),
      minHeight: 0,
      naturalHeight: 0,
      naturalWidth: 0,
    });
    const layout = new BoxLayout({ orientation: 'vertical' });
    this.view = new ScrollView(frame, { ...fill, focusable: false, layout, scrollMode: 'vertical', minHeight: 0 });
    const flow = new FlowLayout({ columnSpacing: GAP, rowSpacing: GAP });
    this.flow = new Actor(this.view, { ...wide, layout: flow, margin: [3, 8] });
    this.#size = shape === 'large' ? 68 : 60;
    this.#tiles = game.items.map((item) => this.#addTile(item));
    const nothing = label(frame, words.nothing, { color: palette.muted });

    const search = createSearch((item) => `${words.name(item)} ${words.rarities[item.rarity]}`);
    follow(game, frame, (deed) => {
      if (deed?.type === 'filtered') this.view.scrollTo([0, 0]);
      this.#show(search(game.bag, game.filter), game.filter.order);
      nothing.visible = !this.shown.length;
    });
    frame.on(
      'destroy',
      addSystem(frame.world, 'layout', () => this.#paintInView()),
    );
  }

  /** How many tiles a row holds. */
  get columns(): number {
    return Math.max(1, Math.floor((this.flow.width + GAP) / this.pitch));
  }

  /** The distance from one row to the next. */
  get pitch(): number {
    return this.#size + GAP;
  }

  /** The actor that shows an item. */
  tileOf(item: Item): Actor {
    return this.#tiles[item.id];
  }

  /** The item that an actor shows, if it is a tile. */
  heldBy(tile: Actor): Held | undefined {
    const item = this.#items.get(tile);
    return item && { item, tile };
  }

  #addTile(item: Item): Actor {
    const tile = new Actor(this.flow, {
      width: this.#size,
      height: this.#size,
      xAlign: 'center',
      reactive: true,
      visible: false,
    });
    this.#items.set(tile, item);
    return tile;
  }

  /** Those of some items that the view shows, if they are laid out in this order. */
  #inView(items: Item[]): Item[] {
    const { view, pitch, columns } = this;
    const row = Math.floor(Math.max(0, view.scrollY - GAP) / pitch);
    return items.slice(row * columns, (row + Math.ceil(view.height / pitch) + 2) * columns);
  }

  #paintInView(): void {
    for (const item of this.#inView(this.shown)) {
      const tile = this.tileOf(item);
      if (tile.firstChild) continue;
      const corner = { x: this.#size - 23, y: this.#size - 17, width: 20, height: 14 };
      label(paintItem(tile, item, this.#size), `${item.power}`, { ...BADGE, ...corner });
    }
  }

  /** Lets only these tiles glide, which will be seen to. The thousands of others jump, which costs nothing. */
  #glide(gliding: Actor[]): void {
    for (const tile of this.#gliding) if (!gliding.includes(tile)) tile.transition = null;
    for (const tile of gliding) tile.transition = GLIDE;
    this.#gliding = gliding;
  }

  #show(shown: Item[], order: Order): void {
    const [before, now] = [new Set(this.shown), new Set(shown)];
    const [leaving, coming] = [this.#inView(this.shown), this.#inView(shown)];
    const staying = [...leaving, ...coming].filter((item) => before.has(item) && now.has(item));
    this.#glide(staying.map((item) => this.tileOf(item)));
    if (order !== this.#order) {
      const itemOf = (tile: Actor) => this.#items.get(tile) as Item;
      this.flow.sortChildren((a, b) => comparisons[order](itemOf(a), itemOf(b)));
      this.#order = order;
    }
    for (const [tile, item] of this.#items) if (before.has(item) !== now.has(item)) tile.visible = now.has(item);
    this.shown = shown;
    // A tile that was hidden has no place to glide from, so those in view grow in, one after another.
    for (const [index, item] of coming.entries()) {
      if (before.has(item)) continue;
      const from = { scale: 0.5, opacity: 0 };
      this.tileOf(item).animate({ scale: 1, opacity: 1 }, { from, delay: 5 * index, duration: 300 });
    }
  }
}

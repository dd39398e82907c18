import type { Category, Item } from './items.ts';

/** The orders of the bag. */
export const ORDERS = ['found', 'power', 'kind'] as const;
export type Order = (typeof ORDERS)[number];

/** Which items the bag shows, and in what order. */
export interface Filter {
  query: string;
  category: Category;
  order: Order;
}

const byName = (a: string, b: string) => Number(a > b) - Number(a < b);

/** How each order compares two items. */
export const comparisons: Record<Order, (a: Item, b: Item) => number> = {
  found: (a, b) => a.id - b.id,
  power: (a, b) => b.power - a.power || a.id - b.id,
  kind: (a, b) => byName(a.kind, b.kind) || byName(a.material, b.material) || a.id - b.id,
};

/** Without case, accents or Arabic vowel marks, which people leave out when they search. */
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Makes a search of items, for those whose description holds every word of the query. */
export function createSearch(describe: (item: Item) => string): (items: Iterable<Item>, filter: Filter) => Item[] {
  const descriptions: string[] = [];
  return (items, { query, category, order }) => {
    const words = plain(query).match(/\S+/g) ?? [];
    const mentions = (item: Item, word: string) => {
      descriptions[item.id] ??= plain(describe(item));
      return descriptions[item.id].includes(word);
    };
    return [...items]
      .filter((item) => (category === 'all' || item.category === category) && words.every((w) => mentions(item, w)))
      .sort(comparisons[order]);
  };
}

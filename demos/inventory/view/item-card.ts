import { Actor } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { rarityColors } from '../art/icons.ts';
import type { Item } from '../rules/items.ts';
import type { Context } from './context.ts';
import { column, label, wide } from './parts.ts';

/** An item in a line, for screen readers. */
export const summary = ({ words }: Context, item: Item) =>
  `${words.name(item)}, ${words.rarities[item.rarity]}, ${words.measures[item.boosts]} ${item.power}`;

/** All that is known of an item, as a tooltip or a dialog shows it. */
export function itemCard({ game, words }: Context, parent: Actor, item: Item, textAlign: 'start' | 'center'): Actor {
  const card = column(parent, 3, wide);
  const line = { ...wide, wrap: true, textAlign, role: 'paragraph' };
  const color = rarityColors[item.rarity];
  const sort = item.slot ? words.slots[item.slot] : words.categories.drinks;
  label(card, `${words.rarities[item.rarity]} · ${sort}`, { ...line, color, font: `600 12px ${fonts.body}` });
  label(card, words.name(item), { ...line, font: `19px ${fonts.display}`, lineHeight: 1.25 });
  new Actor(card, { ...wide, height: 1, margin: [7, 0, 4], backgroundColor: color, opacity: 0.35 });
  label(card, '', line).spans = [
    { text: `${item.power}`, font: `26px ${fonts.display}` },
    ` ${words.measures[item.boosts]}`,
  ];
  if (item.slot && game.bag.has(item)) {
    const gain = game.gain(item);
    label(card, words.versus(gain), { ...line, color: gain < 0 ? palette.ruby : palette.emerald });
  }
  const lore = `${words.direction === 'ltr' ? 'italic ' : ''}13px ${fonts.display}`;
  label(card, words.lore[item.emblem], { ...line, font: lore, color: palette.muted, margin: [6, 0] });
  label(card, words.worth(item.price), { ...line, font: `12px ${fonts.body}`, color: palette.amber });
  return card;
}

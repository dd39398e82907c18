import type { Item } from '../rules/items.ts';

const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

/** All that the game says, in English. */
export const english = {
  direction: 'ltr' as 'ltr' | 'rtl',
  code: 'en',
  otherLanguage: 'العربية',
  letters: 'abcdefghijklmnopqrstuvwxyz',
  hero: 'Maren the Wanderer',
  bag: 'Bag',
  equipment: 'Equipment',
  search: 'Search',
  searchHint: 'Search: jade, axe…',
  nothing: 'Nothing in the bag goes by that name.',
  empty: 'empty',
  gold: 'Gold',
  level: 'Level',
  actions: {
    equip: 'Equip',
    remove: 'Take off',
    drink: 'Drink',
    sell: 'Sell',
    close: 'Close',
    fight: 'Fight',
    rest: 'Rest',
    space: 'Space',
    erase: 'Erase',
  },
  measures: {
    attack: 'Attack',
    defence: 'Defence',
    magic: 'Magic',
    health: 'Health',
    mana: 'Mana',
    experience: 'Experience',
  },
  slots: { head: 'Head', body: 'Body', feet: 'Feet', weapon: 'Weapon', shield: 'Shield', charm: 'Charm' },
  categories: { all: 'All', weapons: 'Weapons', armour: 'Armour', charms: 'Charms', drinks: 'Drinks' },
  orders: { found: 'Sort: found', power: 'Sort: power', kind: 'Sort: kind' },
  rarities: { common: 'Common', fine: 'Fine', rare: 'Rare', epic: 'Epic', legendary: 'Legendary' },
  lore: {
    wolf: 'It grows warm when the pack is near.',
    raven: 'Found on a field where nobody won.',
    dragon: 'Its last owner would like it back.',
    moon: 'It weighs nothing after dark.',
    dawn: 'Made in the hour before the siege broke.',
    storm: 'It hums a day ahead of the thunder.',
    king: 'The crest has been filed away.',
    sea: 'It has never quite dried.',
    forest: 'Moss returns to it every spring.',
    giant: 'To its maker, it was a toy.',
  },
  name: ({ material, kind, emblem }: Item) => `${capital(material)} ${capital(kind)} of the ${capital(emblem)}`,
  count: (count: number) => `${count.toLocaleString('en')} ${count === 1 ? 'item' : 'items'}`,
  worth: (price: number) => `Worth ${price} gold`,
  versus: (gain: number) => (gain ? `${Math.abs(gain)} ${gain > 0 ? 'more' : 'less'} than now` : 'Same as now'),
  equipped: (name: string) => `Equipped ${name}`,
  removed: (name: string) => `Took off ${name}`,
  drank: (name: string) => `Drank ${name}`,
  sold: (name: string) => `Sold ${name}`,
  fought: (wound: number, loot: number) => `Lost ${wound} health, won ${loot} gold`,
  rested: 'Rested by the fire',
  welcome: 'Drag an item onto the hero',
};

/** What every language has. */
export type Language = typeof english;

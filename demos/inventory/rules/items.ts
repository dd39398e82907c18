/** Where the hero wears things. */
export const SLOTS = ['head', 'body', 'feet', 'weapon', 'shield', 'charm'] as const;
export type Slot = (typeof SLOTS)[number];

/** What worn items add up to. */
export const STATS = ['attack', 'defence', 'magic'] as const;
export type Stat = (typeof STATS)[number];

/** The tabs of the bag. */
export const CATEGORIES = ['all', 'weapons', 'armour', 'charms', 'drinks'] as const;
export type Category = (typeof CATEGORIES)[number];

/** From the commonest to the rarest. */
export const RARITIES = ['common', 'fine', 'rare', 'epic', 'legendary'] as const;
export type Rarity = (typeof RARITIES)[number];

export const MATERIALS = ['iron', 'bronze', 'silver', 'gold', 'jade', 'frost', 'ember', 'shadow'] as const;
export type Material = (typeof MATERIALS)[number];

export const EMBLEMS = ['wolf', 'raven', 'dragon', 'moon', 'dawn', 'storm', 'king', 'sea', 'forest', 'giant'] as const;
export type Emblem = (typeof EMBLEMS)[number];

const KINDS = {
  sword: { category: 'weapons', slot: 'weapon', boosts: 'attack' },
  axe: { category: 'weapons', slot: 'weapon', boosts: 'attack' },
  hammer: { category: 'weapons', slot: 'weapon', boosts: 'attack' },
  staff: { category: 'weapons', slot: 'weapon', boosts: 'magic' },
  shield: { category: 'armour', slot: 'shield', boosts: 'defence' },
  helm: { category: 'armour', slot: 'head', boosts: 'defence' },
  cuirass: { category: 'armour', slot: 'body', boosts: 'defence' },
  boots: { category: 'armour', slot: 'feet', boosts: 'defence' },
  ring: { category: 'charms', slot: 'charm', boosts: 'magic' },
  amulet: { category: 'charms', slot: 'charm', boosts: 'magic' },
  potion: { category: 'drinks', slot: null, boosts: 'health' },
  elixir: { category: 'drinks', slot: null, boosts: 'mana' },
} as const;
export type Kind = keyof typeof KINDS;

/** Gear has a slot and boosts a stat by its `power`. A drink has none, and restores that much of a vital. */
export type Item = (typeof KINDS)[Kind] & {
  id: number;
  kind: Kind;
  material: Material;
  emblem: Emblem;
  rarity: Rarity;
  power: number;
  price: number;
};

/** The same hoard every time, with ids from 0. */
export function createItems(count: number): Item[] {
  let seed = 20_011;
  // Park and Miller's generator.
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  return Array.from({ length: count }, (_, id) => {
    const kind = pick(Object.keys(KINDS) as Kind[]);
    const rank = Math.floor(random() ** 1.8 * RARITIES.length);
    const power = 8 + 16 * rank + Math.floor(random() * 20);
    const traits = { material: pick(MATERIALS), emblem: pick(EMBLEMS), rarity: RARITIES[rank] };
    return { ...KINDS[kind], ...traits, id, kind, power, price: power * (2 + rank) };
  });
}

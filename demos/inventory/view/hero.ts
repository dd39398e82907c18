import { Actor, BinLayout, BoxLayout } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { itemArt } from '../art/icons.ts';
import { type Kind, SLOTS, type Slot, STATS } from '../rules/items.ts';
import { type Context, follow, followSlot } from './context.ts';
import { openItemDialog } from './dialog.ts';
import { buildFigure } from './figure.ts';
import type { Hand, Held } from './hand.ts';
import { summary } from './item-card.ts';
import { column, control, fill, glass, itemTile, label, row, wide } from './parts.ts';
import type { ItemTooltip } from './tooltip.ts';

/** What an empty slot shows a shadow of. */
const HINTS: Record<Slot, Kind> = {
  head: 'helm',
  body: 'cuirass',
  feet: 'boots',
  weapon: 'sword',
  shield: 'shield',
  charm: 'ring',
};

const TILE = 48;

function addSlot(context: Context, parent: Actor, slot: Slot, hand: Hand, tooltip: ItemTooltip): Actor {
  const { game, words } = context;
  const rim = { width: TILE + 6, height: TILE + 6, cornerRadius: 10 };
  const well = new Actor(parent, { ...glass, ...rim, layout: new BinLayout() });
  new Actor(well, { width: 36, height: 36, content: itemArt(HINTS[slot], 'iron', 'icon'), opacity: 0.25 });
  let held: Held | undefined;
  control(well, () => {
    if (held) openItemDialog(context, held.item);
  });
  followSlot(game, well, slot, (item) => {
    held?.tile.destroy();
    held = item && { item, tile: itemTile(well, item, TILE) };
    held?.tile.animate({ scale: 1 }, { from: { scale: 0.4 }, easing: 'ease-out-back', duration: 350 });
    well.accessibleName = `${words.slots[slot]}: ${item ? summary(context, item) : words.empty}`;
  });
  hand.takeFrom(well, () => held);
  well.on('pointerenter', ({ pointerType }) => held && pointerType !== 'touch' && tooltip.show(held.item, well));
  well.on('focus', ({ focusVisible }) => held && focusVisible && tooltip.show(held.item, well));
  for (const signal of ['pointerleave', 'blur'] as const) well.on(signal, () => tooltip.hide(well));
  return well;
}

function addStats({ game, words, shape }: Context, parent: Actor): void {
  const large = shape === 'large';
  const stats = new Actor(parent, { ...wide, ...(large ? glass : {}), layout: new BoxLayout({ homogeneous: true }) });
  for (const stat of STATS) {
    const cell = shape === 'upright' ? row(stats, 6) : column(stats, 0, { margin: large ? [10, 0, 12] : 0 });
    cell.role = 'img';
    const figure = label(cell, '', { font: `${large ? 30 : 18}px ${fonts.display}`, pivot: [0.5, 0.5] });
    label(cell, words.measures[stat], { font: `12px ${fonts.body}`, color: palette.muted });
    follow(game, cell, (deed) => {
      const change = game.stat(stat) - Number(figure.text);
      figure.text = `${game.stat(stat)}`;
      cell.accessibleName = `${words.measures[stat]}: ${figure.text}`;
      const from = { scale: 1.4, color: change > 0 ? palette.emerald : palette.ruby };
      if (deed && change) figure.animate({ scale: 1, color: palette.text }, { from, duration: 900 });
    });
  }
}

/** The hero, the slots and the stats. An item dropped anywhere on them is used. Returns the hero's drawing. */
export function buildHero(context: Context, parent: Actor, hand: Hand, tooltip: ItemTooltip): Actor {
  const { game, words, shape } = context;
  const large = shape === 'large';
  const size = shape === 'upright' ? wide : { width: large ? 340 : 176, xExpand: false, yExpand: true };
  const panel = column(parent, large ? 12 : 4, { ...size, role: 'group', accessibleName: words.equipment });
  const stand = new Actor(panel, { ...fill, layout: new BinLayout() });
  const figure = buildFigure(context, stand).set({ margin: [0, large ? 0 : TILE - 4] });
  // The slots lie in a row under a large hero, and on either side of a small one.
  const racks = large ? [row(panel, 3)] : [column(stand, 5, { xAlign: 'start' }), column(stand, 5, { xAlign: 'end' })];
  const wells = SLOTS.map((slot, index) =>
    addSlot(context, racks[index < 3 ? 0 : racks.length - 1], slot, hand, tooltip),
  );
  addStats(context, panel);

  const drop = hand.dropOn(panel, (item) => game.bag.has(item));
  drop.on('over-in', () => figure.animate({ scale: 1.05 }));
  drop.on('over-out', () => figure.animate({ scale: 1 }));
  hand.onCarry = (item) => {
    for (const [index, well] of wells.entries()) {
      const fits = item?.slot === SLOTS[index];
      const backgroundColor = fits ? palette.amber : glass.backgroundColor;
      well.animate({ backgroundColor, opacity: item && !fits ? 0.45 : 1 });
    }
  };
  return figure.children[0];
}

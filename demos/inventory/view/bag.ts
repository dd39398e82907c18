import { type Actor, type Gesture, TapAction } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import type { Language } from '../languages/english.ts';
import type { Deed } from '../rules/game.ts';
import { type Context, follow } from './context.ts';
import { openItemDialog } from './dialog.ts';
import { Grid } from './grid.ts';
import { GridCursor } from './grid-cursor.ts';
import type { Hand } from './hand.ts';
import { column, fill, glass, label, row, wide } from './parts.ts';
import { buildToolbar } from './toolbar.ts';
import type { ItemTooltip } from './tooltip.ts';

/** The milliseconds for which an item is held before it lifts in any direction. */
const HOLD = 300;

function report(words: Language, deed: Deed): string | undefined {
  if ('item' in deed) return words[deed.type](words.name(deed.item));
  if (deed.type === 'fought') return words.fought(deed.wound, deed.loot);
  return deed.type === 'rested' ? words.rested : undefined;
}

/** Whether a drag means to scroll. A mouse has a wheel for that, so it must be heading nearly straight up or down. */
function isScroll({ stageX, stageY, pressX, pressY, event }: Gesture): boolean {
  return Math.abs(stageY - pressY) > Math.abs(stageX - pressX) * (event.pointerType === 'mouse' ? 4 : 1);
}

/** Lifts the tile under the mouse, and shows its tooltip. */
function listenToHover(grid: Grid, tooltip: ItemTooltip): void {
  const { view } = grid;
  let hovered: Actor | undefined;
  const hover = (tile?: Actor) => {
    if (tile === hovered) return;
    const [before, held] = [hovered, tile && grid.heldBy(tile)];
    hovered = held?.tile;
    held?.tile.animate({ scale: 1.08 }, { duration: 120 });
    if (held) tooltip.show(held.item, held.tile);
    before?.animate({ scale: 1 });
    if (before) tooltip.hide(before);
  };
  view.on('pointermove', ({ target, buttons }) => hover(buttons ? undefined : target));
  view.on('pointerleave', () => hover());
  view.on('notify:scrollY', () => hover());
  view.on('pointerdown', () => hover());
}

/** The view listens for all of its tiles, so a tile needs no listener or action of its own. */
function listenToPresses(context: Context, grid: Grid, cursor: GridCursor, hand: Hand): void {
  const { view } = grid;
  let press: { tile: Actor; time: number };
  view.cursor = 'pointer';
  view.on('pointerdown', ({ target, timeStamp }) => {
    press = { tile: target, time: timeStamp };
    // The tile shrinks a little to say that it has come loose.
    grid.heldBy(target)?.tile.animate({ scale: 0.88 }, { delay: HOLD, duration: 100 });
  });
  const settle = () => press && grid.heldBy(press.tile)?.tile.animate({ scale: 1 });
  for (const signal of ['pointerup', 'pointercancel', 'pointerleave'] as const) view.on(signal, settle);
  view.pan.on('gesture-begin', settle);
  view.addAction(new TapAction()).on('tap', () => {
    const held = grid.heldBy(press.tile);
    if (!held) return;
    cursor.select(held.item);
    openItemDialog(context, held.item);
  });
  // The innermost gesture is asked first, and a drag that it refuses is left to the view's own pan.
  hand.takeFrom(grid.flow, (gesture) =>
    isScroll(gesture) && gesture.event.timeStamp - press.time < HOLD ? undefined : grid.heldBy(press.tile),
  );
  hand.dropOn(view, (item) => !context.game.bag.has(item));
}

/** The bag: its toolbar, its grid, and a line that says what last happened. */
export function buildBag(context: Context, parent: Actor, hand: Hand, tooltip: ItemTooltip): void {
  const { game, words } = context;
  const compact = context.shape !== 'large';
  const panel = column(parent, 0, { ...fill, ...glass });
  const inset = compact ? 10 : 14;
  buildToolbar(context, column(panel, 6, { ...wide, margin: [inset, inset, 7] }), () => cursor.ring.focus());
  const grid = new Grid(context, column(panel, 0, { ...fill, margin: [0, inset - 8] }));
  const cursor = new GridCursor(context, grid, tooltip);
  listenToHover(grid, tooltip);
  listenToPresses(context, grid, cursor, hand);

  const footer = row(panel, 12, { ...wide, margin: [compact ? 6 : 10, inset + 2] });
  const small = { font: `12px ${fonts.body}`, role: 'status' };
  const news = label(footer, words.welcome, { ...small, ...wide, color: palette.amber, ellipsize: 'end' });
  const count = label(footer, '', { ...small, color: palette.muted });
  follow(game, footer, (deed) => {
    count.text = words.count(grid.shown.length);
    news.text = (deed && report(words, deed)) ?? news.text;
  });
}

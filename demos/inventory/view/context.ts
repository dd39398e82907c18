import type { Actor, Size } from 'troupe-engine';
import type { Language } from '../languages/english.ts';
import type { Deed, Game } from '../rules/game.ts';
import type { Item, Slot } from '../rules/items.ts';

/** A large stage, or a small one that is held upright or sideways. */
type StageShape = 'large' | 'upright' | 'sideways';

/** The shape of a stage of a size. */
export function shapeOf({ width, height }: Size): StageShape {
  if (width >= 760 && height >= 520) return 'large';
  return height > width ? 'upright' : 'sideways';
}

/** What every part of the screen is built from. */
export interface Context {
  game: Game;
  words: Language;
  shape: StageShape;
  /** Everything that a dialog blurs. */
  scene: Actor;
  /** Above the scene: the letter pad and the item in hand. */
  overlay: Actor;
}

/** Calls `show` now, and after each deed for as long as `actor` lives. */
export function follow(game: Game, actor: Actor, show: (deed?: Deed) => void): void {
  actor.on('destroy', game.subscribe(show));
  show();
}

/** Calls `show` with what is worn in a slot, now and whenever that changes. */
export function followSlot(game: Game, actor: Actor, slot: Slot, show: (item: Item | undefined) => void): void {
  let shown = game.worn.get(slot);
  follow(game, actor, (deed) => {
    if (deed && shown === game.worn.get(slot)) return;
    shown = game.worn.get(slot);
    show(shown);
  });
}

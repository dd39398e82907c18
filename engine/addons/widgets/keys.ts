// What the keys mean to the widgets that have a row or a column of items.
import type { Actor, ActorKeyEvent } from '../../index.ts';
import { ownerOf } from './theme/inheritance.ts';

/** Whether an actor's text runs from right to left, by its own `textDirection` or the one that it inherits. */
export function isRightToLeft(actor: Actor): boolean {
  for (let at: Actor | null = actor; at && !at.destroyed; at = ownerOf(at)) {
    if (at.textDirection !== 'inherit') return at.textDirection === 'rtl';
  }
  return false;
}

/** Whether an actor or an ancestor is disabled, by its property or its ARIA state. */
export function isDisabled(actor: Actor): boolean {
  for (let at: Actor | null = actor; at && !at.destroyed; at = ownerOf(at)) {
    if (at.disabled === true || at.accessibleState?.disabled) return true;
  }
  return false;
}

/** Whether a key stands for a gamepad's button. A gamepad has no Tab, so it needs some directions to leave a widget by. */
export const isGamepad = ({ code }: ActorKeyEvent): boolean => code.startsWith('Gamepad');

/**
 * Calls `handle` for the keys that reach an enabled actor, shortcuts apart. A key for which it returns true goes no
 * further. Returns the function that ends this.
 */
export function handleKeys(actor: Actor, handle: (event: ActorKeyEvent) => boolean): () => void {
  return actor.on('keydown', (event) => {
    const isShortcut = event.ctrlKey || event.metaKey || (event.altKey && !/^Arrow(Up|Down)$/.test(event.key));
    if (isShortcut || event.isComposing || event.defaultPrevented || isDisabled(actor) || !handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/** 1 for the arrow that points the way an actor's text runs, −1 for the opposite one, and 0 for any other key. */
export function inlineStep({ key }: ActorKeyEvent, actor: Actor): number {
  const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  return isRightToLeft(actor) ? -step : step;
}

/** 1 for the down arrow, −1 for the up arrow, and 0 for any other key. */
export const blockStep = ({ key }: ActorKeyEvent): number => Number(key === 'ArrowDown') - Number(key === 'ArrowUp');

/** Something that the user may not be able to choose. */
interface Item {
  disabled?: boolean;
}

/** The index of the next enabled item after `from` (a `step` of 1) or before it (−1). It is −1 if there is none. */
export function nextEnabled(items: readonly Item[], from: number, step: number, wraps = false): number {
  for (let distance = 1; distance <= items.length; distance++) {
    const index = wraps ? (from + step * distance + 2 * items.length) % items.length : from + step * distance;
    if (!items[index]) break;
    if (!items[index].disabled) return index;
  }
  return -1;
}

/** The index of the first enabled item for Home, and of the last for End. It is −1 for any other key. */
export function endForKey({ key }: ActorKeyEvent, items: readonly Item[]): number {
  if (key === 'Home') return nextEnabled(items, -1, 1);
  return key === 'End' ? nextEnabled(items, items.length, -1) : -1;
}

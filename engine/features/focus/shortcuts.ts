// A shortcut is looked up by its normal form, such as "ctrl+shift+z": lower case, with the modifiers in a fixed order.

import type { ValueType } from '../../values/value-type.ts';
import type { ActorKeyEvent } from '../events/index.ts';

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;

/** Any modifiers, each followed by a plus, and then one character or the name of a key. */
const SHORTCUT = /^(?<modifiers>(?:(?:ctrl|alt|shift|meta)\+)*)(?<key>.|\w+)$/iu;

/** One character that is neither a letter nor the space. */
const SYMBOL = /^[^\p{L} ]$/u;

function normalForm(modifiers: readonly string[], key: string): string {
  return [...modifiers, key === ' ' ? 'space' : key.toLowerCase()].join('+');
}

/** A shortcut as users write it, such as `'Ctrl+Shift+Z'`. It parses to its normal form. */
export const shortcutType: ValueType<string> = {
  name: 'string',
  expects: 'a key or a code after any modifiers, such as "Ctrl+Shift+Z"',
  parse(value) {
    const groups = typeof value === 'string' ? SHORTCUT.exec(value)?.groups : undefined;
    if (!groups) return undefined;
    const written = groups.modifiers.toLowerCase();
    const modifiers = MODIFIERS.filter((modifier) => written.includes(modifier));
    return normalForm(modifiers, groups.key);
  },
};

/** The normal forms of the shortcuts that a key event matches, the best match first. */
export function shortcutsFor(event: ActorKeyEvent): string[] {
  const { key, code } = event;
  const held = MODIFIERS.filter((modifier) => event[`${modifier}Key`]);
  const shortcuts = [normalForm(held, code), normalForm(held, key)];
  // Many symbols are typed with Shift, and "?" means the symbol however it is typed.
  const heldButShift = held.filter((modifier) => modifier !== 'shift');
  if (SYMBOL.test(key)) shortcuts.push(normalForm(heldButShift, key));
  return shortcuts;
}

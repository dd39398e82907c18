// A shortcut is looked up by its normal form, such as "ctrl+shift+z": lower case, with the modifiers in a fixed order.

import type { ValueType } from '../../values/value-type.ts';
import type { ActorKeyEvent } from '../events/index.ts';

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;

/** Any modifiers, each followed by a plus, and then one character or the name of a key. */
const SHORTCUT = /^(?<modifiers>(?:(?:ctrl|alt|shift|meta)\+)*)(?<key>.|\w+)$/iu;

/** One character that is neither a letter nor the space. */
const SYMBOL = /^[^\p{L} ]$/u;

/** One letter or vowel sign of a script other than Latin. */
const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u;

/** One character outside ASCII, or a key that types none by itself. */
const NON_ASCII_KEY = /^(?:\P{ASCII}|Dead)$/u;

/** The characters of the punctuation keys on a US keyboard, by their codes. */
const US_PUNCTUATION = new Map([
  ['Backquote', '`'],
  ['Minus', '-'],
  ['Equal', '='],
  ['BracketLeft', '['],
  ['BracketRight', ']'],
  ['Backslash', '\\'],
  ['Semicolon', ';'],
  ['Quote', "'"],
  ['Comma', ','],
  ['Period', '.'],
  ['Slash', '/'],
]);

/** The character that a physical key has on a US keyboard, if it has one. */
const usCharacterOf = (code: string) => /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? US_PUNCTUATION.get(code);

/**
 * The key that an event stands for in a shortcut. Shortcuts are written with Latin letters and digits, which some layouts
 * do not type. There, as in browsers, a key stands for the character at its place on a US keyboard. A layout that only
 * rearranges those characters, such as Dvorak, keeps its own.
 */
export function latinKeyOf({ key, code, ctrlKey, altKey, shiftKey, metaKey }: ActorKeyEvent): string {
  // Windows may report AltGr as Ctrl with Alt, and what is typed with AltGr is text.
  const mayBeAltGr = ctrlKey && altKey;
  const isCommand = (ctrlKey || altKey || metaKey) && !mayBeAltGr;
  const usesPlace =
    NON_LATIN_LETTER.test(key) ||
    // Option on a Mac types symbols and accents.
    (isCommand && NON_ASCII_KEY.test(key)) ||
    // The digit keys type symbols with Shift, and on a French keyboard without it.
    (code.startsWith('Digit') && (isCommand || (shiftKey && !mayBeAltGr)));
  return (usesPlace && usCharacterOf(code)) || key;
}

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
  return [...shortcuts, normalForm(held, latinKeyOf(event))];
}

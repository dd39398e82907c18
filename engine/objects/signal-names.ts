// Warns of a listener for a signal that will never come, such as `click`. It cannot be an error, since a subclass may
// send signals of any name.
import { editDistance, quote } from '../../base/error.ts';

/**
 * Some of a class's signals, each with the names that other libraries have for it, separated by spaces.
 * A key may go on to say which other object sends that signal.
 */
export type SignalNames = Readonly<Record<string, string>>;

/** The names that have been warned of, for each table. */
const warnedNames = new WeakMap<SignalNames, Set<string>>();

/** A name without the differences between `pointerdown`, `pointer-down` and `onPointerDown`. */
const simplified = (name: string) => name.replace(/^on(?=[A-Z])|[^a-zA-Z]/g, '').toLowerCase();

/** The signal that a name was probably meant to be. */
function intendedSignal(name: string, signals: SignalNames): string | undefined {
  const given = simplified(name);
  const isMeant = (signal: string) =>
    signals[signal].split(' ').includes(given) || editDistance(simplified(signal), given) <= (given.length > 7 ? 1 : 0);
  return given && given.length < 40 ? Object.keys(signals).find(isMeant) : undefined;
}

/** Notes that a name has been warned of. Returns whether that is news. */
function markWarned(name: string, signals: SignalNames): boolean {
  const warned = warnedNames.get(signals) ?? new Set();
  if (warned.has(name)) return false;
  warnedNames.set(signals, warned.add(name));
  return true;
}

/** Warns once, if a name is not one of these signals but looks like it. `owner` is named in the warning. */
export function warnOfMistakenSignal(owner: unknown, name: string, signals: SignalNames): void {
  if (Object.hasOwn(signals, name) || name.startsWith('notify:') || name.startsWith('$')) return;
  const intended = intendedSignal(name, signals);
  if (!intended || !markWarned(name, signals)) return;
  const [signal, ...sender] = intended.split(' ');
  console.warn(`${owner} sends no ${quote(name)}. Did you mean ${[quote(signal), ...sender].join(' ')}?`);
}

/**
 * Declares the signals that a subclass sends, so that listening to them gets no warning. Each comes with the names that
 * users may try by mistake, which do get one. Call it once, from a static block.
 *
 * @example
 * class Card extends Actor {
 *   static {
 *     defineSignals(Card, { clicked: ['click', 'tap'], flipped: [] });
 *   }
 * }
 */
export function defineSignals(type: { prototype: object }, signals: Record<string, readonly string[]>): void {
  const owner = type as { $signalNames?: SignalNames };
  const own = Object.entries(signals).map(([name, mistakes]) => [name, mistakes.map(simplified).join(' ')]);
  const inherited = Object.entries(owner.$signalNames ?? {}).filter(([name]) => !Object.hasOwn(signals, name));
  // The first match is the one that a warning offers.
  owner.$signalNames = Object.fromEntries([...own, ...inherited]);
}

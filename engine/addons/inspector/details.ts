import type { Actor } from '../../facade/actor.ts';
import { element, setText } from './element.ts';

const MAX_CHARACTERS = 200;
const MAX_ITEMS = 16;

/** Any value in one short line. */
function spell(value: unknown, depth = 0): string {
  if (typeof value === 'number') return `${+value.toFixed(3)}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_CHARACTERS));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 2) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, MAX_ITEMS).map((item) => spell(item, depth + 1));
    return `[${items.join(', ')}${value.length > MAX_ITEMS ? ', …' : ''}]`;
  }
  if ('$properties' in value) return `${value}`;
  if (value.constructor !== Object) return value.constructor?.name ?? 'object';
  const members = Object.entries(value).map(([key, member]) => `${key}: ${spell(member, depth + 1)}`);
  return `{ ${members.slice(0, MAX_ITEMS).join(', ')} }`;
}

/** A subclass's getter may throw, which must not end the refresh. */
function attempt(read: () => unknown): string {
  try {
    return spell(read());
  } catch (error) {
    return `${error}`;
  }
}

/** An actor's allocation and properties. Returns its element, and the function that shows an actor in it. */
export function createDetails(): { root: HTMLElement; draw(actor: Actor | null): void } {
  const title = element('b');
  const table = element('table');
  const root = element(
    'div',
    { className: 'details', role: 'group', ariaLabel: 'Properties', tabIndex: 0 },
    title,
    table,
  );
  const draw = (actor: Actor | null) => {
    setText(title, actor ? `${actor}` : 'Pick an actor, or choose one above.');
    const facts: [string, string][] = [];
    if (actor) {
      const { x, y, width, height } = actor.allocation;
      facts.push(['allocation', `${spell(width)} × ${spell(height)} at ${spell(x)}, ${spell(y)}`]);
      for (const name of ['entity', 'mapped', ...[...(actor.$properties?.keys() ?? [])].sort()]) {
        facts.push([name, attempt(() => Reflect.get(actor, name))]);
      }
    }
    while (table.rows.length > facts.length) table.deleteRow(-1);
    while (table.rows.length < facts.length) table.insertRow().append(element('th'), element('td'));
    for (const [index, [name, value]] of facts.entries()) {
      const [head, cell] = table.rows[index].cells;
      setText(head, name);
      setText(cell, value);
      cell.title = value;
    }
  };
  return { root, draw };
}

import type { Actor } from '../../facade/actor.ts';
import { element, setText } from './element.ts';
import { explainSize } from './explain/index.ts';

const MAX_CHARACTERS = 200;
const MAX_ITEMS = 16;

/** Writes any value as one short line. */
function formatValue(value: unknown, depth = 0): string {
  if (typeof value === 'number') return `${+value.toFixed(3)}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_CHARACTERS));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 2) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, MAX_ITEMS).map((item) => formatValue(item, depth + 1));
    return `[${items.join(', ')}${value.length > MAX_ITEMS ? ', …' : ''}]`;
  }
  if ('$properties' in value) return `${value}`;
  if (value.constructor !== Object) return value.constructor?.name ?? 'object';
  const members = Object.entries(value).map(([key, member]) => `${key}: ${formatValue(member, depth + 1)}`);
  return `{ ${members.slice(0, MAX_ITEMS).join(', ')} }`;
}

/** Formats a property's value. A subclass's getter may throw, and its error is then shown in place of the value. */
function readSafely(read: () => unknown): string {
  try {
    return formatValue(read());
  } catch (error) {
    return `${error}`;
  }
}

/** Makes the reasons for an actor's size and the table of its properties. Returns its element, and the function that fills it in. */
export function createDetails(): { root: HTMLElement; draw(actor: Actor | null): void } {
  const title = element('b');
  const reasons = { width: element('p'), height: element('p') };
  const why = element(
    'details',
    { open: true },
    element('summary', {}, 'Why this size?'),
    reasons.width,
    reasons.height,
  );
  const table = element('table');
  const root = element(
    'div',
    { className: 'details', role: 'group', ariaLabel: 'Properties', tabIndex: 0 },
    title,
    why,
    table,
  );
  const draw = (actor: Actor | null) => {
    setText(title, actor ? `${actor}` : 'Pick an actor, or choose one above.');
    const rows: [string, string][] = [];
    why.hidden = !actor;
    if (actor) {
      const sentences = explainSize(actor);
      setText(reasons.width, sentences.width);
      setText(reasons.height, sentences.height);
      const { x, y, width, height } = actor.allocation;
      rows.push([
        'allocation',
        `${formatValue(width)} × ${formatValue(height)} at ${formatValue(x)}, ${formatValue(y)}`,
      ]);
      for (const name of ['entity', 'mapped', ...[...(actor.$properties?.keys() ?? [])].sort()]) {
        rows.push([name, readSafely(() => Reflect.get(actor, name))]);
      }
    }
    while (table.rows.length > rows.length) table.deleteRow(-1);
    while (table.rows.length < rows.length) table.insertRow().append(element('th'), element('td'));
    for (const [index, [name, value]] of rows.entries()) {
      const [head, cell] = table.rows[index].cells;
      setText(head, name);
      setText(cell, value);
      cell.title = value;
    }
  };
  return { root, draw };
}

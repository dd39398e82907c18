import { Actor, FlexLayout } from 'troupe-engine';
import { TextField } from 'troupe-engine/widgets';
import { CATEGORIES } from '../rules/items.ts';
import { ORDERS } from '../rules/search.ts';
import { type Context, follow } from './context.ts';
import { openLetterPad } from './letter-pad.ts';
import { button, row, wide } from './parts.ts';

const after = <T>(list: readonly T[], entry: T, step: number) =>
  list[(list.indexOf(entry) + step + list.length) % list.length];

function addSearchField(context: Context, parent: Actor, onDone: () => void): Actor {
  const { game, words } = context;
  const field = new TextField(parent, { ...wide, height: 38, minWidth: 0, inputMode: 'search', maxLength: 40 });
  field.set({ accessibleName: words.search, placeholder: words.searchHint });
  field.on('change', (query) => game.refine({ query }));
  field.on('activate', onDone);
  field.on(
    'keydown',
    (event) => {
      if (event.code === 'GamepadA') openLetterPad(context);
      else if (event.key === 'Escape') game.refine({ query: '' });
      else return;
      event.stopPropagation();
    },
    { capture: true },
  );
  follow(game, field, () => {
    if (field.value !== game.filter.query) field.value = game.filter.query;
  });
  return field;
}

/** The search field, the order and the tabs, with their shortcuts. */
export function buildToolbar(context: Context, parent: Actor, enterGrid: () => void): void {
  const { game, words, scene } = context;
  const reorder = () => game.refine({ order: after(ORDERS, game.filter.order, 1) });
  const turn = (step: number) => game.refine({ category: after(CATEGORIES, game.filter.category, step) });

  const top = row(parent, 6, wide);
  const field = addSearchField(context, top, enterGrid);
  const order = button(top, '', reorder, { width: 104 });
  const strip = new Actor(parent, { ...wide, layout: new FlexLayout({ gap: 4, wrap: true }) });
  const look = { height: 36, minWidth: 36, padding: [0, 4], placement: { grow: 1 } } as const;
  const tabs = CATEGORIES.map((category) =>
    button(strip, words.categories[category], () => game.refine({ category }), look),
  );
  follow(game, strip, () => {
    order.text = words.orders[game.filter.order];
    for (const [index, tab] of tabs.entries()) {
      const pressed = CATEGORIES[index] === game.filter.category;
      tab.variant = pressed ? 'primary' : '';
      tab.accessibleState = { pressed };
    }
  });

  const forward = words.direction === 'rtl' ? -1 : 1;
  const shortcuts = new Map<string, () => void>([
    ['/', () => field.focus()],
    ['GamepadSelect', () => openLetterPad(context)],
    ['GamepadY', reorder],
    ['GamepadL1', () => turn(-forward)],
    ['GamepadR1', () => turn(forward)],
  ]);
  const { stage } = scene;
  const stop = stage.on('keydown', (event) => {
    // While nothing has the focus, the arrows lead into the grid.
    const idle = event.target === stage;
    const act = idle && event.key.startsWith('Arrow') ? enterGrid : shortcuts.get(event.key);
    if (!act || !(idle || scene.contains(event.target))) return;
    event.preventDefault();
    act();
  });
  scene.on('destroy', stop);
}

import { Actor, type ActorKeyEvent, BindConstraint } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import type { Item } from '../rules/items.ts';
import { type Context, follow } from './context.ts';
import { openItemDialog } from './dialog.ts';
import type { Grid } from './grid.ts';
import { summary } from './item-card.ts';
import type { ItemTooltip } from './tooltip.ts';

/**
 * The place of the keys in the grid. It is one focusable actor, bound to the current tile and named after its item, so
 * the grid is one stop of the tab order, and a screen reader meets one element and not thousands.
 */
export class GridCursor {
  readonly ring: Actor;
  readonly #bind = new BindConstraint({ coordinate: 'all' });
  #index = 0;
  /** While the ring takes the focus, the view scrolls to its tile, which may still be gliding far from its row. */
  #entering = false;

  constructor(
    private readonly context: Context,
    private readonly grid: Grid,
    private readonly tooltip: ItemTooltip,
  ) {
    const look = { borderWidth: 3, borderColor: palette.text, cornerRadius: 10, opacity: 0 };
    const ring = new Actor(grid.view, { ...look, ignoreLayout: true, constraints: [this.#bind], role: 'option' });
    this.ring = ring.set({ focusable: true });
    grid.view.set({ role: 'listbox', accessibleName: context.words.bag });
    ring.on('keydown', (event) => this.#press(event));
    ring.on('activate', () => openItemDialog(context, this.#item));
    const onFocusCapture = ({ target }: { target: Actor }) => {
      this.#entering = target === ring;
    };
    grid.view.parent?.on('focus', onFocusCapture, { capture: true });
    ring.on('focus', ({ focusVisible }) => {
      if (focusVisible) this.#showRow();
      this.#entering = false;
    });
    ring.on('blur', () => this.#conceal());
    grid.view.on('pointerdown', () => this.#conceal());
    grid.view.on('notify:scrollY', () => this.#stayInSight());
    follow(context.game, ring, (deed) => {
      this.#moveTo(deed?.type === 'filtered' ? 0 : this.#index);
      if (ring.opacity && ring.visible) this.#reveal();
    });
  }

  get #item(): Item {
    return this.grid.shown[this.#index];
  }

  /** Puts it on an item, unseen, so that the keys go on from there. */
  select(item: Item): void {
    this.#moveTo(this.grid.shown.indexOf(item));
    this.ring.focus();
    this.#conceal();
  }

  #moveTo(index: number): void {
    const setSize = this.grid.shown.length;
    this.#index = Math.max(0, Math.min(setSize - 1, index));
    // The focus must not be lost with the last item.
    if (!setSize && this.ring.stage.keyFocus === this.ring) this.ring.stage.moveFocus('previous');
    this.ring.visible = setSize > 0;
    if (!setSize) return;
    this.#bind.source = this.grid.tileOf(this.#item);
    this.ring.accessibleName = summary(this.context, this.#item);
    this.ring.accessibleState = { selected: true, posInSet: this.#index + 1, setSize };
  }

  #reveal(): void {
    this.ring.opacity = 1;
    this.tooltip.show(this.#item, this.ring);
  }

  #conceal(): void {
    if (!this.ring.destroyed) this.ring.opacity = 0;
    this.tooltip.hide(this.ring);
  }

  /** When the grid is scrolled by hand, the cursor comes along, so that the next key does not jump back. */
  #stayInSight(): void {
    const { view, pitch, columns } = this.grid;
    const row = Math.floor(this.#index / columns);
    const [first, last] = [Math.floor(view.scrollY / pitch), Math.floor((view.scrollY + view.height) / pitch)];
    const rows = row < first ? first + 1 - row : row > last ? last - 1 - row : 0;
    if (!rows || this.#entering) return;
    this.#conceal();
    this.#moveTo(this.#index + rows * columns);
  }

  /** Where a key leads. At an edge an arrow leads nowhere, and the stage moves the focus on to a neighbour. */
  #destination(key: string): number | undefined {
    const { columns, shown, view, pitch } = this.grid;
    const [index, last] = [this.#index, shown.length - 1];
    const page = columns * Math.floor(view.height / pitch);
    const [back, forward] =
      this.context.words.direction === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    if (key === back && index % columns) return index - 1;
    if (key === forward) return (index + 1) % columns ? index + 1 : index;
    if (key === 'ArrowUp' && index >= columns) return index - columns;
    if (key === 'ArrowDown') return index + columns;
    if (key === 'PageUp' || key === 'GamepadL2') return Math.max(index % columns, index - page);
    if (key === 'PageDown' || key === 'GamepadR2') return index + page;
    return key === 'Home' ? 0 : key === 'End' ? last : undefined;
  }

  #press(event: ActorKeyEvent): void {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.code === 'KeyE' || event.code === 'GamepadX') this.context.game.use(this.#item);
    const index = this.#destination(event.key);
    if (index === undefined) return;
    event.preventDefault();
    this.#moveTo(index);
    this.#showRow();
  }

  /** Scrolls to its row, and not to its tile, which may still be gliding there. */
  #showRow(): void {
    const { view, pitch, columns } = this.grid;
    const top = Math.floor(this.#index / columns) * pitch;
    view.scrollTo([0, Math.max(top + pitch - view.height, Math.min(top, view.scrollY))]);
    this.#reveal();
  }
}

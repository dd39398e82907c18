import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../facade/actor.ts';
import { element, setText } from './element.ts';
import { ROW_HEIGHT } from './style.ts';

/** The list's greatest height in pixels, since browsers cap an element's height. A longer list scrolls faster. */
const MAX_HEIGHT = 8_000_000;
const INDENT = 12;

/** Shows the tree of actors, internal ones included. Only the rows in view are DOM elements, so any size is quick. */
export class TreeView {
  private readonly list = element('div');
  readonly root = element('div', { className: 'tree', role: 'tree', ariaLabel: 'Actors', tabIndex: 0 }, this.list);
  private readonly expanded = new WeakSet<Actor>();
  /** The entity of each row, in order. It is cleared when the tree changes, and listed again on demand. */
  private cachedRows: number[] | undefined;
  private selected: Actor | null = null;

  constructor(
    private readonly world: World,
    private readonly onSelect: (actor: Actor) => void,
  ) {
    this.expanded.add(this.actorOf(world.stage));
    this.root.onscroll = () => this.draw();
    this.root.onkeydown = (event) => this.onKeyDown(event);
  }

  /** Notes that an actor has been added, removed or moved. */
  readonly invalidate = (): void => {
    this.cachedRows = undefined;
  };

  /** Selects an actor's row, expands its ancestors, and scrolls it into view. */
  reveal(actor: Actor | null): void {
    this.selected = actor;
    for (let ancestor = actor?.parent; ancestor; ancestor = ancestor.parent)
      if (!this.expanded.has(ancestor)) this.toggle(ancestor);
    this.draw();
    const top = actor ? this.rows.indexOf(actor.entity) * ROW_HEIGHT : -1;
    if (top < 0) return;
    const { root, scrollRatio } = this;
    const offset = Math.min(top, Math.max(root.scrollTop * scrollRatio, top + ROW_HEIGHT - root.clientHeight));
    root.scrollTop = offset / scrollRatio;
    this.draw();
  }

  /** Brings the rows in view up to date. */
  draw(): void {
    const { root, list, rows } = this;
    list.style.height = `${Math.min(MAX_HEIGHT, rows.length * ROW_HEIGHT)}px`;
    const offset = root.scrollTop * this.scrollRatio;
    const first = Math.floor(offset / ROW_HEIGHT);
    const inView = rows.slice(first, first + Math.ceil(root.clientHeight / ROW_HEIGHT) + 1);
    // Row elements are reused, since one that is replaced between a press and its release loses the click.
    while (list.children.length > inView.length) list.lastChild?.remove();
    while (list.children.length < inView.length) {
      list.append(element('div', { role: 'treeitem' }, element('i', { ariaHidden: 'true' }), element('span')));
    }
    root.removeAttribute('aria-activedescendant');
    for (const [index, entity] of inView.entries()) {
      const row = list.children[index] as HTMLElement;
      row.style.top = `${root.scrollTop + (first + index) * ROW_HEIGHT - offset}px`;
      this.drawRow(row, this.actorOf(entity));
    }
  }

  private actorOf(entity: number): Actor {
    return this.world.handles[entity] as Actor;
  }

  /** How many pixels of rows pass in one pixel of scrolling. It is 1 unless the list is taller than `MAX_HEIGHT`. */
  private get scrollRatio(): number {
    const [full, viewHeight] = [this.rows.length * ROW_HEIGHT, this.root.clientHeight];
    return full > MAX_HEIGHT ? (full - viewHeight) / (MAX_HEIGHT - viewHeight) : 1;
  }

  private get rows(): number[] {
    if (this.cachedRows) return this.cachedRows;
    const { firstChild, nextSibling } = this.world.Tree;
    const rows: number[] = [];
    const visit = (entity: number) => {
      rows.push(entity);
      if (!firstChild[entity] || !this.expanded.has(this.actorOf(entity))) return;
      for (let child = firstChild[entity]; child; child = nextSibling[child]) visit(child);
    };
    visit(this.world.stage);
    this.cachedRows = rows;
    return rows;
  }

  private drawRow(row: HTMLElement, actor: Actor): void {
    const [arrow, label] = row.children;
    const expanded = this.world.Tree.firstChild[actor.entity] ? this.expanded.has(actor) : null;
    let depth = 0;
    for (let ancestor = actor.parent; ancestor; ancestor = ancestor.parent) depth++;
    Object.assign(row, {
      id: `actor-${actor.entity}`,
      className: actor.mapped ? 'row' : 'row hidden',
      ariaLevel: `${depth + 1}`,
      ariaExpanded: expanded === null ? null : `${expanded}`,
      ariaSelected: `${actor === this.selected}`,
    });
    row.style.paddingLeft = `min(60%, ${4 + depth * INDENT}px)`;
    row.onclick = ({ target }) => {
      if (actor.destroyed) return;
      if (target === arrow) this.toggle(actor);
      this.onSelect(actor);
    };
    setText(arrow, expanded === null ? '' : expanded ? '▾' : '▸');
    setText(label, `${actor}`);
    if (actor === this.selected) this.root.setAttribute('aria-activedescendant', row.id);
  }

  private toggle(actor: Actor): void {
    if (!this.expanded.delete(actor)) this.expanded.add(actor);
    this.invalidate();
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { rows, selected, expanded } = this;
    const at = selected ? rows.indexOf(selected.entity) : -1;
    const branch = selected && this.world.Tree.firstChild[selected.entity] ? selected : null;
    const targets: Record<string, number | undefined> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      ArrowRight: branch ? at + 1 : at,
      ArrowLeft: rows.indexOf(selected?.parent?.entity ?? 0),
      Home: 0,
      End: rows.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (branch && event.key === (expanded.has(branch) ? 'ArrowLeft' : 'ArrowRight')) {
      this.toggle(branch);
      this.draw();
    } else this.onSelect(this.actorOf(rows[Math.max(0, Math.min(rows.length - 1, target))]));
  }
}

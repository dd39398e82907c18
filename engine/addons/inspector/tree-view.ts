import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../facade/actor.ts';
import { element, setText } from './element.ts';
import { ROW_HEIGHT } from './style.ts';

/** The tallest that the list gets, in pixels: browsers cap an element's height. A longer list scrolls faster. */
const MAX_HEIGHT = 8_000_000;
const INDENT = 12;

/** The tree of actors, internal ones included. Only the rows in sight are elements, so its size hardly matters. */
export class TreeView {
  private readonly list = element('div');
  readonly root = element('div', { className: 'tree', role: 'tree', ariaLabel: 'Actors', tabIndex: 0 }, this.list);
  private readonly open = new WeakSet<Actor>();
  /** The entity of each row; undefined after a change of the tree. */
  private listed: number[] | undefined;
  private selected: Actor | null = null;

  constructor(
    private readonly world: World,
    private readonly choose: (actor: Actor) => void,
  ) {
    this.open.add(this.actorOf(world.stage));
    this.root.onscroll = () => this.draw();
    this.root.onkeydown = (event) => this.press(event);
  }

  /** Notes that an actor has come, gone or moved. */
  readonly invalidate = (): void => {
    this.listed = undefined;
  };

  /** Marks an actor's row, after opening its ancestors and scrolling to it. */
  reveal(actor: Actor | null): void {
    this.selected = actor;
    for (let above = actor?.parent; above; above = above.parent) if (!this.open.has(above)) this.toggle(above);
    this.draw();
    const top = actor ? this.rows.indexOf(actor.entity) * ROW_HEIGHT : -1;
    if (top < 0) return;
    const { root, speed } = this;
    const offset = Math.min(top, Math.max(root.scrollTop * speed, top + ROW_HEIGHT - root.clientHeight));
    root.scrollTop = offset / speed;
    this.draw();
  }

  /** Brings the rows in sight up to date. */
  draw(): void {
    const { root, list, rows } = this;
    list.style.height = `${Math.min(MAX_HEIGHT, rows.length * ROW_HEIGHT)}px`;
    const offset = root.scrollTop * this.speed;
    const first = Math.floor(offset / ROW_HEIGHT);
    const seen = rows.slice(first, first + Math.ceil(root.clientHeight / ROW_HEIGHT) + 1);
    // Rows are reused: one that was replaced between a press and its release would lose the click.
    while (list.children.length > seen.length) list.lastChild?.remove();
    while (list.children.length < seen.length) {
      list.append(element('div', { role: 'treeitem' }, element('i', { ariaHidden: 'true' }), element('span')));
    }
    root.removeAttribute('aria-activedescendant');
    for (const [index, entity] of seen.entries()) {
      const row = list.children[index] as HTMLElement;
      row.style.top = `${root.scrollTop + (first + index) * ROW_HEIGHT - offset}px`;
      this.fill(row, this.actorOf(entity));
    }
  }

  private actorOf(entity: number): Actor {
    return this.world.handles[entity] as Actor;
  }

  /** Pixels of rows that pass in a pixel of scrolling. */
  private get speed(): number {
    const [full, seen] = [this.rows.length * ROW_HEIGHT, this.root.clientHeight];
    return full > MAX_HEIGHT ? (full - seen) / (MAX_HEIGHT - seen) : 1;
  }

  private get rows(): number[] {
    if (this.listed) return this.listed;
    const { firstChild, nextSibling } = this.world.Tree;
    const rows: number[] = [];
    const visit = (entity: number) => {
      rows.push(entity);
      if (!firstChild[entity] || !this.open.has(this.actorOf(entity))) return;
      for (let child = firstChild[entity]; child; child = nextSibling[child]) visit(child);
    };
    visit(this.world.stage);
    this.listed = rows;
    return rows;
  }

  private fill(row: HTMLElement, actor: Actor): void {
    const [arrow, label] = row.children;
    const expanded = this.world.Tree.firstChild[actor.entity] ? this.open.has(actor) : null;
    let depth = 0;
    for (let above = actor.parent; above; above = above.parent) depth++;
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
      this.choose(actor);
    };
    setText(arrow, expanded === null ? '' : expanded ? '▾' : '▸');
    setText(label, `${actor}`);
    if (actor === this.selected) this.root.setAttribute('aria-activedescendant', row.id);
  }

  private toggle(actor: Actor): void {
    if (!this.open.delete(actor)) this.open.add(actor);
    this.invalidate();
  }

  private press(event: KeyboardEvent): void {
    const { rows, selected, open } = this;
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
    if (branch && event.key === (open.has(branch) ? 'ArrowLeft' : 'ArrowRight')) {
      this.toggle(branch);
      this.draw();
    } else this.choose(this.actorOf(rows[Math.max(0, Math.min(rows.length - 1, target))]));
  }
}

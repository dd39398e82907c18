// The rows of an open select or menu, and the keys that move among them.
import { Actor, type ActorKeyEvent, addSystem, ClickAction, ScrollActor, Shape, Text } from '../../index.ts';
import { setStates } from './aria.ts';
import { blockStep, endForKey, nextEnabled } from './keys.ts';
import type { LabelledOption } from './options.ts';
import { setCondition, stylePart } from './theme/part.ts';
import { control, flexBox, flexColumn } from './widget.ts';

/** The milliseconds after which a typed letter starts a new search. */
const TYPING_PAUSE = 700;
/** How many rows Page Up and Page Down move by. */
const PAGE_ROWS = 10;
/** A list with more options than this fills in its rows only as they come into view. */
const MAX_FILLED_AT_ONCE = 40;
/** So many of a long list's longest labels give it its width. */
const WIDEST_ROWS = 8;

/** What a list shows, and whom it tells. */
interface ListOptions {
  /** The rows. Null is a line between two groups. */
  options: readonly (LabelledOption | null)[];
  role: 'option' | 'menuitem';
  /** The index of the option that has a tick, or −1. */
  selected: number;
  /** Is called when a row becomes the active one. */
  onActive(row: Actor): void;
  /** Is called when the user chooses a row. */
  onChoose(index: number): void;
}

/** A column of options that scrolls. One of them is active: the one that Enter would choose. */
export class OptionList {
  readonly view: ScrollActor;
  /** The index of the active row, or −1. */
  active = -1;
  private readonly rows: Actor[];
  /** The indices of the rows that are still empty boxes. */
  private readonly empty = new Set<number>();
  private typed = '';
  private typedAt = -Infinity;

  constructor(
    parent: Actor,
    private readonly settings: ListOptions,
  ) {
    this.view = new ScrollActor(parent, { ...flexColumn(), scrollMode: 'vertical', minHeight: 0 });
    // A press on a row must leave the focus where it is.
    this.view.on('pointerdown', (event) => event.preventDefault());
    this.rows = settings.options.map((option, index) => (option ? this.createRow(option, index) : this.createLine()));
    if (this.empty.size > MAX_FILLED_AT_ONCE) this.fillLazily();
    else for (const index of this.empty) this.fill(index);
  }

  /** The height of all its rows. */
  get height(): number {
    return this.view.preferredHeight().natural;
  }

  /** Whether the user is in the middle of typing a label, so that Space belongs to that. */
  isTyping({ timeStamp }: ActorKeyEvent): boolean {
    return timeStamp - this.typedAt < TYPING_PAUSE;
  }

  /** Makes a row the active one. An index of −1, or that of a disabled row, changes nothing. */
  activate(index: number, scrolls = true): void {
    const row = this.rows[index];
    if (!row || row.destroyed || row.disabled) return;
    this.fill(index);
    if (this.active >= 0) setCondition(this.rows[this.active], 'active', index === this.active);
    this.active = index;
    setCondition(row, 'active', true);
    if (scrolls) this.view.scrollTo(row);
    this.settings.onActive(row);
  }

  /** Makes the first enabled row (a `step` of 1) or the last (−1) the active one. */
  activateEnd(step: number): void {
    // A listener for the focus may have closed the list as it opened.
    if (this.view.destroyed) return;
    this.activate(nextEnabled(this.rows, step > 0 ? -1 : this.rows.length, step));
  }

  /** Moves for the arrows, Home, End, Page Up, Page Down and typed letters. Returns whether the key was one of those. */
  move(event: ActorKeyEvent, wraps: boolean): boolean {
    const { key } = event;
    const step = blockStep(event) || Number(key === 'PageDown') - Number(key === 'PageUp');
    if (step) {
      const isPage = key.startsWith('Page');
      let index = this.active;
      for (let left = isPage ? PAGE_ROWS : 1; left > 0; left--) {
        const next = nextEnabled(this.rows, index, step, wraps && !isPage);
        if (next >= 0) index = next;
      }
      this.activate(index);
    } else if (key === 'Home' || key === 'End') this.activate(endForKey(event, this.rows));
    else if ([...key].length === 1) this.search(event);
    else return false;
    return true;
  }

  /** Goes to the next row that starts with what has been typed. One letter, typed again, goes through its rows in turn. */
  private search(event: ActorKeyEvent): void {
    const letter = event.key.toLowerCase();
    this.typed = (this.isTyping(event) ? this.typed : '') + letter;
    this.typedAt = event.timeStamp;
    const isOneLetter = [...this.typed].every((each) => each === letter);
    const start = isOneLetter ? letter : this.typed;
    const candidates = this.settings.options.map((option) => ({
      disabled: option?.disabled || !option?.label.toLowerCase().startsWith(start),
    }));
    this.activate(nextEnabled(candidates, isOneLetter ? this.active : this.active - 1, 1, true));
  }

  private createRow({ disabled }: LabelledOption, index: number): Actor {
    this.empty.add(index);
    return new Actor(this.view, { disabled, placement: { shrink: 0 } });
  }

  /** Fills in the rows that give the list its width, and from now on those in view. The others only hold their room. */
  private fillLazily(): void {
    const lengthOf = (index: number) => this.settings.options[index]?.label.length ?? 0;
    const longest = [...this.empty].sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, WIDEST_ROWS);
    for (const index of longest) this.fill(index);
    const height = Math.min(...longest.map((index) => this.rows[index].preferredHeight().natural));
    for (const index of this.empty) this.rows[index].height = height;
    this.view.on(
      'destroy',
      addSystem(this.view.world, 'layout', () => this.fillView()),
    );
  }

  private fillView(): void {
    const { rows, view } = this;
    const top = view.scrollY;
    // The popup's height may be limited only later in this frame.
    const bottom = top + Math.min(view.height, view.stage.height);
    let [first, last] = [0, rows.length - 1];
    while (first < last) {
      const middle = Math.ceil((first + last) / 2);
      if (rows[middle].allocation.y <= top) first = middle;
      else last = middle - 1;
    }
    let end = first;
    while (end < rows.length && rows[end].allocation.y < bottom) end++;
    // One more on either side lets a screen reader move on.
    for (let index = first - 1; index <= end; index++) this.fill(index);
  }

  /** Gives a row its label, its look and its behaviour, unless it has them. */
  private fill(index: number): void {
    if (!this.empty.delete(index)) return;
    const { options, role, selected, onChoose } = this.settings;
    const { label } = options[index] as LabelledOption;
    const row = this.rows[index].set({
      ...control(role),
      ...flexBox({ justifyContent: 'space-between' }),
      height: 'auto',
      accessibleName: label,
      focusable: role === 'menuitem',
    });
    setCondition(row, 'selected', index === selected);
    stylePart(row, 'option');
    stylePart(new Text(row, { text: label, ellipsize: 'end' }), 'optionLabel', { source: row });
    if (role === 'option') {
      setStates(row, { selected: index === selected, posInSet: index + 1, setSize: options.length });
      stylePart(new Shape(row), 'optionMark', { source: row });
    }
    // Unlike `pointerenter`, this does not come when the keys scroll a row under a pointer that is still.
    row.on('pointermove', ({ pointerType }) => pointerType !== 'touch' && this.activate(index, false));
    row.addAction(new ClickAction()).on('clicked', () => onChoose(index));
  }

  private createLine(): Actor {
    // Being disabled keeps the keys from stopping at it.
    return stylePart(new Actor(this.view, { role: 'separator', disabled: true }), 'separator');
  }
}

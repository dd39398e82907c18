import {
  Actor,
  type AnimateOptions,
  type Axis,
  defineProperties,
  enumType,
  type FocusDirection,
  integerType,
  numberType,
  type SizeRequest,
  type ValueType,
  type WithProps,
  type World,
} from '../../../index.ts';
import { handleKeys } from '../keys.ts';
import { refuse } from '../values.ts';
import { withDefaults } from '../widget.ts';
import { type FocusPicker, ListFocus } from './list-focus.ts';
import { ListLayout, type RowAlignment } from './list-layout.ts';
import { Recycler } from './recycler.ts';
import { MAX_ROWS } from './row-sizes.ts';
import { hasFocusableDescendant, ScrollView, type ScrollViewProps, type ScrollViewSignals } from './scroll-view.ts';

interface OwnProps<Item extends Actor> {
  /**
   * The number of items.
   * @default 0
   */
  count: number;
  /**
   * Makes an item, as a child of `parent`. It is called only as often as items show at once.
   * @default null
   */
  create: ((parent: Actor) => Item) | null;
  /**
   * Makes an item show the data of an index. The item may have shown another before.
   * @default null
   */
  bind: ((item: Item, index: number) => void) | null;
  /**
   * The height of each row, in pixels. With null, each row is as high as its items ask to be.
   * @default null
   */
  itemSize: number | null;
  /**
   * The number of items in a row. They share its width equally.
   * @default 1
   */
  columns: number;
  /**
   * The pixels between two rows, and between two columns.
   * @default 0
   */
  gap: number;
}

/** What `new ListView` takes. */
export type ListViewProps<Item extends Actor = Actor> = ScrollViewProps & Partial<OwnProps<Item>>;

/** A list view's signals. */
export type ListViewSignals<Item extends Actor = Actor> = WithProps<OwnProps<Item>, ScrollViewSignals>;

/** The options of `scrollToIndex`. With those of `animate`, it takes time. */
export interface ScrollToIndexOptions extends AnimateOptions {
  /**
   * Where in the view the item comes to lie. `'nearest'` scrolls only as far as it takes to show it.
   * @default 'start'
   */
  align?: RowAlignment;
}

const alignType = enumType<RowAlignment>(['start', 'center', 'end', 'nearest']);

const callbackType: ValueType = {
  name: 'function',
  expects: 'a function, or null',
  parse: (value) => (typeof value === 'function' || value === null ? value : undefined),
};

const itemSizeType: ValueType<number | null> = {
  name: 'number',
  expects: 'a number of pixels of at least 1, or null',
  parse: (value) => (value === null ? null : numberType({ min: 1, max: 1e6 }).parse(value)),
};

/** The size that a list asks for where its parent gives it none. Its rows cannot say, since it does not hold them all. */
const NATURAL_SIZE = { x: 240, y: 320 };

export interface ListView<Item extends Actor = Actor> extends ScrollView<ListViewSignals<Item>>, OwnProps<Item> {}

/**
 * A list or a grid of any length, which keeps actors only for the items in view.
 *
 * @example
 * const list = new ListView(stage, {
 *   width: 240,
 *   height: 200,
 *   count: 1_000_000,
 *   itemSize: 32,
 *   create: (parent) => new Label(parent),
 *   bind: (label, index) => label.set({ text: `Row ${index + 1}` }),
 * });
 * list.scrollToIndex(999_999);
 */
export class ListView<Item extends Actor = Actor> extends ScrollView<ListViewSignals<Item>> {
  /** @internal */
  static override $className = 'ListView';

  static {
    const changed = (list: ListView) => list.queueRedraw();
    const rebuild = (list: ListView) => {
      if (#recycler in list) list.#recycler.clear();
      list.queueRedraw();
    };
    defineProperties<ListView>(ListView, {
      count: { type: integerType({ min: 0, max: MAX_ROWS }), initial: 0, changed },
      create: { type: callbackType, initial: null, changed: rebuild },
      bind: { type: callbackType, initial: null, changed: (list) => #recycler in list && list.refresh() },
      itemSize: { type: itemSizeType, initial: null, changed },
      columns: { type: integerType({ min: 1, max: 1000 }), initial: 1, changed },
      gap: { type: numberType({ min: 0 }), initial: 0, changed },
    });
  }

  readonly #content = this.addInternalChild(new Actor(this.world, { ignoreLayout: true, width: 0, height: 0 }));
  readonly #recycler = new Recycler(this.#content, this);
  readonly #layout = new ListLayout(this, this.#content, this.#recycler);
  readonly #focus: ListFocus = new ListFocus(this, this.#layout, this.#recycler);
  /** Where `scrollToIndex` leads, until the list is there. */
  #goal: { index: number; align: RowAlignment } | undefined;
  #isUpdating = false;

  /** Makes a list as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | World, props: ListViewProps<Item> = {}) {
    const defaults: ScrollViewProps = { role: 'list', scrollMode: 'vertical' };
    super(parent, withDefaults('ListView', props, defaults));
    // The focus may be revealed before the next frame, and needs the items where the offset says.
    this.on('notify:scrollY', () => this.#layout.shift());
    handleKeys(this.#content, (event) => this.#focus.onKey(event));
  }

  /** The actor that shows an item now, or null if the item is not near the view. */
  itemAt(index: number): Item | null {
    return (this.#recycler.cells.get(index)?.item as Item | undefined) ?? null;
  }

  /** Has `bind` called again for the items in view. Call it after their data have changed. */
  refresh(): void {
    this.#recycler.unbind();
    this.queueRedraw();
  }

  /**
   * Tells the list that `removed` items have gone at an index, and that `added` ones have come there, as
   * `Array.prototype.splice` does. It changes `count`, and what is in view stays where it is.
   */
  splice(index: number, removed: number, added = 0): void {
    const { count, scrollY } = this;
    this.#check('the index of splice', index, count);
    this.#check('the number removed', removed, count - index);
    this.#check('the number added', added, MAX_ROWS - count + removed);
    this.#setAtOnce({ count: count - removed + added });
    if (!this.destroyed) this.#layout.splice(index, removed, added, scrollY);
  }

  /** Scrolls to an item: at once, unless `options` have a `duration`. A list that is hidden does so when it shows. */
  scrollToIndex(index: number, { align = 'start', ...timing }: ScrollToIndexOptions = {}): void {
    this.#check('the index of scrollToIndex', index, this.count - 1);
    if (!alignType.parse(align)) refuse(`${this}: align`, alignType.expects, align);
    const goal = { index, align };
    this.#goal = undefined;
    this.updateContent();
    if (timing.duration && this.mapped) {
      const transition = this.scrollTo([0, this.#layout.scrollFor(index, align)], timing);
      // The rows on the way are only estimated, so the last step makes up the difference.
      transition.on('completed', () => {
        this.#goal = goal;
      });
      if (transition.playing) return;
    }
    this.pan.cancel();
    this.#goal = goal;
    this.updateContent();
    this.queueRedraw();
  }

  /** @internal Tab, the arrows and `moveFocus` ask this before they look outside the list. */
  $findFocus(from: Actor, direction: FocusDirection, pick: FocusPicker): Actor | undefined {
    return this.#focus.find(from, direction, pick);
  }

  /** @internal A stage in a worker asks this, to tell the page ahead of time whether Tab stays on the canvas. */
  $canFindFocus(from: Actor, direction: FocusDirection, pick: FocusPicker): boolean {
    return this.#focus.canFind(from, direction, pick);
  }

  override measure(axis: Axis): SizeRequest {
    return { min: 0, natural: NATURAL_SIZE[axis] };
  }

  protected override updateContent(): void {
    if (this.#isUpdating || !this.create || this.#recycler.failed || !this.mapped || !this.allocation.height) return;
    this.#isUpdating = true;
    try {
      this.#layout.update(!this.getTransition('scrollY'));
      this.#reachGoal();
    } finally {
      this.#isUpdating = false;
    }
  }

  protected override hasFocusableContent(): boolean {
    return hasFocusableDescendant(this.#content);
  }

  /** Each step measures the rows around the goal, which may move it. */
  #reachGoal(): void {
    const goal = this.#goal;
    this.#goal = undefined;
    for (let step = 0; goal && step < 4 && !this.destroyed && goal.index < this.count; step++) {
      const scrollY = this.#layout.scrollFor(goal.index, goal.align);
      if (step && scrollY === this.scrollY) return;
      this.#setAtOnce({ scrollY });
      this.#layout.update(false);
    }
  }

  #setAtOnce(props: { count?: number; scrollY?: number }): void {
    this.saveEasingState({ duration: 0 });
    this.set(props);
    if (!this.destroyed) this.restoreEasingState();
  }

  #check(name: string, value: number, most: number): void {
    if (Number.isInteger(value) && value >= 0 && value <= most) return;
    refuse(
      `${this}: ${name}`,
      most < 0 ? "an item's, but the list has none" : `a whole number from 0 to ${most}`,
      value,
    );
  }
}

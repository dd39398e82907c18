import {
  Actor,
  type ActorKeyEvent,
  ClickAction,
  defineProperties,
  defineSignals,
  integerType,
  ScrollActor,
  stringType,
  Text,
  TroupeError,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName, setStates } from './aria.ts';
import { endForKey, handleKeys, inlineStep, isGamepad, isRightToLeft, nextEnabled } from './keys.ts';
import { setCondition, stylePart } from './theme/part.ts';
import { checkLengths, listOf } from './values.ts';
import { control, flexBox, flexColumn, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

interface OwnProps {
  /**
   * What each tab says.
   * @default []
   */
  labels: readonly string[];
  /**
   * The page of each tab. Put your actors into these, or assign pages of your own, which become its children. A label
   * without one gets an empty column, which is destroyed when the label goes. Such a column shows only while it has
   * children.
   */
  pages: readonly Actor[];
  /**
   * The index of the tab whose page shows. It reads as no more than that of the last.
   * @default 0
   */
  selected: number;
}

/** What `new Tabs` takes. */
export type TabsProps = WidgetProps & Partial<OwnProps>;

/** The signals of tabs. */
export type TabsSignals = WithProps<OwnProps, WidgetSignals> & {
  /** The user has chosen another tab, whose index this carries. */
  change: number;
};

// These two read otherwise than they were assigned, and are assigned before the widget has its fields.
const assignedPages = new WeakMap<Actor, readonly Actor[]>();
const assignedIndices = new WeakMap<Actor, number>();

/** Throws unless some actors can be the children of one. */
function checkPages(tabs: Actor, pages: readonly Actor[]): void {
  const isUnfit = (page: Actor) => page.destroyed || page.world !== tabs.world || page.contains(tabs);
  if (!pages.some(isUnfit) && new Set(pages).size === pages.length) return;
  throw new TroupeError(
    'invalid-value',
    `${tabs}: pages must be different live actors of its stage, and not its ancestors.`,
  );
}

export interface Tabs extends OwnProps {}

/**
 * A row of tabs above the page of the selected one. The row scrolls if the tabs do not fit.
 *
 * @example
 * const [sound, video] = new Tabs(stage, { labels: ['Sound', 'Video'] }).pages;
 * new Toggle(sound, { text: 'Music' });
 */
export class Tabs extends Widget<TabsSignals> {
  /** @internal */
  static override $className = 'Tabs';

  static {
    const changed = (tabs: Tabs) => #strip in tabs && tabs.#build();
    defineSignals(Tabs, { change: ['changed', 'select', 'selected'] });
    defineProperties<Tabs>(Tabs, {
      labels: {
        type: listOf('a list of strings', (label) => typeof label === 'string'),
        initial: [],
        check: checkLengths('labels'),
        changed,
      },
      pages: {
        type: listOf('a list of actors', (page) => page instanceof Actor),
        get: (tabs) => (#strip in tabs ? tabs.#pages : []),
        check: (tabs, pages) => checkPages(tabs, pages as Actor[]),
        set: (tabs, pages) => assignedPages.set(tabs, pages as Actor[]),
        changed,
      },
      selected: {
        type: integerType({ min: 0 }),
        get: (tabs) => Math.max(0, Math.min(assignedIndices.get(tabs) ?? 0, tabs.labels.length - 1)),
        set: (tabs, index) => assignedIndices.set(tabs, index as number),
        changed: (tabs) => #strip in tabs && tabs.#update(),
      },
      // The name is that of the row of tabs, which is what has a role.
      accessibleName: { type: stringType, initial: '', changed: (tabs) => #strip in tabs && tabs.#update() },
    });
  }

  readonly #strip = this.addInternalChild(
    new ScrollActor(this, {
      ...flexBox({ alignItems: 'stretch' }),
      role: 'tablist',
      scrollMode: 'horizontal',
      placement: { shrink: 0 },
    }),
  );
  /** Whether the tabs did not fit in the last frame. Asking the row would run a layout. */
  #overflows = false;
  #tabs: Actor[] = [];
  #pages: readonly Actor[] = [];
  /** The pages that it has made itself. */
  readonly #ownPages = new WeakSet<Actor>();

  constructor(parent: Actor | World, props: TabsProps = {}) {
    super(parent, withDefaults('Tabs', props, flexColumn()));
    stylePart(this, 'tabs', { given: props });
    stylePart(this.#strip, 'tabList');
    this.on('focus', ({ target }) => target === this && this.focus());
    this.#strip.on('notify:maxScrollX', (range) => {
      this.#overflows = range > 0;
      this.#revealSelected();
    });
    this.#strip.on('focus', ({ focusVisible }) => focusVisible && this.#revealSelected(), { capture: true });
    handleKeys(this.#strip, (event) => this.#onKeyInStrip(event));
    handleKeys(this, (event) => this.#onShoulderButton(event));
    this.#build();
  }

  /** Gives the selected tab the focus. Returns whether it has it. */
  override focus(): boolean {
    return this.#tabs[this.selected]?.focus() ?? false;
  }

  #build(): void {
    const hadFocus = this.#strip.contains(this.stage.keyFocus);
    this.#matchPages();
    for (const tab of this.#tabs.splice(0)) tab.destroy();
    this.#tabs = this.labels.map((label, index) => this.#createTab(label, index));
    // Assigning it again updates the tabs, and sends `notify:selected` if it now reads otherwise.
    this.selected = assignedIndices.get(this) ?? 0;
    if (hadFocus && !this.destroyed) this.focus();
  }

  /** Adopts the assigned pages, and makes one for each further label. */
  #matchPages(): void {
    const assigned = assignedPages.get(this) ?? [];
    const before = this.#pages;
    const pageAt = (index: number) => {
      const own = before[index] && this.#ownPages.has(before[index]) && !assigned.includes(before[index]);
      const known = assigned[index] ?? (own ? before[index] : undefined);
      return known && !known.destroyed ? known : this.#createPage();
    };
    const count = Math.max(assigned.length, this.labels.length);
    this.#pages = Object.freeze(Array.from({ length: count }, (_, index) => pageAt(index)));
    for (const page of before) {
      if (this.#pages.includes(page) || page.parent !== this) continue;
      if (this.#ownPages.has(page)) page.destroy();
      else this.removeChild(page);
    }
    for (const [index, page] of this.#pages.entries()) {
      if (page.parent !== this) this.addChild(page);
      page.role ||= 'tabpanel';
      setDefaultName(page, this.labels[index] ?? '');
    }
  }

  #createPage(): Actor {
    const page = new Actor(this, { ...flexColumn(), visible: false, minHeight: 0, placement: { grow: 1 } });
    this.#ownPages.add(page);
    page.on('child-added', () => this.#showPage());
    page.on('child-removed', () => this.#showPage());
    return stylePart(page, 'tabPage');
  }

  #createTab(label: string, index: number): Actor {
    const box = { ...control('tab'), ...flexBox({ justifyContent: 'center' }), placement: { grow: 1 } };
    const tab = stylePart(new Actor(this.#strip, { ...box, accessibleName: label }), 'tab');
    stylePart(new Text(tab, { text: label, ellipsize: 'end' }), 'tabLabel', { source: tab });
    tab.addAction(new ClickAction()).on('clicked', () => this.#choose(index));
    return tab;
  }

  #update(): void {
    const { selected } = this;
    const { keyFocus } = this.stage;
    const losesFocus = [...this.#tabs, ...this.#pages.filter((_, index) => index !== selected)].some((actor) =>
      actor.contains(keyFocus),
    );
    this.#strip.set({ accessibleName: this.accessibleName, visible: this.#tabs.length > 0 });
    for (const [index, tab] of this.#tabs.entries()) {
      const isSelected = index === selected;
      // The selected tab is the row's only stop, for Tab and for a gamepad.
      tab.focusable = isSelected;
      setStates(tab, { selected: isSelected });
      setCondition(tab, 'selected', isSelected);
    }
    if (losesFocus) this.focus();
    this.#showPage();
    this.#revealSelected();
  }

  /** Shows the selected page alone. One of its own stays hidden while it is empty, so that it leaves no gap. */
  #showPage(): void {
    for (const [index, page] of this.#pages.entries()) {
      if (page.destroyed) continue;
      const visible = index === this.selected && (!this.#ownPages.has(page) || page.firstChild !== null);
      const tab = this.#tabs[index];
      if (tab && !tab.destroyed) setStates(tab, { controls: visible ? page : undefined });
      page.visible = visible;
    }
  }

  /** Scrolls the selected tab into view, with the row's padding beside it, in which its focus ring lies. */
  #revealSelected(): void {
    const strip = this.#strip;
    const tab = this.#overflows && !this.destroyed && this.#tabs[this.selected];
    if (!tab) return;
    const { x, width } = tab.allocation;
    const left = x + (strip.childTransform?.[12] ?? 0);
    const pastRight = left + width + strip.paddingRight - strip.allocation.width;
    strip.scrollBy(Math.min(left - strip.paddingLeft, Math.max(0, pastRight)), 0);
  }

  /** Selects a tab for the user. Returns whether there is one at the index. */
  #choose(index: number): boolean {
    if (index < 0) return false;
    const isChange = index !== this.selected;
    this.selected = index;
    if (!this.destroyed) this.focus();
    if (isChange) this.emit('change', index);
    return true;
  }

  /** The arrows go round. A gamepad leaves at the ends, since it has no Tab. */
  #onKeyInStrip(event: ActorKeyEvent): boolean {
    const step = inlineStep(event, this);
    const tabs = this.#tabs;
    return this.#choose(step ? nextEnabled(tabs, this.selected, step, !isGamepad(event)) : endForKey(event, tabs));
  }

  /** A gamepad's shoulder buttons go to the tab on their side, from anywhere in a page. */
  #onShoulderButton(event: ActorKeyEvent): boolean {
    const toRight = Number(event.code === 'GamepadR1') - Number(event.code === 'GamepadL1');
    const step = isRightToLeft(this) ? -toRight : toRight;
    return step !== 0 && this.#choose(nextEnabled(this.#tabs, this.selected, step, true));
  }
}

import {
  type Actor,
  type ActorKeyEvent,
  addSystem,
  defineProperties,
  defineSignals,
  type Point,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName, setStates } from './aria.ts';
import { Button } from './button.ts';
import { blockStep, handleKeys, isDisabled, isGamepad } from './keys.ts';
import { lift, type Surroundings } from './lift.ts';
import { OptionList } from './option-list.ts';
import { isOption, labelled, type Option } from './options.ts';
import { closedPopup, dropDown, followVisible, onPressOutside } from './popup.ts';
import { ownerOf } from './theme/inheritance.ts';
import { stylePart } from './theme/part.ts';
import { checkLengths, listOf, refuse } from './values.ts';
import { flexColumn, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

interface OwnProps<Value> {
  /**
   * Its commands: strings, or values with labels. Null is a line between two groups.
   * @default []
   */
  items: readonly (Option<Value> | null)[];
}

/** What `new Menu` takes. */
export type MenuProps<Value = unknown> = WidgetProps & Partial<OwnProps<Value>>;

/** A menu's signals. */
export type MenuSignals<Value = unknown> = WithProps<OwnProps<Value>, WidgetSignals> & {
  /** The user has chosen an item, and the menu has closed. This carries the item's value. */
  selected: Value;
};

export interface Menu<Value = string> extends Widget<MenuSignals<Value>>, OwnProps<Value> {}

/**
 * A list of commands that drops from its parent, or opens at a point. If it is made in a `Button`, that opens it.
 *
 * @example
 * const menu = new Menu(new Button(stage, { text: 'Game' }), { items: ['Save', 'Load', null, 'Quit'] });
 * menu.on('selected', (item) => console.log(item));
 */
export class Menu<Value = string> extends Widget<MenuSignals<Value>> {
  /** @internal */
  static override $className = 'Menu';

  static {
    const expects = 'a list of strings, { value, label, disabled } objects and nulls';
    defineSignals(Menu, { selected: ['select', 'change', 'click', 'clicked'] });
    defineProperties<Menu>(Menu, {
      items: {
        type: listOf(expects, (item) => item === null || isOption(item)),
        initial: [],
        check: checkLengths('items'),
      },
    });
  }

  /** Its rows while it is open, and the functions that close it. */
  #showing: { list: OptionList; ends: (() => void)[] } | undefined;

  constructor(parent: Actor | World, props: MenuProps<Value> = {}) {
    super(
      parent,
      withDefaults('Menu', props, closedPopup('menu'), flexColumn(), { focusScope: true, focusRing: false }),
    );
    stylePart(this, 'menu', { given: props });
    handleKeys(this, (event) => this.#onKey(event));
    this.on('notify:items', () => this.close());
    this.on('destroy', () => this.close());
    if (parent instanceof Button) this.#openFrom(parent);
    followVisible(this);
  }

  /** Whether it shows. */
  get open(): boolean {
    return !!this.#showing;
  }

  /** Shows it at a point of the stage, or else below its parent, and moves the focus to its first item. An empty menu stays closed. */
  show(at?: Point): void {
    if (at && !Number.isFinite(at.x + at.y)) refuse(`${this}: the place to show it at`, 'a point { x, y }', at);
    this.close();
    const { stage, items } = this;
    if (!this.firstChild && items.every((item) => item === null)) return;
    const owner = ownerOf(this) ?? stage;
    const options = items.map((item) => (item === null ? null : labelled(item)));
    const list = new OptionList(this, {
      options,
      role: 'menuitem',
      selected: -1,
      onActive: (row) => row.focus(),
      onChoose: (index) => {
        this.close();
        this.emit('selected', options[index]?.value as Value);
      },
    });
    this.addInternalChild(list.view);
    const anchor = at || owner === stage ? { x: at?.x ?? 0, y: at?.y ?? 0, width: 0, height: 0 } : undefined;
    const place = (around: Surroundings) => dropDown(around, this, list.height);
    // A press on its button is left to that, which closes it by the click.
    const stopWatching = onPressOutside(owner instanceof Button ? [this, owner] : [this], () => this.close());
    const stopChecking = addSystem(this.world, 'input', () => isDisabled(owner) && this.close());
    this.#showing = {
      list,
      ends: [stopWatching, stopChecking, lift(this, { owner, anchor, place, dismiss: () => this.close() })],
    };
    setDefaultName(this, owner.accessibleName);
    this.visible = true;
    list.activateEnd(1);
  }

  /** Hides it, and gives the focus back. */
  close(): void {
    const showing = this.#showing;
    this.#showing = undefined;
    for (const end of showing?.ends ?? []) end();
    showing?.list.view.destroy();
  }

  /** Makes a button a menu button. */
  #openFrom(button: Button): void {
    const showState = () => setStates(button, { hasPopup: 'menu', expanded: this.visible });
    const ends = [
      button.on('clicked', () => (this.open ? this.close() : this.show())),
      handleKeys(button, (event) => {
        const step = isGamepad(event) ? 0 : blockStep(event);
        if (!step) return false;
        this.show();
        this.#showing?.list.activateEnd(step);
        return this.open;
      }),
    ];
    this.on('notify:visible', showState);
    this.on('destroy', () => {
      for (const end of ends) end();
      setStates(button, { hasPopup: undefined, expanded: undefined });
    });
    showState();
  }

  #onKey(event: ActorKeyEvent): boolean {
    const { key } = event;
    const list = this.#showing?.list;
    if (!list) return false;
    if (key === 'Escape' || key === 'Tab') {
      this.close();
      // Tab goes on from the actor that has got the focus back.
      return key === 'Escape';
    }
    return (key !== ' ' || list.isTyping(event)) && list.move(event, true);
  }
}

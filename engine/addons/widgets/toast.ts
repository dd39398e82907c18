import {
  type Actor,
  ClickAction,
  defineProperties,
  defineSignals,
  numberType,
  type Rect,
  stringType,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { showText } from './label.ts';
import { lift, scaleInside } from './lift.ts';
import { closedPopup, followVisible } from './popup.ts';
import { ownerOf } from './theme/inheritance.ts';
import { stylePart } from './theme/part.ts';
import { after } from './timing.ts';
import { checkLengths } from './values.ts';
import { flexBox, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

/** The pixels below each toast. */
const GAP = 10;
/** Screen readers announce a change of a status, but not a new one. So the text comes this many milliseconds later. */
const ANNOUNCE_DELAY = 100;

interface OwnProps {
  /**
   * What it says.
   * @default ''
   */
  text: string;
  /**
   * The milliseconds for which it shows, anew after a pointer has been over it. With 0 it stays until it is closed.
   * @default 4000
   */
  duration: number;
}

/** What `new Toast` takes. */
export type ToastProps = WidgetProps & Partial<OwnProps>;

/** A toast's signals. */
export type ToastSignals = WithProps<OwnProps, WidgetSignals> & {
  /** It has closed. This carries the toast. */
  closed: Actor;
};

/** The toasts that show on each stage, the oldest first. */
const stacks = new WeakMap<Actor, Toast[]>();

export interface Toast extends OwnProps {}

/**
 * A short message at the bottom of the stage, which screen readers announce. It leaves the focus alone, and goes by
 * itself or at a click. Several stand above one another.
 *
 * @example
 * const saved = new Toast(stage, { text: 'Game saved' });
 * saved.show();
 */
export class Toast extends Widget<ToastSignals> {
  /** @internal */
  static override $className = 'Toast';

  static {
    defineSignals(Toast, { closed: ['close', 'dismissed'] });
    defineProperties<Toast>(Toast, {
      text: {
        type: stringType,
        initial: '',
        check: checkLengths('text'),
        changed: (toast) => #label in toast && showText(toast.#label, toast.text),
      },
      duration: {
        type: numberType({ min: 0 }),
        initial: 4000,
        changed: (toast) => #label in toast && toast.#restartTimer(),
      },
    });
  }

  readonly #label = stylePart(this.addInternalChild(new Text(this, { wrap: true })), 'toastLabel');
  /** The functions that close it, while it is open. */
  #ends: (() => void)[] | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(parent: Actor | World, props: ToastProps = {}) {
    super(parent, withDefaults('Toast', props, closedPopup('status', 1), flexBox({ gap: 12 })));
    stylePart(this, 'toast', { given: props });
    showText(this.#label, this.text);
    this.addAction(new ClickAction()).on('clicked', () => this.close());
    // A press must not take the focus from a control.
    this.on('pointerdown', (event) => event.preventDefault());
    this.on('notify:hovered', () => this.#restartTimer());
    this.on('destroy', () => this.close());
    followVisible(this);
  }

  /** Whether it shows. */
  get open(): boolean {
    return !!this.#ends;
  }

  /** Shows it. If it shows already, its time starts again. */
  show(): void {
    if (!this.open) {
      const { stage } = this;
      const stack = stacks.get(stage) ?? [];
      stacks.set(stage, stack);
      stack.push(this);
      this.#label.role = '';
      this.#ends = [
        () => stack.splice(stack.indexOf(this), 1),
        after(this, ANNOUNCE_DELAY, () => this.#label.set({ role: 'none' })),
        lift(this, { owner: ownerOf(this) ?? stage, host: stage, place: ({ room }) => this.#place(stack, room) }),
      ];
      this.visible = true;
    }
    this.#restartTimer();
  }

  /** Hides it, and sends `closed`. If it is closed already, this does nothing. */
  close(): void {
    const ends = this.#ends;
    if (!ends) return;
    this.#ends = undefined;
    this.#cancelTimer?.();
    for (const end of ends) end();
    this.emit('closed', this);
  }

  #restartTimer(): void {
    this.#cancelTimer?.();
    const runs = this.open && this.duration > 0 && !this.hovered;
    this.#cancelTimer = runs ? after(this, this.duration, () => this.close()) : undefined;
  }

  /** In the middle, above the newer toasts. */
  #place(stack: Toast[], room: Rect): [number, number] {
    // Toasts from different parents may have different scales.
    const heightOf = (toast: Toast) => ((toast.height + GAP) * scaleInside(toast.parent)) / scaleInside(this.parent);
    const below = stack.slice(stack.indexOf(this)).reduce((sum, toast) => sum + heightOf(toast), 0);
    return [room.x + (room.width - this.width) / 2, room.y + room.height - below];
  }
}

/**
 * Makes a toast, shows it, and destroys it once it has closed.
 *
 * @example
 * showToast(stage, 'Game saved');
 */
export function showToast(parent: Actor, text: string, props?: ToastProps): Toast {
  const toast = new Toast(parent, { ...props, text });
  toast.on('closed', () => toast.destroy());
  toast.show();
  return toast;
}

import {
  type Actor,
  booleanType,
  ClickAction,
  defineProperties,
  enumType,
  numberType,
  stringType,
  Text,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName, setStates } from './aria.ts';
import { isGamepad, isRightToLeft } from './keys.ts';
import { showText } from './label.ts';
import { lift, type Surroundings } from './lift.ts';
import { closedPopup, followVisible } from './popup.ts';
import { stylePart } from './theme/part.ts';
import { after } from './timing.ts';
import { checkLengths } from './values.ts';
import { flexColumn, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

/** The pixels between a tooltip and its target. */
const GAP = 6;
/** The milliseconds that a pointer has to cross that gap. */
const CROSSING_TIME = 150;
/** The milliseconds for which a tooltip stays after a long press, since the finger was in the way. */
const TOUCH_TIME = 1500;

interface OwnProps {
  /**
   * What it says. Screen readers get this as the description of its parent.
   * @default ''
   */
  text: string;
  /**
   * The milliseconds for which a pointer must rest on its parent.
   * @default 500
   */
  delay: number;
  /**
   * The side of its parent on which it shows. Without room there it takes the opposite one, and then one of the other
   * two. `'start'` is the left where text runs from left to right.
   * @default 'top'
   */
  side: 'top' | 'bottom' | 'start' | 'end';
  /**
   * Whether it takes on the scale of its parent's ancestors, as a screen that is scaled to fit needs. Turn this off on a
   * map that zooms. Its parent's own scale never counts.
   * @default true
   */
  inheritScale: boolean;
}

/** What `new Tooltip` takes. */
export type TooltipProps = WidgetProps & Partial<OwnProps>;

export interface Tooltip extends OwnProps {}

/**
 * A hint about the actor that it is made in. It shows while a pointer rests there, while a key or a gamepad has brought
 * the focus there, and at a long press. Its children come below its text.
 *
 * @example
 * new Tooltip(new Button(stage, { text: 'Forge' }), { text: 'Costs 3 iron' });
 */
export class Tooltip extends Widget<WithProps<OwnProps, WidgetSignals>> {
  /** @internal */
  static override $className = 'Tooltip';

  static {
    // An open tooltip is placed in every frame, so it only has to ask for one.
    const placeAgain = (tooltip: Tooltip) => tooltip.queueRedraw();
    defineProperties<Tooltip>(Tooltip, {
      text: {
        type: stringType,
        initial: '',
        check: checkLengths('text'),
        changed: (tooltip) => #label in tooltip && tooltip.#showText(),
      },
      delay: { type: numberType({ min: 0 }), initial: 500 },
      side: { type: enumType(['top', 'bottom', 'start', 'end']), initial: 'top', changed: placeAgain },
      inheritScale: { type: booleanType, initial: true, changed: placeAgain },
    });
  }

  readonly #target = this.parent;
  readonly #label = stylePart(this.addInternalChild(new Text(this, { wrap: true })), 'tooltipLabel');
  /** The functions that close it, while it is open. */
  #ends: (() => void)[] | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(parent: Actor | World, props: TooltipProps = {}) {
    super(parent, withDefaults('Tooltip', props, closedPopup('tooltip', 2), flexColumn()));
    stylePart(this, 'tooltip', { given: props });
    this.on('pointerenter', () => this.#cancelTimer?.());
    this.on('pointerleave', () => this.#after(CROSSING_TIME, () => this.close()));
    this.on('destroy', () => this.close());
    if (this.#target) this.#watch(this.#target);
    this.#showText();
    followVisible(this);
  }

  /** Whether it shows. */
  get open(): boolean {
    return !!this.#ends;
  }

  /** Shows it now, if its target shows and it has something to say. */
  show(): void {
    this.#cancelTimer?.();
    const owner = this.#target;
    if (this.open || !owner?.mapped || this.#isEmpty) return;
    // The target itself may be a scaled sprite, or grow when it is hovered.
    const scaledBy = () => (this.inheritScale && owner.parent) || owner.stage;
    const capture = { capture: true };
    this.#ends = [
      lift(this, { owner, scaledBy, dismiss: () => this.close(), place: (around) => this.#place(around) }),
      this.stage.on('pointerdown', () => this.close(), capture),
      this.stage.on(
        'keydown',
        (event) => {
          if (['Escape', 'Enter', ' '].includes(event.key)) this.close();
          // Escape closes nothing else with it. A gamepad meets a tooltip at every step, so its B still goes back.
          if (event.key === 'Escape' && !isGamepad(event)) event.stopPropagation();
        },
        capture,
      ),
    ];
    this.visible = true;
  }

  /** Hides it. */
  close(): void {
    this.#cancelTimer?.();
    const ends = this.#ends;
    this.#ends = undefined;
    for (const end of ends ?? []) end();
  }

  get #isEmpty(): boolean {
    return !this.text && !this.firstChild;
  }

  #after(duration: number, callback: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = after(this, duration, callback);
  }

  #showText(): void {
    const { text } = this;
    showText(this.#label, text);
    setDefaultName(this, text);
    if (this.#target) setStates(this.#target, { description: text || undefined });
    if (this.open && this.#isEmpty) this.close();
  }

  /** Shows and hides it as the user comes to its target and goes, until it is destroyed. */
  #watch(target: Actor): void {
    const longPress = target.addAction(new ClickAction());
    longPress.on('long-press-query', ({ event }) => event.pointerType === 'touch');
    // It leaves clicks to the target's own actions.
    longPress.on('gesture-begin', ({ event }) => event.type !== 'pointerup');
    longPress.on('long-press', () => this.show());
    for (const end of ['gesture-end', 'gesture-cancel'] as const) {
      longPress.on(end, () => void (this.open && this.#after(TOUCH_TIME, () => this.close())));
    }
    const ended = new AbortController();
    const options = { capture: true, signal: ended.signal };
    const onCrossing = (name: 'pointerenter' | 'pointerleave', react: () => void) =>
      target.on(name, ({ pointerType }) => pointerType !== 'touch' && react(), options);
    onCrossing('pointerenter', () => this.#after(this.delay, () => this.show()));
    onCrossing('pointerleave', () => this.#after(CROSSING_TIME, () => this.close()));
    target.on('pointerdown', () => this.close(), options);
    target.on('focus', (event) => event.target.focusVisible && this.show(), options);
    target.on('blur', () => this.close(), options);
    this.on('destroy', () => {
      ended.abort();
      if (target.actions.includes(longPress)) target.removeAction(longPress);
      setStates(target, { description: undefined });
    });
  }

  /** Centred on the first side of its target that has room for it. */
  #place({ anchor: target, room }: Surroundings): [number, number] {
    const { width, height, side } = this;
    const [x, y] = [target.x + (target.width - width) / 2, target.y + (target.height - height) / 2];
    const [left, right] = [target.x - GAP - width, target.x + target.width + GAP];
    const [top, bottom] = [target.y - GAP - height, target.y + target.height + GAP];
    const xs = (side === 'start') === isRightToLeft(this) ? [right, left] : [left, right];
    const ys = side === 'bottom' ? [bottom, top] : [top, bottom];
    const besideX = xs.find((start) => start >= room.x && start + width <= room.x + room.width);
    const besideY = ys.find((start) => start >= room.y && start + height <= room.y + room.height);
    const isBeside = side === 'start' || side === 'end' || besideY === undefined;
    return isBeside && besideX !== undefined ? [besideX, y] : [x, besideY ?? bottom];
  }
}

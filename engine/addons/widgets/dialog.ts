import { Actor, defineProperties, defineSignals, stringType, Text, type WithProps, type World } from '../../index.ts';
import { setDefaultName } from './aria.ts';
import { showText } from './label.ts';
import { lift, openDialogs, type Surroundings } from './lift.ts';
import { closedPopup, followVisible } from './popup.ts';
import { ownerOf, popupOwners } from './theme/inheritance.ts';
import { stylePart } from './theme/part.ts';
import { animatePart } from './timing.ts';
import { checkLengths } from './values.ts';
import { flexColumn, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

interface OwnProps {
  /**
   * Its heading. Screen readers call it that too, unless it has an `accessibleName`.
   * @default ''
   */
  title: string;
}

/** What `new Dialog` takes. */
export type DialogProps = WidgetProps & Partial<OwnProps>;

/** A dialog's signals. */
export type DialogSignals<Result = unknown> = WithProps<OwnProps, WidgetSignals> & {
  /** It has closed. This carries the result, which is undefined after Escape. */
  closed: Result | undefined;
};

/** One showing of a dialog. */
interface Showing<Result> {
  result: Promise<Result | undefined>;
  resolve(result: Result | undefined): void;
  backdrop: Actor;
  lower?(): void;
  /** The room's height when the dialog was last placed, and the dialog's top then. */
  placed?: { roomHeight: number; top: number };
  /** What `placed` was when the user first did something in the dialog. */
  held?: Showing<Result>['placed'];
}

export interface Dialog<Result = unknown> extends Widget<DialogSignals<Result>>, OwnProps {}

/**
 * A modal panel in the middle of the stage. Its children are its body, in a column. It is closed at first, and Escape or a
 * gamepad's B closes it. While it is open, it is lifted out of its parent.
 *
 * @example
 * const dialog = new Dialog<boolean>(stage, { title: 'Leave the game?' });
 * new Button(dialog, { text: 'Leave' }).on('clicked', () => dialog.close(true));
 * if (await dialog.show()) console.log('Bye');
 */
export class Dialog<Result = unknown> extends Widget<DialogSignals<Result>> {
  /** @internal */
  static override $className = 'Dialog';

  static {
    defineSignals(Dialog, { closed: ['close', 'cancel', 'dismissed'] });
    defineProperties<Dialog>(Dialog, {
      title: {
        type: stringType,
        initial: '',
        check: checkLengths('title'),
        changed: (dialog) => #title in dialog && dialog.#showTitle(),
      },
    });
  }

  readonly #title = this.addInternalChild(
    new Text(this, { role: 'heading', accessibleState: { level: 2 }, wrap: true }),
  );
  #showing: Showing<Result> | undefined;

  constructor(parent: Actor | World, props: DialogProps = {}) {
    const modal = { focusScope: true, focusRing: false };
    super(parent, withDefaults('Dialog', props, closedPopup('dialog'), flexColumn(), modal));
    stylePart(this, 'dialog', { given: props });
    stylePart(this.#title, 'dialogTitle');
    this.on('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      // A key that is held down closes one dialog, and not all that lie below it.
      if (!event.repeat) this.close();
    });
    for (const type of ['keydown', 'pointerdown'] as const) this.on(type, () => this.#holdTop(), { capture: true });
    this.on('destroy', () => this.#end(undefined));
    this.#showTitle();
    followVisible(this);
  }

  /** Whether it shows. */
  get open(): boolean {
    return !!this.#showing;
  }

  /** Shows it above everything, and moves the focus into it. Resolves to the result once it is closed or destroyed. */
  show(): Promise<Result | undefined> {
    if (this.#showing) return this.#showing.result;
    const { stage } = this;
    const owner = ownerOf(this) ?? stage;
    let resolve: Showing<Result>['resolve'] = () => {};
    const result = new Promise<Result | undefined>((settle) => {
      resolve = settle;
    });
    const showing: Showing<Result> = { result, resolve, backdrop: this.#createBackdrop() };
    this.#showing = showing;
    openDialogs.add(this);
    showing.lower = lift(this, {
      owner,
      host: stage,
      dismiss: () => this.close(),
      place: (around) => this.#place(around),
    });
    this.visible = true;
    return result;
  }

  /** Hides it, gives the focus back, and sends `closed` with the result. If it is closed already, this does nothing. */
  close(result?: Result): void {
    const showing = this.#end(result);
    if (!showing) return;
    showing.lower?.();
    this.emit('closed', result);
  }

  /** Ends the present showing, if there is one, and returns it. */
  #end(result: Result | undefined): Showing<Result> | undefined {
    const showing = this.#showing;
    this.#showing = undefined;
    openDialogs.delete(this);
    showing?.backdrop.destroy();
    showing?.resolve(result);
    return showing;
  }

  #showTitle(): void {
    showText(this.#title, this.title);
    setDefaultName(this, this.title);
  }

  /** The actor that dims the stage, and keeps pointers from it. */
  #createBackdrop(): Actor {
    const { stage, zIndex } = this;
    const backdrop = new Actor(stage, { x: 0, y: 0, ignoreLayout: true, reactive: true, cursor: 'default', zIndex });
    popupOwners.set(backdrop, this);
    stylePart(backdrop, 'dialogBackdrop');
    animatePart(backdrop, backdrop, { opacity: [0, backdrop.opacity] });
    return backdrop;
  }

  /** From now on it grows and shrinks at the bottom, so that a tab with a longer page does not move under the pointer. */
  #holdTop(): void {
    if (this.#showing) this.#showing.held ??= this.#showing.placed;
  }

  #place({ room, limitHeight }: Surroundings): [number, number] {
    const showing = this.#showing;
    showing?.backdrop.set({ width: this.stage.width, height: this.stage.height });
    limitHeight(room.height);
    const top = showing?.held?.roomHeight === room.height ? showing.held.top : room.y + (room.height - this.height) / 2;
    if (showing) showing.placed = { roomHeight: room.height, top };
    return [room.x + (room.width - this.width) / 2, top];
  }
}

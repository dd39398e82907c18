import type { KeyInput } from '../../../components/input.ts';
import type { PageEvent } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { keyboardPlugin } from '../../../systems/page/keyboard.ts';
import type { Actor } from '../../core/handles.ts';
import { actorOf, stageOf } from '../../core/navigation.ts';
import { type ActorKeyEvent, dispatch, Grabs } from '../events/index.ts';
import { pageLink } from '../page/index.ts';
import { isDisabled } from './disabled.ts';
import { type Focus, focus } from './focus.ts';
import { HeldKeys, isGamepadInput } from './held-keys.ts';
import { type FocusDirection, moveFocus } from './navigation.ts';

const ARROW_DIRECTIONS = new Map<string, FocusDirection>([
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
]);

/** The keys that press the focused control. A gamepad's A comes as Enter. */
const ACTIVATING_KEYS = ['Enter', ' '];

/** Sends `activate` to an actor, unless it is disabled. */
export function activate(actor: Actor): void {
  if (!isDisabled(actor)) dispatch(actor, 'activate', {}, 'capture');
}

/** Turns a stage's key records into events on actors, and makes the key focus follow the DOM focus. */
class Keyboard {
  readonly grabs = new Grabs();
  private readonly focus: Focus;
  private readonly held = new HeldKeys((record) => this.deliver(record));

  constructor(private readonly world: World) {
    const link = world.resource(pageLink);
    this.focus = world.resource(focus);
    this.focus.controlsDomFocus = true;
    link.listeners.push((event) => this.receive(event));
    link.page?.use(keyboardPlugin);
  }

  /** Takes any event from the page. Returns whether it was a key that the stage has handled. */
  private receive(event: PageEvent): boolean {
    if ('key' in event) return this.held.track(event) && this.deliver(event);
    if (event.type === 'blur' || event.type === 'focusout' || event.type === 'contextmenu') this.held.releaseAll();
    // Only the page's own mouse events are sure to carry the modifiers.
    if ('pointerType' in event && event.pointerType === 'mouse' && event.displaySize) this.held.followModifiers(event);
    if (this.world.closed) return false;
    if (event.type === 'focusin') this.onFocusIn(actorOf(this.world, event.id), event.tabDirection);
    else if (event.type === 'focusout') this.onFocusOut();
    else if (event.type === 'activate') this.onActivate(actorOf(this.world, event.id));
    return false;
  }

  private deliver(record: KeyInput): boolean {
    const { focus } = this;
    // A listener for a made-up release may have destroyed the stage.
    if (this.world.closed) return false;
    if (record.type === 'keydown') focus.lastInputWasPointer = false;
    const grab = this.grabs.holder;
    if (record.type === 'keyup' && ACTIVATING_KEYS.includes(record.key)) focus.pressed = undefined;
    focus.stateObserver?.inputChanged();
    const event = dispatch(grab ?? focus.focused, record.type, record as Required<KeyInput>);
    if (event.defaultPrevented) return true;
    if (record.type === 'keyup' || grab || event.$stopped || event.isComposing || this.world.closed) return false;
    return this.runDefaultAction(event);
  }

  /** Moves the focus for Tab and the arrows, and activates for Enter and Space. Returns whether the key did anything. */
  private runDefaultAction({ key, code, repeat, shiftKey, ctrlKey, altKey, metaKey }: ActorKeyEvent): boolean {
    if (ctrlKey || altKey || metaKey) return false;
    const stage = stageOf(this.world);
    const { focused, scope } = this.focus;
    const isOnControl = this.focus.isUserFocusable(focused);
    // Tab never leaves a focus scope, even one that has no stop.
    if (key === 'Tab') return moveFocus(stage, shiftKey ? 'previous' : 'next') || scope !== stage;
    const direction = ARROW_DIRECTIONS.get(key);
    if (direction) {
      // A gamepad has no Tab by which to reach a control, so it starts at once.
      const starts = focused === stage && (isGamepadInput({ code }) || this.arrowsLeaveStage());
      const navigates = isOnControl || scope !== stage || starts;
      return navigates && !shiftKey && moveFocus(stage, direction);
    }
    if (!ACTIVATING_KEYS.includes(key) || !isOnControl) return false;
    const activates = focused.$hasListener('activate');
    if (repeat) return activates;
    this.focus.pressed = focused;
    this.focus.stateObserver?.inputChanged();
    if (activates) activate(focused);
    return activates;
  }

  /** Whether an arrow takes the focus from the stage to a control. If not, the arrows are a game's, or scroll the page. */
  private arrowsLeaveStage(): boolean {
    const stage = stageOf(this.world);
    const { actor, parent } = this.focus.startingPoint;
    // The stage may be a game whose menu has just gone, so what held the control must still show.
    return !!actor && (actor.mapped || (parent !== stage && !!parent?.mapped));
  }

  /** The DOM focus has come to an actor's mirror element or, for null, to the canvas. */
  private onFocusIn(actor: Actor | null, tabDirection: number): void {
    const { focus } = this;
    const { focused, scope } = focus;
    if (tabDirection) focus.lastInputWasPointer = false;
    if (actor && focus.canHaveFocus(actor)) focus.moveTo(actor, 'page');
    else if (tabDirection && focused === scope)
      focus.moveTo(focus.tabOrder.entry(scope, tabDirection) ?? scope, 'page');
    // The DOM focus is sent back to the element of the actor that has the key focus.
    else focus.moveTo(focused, 'page');
  }

  /** The DOM focus has left the stage, so a control loses the key focus. An actor that only code can focus keeps it. */
  private onFocusOut(): void {
    const { focus } = this;
    if (focus.isUserFocusable(focus.focused)) focus.moveTo(focus.scope, 'page');
    else focus.forgetPlace();
  }

  /** Assistive technology has pressed an actor's mirror element. */
  private onActivate(actor: Actor | null): void {
    if (!actor) return;
    if (this.focus.isUserFocusable(actor)) this.focus.moveTo(actor, 'request');
    if (this.focus.canHaveFocus(actor)) activate(actor);
  }
}

/** A world's keyboard. The canvas is not focusable, and has no key listeners, until something asks for this resource. */
export const keyboard = (world: World): Keyboard => new Keyboard(world);

/** Sends an actor all keys, whichever actor has the focus. Returns the function that ends that. */
export function grabKeys(actor: Actor): () => void {
  actor.$liveEntity();
  return actor.$world.resource(keyboard).grabs.add(actor);
}

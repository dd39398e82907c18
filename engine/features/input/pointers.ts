import type { PointerInput } from '../../../components/input.ts';
import { type PageEvent, TouchClaim } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { clickCounter, isNear } from '../../../systems/input/clicks.ts';
import { pointerPlugin } from '../../../systems/page/pointers.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { ActorEvent, type ActorPointerEvent, dispatch, Grabs, type Propagation, pathOf } from '../events/index.ts';
import { focus, focusByPointer } from '../focus/index.ts';
import { pageLink, sendToPage } from '../page/index.ts';

/** A pointer's input record in stage coordinates, with every field filled in. */
type PointerRecord = Required<Omit<PointerInput, 'displaySize'>>;

/** The state of a pointer from its `pointerdown` until its `pointerup` or `pointercancel`. */
interface Press {
  /** The record of the `pointerdown`. */
  record: PointerRecord;
  target: Actor;
  clickCount: number;
  /** Whether the main button is down. Other buttons may keep the press going without it. */
  isMainButtonDown: boolean;
  /** Whether the press may move the key focus. It may not if a listener has prevented its default. */
  movesFocus?: boolean;
  /** The actor that has grabbed this pointer for the rest of the press. */
  grab?: Actor;
  /** The actor of the gesture that has won this pointer. */
  winner?: Actor;
}

/** A mouse or pen that is over the stage, or a finger that touches it. */
interface Pointer {
  latest: PointerRecord;
  /** Whether `latest` is a move that has yet to be delivered. */
  hasPendingMove?: boolean;
  /** The actors that have been sent its `pointerenter` and not yet its `pointerleave`, the outermost first. */
  hovered: Set<Actor>;
  press?: Press;
}

/** The most pointers that are tracked at once. Beyond that, the oldest is cancelled. */
const MAX_POINTERS = 32;

/** The main button's bit in `buttons`. */
const MAIN_BUTTON = 1;

/**
 * The signal by which gestures learn that the main button has been pressed while another was down. It bubbles like
 * `pointerdown`, which the DOM sends only for the first button.
 */
export const CHORDED_PRESS = '$chorded-press';

/** Whether a move says that the main button has gone down or up while another button is held. */
function togglesMainButton(press: Press | undefined, { buttons }: PointerRecord): press is Press {
  // An injected move has no `buttons` by default.
  return !!press && buttons !== 0 && press.isMainButtonDown !== ((buttons & MAIN_BUTTON) !== 0);
}

function dispatchPointer(
  target: Actor,
  type: string,
  record: PointerRecord,
  clickCount = 0,
  propagation?: Propagation,
) {
  return dispatch(target, type, { ...record, clickCount }, propagation);
}

/**
 * Whether a record from the page shows that a press has ended without a `pointerup`. That happens when a context menu
 * swallows the release, and when another element takes the pointer capture.
 */
function showsLostRelease({ type, pointerType, buttons }: PointerRecord): boolean {
  return type === 'pointerleave' || (type === 'pointermove' && pointerType !== 'touch' && !buttons);
}

/** Sends `pointerleave` and `pointerenter` so that a pointer hovers over an actor and its ancestors, or over nothing. */
function setHovered({ hovered, latest }: Pointer, actor: Actor | null): void {
  const path = new Set(pathOf(actor).reverse());
  for (const left of [...hovered].reverse()) {
    if (!path.has(left) && hovered.delete(left)) dispatchPointer(left, 'pointerleave', latest, 0, 'target');
  }
  for (const entered of path) {
    if (hovered.has(entered)) continue;
    hovered.add(entered);
    dispatchPointer(entered, 'pointerenter', latest, 0, 'target');
  }
}

/** Tracks a stage's pointers, and turns their input records into events on actors. */
class Pointers {
  /** The grabs of all pointers. A grab of one pointer is part of its `Press`. */
  readonly grabs = new Grabs();
  /** Called after each press, move, release and cancel has been dispatched, even if a listener has stopped it. */
  afterDispatch: ((event: ActorPointerEvent) => void) | undefined;
  private readonly byId = new Map<number, Pointer>();
  // Picking costs time, so a move is only picked if one of these four shows that something needs the result.
  private moveListeners = 0;
  private hoverListeners = 0;
  private hasCursors = false;
  private keepsHover = false;
  /** The `sceneVersion` for which hover was last worked out, or −1 if it must be worked out again. */
  private hoverVersion = -1;
  /** The cursor that the page shows. */
  private cursor = '';
  private readonly countClick = clickCounter();

  constructor(private readonly world: World) {
    const link = world.resource(pageLink);
    // This listener goes first, so that a pending move is delivered before any input that came after it.
    link.listeners.unshift((event) => this.receive(event));
    link.page?.use(pointerPlugin);
    enableSystems(world, { deliverPointerMoves, updateHover });
  }

  /** Counts one more (1) or one fewer (−1) actor that listens for `pointermove`. */
  countMoveListener(change: number): void {
    this.moveListeners += change;
  }

  /** Counts one more (1) or one fewer (−1) actor that listens for `pointerenter` or `pointerleave`. */
  countHoverListener(change: number): void {
    this.hoverListeners += change;
    this.invalidateHover();
  }

  /** Notes that an actor's `cursor` has changed. */
  cursorChanged(): void {
    this.hasCursors = true;
    this.invalidateHover();
  }

  /** Has hover worked out from now on, since something uses an actor's `hovered` or `pressed`. */
  keepHover(): void {
    const wasTracked = this.tracksHover;
    this.keepsHover = true;
    if (wasTracked) return;
    this.hoverVersion = -1;
    this.refreshHover();
  }

  /** Whether a mouse or a pen is over an actor or one of its descendants. */
  hovers(actor: Actor): boolean {
    return [...this.byId.values()].some(({ latest, hovered }) => latest.pointerType !== 'touch' && hovered.has(actor));
  }

  /** Whether a pointer holds an actor or one of its descendants down: it is still over it, or a gesture there has won it. */
  presses(actor: Actor): boolean {
    return [...this.byId.values()].some(({ press, hovered }) => {
      if (!press?.isMainButtonDown) return false;
      if (press.winner) return actor.contains(press.winner);
      return actor.contains(press.target) && (hovered.has(actor) || !stageOf(this.world).motionEvents);
    });
  }

  /** The actors that may be hovered or pressed. */
  touchedActors(): Actor[] {
    return [...this.byId.values()].flatMap(({ press, hovered }) => [...hovered, ...pathOf(press?.target ?? null)]);
  }

  /** Notes that a gesture of an actor has won a pointer, which then no longer presses that actor's descendants. */
  noteWinner(pointerId: number, actor: Actor): void {
    const press = this.byId.get(pointerId)?.press;
    if (press) press.winner = actor;
  }

  /** Has hover worked out again in the next frame, after a change that leaves `sceneVersion` alone, such as a grab. */
  invalidateHover(): void {
    this.hoverVersion = -1;
    if (this.byId.size) this.world.wake();
  }

  /** Keeps the browser from scrolling or zooming by these `TouchClaim` movements of the current touch. */
  claimTouch(claims: number): void {
    sendToPage(this.world, pointerPlugin, { type: 'touch', claims });
  }

  /** Sends an actor the events of a pressed pointer until its release. Returns the function that ends that sooner. */
  grabPress(pointerId: number, actor: Actor): () => void {
    const press = this.byId.get(pointerId)?.press;
    if (press) press.grab = actor;
    return () => {
      if (press?.grab === actor) press.grab = undefined;
    };
  }

  /** Delivers the latest move of each pointer that has moved. */
  deliverMoves(): void {
    if (!this.byId.size) return;
    for (const pointer of this.byId.values()) if (pointer.hasPendingMove) this.deliver(pointer);
  }

  /** Works hover out again if the scene has changed, since other actors may then lie under a pointer that is still. */
  refreshHover(): void {
    const { world } = this;
    if (!this.byId.size || !this.tracksHover || this.hoverVersion === world.sceneVersion) return;
    this.hoverVersion = world.sceneVersion;
    for (const pointer of this.byId.values()) if (!world.closed) this.updateTarget(pointer, true);
    this.noteStates();
  }

  private get tracksHover(): boolean {
    return this.hoverListeners > 0 || this.hasCursors || this.keepsHover;
  }

  /** Has styles and listeners follow a change in what is hovered or pressed. */
  private noteStates(): void {
    this.world.existing(focus)?.stateObserver?.inputChanged();
  }

  /** Takes any event from the page. Returns whether a listener has prevented its default. */
  private receive(event: PageEvent): boolean {
    if (event.type !== 'pointermove') this.deliverMoves();
    if (event.type === 'blur') for (const pointer of [...this.byId.values()]) this.cancelPress(pointer);
    if (!('stageX' in event) || this.world.closed) return false;
    const { displaySize, ...record } = event;
    if (record.type !== 'wheel') return this.track(record as PointerRecord, displaySize !== undefined);
    const target = this.grabs.holder ?? stageOf(this.world).actorAt(record.stageX, record.stageY);
    return dispatch(target, 'wheel', record).defaultPrevented;
  }

  /** Updates a pointer from a record. A press or a release is delivered at once, and a move waits for the next frame. */
  private track(record: PointerRecord, fromPage: boolean): boolean {
    const { type, pointerId } = record;
    const pointer: Pointer = this.byId.get(pointerId) ?? { latest: record, hovered: new Set() };
    const endsOldPress = type === 'pointerdown' || type === 'pointercancel' || (fromPage && showsLostRelease(record));
    if (endsOldPress) this.cancelPress(pointer);
    pointer.latest = record;
    if (type === 'pointerleave' || type === 'pointercancel') {
      if (!pointer.press) this.remove(pointer);
      return false;
    }
    this.add(pointer);
    if (type !== 'pointermove') return this.deliver(pointer);

    pointer.hasPendingMove = this.tracksHover || this.moveListeners > 0 || !!pointer.press;
    // The DOM sends a second button's press and release as moves, which must not be merged away.
    const changesButtons = (fromPage && record.button >= 0) || togglesMainButton(pointer.press, record);
    if (changesButtons || !stageOf(this.world).mergeMotion) this.deliverMoves();
    else if (pointer.hasPendingMove) this.world.wake();
    return false;
  }

  private add(pointer: Pointer): void {
    this.byId.set(pointer.latest.pointerId, pointer);
    if (this.byId.size <= MAX_POINTERS) return;
    const [oldest] = this.byId.values();
    this.cancelPress(oldest);
    this.remove(oldest);
  }

  private remove(pointer: Pointer): void {
    this.byId.delete(pointer.latest.pointerId);
    if (pointer.latest.pointerType !== 'touch') this.showCursorOf(null);
    setHovered(pointer, null);
    this.noteStates();
  }

  /** Finds the actor that a pointer's events go to, and updates the cursor and the hovered actors to match. */
  private updateTarget(pointer: Pointer, isMove: boolean): Actor {
    const { tracksHover } = this;
    const stage = stageOf(this.world);
    const { motionEvents } = stage;
    const { stageX, stageY, pointerType } = pointer.latest;
    const grab = pointer.press?.grab?.mapped ? pointer.press.grab : this.grabs.holder;
    const needsPick = !isMove || (motionEvents && (tracksHover || this.moveListeners > 0));
    const picked = needsPick ? stage.actorAt(stageX, stageY) : stage;
    const target = grab ?? picked;
    if (tracksHover) {
      if (pointerType !== 'touch') this.showCursorOf(motionEvents ? target : (grab ?? stage));
      const isOverStage = stageX >= 0 && stageY >= 0 && stageX < stage.width && stageY < stage.height;
      // Nothing outside a grabbing actor is entered, and its ancestors stay hovered while the pointer is away from it.
      const hovered = target.contains(picked) ? picked : target.parent;
      setHovered(pointer, motionEvents && isOverStage ? hovered : null);
    }
    // A listener for entering or leaving may have destroyed the target.
    return target.destroyed ? stage : target;
  }

  private showCursorOf(actor: Actor | null): void {
    const cursor = pathOf(actor).find((each) => each.cursor)?.cursor ?? '';
    if (cursor !== this.cursor) sendToPage(this.world, pointerPlugin, { type: 'cursor', cursor });
    this.cursor = cursor;
  }

  /** Dispatches a pointer's latest press, move or release. Returns whether a listener has prevented its default. */
  private deliver(pointer: Pointer): boolean {
    const isPrevented = this.dispatchLatest(pointer);
    this.noteStates();
    return isPrevented;
  }

  private dispatchLatest(pointer: Pointer): boolean {
    const record = pointer.latest;
    pointer.hasPendingMove = false;
    if (this.world.closed) return false;
    const isPlainMove = record.type === 'pointermove' && !togglesMainButton(pointer.press, record);
    const target = this.updateTarget(pointer, isPlainMove);
    if (record.type === 'pointerdown') return this.deliverPress(pointer, record, target);
    if (record.type === 'pointerup') return this.deliverRelease(pointer, record, target);
    const event = dispatchPointer(target, 'pointermove', record);
    if (togglesMainButton(pointer.press, record)) this.deliverChord(pointer.press, record, target);
    else this.afterDispatch?.(event);
    return event.defaultPrevented;
  }

  /** Listeners get a chord as a move, as in the DOM. Gestures get it as a press or a release of the main button. */
  private deliverChord(press: Press, record: PointerRecord, target: Actor): void {
    if (this.world.closed) return;
    press.isMainButtonDown = !press.isMainButtonDown;
    const type = press.isMainButtonDown ? 'pointerdown' : 'pointerup';
    const fields = { ...record, button: 0, clickCount: 1 };
    if (press.isMainButtonDown) {
      dispatch(target, CHORDED_PRESS, fields);
      focusByPointer(target);
    }
    this.afterDispatch?.(Object.assign(new ActorEvent(type, target), fields, { type }));
  }

  private deliverPress(pointer: Pointer, record: PointerRecord, target: Actor): boolean {
    const press: Press = { record, target, clickCount: this.countClick(record), isMainButtonDown: record.button === 0 };
    pointer.press = press;
    const event = dispatchPointer(target, 'pointerdown', record, press.clickCount);
    press.movesFocus = !event.defaultPrevented;
    if (event.defaultPrevented) this.claimTouch(TouchClaim.all);
    else if (record.pointerType !== 'touch') focusByPointer(target);
    this.afterDispatch?.(event);
    return event.defaultPrevented;
  }

  private deliverRelease(pointer: Pointer, record: PointerRecord, target: Actor): boolean {
    const { press } = pointer;
    const isTouch = record.pointerType === 'touch';
    pointer.press = undefined;
    this.noteStates();
    const event = dispatchPointer(target, 'pointerup', record, press?.clickCount);
    // A finger moves the focus as it lifts, since at the press it may be about to scroll. A phone also opens its
    // keyboard only then.
    if (isTouch && press?.movesFocus && isNear(record, press.record)) focusByPointer(press.target);
    this.afterDispatch?.(event);
    if (isTouch) this.remove(pointer);
    else if (this.tracksHover) this.invalidateHover();
    return event.defaultPrevented;
  }

  /** Ends a pointer's press, if it has one, by sending `pointercancel` to the actor that has grabbed it or was pressed. */
  private cancelPress(pointer: Pointer): void {
    const { press } = pointer;
    if (!press) return;
    pointer.press = undefined;
    this.noteStates();
    const target = [press.grab, press.target].find((actor) => actor && !actor.destroyed) ?? stageOf(this.world);
    // There is no target once a listener has destroyed the stage.
    if (!target) return;
    const event = dispatchPointer(target, 'pointercancel', pointer.latest);
    this.afterDispatch?.(event);
    if (pointer.latest.pointerType === 'touch') this.remove(pointer);
  }
}

/** Delivers one move for each pointer that has moved since the last frame. */
function deliverPointerMoves(world: World): void {
  world.resource(pointers).deliverMoves();
}

/** Sends `pointerenter` and `pointerleave` for the actors that have moved under a pointer, or away from it. */
function updateHover(world: World): void {
  world.resource(pointers).refreshHover();
}

/** A world's pointers. The page has no pointer listeners until something asks for this resource. */
export const pointers = (world: World): Pointers => new Pointers(world);

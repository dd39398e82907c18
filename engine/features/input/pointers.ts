import type { PointerInput } from '../../../components/input.ts';
import { type PageReport, TouchUse } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { clickCounter, isNear } from '../../../systems/input/clicks.ts';
import { pointerPart } from '../../../systems/page/pointers.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { type ActorPointerEvent, dispatch, type Grabs, grabberOf, pathOf, Reach } from '../events/index.ts';
import { focusByPointer } from '../focus/index.ts';
import { commandPage, pageLink } from '../page/index.ts';

type Fields = Required<Omit<PointerInput, 'view'>>;

interface Pointer {
  /** Its latest record. */
  fields: Fields;
  /** That record is a move that has not been delivered. */
  moved?: boolean;
  /** The actors that have had its `pointerenter`. */
  hovered: Set<Actor>;
  /** Its press, while it lasts, and who has grabbed it until then. */
  press?: { fields: Fields; target: Actor; clickCount: number; focuses?: boolean; grab?: Actor };
}

/** The most pointers that are followed at once. Beyond it the oldest is cancelled. */
const MAX_POINTERS = 32;

const send = (target: Actor, type: string, fields: Fields, clickCount = 0, reach?: number) =>
  dispatch(target, type, { ...fields, clickCount }, reach);

/** A stage's pointers: where they are, what they hover over and who has grabbed them. */
class Pointers {
  readonly all = new Map<number, Pointer>();
  readonly grabs: Grabs = new Set();
  /** Hears of every press, move, release and cancel after its delivery, wherever it went. */
  observer: ((event: ActorPointerEvent) => void) | undefined;
  /** Listeners for moves; and those for enter and leave, with changes of cursors. With none, only presses are picked. */
  moveListeners = 0;
  private hovers = 0;
  /** The scene's version when hover was last picked. */
  private version = -1;
  private cursor = '';
  private readonly countClick = clickCounter();

  constructor(private readonly world: World) {
    const link = world.resource(pageLink);
    // It goes first, so that no other input overtakes a move.
    link.receivers.unshift((report) => this.receive(report));
    link.page?.use(pointerPart);
    enableSystems(world, { deliverPointerMoves, updateHover });
  }

  /** Counts one more, or one fewer, of what needs to know what the pointers are over. */
  followHover(change: number): void {
    this.hovers += change;
    this.repick();
  }

  /** Has hover picked again in the next frame, after a change that does not show in the picture. */
  repick(): void {
    this.version = -1;
    if (this.all.size) this.world.wake();
  }

  /** Keeps these `TouchUse` bits of the touch under way from the page. */
  useTouch(uses: number): void {
    commandPage(this.world, pointerPart, { type: 'touch', uses });
  }

  private receive(report: PageReport): boolean | undefined {
    if (report.type !== 'pointermove') this.flush();
    if (report.type === 'blur') for (const pointer of [...this.all.values()]) this.cancel(pointer);
    if (!('stageX' in report) || this.world.closed) return;
    const { view, ...fields } = report;
    if (fields.type !== 'wheel') return this.track(fields as Fields, !!view);
    const target = grabberOf(this.grabs) ?? stageOf(this.world).actorAt(fields.stageX, fields.stageY);
    return dispatch(target, 'wheel', fields).defaultPrevented;
  }

  private track(fields: Fields, fromPage: boolean): boolean | undefined {
    const { all } = this;
    const { type, pointerId } = fields;
    const pointer: Pointer = all.get(pointerId) ?? { fields, hovered: new Set() };
    const moves = type === 'pointermove';
    const leaves = type === 'pointerleave';
    // A page sends no release once a menu has swallowed it, or another element has taken the capture.
    const lost = fromPage && (leaves || (moves && fields.pointerType === 'mouse' && !fields.buttons));
    if (lost || type === 'pointerdown' || type === 'pointercancel') this.cancel(pointer);
    pointer.fields = fields;
    if (leaves || type === 'pointercancel') {
      if (!pointer.press) this.forget(pointer);
      return;
    }
    if (all.set(pointerId, pointer).size > MAX_POINTERS) {
      const [oldest] = all.values();
      this.cancel(oldest);
      this.forget(oldest);
    }
    if (!moves) return this.deliver(pointer);
    pointer.moved = !!(this.hovers || this.moveListeners || pointer.press);
    // A second button comes as a move, which must not be merged away.
    if (!stageOf(this.world).mergeMotion || (fromPage && fields.button >= 0)) this.flush();
    else if (pointer.moved) this.world.wake();
  }

  /** Delivers each pointer's latest move. */
  flush(): void {
    if (this.all.size) for (const pointer of this.all.values()) if (pointer.moved) this.deliver(pointer);
  }

  /** Picks for a pointer, sends enter and leave, and returns the actor that its events go to. */
  private aim(pointer: Pointer, moves: boolean): Actor {
    const { world, hovers } = this;
    const stage = stageOf(world);
    const { motionEvents } = stage;
    const { stageX, stageY, pointerType } = pointer.fields;
    const grab = pointer.press?.grab?.mapped ? pointer.press.grab : grabberOf(this.grabs);
    const picked = !moves || (motionEvents && hovers + this.moveListeners) ? stage.actorAt(stageX, stageY) : stage;
    const inside = motionEvents && stageX >= 0 && stageY >= 0 && stageX < stage.width && stageY < stage.height;
    const target = grab ?? picked;
    if (hovers && pointerType !== 'touch') {
      const cursor = pathOf(motionEvents ? target : (grab ?? stage)).find((actor) => actor.cursor)?.cursor ?? '';
      if (cursor !== this.cursor) commandPage(world, pointerPart, { type: 'cursor', cursor });
      this.cursor = cursor;
    }
    if (hovers) this.hover(pointer, !inside ? null : target.contains(picked) ? picked : target.parent);
    return target.destroyed ? stage : target;
  }

  private deliver(pointer: Pointer): boolean {
    const { fields } = pointer;
    const { type, pointerType } = fields;
    pointer.moved = false;
    if (this.world.closed) return false;
    const target = this.aim(pointer, type === 'pointermove');
    if (type === 'pointerdown') pointer.press = { fields, target, clickCount: this.countClick(fields) };
    const { press } = pointer;
    if (type === 'pointerup') pointer.press = undefined;
    const event = send(target, type, fields, (type !== 'pointermove' && press?.clickCount) || 0);
    const touch = pointerType === 'touch';
    if (press && type === 'pointerdown') {
      press.focuses = !event.defaultPrevented;
      if (event.defaultPrevented) this.useTouch(TouchUse.all);
    }
    // A finger moves the focus as it lifts: it may be about to scroll, and a phone's keyboard opens only then.
    const focuses = touch ? type === 'pointerup' && press && isNear(fields, press.fields) : type === 'pointerdown';
    if (focuses && press?.focuses) focusByPointer(press.target);
    this.observer?.(event);
    if (type === 'pointerup' && touch) this.forget(pointer);
    else if (type === 'pointerup' && this.hovers) this.repick();
    return event.defaultPrevented;
  }

  /** Ends a press without a release. The actor that was pressed hears of it. */
  private cancel(pointer: Pointer): void {
    const { press } = pointer;
    if (!press) return;
    pointer.press = undefined;
    const target = [press.grab, press.target].find((actor) => actor && !actor.destroyed) ?? stageOf(this.world);
    if (!target) return;
    const event = send(target, 'pointercancel', pointer.fields);
    this.observer?.(event);
    if (pointer.fields.pointerType === 'touch') this.forget(pointer);
  }

  private forget(pointer: Pointer): void {
    this.all.delete(pointer.fields.pointerId);
    this.hover(pointer, null);
  }

  private hover({ hovered, fields }: Pointer, actor: Actor | null): void {
    const path = pathOf(actor);
    for (const left of [...hovered].reverse()) {
      if (!path.includes(left) && hovered.delete(left)) send(left, 'pointerleave', fields, 0, Reach.target);
    }
    for (const entered of path.reverse()) {
      if (hovered.has(entered)) continue;
      hovered.add(entered);
      send(entered, 'pointerenter', fields, 0, Reach.target);
    }
  }

  /** After a frame that changed the scene, other actors may lie under a pointer that has not moved. */
  followScene(): void {
    const { world } = this;
    if (!this.all.size || !this.hovers || this.version === world.sceneVersion) return;
    this.version = world.sceneVersion;
    for (const pointer of this.all.values()) if (!world.closed) this.aim(pointer, true);
  }
}

function deliverPointerMoves(world: World): void {
  world.resource(pointers).flush();
}

function updateHover(world: World): void {
  world.resource(pointers).followScene();
}

/** A world's pointers. Until something asks for them, the page has no pointer listeners. */
export const pointers = (world: World): Pointers => new Pointers(world);

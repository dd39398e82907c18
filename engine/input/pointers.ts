import type { PlacedInput, PointerInput, WheelInput } from '../../components/input.ts';
import { TouchUse } from '../../components/page.ts';
import type { World } from '../../components/world/world.ts';
import { clickCounter, isNear } from '../../systems/input/clicks.ts';
import { pointerPart } from '../../systems/page/pointers.ts';
import type { Actor } from '../actors/actor.ts';
import { focusByPointer } from '../focus/focus.ts';
import { type ActorPointerEvent, basicFields, dispatch, pathOf, Reach } from './event.ts';
import { commandPage, pageLink, stageOf } from './link.ts';

type Fields = Required<Omit<PointerInput, 'view'>>;

interface Pointer {
  /** Its latest record. */
  fields: Fields;
  /** That record is a move that has not been delivered. */
  moved?: boolean;
  /** The actors that have had its `pointerenter`. */
  hovered: Set<Actor>;
  /** Its press, while it lasts. */
  press?: { fields: Fields; target: Actor; clickCount: number; focuses?: boolean };
  /** Who has grabbed it until its release. */
  grab?: Actor;
}

/** A pointer record's fields unless it gives them. */
export const pointerFields = { ...basicFields, pointerId: 1, pointerType: 'mouse', button: 0, buttons: 0, pressure: 0 };

/** The most pointers that are followed at once. Beyond it the oldest is cancelled. */
const MAX_POINTERS = 32;

/** A stage's pointers: where they are, what they hover over and who has grabbed them. */
export class Pointers {
  readonly all = new Map<number, Pointer>();
  /** The grabs of every pointer. The last one holds. */
  readonly grabs = new Set<{ actor: Actor }>();
  /** Who hears of every press, move, release and cancel after its delivery, wherever it went. */
  readonly observers = new Set<(event: ActorPointerEvent) => void>();
  /** The actors that have a cursor. */
  readonly cursors = new Set<Actor>();
  /** Listeners for moves, and for enter and leave. With none and no cursor, nothing is picked but presses. */
  moveListeners = 0;
  hoverListeners = 0;
  /** The scene's version when hover was last picked. */
  private version = -1;
  private cursor = '';
  private readonly countClick = clickCounter();

  constructor(private readonly world: World) {
    const link = world.resource(pageLink);
    const receive = (record: PointerInput) => this.receive(record);
    for (const type of ['down', 'move', 'up', 'cancel', 'leave'] as const) link.receivers[`pointer${type}`] = receive;
    link.receivers.wheel = (record) => this.wheel(record);
    link.flush = () => this.flush();
    link.blurred.push(() => {
      for (const pointer of [...this.all.values()]) this.cancel(pointer);
    });
    link.page?.use(pointerPart);
    world.systems.input.add(link.flush);
    world.systems.announce.add(() => this.followScene());
    world.hooks.destroying.add((entity) => this.cursors.delete(world.handles[entity] as Actor));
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

  private get hovers(): boolean {
    return this.hoverListeners + this.cursors.size > 0;
  }

  private onStage<Input extends PlacedInput>({ view, ...fields }: Input): Omit<Input, 'view'> {
    if (!view) return fields;
    const { width, height } = stageOf(this.world);
    return { ...fields, stageX: (fields.stageX * width) / view[0], stageY: (fields.stageY * height) / view[1] };
  }

  private receive(record: PointerInput): boolean {
    const fields = { ...pointerFields, ...this.onStage(record) };
    const { type, pointerId } = fields;
    const pointer: Pointer = this.all.get(pointerId) ?? { fields, hovered: new Set() };
    // A page sends no release once a menu has swallowed it, or another element has taken the capture.
    const released = type === 'pointermove' && fields.pointerType === 'mouse' && !fields.buttons;
    const lost = record.view && (released || type === 'pointerleave');
    if (lost || type === 'pointerdown' || type === 'pointercancel') this.cancel(pointer);
    pointer.fields = fields;
    if (type === 'pointerleave' || type === 'pointercancel') {
      if (!pointer.press) this.forget(pointer);
      return false;
    }
    if (!this.all.has(pointerId) && this.all.size >= MAX_POINTERS) {
      const [oldest] = this.all.values();
      this.cancel(oldest);
      this.forget(oldest);
    }
    this.all.set(pointerId, pointer);
    if (type !== 'pointermove') return this.deliver(pointer);
    pointer.moved = this.hovers || this.moveListeners > 0 || !!pointer.press;
    // A second button comes as a move, which must not be merged away.
    if (!stageOf(this.world).mergeMotion || (record.view && fields.button >= 0)) this.flush();
    else if (pointer.moved) this.world.wake();
    return false;
  }

  private flush(): void {
    if (this.all.size) for (const pointer of this.all.values()) if (pointer.moved) this.deliver(pointer);
  }

  /** Picks for a pointer, sends enter and leave, and returns the actor that its events go to. */
  private aim(pointer: Pointer, type: string): Actor {
    const stage = stageOf(this.world);
    const { stageX, stageY } = pointer.fields;
    const grab = this.grabOf(pointer);
    const hovers = stage.motionEvents && this.hovers;
    const needed = hovers || type !== 'pointermove' || (stage.motionEvents && this.moveListeners > 0);
    const picked = needed ? stage.actorAt(stageX, stageY) : stage;
    const inside = stageX >= 0 && stageY >= 0 && stageX < stage.width && stageY < stage.height;
    if (hovers) this.hover(pointer, !inside ? null : !grab || grab.contains(picked) ? picked : grab.parent);
    if (pointer.fields.pointerType !== 'touch') this.showCursor(grab ?? (stage.motionEvents ? picked : stage));
    const target = grab ?? picked;
    return target.destroyed ? stage : target;
  }

  private grabOf(pointer?: Pointer): Actor | undefined {
    let grab = pointer?.grab?.mapped ? pointer.grab : undefined;
    if (grab) return grab;
    for (const held of this.grabs) {
      if (held.actor.destroyed) this.grabs.delete(held);
      else if (held.actor.mapped) grab = held.actor;
    }
    return grab;
  }

  private deliver(pointer: Pointer): boolean {
    const { fields } = pointer;
    const { type, pointerType } = fields;
    pointer.moved = false;
    if (this.world.closed) return false;
    const target = this.aim(pointer, type);
    if (type === 'pointerdown') pointer.press = { fields, target, clickCount: this.countClick(fields) };
    const { press } = pointer;
    if (type === 'pointerup') pointer.press = pointer.grab = undefined;
    const event = this.send(target, fields, (type !== 'pointermove' && press?.clickCount) || 0);
    const touch = pointerType === 'touch';
    if (press && type === 'pointerdown') {
      press.focuses = !event.defaultPrevented;
      if (event.defaultPrevented) this.useTouch(TouchUse.all);
    }
    // A finger moves the focus as it lifts: it may be about to scroll, and a phone's keyboard opens only then.
    const focuses = touch ? type === 'pointerup' && press && isNear(fields, press.fields) : type === 'pointerdown';
    if (focuses && press?.focuses) focusByPointer(press.target);
    for (const observer of this.observers) observer(event);
    if (type === 'pointerup' && touch) this.forget(pointer);
    else if (type === 'pointerup' && this.hovers) this.repick();
    return event.defaultPrevented;
  }

  private send(target: Actor, fields: Fields, clickCount: number, type: string = fields.type, reach?: number) {
    return dispatch(target, type, { ...fields, clickCount }, reach);
  }

  /** Ends a press without a release. The actor that was pressed hears of it. */
  private cancel(pointer: Pointer): void {
    const { press, grab } = pointer;
    if (!press) return;
    pointer.press = pointer.grab = undefined;
    const target = [grab, press.target].find((actor) => actor && !actor.destroyed) ?? stageOf(this.world);
    if (!target) return;
    const event = this.send(target, pointer.fields, 0, 'pointercancel');
    for (const observer of this.observers) observer(event);
    if (pointer.fields.pointerType === 'touch') this.forget(pointer);
  }

  private forget(pointer: Pointer): void {
    this.all.delete(pointer.fields.pointerId);
    this.hover(pointer, null);
  }

  private hover({ hovered, fields }: Pointer, actor: Actor | null): void {
    const path = pathOf(actor);
    for (const left of [...hovered].reverse()) {
      if (!path.includes(left) && hovered.delete(left)) this.send(left, fields, 0, 'pointerleave', Reach.target);
    }
    for (const entered of path.reverse()) {
      if (hovered.has(entered)) continue;
      hovered.add(entered);
      this.send(entered, fields, 0, 'pointerenter', Reach.target);
    }
  }

  private showCursor(actor: Actor): void {
    const owner = this.cursors.size ? pathOf(actor).find((above) => this.cursors.has(above)) : undefined;
    const cursor = owner?.cursor ?? '';
    if (cursor !== this.cursor) commandPage(this.world, pointerPart, { type: 'cursor', cursor });
    this.cursor = cursor;
  }

  /** After a frame that changed the scene, other actors may lie under a pointer that has not moved. */
  private followScene(): void {
    const { world } = this;
    if (!this.all.size || !(this.hovers || this.cursor) || this.version === world.sceneVersion) return;
    this.version = world.sceneVersion;
    for (const pointer of this.all.values()) {
      if (!world.closed && !stageOf(world).motionEvents) this.hover(pointer, null);
      if (!world.closed) this.aim(pointer, 'pointermove');
    }
  }

  private wheel(record: WheelInput): boolean {
    const fields = { ...basicFields, deltaX: 0, deltaY: 0, ...this.onStage(record) };
    const target = this.grabOf() ?? stageOf(this.world).actorAt(fields.stageX, fields.stageY);
    return dispatch(target, 'wheel', fields).defaultPrevented;
  }
}

/** A world's pointers. Until something asks for them, the page has no pointer listeners. */
export const pointers = (world: World): Pointers => new Pointers(world);

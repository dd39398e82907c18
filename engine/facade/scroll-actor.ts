import { addComponent, query } from 'bitecs';
import { boxAround } from '../../base/box.ts';
import { clamp } from '../../base/clamp.ts';
import { shiftMatrix } from '../../base/plane.ts';
import { Dirty } from '../../components/dirty.ts';
import { TouchClaim } from '../../components/page.ts';
import type { EntityWorld } from '../../components/world/entities.ts';
import type { World } from '../../components/world/world.ts';
import { contentSize, isRightToLeft, setScrolling } from '../../systems/layout/index.ts';
import { checkAncestor } from '../core/coordinates.ts';
import { setMatrix } from '../core/transform.ts';
import { PanAction, setImmediately } from '../features/actions/index.ts';
import type { AnimateOptions, Transition } from '../features/animation/index.ts';
import { type ActorKeyEvent, type ActorWheelEvent, pathOf } from '../features/events/index.ts';
import { enableSystems } from '../frame.ts';
import { defineProperties, type PropertyDeclaration } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import type { Point } from '../values/geometry/index.ts';
import { requireRecord } from '../values/options.ts';
import { enumType, numberType, parseValue, pointType } from '../values/value-type.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals } from './actor-props.ts';

/** What a scroll actor has beyond an actor's properties. */
export interface ScrollActorProps {
  /** The axes that it scrolls along; `'both'` by default. Along them, its children keep their natural size. */
  scrollMode: 'both' | 'horizontal' | 'vertical' | 'none';
  /** How far it is scrolled to the right, from 0 to `maxScrollX`. Right-to-left, it starts at the latter. */
  scrollX: number;
  /** How far it is scrolled down, from 0 to `maxScrollY`. */
  scrollY: number;
}

/** A scroll actor's signals. */
export interface ScrollActorSignals extends ActorSignals, Notifications<ScrollActorProps> {}

type Axis = 'X' | 'Y';

/** The pixels that an arrow key scrolls, and the part of the view that Page Up and Page Down do. */
const LINE = 40;
const PAGE = 0.875;

const scrolls = ({ scrollMode }: ScrollActor, axis: Axis) =>
  scrollMode === 'both' || scrollMode === (axis === 'X' ? 'horizontal' : 'vertical');

function rangeOf(view: ScrollActor, axis: Axis): number {
  const side = axis === 'X' ? 'width' : 'height';
  const content = contentSize(view.$world, view.$liveEntity())[side];
  return scrolls(view, axis) ? Math.max(0, content - view.$world.Allocation[side][view.entity]) : 0;
}

const within = (view: ScrollActor, axis: Axis, offset: number) =>
  offset > 0 ? Math.min(offset, rangeOf(view, axis)) : 0;

/** The offset at which its content starts: the right end if it is right-to-left. */
const startOf = (view: ScrollActor, axis: Axis) =>
  axis === 'X' && isRightToLeft(view.$world, view.entity) ? rangeOf(view, axis) : 0;

/** Shifts the children. Of layout, only constraints see that. */
function show(view: ScrollActor): void {
  const { $world: world, entity, scrollX, scrollY } = view;
  const at = 16 * world.Transform.childMatrix[entity];
  const { values } = world.Matrices;
  if (!(at || scrollX || scrollY)) return;
  if (at && values[at + 12] === Math.fround(-scrollX) && values[at + 13] === Math.fround(-scrollY)) return;
  setMatrix(world, entity, 'childMatrix', shiftMatrix(0 - scrollX, 0 - scrollY));
  if (world.memory.count('Constraints')) world.invalidate(entity, Dirty.sizeNeeded);
}

/** The bitecs component of every scroll actor. It holds no data. */
const Scrolls = {};

/** Brings each scroll actor's offsets back into their ranges, which layout may have shrunk. */
function clampScrollOffsets(world: World): void {
  for (const entity of query(world.entities, [Scrolls])) {
    const view = world.handles[entity] as ScrollActor;
    const { scrollX, scrollY } = view;
    // While it is unset, the offset stays at the start as the content or the text direction changes.
    view.$store('scrollX', scrollX === startOf(view, 'X') ? undefined : scrollX);
    view.$store('scrollY', scrollY);
    show(view);
  }
}

// An offset is kept as it was given until the next frame, so it may be set before the children are added.
const offsetProperty = (axis: Axis): PropertyDeclaration<ScrollActor, number> => ({
  type: numberType(),
  get: (view) => within(view, axis, view.$stored<number | undefined>(`scroll${axis}`) ?? startOf(view, axis)),
  changed(view) {
    view.$world.wake();
    show(view);
  },
});

function applyMode(view: ScrollActor): void {
  setScrolling(view.$world, view.entity, scrolls(view, 'X'), scrolls(view, 'Y'));
  if (view.pan) view.pan.axis = view.scrollMode === 'both' ? 'both' : scrolls(view, 'X') ? 'x' : 'y';
}

/** A pan that scrolls, and wants only the directions in which there is more to see. */
class ScrollPan extends PanAction {
  override $touchClaims(): number {
    const { scrollX, scrollY, maxScrollX, maxScrollY } = this.actor as ScrollActor;
    const across = (scrollX < maxScrollX ? TouchClaim.left : 0) | (scrollX ? TouchClaim.right : 0);
    return across | (scrollY < maxScrollY ? TouchClaim.up : 0) | (scrollY ? TouchClaim.down : 0);
  }

  override $acceptsInput(): boolean {
    return super.$acceptsInput() && this.$touchClaims() > 0;
  }

  override $moveBy(view: Actor, deltaX: number, deltaY: number): boolean {
    return (view as ScrollActor).scrollBy(-deltaX, -deltaY);
  }
}

export interface ScrollActor extends ScrollActorProps {}

/** A window on children that are larger than it, scrolled by the wheel, a drag, keys, the focus or code. */
export class ScrollActor extends Actor<ScrollActorSignals> {
  static {
    defineProperties<ScrollActor>(ScrollActor, {
      scrollMode: { type: enumType(['both', 'horizontal', 'vertical', 'none']), initial: 'both', changed: applyMode },
      scrollX: offsetProperty('X'),
      scrollY: offsetProperty('Y'),
    });
  }

  /** What scrolls it by a drag, with inertia. Tune it, disable it or listen to it. It is not among `actions`. */
  readonly pan: PanAction = new ScrollPan({ inertia: true });

  constructor(parent: Actor | EntityWorld, props: ActorProps & Partial<ScrollActorProps> = {}) {
    requireRecord(props as unknown, 'ScrollActor');
    super(parent, { clipToAllocation: true, reactive: true, ...props });
    if (this.destroyed) return;
    addComponent(this.world, this.entity, Scrolls);
    enableSystems(this.$world, { clampScrollOffsets });
    applyMode(this);
    this.pan.$attach(this);
    this.on('wheel', (event) => this.$scrollFor(event, event.deltaX, event.deltaY));
    this.on('keydown', (event) => this.$pressKey(event));
    this.on('focus', ({ target, focusVisible }) => focusVisible && this.$revealFocus(target), { capture: true });
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: ActorProps & Partial<ScrollActorProps>): this {
    return super.set(props);
  }

  /** How much wider its children are than it. */
  get maxScrollX(): number {
    return rangeOf(this, 'X');
  }

  /** How much taller its children are than it. */
  get maxScrollY(): number {
    return rangeOf(this, 'Y');
  }

  /** Scrolls by so many pixels at once, as far as it can. Returns whether it moved. */
  scrollBy(x: number, y: number): boolean {
    const [deltaX, deltaY] = parseValue(pointType, [x, y], this, 'the distance of scrollBy');
    const { scrollX, scrollY } = this;
    const to = { scrollX: within(this, 'X', scrollX + deltaX), scrollY: within(this, 'Y', scrollY + deltaY) };
    if (to.scrollX === scrollX && to.scrollY === scrollY) return false;
    setImmediately(this, to);
    return true;
  }

  /**
   * Brings a point of its content to its top left corner, or scrolls just far enough to show a descendant. It does so
   * at once unless `options` are given, which are those of `animate`.
   */
  scrollTo(target: Point | readonly [number, number] | Actor, options: AnimateOptions = { duration: 0 }): Transition {
    const [x, y] =
      target instanceof Actor
        ? this.$offsetShowing(target)
        : parseValue(pointType, target, this, 'the target of scrollTo');
    const transition = this.animate({ scrollX: within(this, 'X', x), scrollY: within(this, 'Y', y) }, options);
    if (this.pan.coasting) this.pan.cancel();
    return transition;
  }

  private $offsetShowing(actor: Actor): number[] {
    checkAncestor(actor, this);
    const [{ width, height }, view] = [actor.allocation, this.allocation];
    const corners = [0, 1, 2, 3].map((i) => actor.localToAncestor(this, (i % 2) * width, (i >> 1) * height));
    const [left, top, right, bottom] = boxAround(corners);
    // Of an actor that is larger than the view, its start is shown.
    const shift = (start: number, excess: number) => clamp(excess, 0, start);
    return [this.scrollX + shift(left, right - view.width), this.scrollY + shift(top, bottom - view.height)];
  }

  /** The innermost view scrolls first, as that moves the actor within the outer ones. */
  private $revealFocus(actor: Actor): void {
    const views = pathOf(actor.parent).filter((above) => above instanceof ScrollActor);
    if (views[0] === this) for (const view of views) if (view.contains(actor)) view.scrollTo(actor);
  }

  /** With Ctrl the wheel zooms. At the end of its range, the next view out or the page scrolls. */
  private $scrollFor(event: ActorWheelEvent | ActorKeyEvent, x: number, y: number): void {
    if (event.ctrlKey || event.defaultPrevented || !this.scrollBy(x, y)) return;
    event.preventDefault();
    if (this.pan.coasting) this.pan.cancel();
  }

  private $pressKey(event: ActorKeyEvent): void {
    const { key } = event;
    const paging = /^Page(Up|Down)$/.test(key);
    // From a descendant, the other keys move the focus instead.
    if (event.altKey || event.metaKey || !(paging || (event.target === this && /^(Arrow|Home$|End$)/.test(key))))
      return;
    const length = paging ? PAGE * this.allocation.height : key.startsWith('Arrow') ? LINE : this.maxScrollY;
    const step = /Up|Left|Home/.test(key) ? -length : length;
    if (/Left|Right/.test(key)) this.$scrollFor(event, step, 0);
    else this.$scrollFor(event, 0, step);
  }
}

import { shiftMatrix } from '../../../base/plane.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { setScrolling } from '../../../systems/layout/index.ts';
import { checkAncestor } from '../../core/coordinates.ts';
import type { Actor, ScrollActor } from '../../core/handles.ts';
import { setMatrix } from '../../core/transform.ts';
import { isActor } from '../../core/tree.ts';
import { enableSystems } from '../../frame.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { booleanType, enumType, numberType, or, parseValue, pointType } from '../../values/value-type.ts';
import { setImmediately } from '../actions/index.ts';
import type { AnimateOptions, Transition } from '../animation/index.ts';
import { ScrollAxis } from './axis.ts';
import { Destination } from './destination.ts';

/** The properties that a scroll actor has beyond an actor's. */
export interface ScrollActorProps {
  /**
   * The axes that it scrolls along. Along them, its children keep their natural size.
   * @default 'both'
   */
  scrollMode: 'both' | 'horizontal' | 'vertical' | 'none';
  /**
   * How many pixels it is scrolled to the right, from 0 to `maxScrollX`.
   * @default 0, or `maxScrollX` if it is right-to-left
   */
  scrollX: number;
  /**
   * How many pixels it is scrolled down, from 0 to `maxScrollY`.
   * @default 0
   */
  scrollY: number;
  /**
   * Whether a drag or a fling carries the content a little past its ends, from where it springs back.
   * @default false
   */
  bounce: boolean;
  /**
   * The height in pixels of content that is too long to hold as children. The view then scrolls through that height,
   * but leaves its children in place: you place the few that show, from `scrollY`.
   * @default null
   */
  virtualHeight: number | null;
  /**
   * The width in pixels of content that is too wide to hold as children, like `virtualHeight`.
   * @default null
   */
  virtualWidth: number | null;
}

/** One axis of a `scrollTo` that is under way. `value` is the transition's latest, before its correction. */
interface AnimatedScroll {
  transition: Transition;
  destination: Destination;
  value: number;
}

/** A stage's scroll actors. A bitecs query would make every actor slower to create; see `EntityIds`. */
function scrollActors(world: World): Set<ScrollActor> {
  const views = new Set<ScrollActor>();
  world.hooks.destroying.add((entity) => views.delete(world.handles[entity] as ScrollActor));
  return views;
}

/** The state and the logic behind a `ScrollActor`. */
export class Scroller {
  readonly x: ScrollAxis;
  readonly y: ScrollAxis;
  /** The view's `bounce`. */
  bounces = false;
  private readonly animated = new Map<ScrollAxis, AnimatedScroll>();
  /** The ranges as of the last frame, by the signals that tell of their changes. */
  private readonly announced = { 'notify:maxScrollX': 0, 'notify:maxScrollY': 0 };

  constructor(private readonly view: ScrollActor) {
    this.x = new ScrollAxis(view, 'width');
    this.y = new ScrollAxis(view, 'height');
  }

  /** Joins the frame, once the view has been constructed. */
  start(): void {
    const { $world: world } = this.view;
    if (!this.view.destroyed) world.resource(scrollActors).add(this.view);
    enableSystems(world, { clampScrollOffsets });
    this.applyMode();
  }

  /** Passes the view's `scrollMode` on to layout and to its pan. */
  applyMode(): void {
    const { view, x, y } = this;
    setScrolling(view.$world, view.entity, x.enabled, y.enabled);
    // The constructor's properties are applied before the view has its pan.
    if (!view.pan) return;
    if (x.enabled && y.enabled) view.pan.axis = 'both';
    else view.pan.axis = x.enabled ? 'x' : 'y';
  }

  /** Whether a signal tells of a range. The ranges are results of layout, and not properties that can be set. */
  isRangeSignal(name: string): boolean {
    return Object.hasOwn(this.announced, name) && !this.view.$properties?.has(name.slice('notify:'.length));
  }

  /** Stores an offset that was assigned, or that a transition has reached. */
  setOffset(axis: ScrollAxis, value: number): void {
    const scroll = this.animated.get(axis);
    // A transition no longer counts as the property's when it writes its last value, which is then known by its size.
    if (scroll && (this.isRunning(axis, scroll) || scroll.destination.isOnPath(value, scroll.transition.progress))) {
      scroll.value = value;
      this.follow(axis, scroll);
    } else {
      this.animated.delete(axis);
      axis.position = axis.positionAt(value);
    }
    this.view.$world.wake();
    this.shiftChildren();
  }

  /** Scrolls by so many pixels at once, as far as it can. Returns whether it moved. */
  scrollBy(x: number, y: number): boolean {
    const [deltaX, deltaY] = parseValue(pointType, [x, y], this.view, 'the distance of scrollBy');
    const [fromX, fromY] = [this.x.offset, this.y.offset];
    const [scrollX, scrollY] = [this.x.clamp(fromX + deltaX), this.y.clamp(fromY + deltaY)];
    if (scrollX === fromX && scrollY === fromY) return false;
    this.animated.clear();
    setImmediately(this.view, { scrollX, scrollY });
    return true;
  }

  /** Scrolls to a point, or just far enough to show a descendant. */
  scrollTo(target: Point | readonly [number, number] | Actor, options: AnimateOptions): Transition {
    const { view, animated } = this;
    if (isActor(target)) checkAncestor(target, view);
    const [targetX, targetY] = isActor(target)
      ? [target, target]
      : parseValue(pointType, target, view, 'the target of scrollTo');
    const [toX, toY] = [new Destination(view, this.x, targetX), new Destination(view, this.y, targetY)];
    const transition = view.animate({ scrollX: toX.to, scrollY: toY.to }, options);
    if (transition.playing) {
      animated.set(this.x, { transition, destination: toX, value: this.x.offset });
      animated.set(this.y, { transition, destination: toY, value: this.y.offset });
    }
    if (view.pan.coasting) view.pan.cancel();
    return transition;
  }

  /** Stops the transitions of both offsets where they are. Returns whether there were any. */
  stopTransitions(): boolean {
    const { view } = this;
    if (!view.getTransition('scrollX') && !view.getTransition('scrollY')) return false;
    this.animated.clear();
    setImmediately(view, { scrollX: this.x.offset, scrollY: this.y.offset });
    return true;
  }

  /** Adapts the offsets to a frame's layout, and tells listeners of new ranges. */
  update(): void {
    const { view, x, y } = this;
    for (const [axis, scroll] of this.animated) {
      this.follow(axis, scroll);
      if (!this.isRunning(axis, scroll)) this.animated.delete(axis);
    }
    x.commit();
    y.commit();
    this.shiftChildren();
    this.announceRange('notify:maxScrollX', x.range);
    if (!view.destroyed) this.announceRange('notify:maxScrollY', y.range);
  }

  private isRunning(axis: ScrollAxis, { transition }: AnimatedScroll): boolean {
    return this.view.getTransition(axis.property) === transition;
  }

  private follow(axis: ScrollAxis, { transition, destination, value }: AnimatedScroll): void {
    axis.position = axis.positionAt(destination.correct(value, transition.progress));
  }

  private announceRange(signal: keyof Scroller['announced'], range: number): void {
    if (this.announced[signal] === range) return;
    this.announced[signal] = range;
    if (this.isRangeSignal(signal)) this.view.$deliver(signal, range);
  }

  /** Writes the offsets to the view's `childTransform`. That needs no layout, except for constraints. */
  shiftChildren(): void {
    const { $world: world, entity } = this.view;
    const [shiftX, shiftY] = [this.x.shift, this.y.shift];
    const row = world.Transform.childMatrix[entity];
    const { values } = world.Matrices;
    const [shownX, shownY] = row ? [values[16 * row + 12], values[16 * row + 13]] : [0, 0];
    if (shownX === Math.fround(shiftX) && shownY === Math.fround(shiftY)) return;
    setMatrix(world, entity, 'childMatrix', shiftMatrix(shiftX, shiftY));
    if (world.memory.count('Constraints')) world.invalidate(entity, Dirty.sizeNeeded);
  }
}

/** Brings each scroll actor's offsets back into their ranges, which layout may have changed. */
function clampScrollOffsets(world: World): void {
  // Listeners may make and destroy scroll actors, so this goes through a copy.
  for (const view of [...world.resource(scrollActors)]) if (!view.destroyed) view.$scroller.update();
}

const offsetProperty = (axis: 'x' | 'y'): PropertyDeclaration<ScrollActor, number> => ({
  type: numberType(),
  get: ({ $scroller: scroller }) => scroller[axis].offset,
  set: ({ $scroller: scroller }, offset) => scroller.setOffset(scroller[axis], offset),
});

const virtualLengthProperty = (axis: 'x' | 'y'): PropertyDeclaration<ScrollActor, number | null> => ({
  type: or(numberType({ min: 0 }), null),
  get: ({ $scroller: scroller }) => scroller[axis].virtualLength,
  set: ({ $scroller: scroller, $world: world }, length) => {
    if (scroller[axis].virtualLength !== length) world.wake();
    scroller[axis].virtualLength = length;
  },
});

/** The declarations of `ScrollActorProps`. */
export const scrollProperties = (): PropertyDeclarations<ScrollActor> => ({
  scrollMode: {
    type: enumType(['both', 'horizontal', 'vertical', 'none']),
    initial: 'both',
    changed: (view) => view.$scroller.applyMode(),
  },
  scrollX: offsetProperty('x'),
  scrollY: offsetProperty('y'),
  bounce: {
    type: booleanType,
    get: (view) => view.$scroller.bounces,
    set: (view, bounces) => {
      view.$scroller.bounces = bounces as boolean;
    },
  },
  virtualWidth: virtualLengthProperty('x'),
  virtualHeight: virtualLengthProperty('y'),
});

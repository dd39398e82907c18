import type { EntityWorld } from '../../components/world/entities.ts';
import type { PanAction } from '../features/actions/index.ts';
import type { AnimateOptions, Transition } from '../features/animation/index.ts';
import {
  listenForScrollInput,
  type ScrollActorProps,
  Scroller,
  ScrollPan,
  scrollProperties,
} from '../features/scroll/index.ts';
import { defineProperties } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import type { SignalNames } from '../objects/signal-names.ts';
import type { Point } from '../values/geometry/index.ts';
import { requireRecord } from '../values/options.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals, OwnProps } from './actor-props.ts';
import { actorSignalNames } from './actor-signal-names.ts';

/** A scroll actor's signals. */
export interface ScrollActorSignals extends ActorSignals, Notifications<ScrollActorProps> {
  /** Layout has changed `maxScrollX`. It is sent in the frame, before anything is drawn. */
  'notify:maxScrollX': number;
  /** Layout has changed `maxScrollY`. It is sent in the frame, before anything is drawn. */
  'notify:maxScrollY': number;
}

export interface ScrollActor<Signals extends ScrollActorSignals = ScrollActorSignals>
  extends Actor<Signals>,
    ScrollActorProps {}

/**
 * A view of children that are larger than it. It is scrolled by the wheel, a drag, keys, the focus or code. Unlike a
 * plain actor, it is `reactive` and has `clipToAllocation` from the start.
 * @example
 * const list = new ScrollActor(stage, { width: 200, height: 300, layout: new BoxLayout({ orientation: 'vertical' }) });
 * const rows = Array.from({ length: 100 }, () => new Actor(list, { width: 200, height: 40 }));
 * list.scrollTo(rows[50], { duration: 400 });
 */
export class ScrollActor<Signals extends ScrollActorSignals = ScrollActorSignals> extends Actor<Signals> {
  /** @internal */
  static override $className = 'ScrollActor';
  /** @internal */
  static override $signalNames: SignalNames = { ...actorSignalNames, 'notify:scrollY': 'scroll' };

  static {
    defineProperties<ScrollActor>(ScrollActor, scrollProperties());
  }

  /** The action that scrolls it by a drag, with inertia. Tune it, disable it or listen to it. It is not in `actions`. */
  readonly pan: PanAction = new ScrollPan({ inertia: true });
  declare private $knownScroller: Scroller | undefined;

  constructor(parent: Actor | EntityWorld, props: ActorProps & Partial<ScrollActorProps> = {}) {
    requireRecord(props as unknown, 'ScrollActor');
    super(parent, { clipToAllocation: true, reactive: true, ...props });
    // A listener for `child-added` may have destroyed it.
    if (this.destroyed) return;
    this.$scroller.start();
    listenForScrollInput(this, this.pan as ScrollPan);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(
    props:
      | (ActorProps & Partial<ScrollActorProps>)
      | (ActorProps & Partial<ScrollActorProps> & OwnProps<Signals, ScrollActorSignals>),
  ): this {
    return super.set(props as ActorProps);
  }

  /** How many pixels wider its content is than the view. */
  get maxScrollX(): number {
    return this.$scroller.x.range;
  }

  /** How many pixels taller its content is than the view. */
  get maxScrollY(): number {
    return this.$scroller.y.range;
  }

  /** Scrolls by so many pixels at once, as far as it can. Returns whether it moved. */
  scrollBy(x: number, y: number): boolean {
    return this.$scroller.scrollBy(x, y);
  }

  /**
   * Brings a point of its content to its top left corner, or scrolls just far enough to show a descendant. It does so
   * at once unless `options` are given, which are those of `animate`. A descendant is followed if layout moves it.
   */
  scrollTo(target: Point | readonly [number, number] | Actor, options: AnimateOptions = { duration: 0 }): Transition {
    return this.$scroller.scrollTo(target, options);
  }

  /** @internal It is made on first use, because `Actor` applies the properties before a subclass has its fields. */
  get $scroller(): Scroller {
    this.$knownScroller ??= new Scroller(this);
    return this.$knownScroller;
  }

  /** @internal The scroller sends the ranges' signals itself, so `Actor` must not look for properties of those names. */
  override $listenersChanged(name: string, listening: boolean, alone?: boolean): void {
    if (!this.$scroller.isRangeSignal(name)) super.$listenersChanged(name, listening, alone);
    else if (listening && alone) this.$liveEntity();
  }
}

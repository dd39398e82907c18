import { quote, TroupeError } from '../../base/error.ts';
import type { EntityWorld } from '../../components/world/entities.ts';
import type { World } from '../../components/world/world.ts';
import type { Axis, SizeRequest } from '../../systems/layout/call-outs.ts';
import { measureByHandle, queueRelayout } from '../../systems/layout/measuring.ts';
import { localToAncestor, localToStage, stageToLocal, stageVertices } from '../core/coordinates.ts';
import { setIfDirect, writeIfDirect } from '../core/direct-writes.ts';
import { allocationOf } from '../core/geometry.ts';
import { Life } from '../core/life.ts';
import { destroyActor, discard } from '../core/lifetime.ts';
import { actorOf, childrenOf, findByName, firstPublic, isMapped, isWithin } from '../core/navigation.ts';
import {
  addChild,
  adopt,
  type ChildPosition,
  checkAdoption,
  removeChild,
  replaceChild,
  requireWorld,
  sortChildren,
} from '../core/tree.ts';
import { announce, watch } from '../core/watching.ts';
import type { Action } from '../features/actions/index.ts';
import type { AnimateOptions, AnimateProps, ObservedProps, Timeline, Transition } from '../features/animation/index.ts';
import {
  addTransition,
  changeProperty,
  getTransition,
  type ImplicitTransition,
  Observable,
  removeAllTransitions,
  removeTransition,
  restoreEasingState,
  saveEasingState,
} from '../features/animation/index.ts';
import { attach, detach, findAttached } from '../features/attachments/index.ts';
import type { Constraint } from '../features/constraints/index.ts';
import type { Effect } from '../features/effects/index.ts';
import { focusActor, grabKeys } from '../features/focus/index.ts';
import { grabPointer, listenForInput } from '../features/input/index.ts';
import { assignUnderStyles, listenForState } from '../features/interaction/index.ts';
import type { Placement } from '../features/layout/index.ts';
import { preferredSize } from '../features/layout/index.ts';
import type { Painter } from '../features/painting/index.ts';
import { followPaintMethod, followPaintSignal, paintVolume, queueRedraw } from '../features/painting/index.ts';
import type { Nesting } from '../objects/emitter.ts';
import { defineProperties, type Property } from '../objects/property.ts';
import type { SignalNames } from '../objects/signal-names.ts';
import type { Point, Rect, Vertex, Volume } from '../values/geometry/index.ts';
import {
  type ActorAccessors,
  type ActorProps,
  type ActorSignals,
  actorProperties,
  type OwnProps,
} from './actor-props.ts';
import { actorSignalNames } from './actor-signal-names.ts';
import type { Stage } from './stage.ts';

const stageNesting = (): Nesting => ({ depth: 0 });

/** Styles must find the actor's other values in place, since those are what they return to. */
const withStylesLast = ({ styles, ...others }: ActorProps): ActorProps => ({ ...others, styles });

export interface Actor<Signals extends ActorSignals = ActorSignals> extends Observable<Signals>, ActorAccessors {
  /** Animates properties to these values, or through keyframes, taking over from any transition on them. */
  animate(props: AnimateProps, options?: AnimateOptions): Transition;
  /** Animates properties that a subclass has declared; see `WithProps`. */
  animate(
    props: AnimateProps | AnimateProps<ObservedProps<Signals>>,
    options?: AnimateOptions | AnimateOptions<ObservedProps<Signals>>,
  ): Transition;
}

/**
 * A box in the scene. It may paint a background and a content, hold children, and take input.
 *
 * @example
 * const card = new Actor(stage, { x: 20, y: 20, width: 120, height: 160, backgroundColor: 'tomato' });
 * card.animate({ rotation: 10 });
 */
export class Actor<Signals extends ActorSignals = ActorSignals> extends Observable<Signals> {
  /** @internal */
  static override $className = 'Actor';
  /** @internal */
  static override $signalNames: SignalNames = actorSignalNames;

  static {
    defineProperties<Actor>(Actor, actorProperties());
  }

  /** @internal */
  readonly $world: World;
  /** Its bitecs entity. Another actor may have the id once this one is destroyed. */
  readonly entity: number;
  /** @internal */
  $life: number = Life.alive;
  /** @internal Whether it is known that an assignment may go straight to its column; see core/direct-writes.ts. */
  override $isDirect = true;
  /** @internal These three are defined from the start, so that all actors of a class have one shape. */
  override $animationState: Observable['$animationState'] = undefined;
  /** @internal */
  override $listeners: Observable['$listeners'] = undefined;
  /** @internal */
  override $values: Observable['$values'] = undefined;

  /** Makes an actor as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | EntityWorld, props?: ActorProps) {
    super();
    const owner = parent instanceof Actor ? parent : null;
    owner?.$liveEntity();
    const world =
      owner && !owner.$world.closed ? owner.$world : requireWorld(owner?.$world.entities ?? parent, 'Actor', 'parent');
    this.$world = world;
    this.entity = world.addActor();
    world.handles[this.entity] = this;
    let announceAdded: (() => void) | undefined;
    try {
      if (this.measure) measureByHandle(world, this.entity);
      if (this.paint) followPaintMethod(this);
      if (owner) checkAdoption(owner, this);
      if (owner) announceAdded = adopt(owner, this, 0);
      // The constructor's values are where it starts, so they never animate.
      const values = props === undefined ? [] : this.$parseAll(props?.styles ? withStylesLast(props) : props);
      for (let i = 0; i < values.length; i += 2) {
        const property = values[i] as Property;
        if (!writeIfDirect(this, property, values[i + 1])) this.$write(property, values[i + 1]);
      }
    } catch (error) {
      discard(this);
      throw error;
    }
    announceAdded?.();
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: ActorProps | (ActorProps & OwnProps<Signals, ActorSignals>)): this {
    if (setIfDirect(this, props)) return this;
    this.$liveEntity();
    return super.set(props);
  }

  /** The bitecs world of its stage. */
  get world(): EntityWorld {
    return this.$world.entities;
  }

  /** The stage that it belongs to, also while it is outside the tree. */
  get stage(): Stage {
    this.$liveEntity();
    return this.$world.stageHandle as Stage;
  }

  /** The actor that holds it. */
  get parent(): Actor | null {
    return this.destroyed ? null : actorOf(this.$world, this.$world.Tree.parent[this.entity]);
  }

  /** A snapshot of its children in order, so the tree may change while you go through it. */
  get children(): Actor[] {
    return this.destroyed ? [] : childrenOf(this.$world, this.entity, false);
  }

  /** Its first child, which is painted first unless `zIndex` says otherwise. */
  get firstChild(): Actor | null {
    return this.$relative('firstChild', 'nextSibling');
  }

  /** Its last child. */
  get lastChild(): Actor | null {
    return this.$relative('lastChild', 'previousSibling');
  }

  /** The sibling after it. */
  get nextSibling(): Actor | null {
    return this.$relative('nextSibling', 'nextSibling');
  }

  /** The sibling before it. */
  get previousSibling(): Actor | null {
    return this.$relative('previousSibling', 'previousSibling');
  }

  /** Whether it is on the stage, and it and all its ancestors are visible. */
  get mapped(): boolean {
    return !this.destroyed && isMapped(this.$world, this.entity);
  }

  /** Whether it has been destroyed. Its tree is then empty, and any other use throws. */
  get destroyed(): boolean {
    return this.$life === Life.dead;
  }

  /** Adds a child, last unless a position is given. A child of this or another actor is moved. */
  addChild<Child extends Actor>(child: Child, position?: ChildPosition): Child {
    addChild(this, child, position);
    return child;
  }

  /** Adds a part of a composite actor: laid out, painted and picked, but not among `children` or their signals. */
  protected addInternalChild<Child extends Actor>(child: Child, position?: ChildPosition): Child {
    addChild(this, child, position, true);
    return child;
  }

  /** Takes a child out of the tree. It lives on until it is destroyed, and can be added again. */
  removeChild(child: Actor): void {
    removeChild(this, child);
  }

  /** Puts `replacement` in the place of `child`, which leaves the tree. */
  replaceChild(child: Actor, replacement: Actor): void {
    replaceChild(this, child, replacement);
  }

  /** Reorders its children, stably. */
  sortChildren(compare: (a: Actor, b: Actor) => number): void {
    sortChildren(this, compare);
  }

  /** Moves it just above a sibling, or above them all. */
  raise(above?: Actor): void {
    this.$liveEntity();
    if (this.parent) addChild(this.parent, this, above && { above });
  }

  /** Moves it just below a sibling, or below them all. */
  lower(below?: Actor): void {
    this.$liveEntity();
    if (this.parent) addChild(this.parent, this, below ? { below } : 0);
  }

  /** Whether `other` is this actor or one of its descendants. */
  contains(other: Actor | null): boolean {
    return (
      other?.$world === this.$world &&
      !this.destroyed &&
      !other.destroyed &&
      isWithin(this.$world, other.entity, this.entity)
    );
  }

  /** The first actor of this name, in tree order, among itself and its descendants. */
  findByName(name: string): Actor | null {
    return findByName(this, name);
  }

  /** Destroys it and its descendants. Doing so again does nothing. */
  destroy(): void {
    destroyActor(this);
  }

  /** Its box in its parent, after layout. */
  get allocation(): Rect {
    return allocationOf(this);
  }

  /** The width that it asks for, margins included, at a height if one is given. */
  preferredWidth(forHeight?: number): SizeRequest {
    return preferredSize(this, 0, forHeight);
  }

  /** The height that it asks for, margins included, at a width if one is given. */
  preferredHeight(forWidth?: number): SizeRequest {
    return preferredSize(this, 1, forWidth);
  }

  /** A subclass may define this method, to say what its content asks for without margins. Answers are cached. */
  measure?(axis: Axis, forSize: number | undefined): SizeRequest;

  /** A container's subclass may define this method, to make each child's `childProperties`. */
  createChildProperties?(child: Actor): Placement;

  /** Has it measured again and its children arranged, after a change that layout cannot see. */
  queueRelayout(): void {
    queueRelayout(this.$world, this.$liveEntity());
  }

  /** Adds a constraint after its others. */
  addConstraint<Added extends Constraint>(constraint: Added): Added {
    return attach(this, 'constraints', constraint);
  }

  /** Removes a constraint, or the first of a name. */
  removeConstraint(constraint: Constraint | string): void {
    detach(this, 'constraints', constraint);
  }

  /** Its first constraint of this name. */
  getConstraint(name: string): Constraint | null {
    return findAttached(this.constraints, name);
  }

  /** Adds an effect, which applies after its others. */
  addEffect<Added extends Effect>(effect: Added): Added {
    return attach(this, 'effects', effect);
  }

  /** Removes an effect, or the first of a name. */
  removeEffect(effect: Effect | string): void {
    detach(this, 'effects', effect);
  }

  /** Its first effect of a name. */
  getEffect(name: string): Effect | null {
    return findAttached(this.effects, name);
  }

  /** A subclass paints here: above its background and content, and below its children. */
  paint?(painter: Painter): void;

  /** Has it painted again, after something that only its painters know of has changed. */
  queueRedraw(): void {
    queueRedraw(this);
  }

  /** The box around all that its subtree paints: in its own coordinates, an ancestor's or the screen's. Null if unknown. */
  paintVolume(relativeTo?: Actor | 'screen'): Volume | null {
    return paintVolume(this, relativeTo);
  }

  /** Adds an action after its others, and makes it reactive. */
  addAction<Added extends Action>(action: Added): Added {
    return attach(this, 'actions', action);
  }

  /** Removes an action, or the first of a name. What it is doing is cancelled. */
  removeAction(action: Action | string): void {
    detach(this, 'actions', action);
  }

  /** Its first action of this name. */
  getAction(name: string): Action | null {
    return findAttached(this.actions, name);
  }

  /** Takes the key focus, if it is showing, is not disabled, and no focus scope keeps it out. Returns whether it has it. */
  focus(): boolean {
    return focusActor(this);
  }

  /** Takes the events of a pressed pointer until its release or, without an id, of all. Returns what lets go. */
  grabPointer(pointerId?: number): () => void {
    return grabPointer(this, pointerId);
  }

  /** Takes all keys, whoever has the focus. Returns the function that lets go. */
  grabKeys(): () => void {
    return grabKeys(this);
  }

  /** Where its corners are seen on the stage: top left, top right, bottom left, bottom right. */
  stageVertices(): [Point, Point, Point, Point] {
    return stageVertices(this);
  }

  /** Where a point in its own coordinates is seen on the stage. */
  localToStage(x: number, y: number, z = 0): Point {
    return localToStage(this, x, y, z);
  }

  /** The point of its plane that is seen at a point of the stage; null if there is none, as when it is edge-on. */
  stageToLocal(x: number, y: number): Point | null {
    return stageToLocal(this, x, y);
  }

  /** A point in its own coordinates, in an ancestor's. */
  localToAncestor(ancestor: Actor, x: number, y: number, z = 0): Vertex {
    return localToAncestor(this, ancestor, x, y, z);
  }

  /** Its opacity multiplied by its ancestors'. */
  get paintOpacity(): number {
    return this.opacity * (this.parent?.paintOpacity ?? 1);
  }

  /** Plays a timeline, with this actor as its target if it has none, and keeps it under a name after it stops. */
  addTransition<Added extends Timeline>(name: string, timeline: Added): Added {
    addTransition(this, name, timeline);
    return timeline;
  }

  /** The transition that has this name, or that drives the property of this name. */
  getTransition(name: string): Transition | Timeline | null {
    return getTransition(this, name);
  }

  /** Stops what `getTransition` finds, and forgets its name. */
  removeTransition(name: string): void {
    removeTransition(this, name);
  }

  /** Stops all its transitions, and forgets their names. */
  removeAllTransitions(): void {
    removeAllTransitions(this);
  }

  /** Makes assignments animate in this way, in place of `transition`, until `restoreEasingState`. */
  saveEasingState(state?: ImplicitTransition): void {
    saveEasingState(this, state);
  }

  /** Returns to the easing state before the last `saveEasingState`. */
  restoreEasingState(): void {
    restoreEasingState(this);
  }

  override toString(): string {
    return `${super.toString()} ${this.name ? quote(this.name) : `#${this.entity}`}`;
  }

  /** @internal Its entity, which is only its own while it lives. */
  $liveEntity(): number {
    if (this.$life !== Life.dead) return this.entity;
    throw new TroupeError('destroyed', `${this} was destroyed. Make another.`);
  }

  /** @internal */
  override $animationHost(): Actor {
    return this;
  }

  /** @internal */
  override $parseValue(property: Property, given: unknown): unknown {
    this.$liveEntity();
    return super.$parseValue(property, given);
  }

  /** @internal */
  override $changeValue(property: Property, value: unknown): void {
    // A listener may have destroyed it in the middle of `set`.
    if (writeIfDirect(this, property, value) || this.destroyed) return;
    if (!assignUnderStyles(this, property, value)) changeProperty(this, property, value);
  }

  /** @internal */
  override $written(property: Property): void {
    // Its shorthands follow at the end of the frame.
    announce(this, property.signal);
  }

  /** @internal */
  override $listenersChanged(name: string, listening: boolean, alone?: boolean): void {
    if (listening && alone) this.$liveEntity();
    if (!this.destroyed) followPaintSignal(this, name, listening);
    if (!alone) return;
    watch(this, name, listening);
    listenForInput(this, name, listening);
    if (listening) listenForState(this, name);
  }

  /** @internal */
  override $nesting(): Nesting {
    return this.$world.resource(stageNesting);
  }

  private $relative(first: keyof World['Tree'], link: 'nextSibling' | 'previousSibling'): Actor | null {
    return this.destroyed ? null : firstPublic(this.$world, this.$world.Tree[first][this.entity], link);
  }
}

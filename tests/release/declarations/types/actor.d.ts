import { InputRecord, KeyInput, PointerInput, WheelInput } from "./input.js";
declare const phases: readonly ['input', 'animate', 'layout', 'transform', 'deform', 'batch', 'render', 'announce'];
type Phase = (typeof phases)[number];
declare const IsActor: object;
declare const brand: unique symbol;
interface World {
  readonly [brand]: true;
}
type Axis = 'x' | 'y';
interface SizeRequest {
  min: number;
  natural: number;
}
interface AccessibleState {
  atomic?: boolean;
  busy?: boolean;
  checked?: boolean | 'mixed';
  current?: boolean | string;
  description?: string;
  disabled?: boolean;
  expanded?: boolean;
  hasPopup?: boolean | string;
  hidden?: boolean;
  invalid?: boolean;
  keyShortcuts?: string;
  level?: number;
  live?: 'off' | 'polite' | 'assertive';
  multiSelectable?: boolean;
  orientation?: 'horizontal' | 'vertical';
  posInSet?: number;
  pressed?: boolean | 'mixed';
  readOnly?: boolean;
  required?: boolean;
  roleDescription?: string;
  selected?: boolean;
  setSize?: number;
  valueMax?: number;
  valueMin?: number;
  valueNow?: number;
  valueText?: string;
}
interface AccessibilityProps {
  role: string;
  accessibleName: string;
  accessibleState: Readonly<AccessibleState> | null;
}
declare const Curve: {
  quad: number;
  cubic: number;
  quart: number;
  quint: number;
  sine: number;
  expo: number;
  circ: number;
  elastic: number;
  back: number;
  bounce: number;
};
declare const cssKeywords: {
  readonly ease: 'cubic-bezier(.25,.1,.25,1)';
  readonly 'ease-in': 'cubic-bezier(.42,0,1,1)';
  readonly 'ease-out': 'cubic-bezier(0,0,.58,1)';
  readonly 'ease-in-out': 'cubic-bezier(.42,0,.58,1)';
  readonly 'step-start': 'steps(1,start)';
  readonly 'step-end': 'steps(1)';
};
interface SpringOptions {
  stiffness?: number;
  damping?: number;
  mass?: number;
  velocity?: number;
}
interface Spring {
  readonly duration: number;
}
declare function spring(options?: SpringOptions): Spring;
type CurveName = keyof typeof Curve;
type EasingFunction = (time: number) => number;
type Easing = 'linear' | `ease-${'in' | 'out' | 'in-out'}-${CurveName}` | `ease${'In' | 'Out' | 'InOut'}${Capitalize<CurveName>}` | keyof typeof cssKeywords | `${'cubic-bezier' | 'steps' | 'linear'}(${string})` | Spring | EasingFunction;
interface EasingState {
  duration?: number;
  delay?: number;
  easing?: Easing;
}
interface TimingOptions extends EasingState {
  repeat?: number;
  autoReverse?: boolean;
  essential?: boolean;
}
interface ImplicitTransition extends EasingState {
  properties?: readonly string[];
}
interface AnimationProps {
  transition: ImplicitTransition | null;
}
interface TimelineProps extends Required<TimingOptions> {
  direction: 'forward' | 'backward';
  speed: number;
  removeOnComplete: boolean;
  target: object | null;
  stage: Actor | null;
}
interface Marker {
  name: string;
  time: number;
}
interface TimelineSignals extends TransitionSignals, Notifications<TimelineProps> {
  paused: undefined;
  'marker-reached': Marker & {
    laps: number;
  };
}
interface Timeline<Signals extends TimelineSignals = TimelineSignals> extends Observable<Signals>, TimelineProps {}
declare class Timeline<Signals extends TimelineSignals = TimelineSignals> extends Observable<Signals> {
  private tracks;
  private readonly places;
  private owner;
  constructor(target?: Observable | Partial<TimelineProps>, props?: Partial<TimelineProps>);
  get finished(): Promise<boolean>;
  get playing(): boolean;
  get elapsed(): number;
  get progress(): number;
  get lap(): number;
  get markers(): Marker[];
  play(): this;
  restart(): this;
  reverse(): this;
  pause(): this;
  finish(): this;
  stop(): this;
  seek(to: number | string): this;
  addMarker(name: string, at: number | {
    progress: number;
  }): this;
  removeMarker(name: string): this;
  private marker;
  private start;
}
interface ListenerOptions {
  capture?: boolean;
  once?: boolean;
  signal?: AbortSignal;
}
declare class Emitter<Signals extends object = object> {
  private subscriptions;
  private ownNesting;
  on<Name extends keyof Signals & string>(name: Name, listener: (payload: Signals[Name]) => unknown, {
    capture,
    once,
    signal
  }?: ListenerOptions): () => void;
  emit<Name extends keyof Signals & string>(name: Name, payload: Signals[Name]): void;
  toString(): string;
}
declare class Transition extends Emitter<TransitionSignals> {
  readonly name: string;
  readonly duration: number;
  private news?;
  private promise?;
  private settle?;
  get finished(): Promise<boolean>;
  get playing(): boolean;
  get elapsed(): number;
  get progress(): number;
  get lap(): number;
  pause(): this;
  play(): this;
  stop(): this;
  finish(): this;
  reverse(): this;
  seek(ms: number): this;
  drop(name: string): this;
  toString(): string;
  private get target();
  private post;
  private jump;
}
interface TransitionSignals {
  started: undefined;
  'new-frame': number;
  completed: number;
  stopped: boolean;
}
interface AnimationSignals {
  'transition-stopped': {
    name: string;
    finished: boolean;
    transition: Transition | Timeline;
  };
  'transitions-completed': undefined;
}
interface FocusProps {
  focusable: boolean;
  tabIndex: number;
  focusScope: boolean;
}
interface ShapeFunctions<Shape> {
  equals(a: Shape, b: Shape, tolerance?: number): boolean;
  interpolate(a: Shape, b: Shape, progress: number): Shape;
}
interface Point {
  x: number;
  y: number;
}
interface Vertex extends Point {
  z: number;
}
interface Size {
  width: number;
  height: number;
}
interface PointFunctions<Shape> extends ShapeFunctions<Shape> {
  distance(a: Shape, b: Shape): number;
}
declare const Point: PointFunctions<Point>;
declare const Vertex: PointFunctions<Vertex>;
declare const Size: ShapeFunctions<Size>;
interface Rect extends Point, Size {}
interface Box {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}
declare function normalize(rect: Rect): Rect;
declare function fromRect(rect: Rect): Box;
declare function toRect(box: Box): Rect;
declare const Rect: {
  equals(a: Rect, b: Rect, tolerance?: number): boolean;
  interpolate(a: Rect, b: Rect, progress: number): Rect; 
  normalize: typeof normalize; 
  center(rect: Rect): Point; 
  area(rect: Rect): number; 
  contains(rect: Rect, other: Point | Rect): boolean; 
  union: (a: Rect, b: Rect) => Rect; 
  intersection(a: Rect, b: Rect): Rect | null; 
  inset(rect: Rect, dx: number, dy?: number): Rect; 
  offset(rect: Rect, dx: number, dy: number): Rect; 
  clampToPixels(rect: Rect): Rect;
};
declare const Box: {
  equals(a: Box, b: Box, tolerance?: number): boolean;
  interpolate(a: Box, b: Box, progress: number): Box; 
  fromRect: typeof fromRect; 
  toRect: typeof toRect; 
  fromVertices(vertices: readonly Point[]): Box;
};
declare class ActorEvent {
  readonly type: string;
  readonly target: Actor;
  currentTarget: Actor;
  defaultPrevented: boolean;
  stopPropagation(): void;
  preventDefault(): void;
}
type Fields<Input> = Readonly<Required<Omit<Input, 'type' | 'view'>>>;
interface ActorPointerEvent extends ActorEvent, Fields<PointerInput> {
  readonly clickCount: number;
}
interface ActorWheelEvent extends ActorEvent, Fields<WheelInput> {}
interface ActorKeyEvent extends ActorEvent, Fields<KeyInput> {}
interface ActorFocusEvent extends ActorEvent {
  readonly relatedTarget: Actor | null;
  readonly focusVisible: boolean;
}
interface InputProps {
  cursor: string;
}
interface InputSignals {
  pointerdown: ActorPointerEvent;
  pointermove: ActorPointerEvent;
  pointerup: ActorPointerEvent;
  pointercancel: ActorPointerEvent;
  wheel: ActorWheelEvent;
  keydown: ActorKeyEvent;
  keyup: ActorKeyEvent;
  pointerenter: ActorPointerEvent;
  pointerleave: ActorPointerEvent;
  focus: ActorFocusEvent;
  blur: ActorFocusEvent;
  activate: ActorEvent;
}
interface ConstraintProps extends AttachmentProps {
  sources: readonly Actor[];
}
type ConstraintSignals = Notifications<ConstraintProps>;
interface Constraint extends ConstraintProps {}
declare class Constraint<Signals extends ConstraintSignals = ConstraintSignals> extends Attachment<Signals> {
  private linked;
  constructor(props?: Partial<ConstraintProps>);
  constrain?(actor: Actor, slot: Rect, sources: Rect[]): Rect;
  adjustRequest?(actor: Actor, axis: Axis, request: SizeRequest, forSize: number | undefined): SizeRequest;
  queueRelayout(): void;
  protected pixels(name: string): number;
}
declare class Placement<Signals extends object = object> extends Observable<Signals> {
  readonly actor: Actor;
  private dropped;
  constructor(
  actor: Actor);
  toString(): string;
}
interface LayoutManagerSignals {
  'layout-changed': LayoutManager;
}
declare class LayoutManager<Signals extends LayoutManagerSignals = LayoutManagerSignals> extends Observable<Signals> {
  constructor(props?: object);
  measure?(container: Actor, children: Actor[], axis: Axis, forSize: number | undefined): SizeRequest;
  arrange?(container: Actor, children: Actor[], size: {
    width: number;
    height: number;
  }): Rect[];
  createPlacement?(child: Actor): Placement;
  queueRelayout(): void;
  protected pixels(name: string, container: Actor): number;
}
interface ValueType<T = unknown> {
  readonly name: string;
  readonly expects: string;
  readonly choices?: readonly string[];
  readonly range?: Range;
  parse(value: unknown): T | undefined;
  format?(value: T): unknown;
}
interface Range {
  min?: number;
  max?: number;
}
declare function numberType(range?: Range): ValueType<number>;
declare function integerType(range?: Range): ValueType<number>;
declare const booleanType: ValueType<boolean>;
declare const stringType: ValueType<string>;
declare function enumType<Word extends string>(choices: readonly Word[]): ValueType<Word>;
type Unit = 'px' | 'em' | 'mm' | 'cm' | 'pt';
type Length = number | `${number}${'' | ' '}${Unit}`;
type StoredLength = number | {
  readonly amount: number;
  readonly unit: Exclude<Unit, 'px'>;
};
declare function lengthType(range?: Range): ValueType<StoredLength>;
type Alignment = 'fill' | 'start' | 'center' | 'end';
interface SizingProps extends SizingChoices {
  minWidth: Length | 'auto';
  minHeight: Length | 'auto';
  naturalWidth: Length | 'auto';
  naturalHeight: Length | 'auto';
  margin: Length | readonly Length[];
  marginTop: Length;
  marginRight: Length;
  marginBottom: Length;
  marginLeft: Length;
}
interface SizingChoices {
  requestMode: 'height-for-width' | 'width-for-height';
  xAlign: Alignment | 'auto';
  yAlign: Alignment | 'auto';
  xExpand: boolean | 'auto';
  yExpand: boolean | 'auto';
  textDirection: 'inherit' | 'ltr' | 'rtl';
  ignoreLayout: boolean;
}
interface SizingAccessors extends SizingChoices {
  get minWidth(): number | 'auto';
  set minWidth(value: Length | 'auto');
  get minHeight(): number | 'auto';
  set minHeight(value: Length | 'auto');
  get naturalWidth(): number | 'auto';
  set naturalWidth(value: Length | 'auto');
  get naturalHeight(): number | 'auto';
  set naturalHeight(value: Length | 'auto');
  get margin(): [number, number, number, number];
  set margin(value: SizingProps['margin']);
  get marginTop(): number;
  set marginTop(value: Length);
  get marginRight(): number;
  set marginRight(value: Length);
  get marginBottom(): number;
  set marginBottom(value: Length);
  get marginLeft(): number;
  set marginLeft(value: Length);
}
type Orientation = 'horizontal' | 'vertical';
interface GridPlacementProps {
  column: number | 'auto';
  row: number | 'auto';
  columnSpan: number;
  rowSpan: number;
}
interface GridPlacement extends GridPlacementProps {}
declare class GridPlacement<Signals extends object = Notifications<GridPlacementProps>> extends Placement<Signals> {
  private writeCell;
}
interface GridLayoutProps {
  orientation: Orientation;
  columnSpacing: Length;
  rowSpacing: Length;
  columnHomogeneous: boolean;
  rowHomogeneous: boolean;
}
interface GridLayout extends GridLayoutProps {}
declare class GridLayout extends LayoutManager<LayoutManagerSignals & Notifications<GridLayoutProps>> {
  constructor(props?: Partial<GridLayoutProps>);
  createPlacement(child: Actor): GridPlacement;
}
interface TablePlacementProps extends GridPlacementProps {
  xExpand: boolean;
  yExpand: boolean;
  xFill: boolean;
  yFill: boolean;
  xAlign: 'start' | 'center' | 'end';
  yAlign: 'start' | 'center' | 'end';
}
interface TablePlacement extends TablePlacementProps {}
declare class TablePlacement extends GridPlacement<Notifications<TablePlacementProps>> {
  private readonly extent;
  private readonly ends;
  private moveEnd;
}
declare class TableLayout extends GridLayout {
  private readonly extents;
  createPlacement(child: Actor): TablePlacement;
}
type PlacementValues = Partial<TablePlacementProps> & Record<string, unknown>;
interface LayoutProps extends SizingProps, Pick<LayoutAccessors, 'layout' | 'constraints'> {
  placement: PlacementValues;
  childProperties: Record<string, unknown>;
}
interface LayoutAccessors extends SizingAccessors {
  layout: LayoutManager | null;
  constraints: readonly Constraint[];
  get placement(): (Placement<Notifications<PlacementValues>> & PlacementValues) | null;
  set placement(values: PlacementValues);
  get childProperties(): (Placement<Record<`notify:${string}`, unknown>> & Record<string, unknown>) | null;
  set childProperties(values: Record<string, unknown>);
}
type Color = string | number;
declare const colorType: ValueType<number>;
interface FillStyle {
  color?: Color;
  cornerRadius?: number;
  borderWidth?: number;
  borderColor?: Color;
}
interface Painter {
  readonly width: number;
  readonly height: number;
  readonly opacity: number;
  readonly forClone: boolean;
  fillRect(rect: Rect, style: FillStyle): void;
  useGl(draw: (gl: WebGL2RenderingContext, matrix: Float32Array) => void): void;
}
interface EffectProps extends AttachmentProps {
  overhang: number | 'unknown';
}
interface Effect<Props extends object = object> extends EffectProps {
  set(props: Partial<EffectProps & Props>): this;
}
declare class Effect<Props extends object = object> extends Attachment<Notifications<EffectProps> & Notifications<Props>> {
  constructor(props?: Partial<EffectProps & Props>);
  paint?(painter: Painter, paintActor: () => void): void;
  queueRedraw(): void;
}
interface PaintingProps {
  effects: readonly Effect[];
  offscreenRedirect: 'never' | 'for-opacity' | 'always';
  overlaps: boolean;
  paintOverhang: number | 'unknown';
}
interface PaintingSignals {
  'paint-before': Painter;
  'paint-after': Painter;
}
declare abstract class Content<Signals extends object = object> extends Observable<Signals> {}
interface ContentProps {
  content: Content | null;
}
interface GeometryProps {
  x: Length | 'auto';
  y: Length | 'auto';
  width: Length | 'auto';
  height: Length | 'auto';
}
interface GeometryAccessors {
  get x(): number;
  set x(value: GeometryProps['x']);
  get y(): number;
  set y(value: GeometryProps['y']);
  get width(): number;
  set width(value: GeometryProps['width']);
  get height(): number;
  set height(value: GeometryProps['height']);
}
interface LookProps extends Pick<LookAccessors, 'opacity' | 'clipToAllocation'> {
  backgroundColor: Color;
  cornerRadius: Length;
  borderWidth: Length;
  borderColor: Color;
  clip: Rect | readonly [number, number, number, number] | null;
}
interface LookAccessors {
  opacity: number;
  get backgroundColor(): string;
  set backgroundColor(value: Color);
  get cornerRadius(): number;
  set cornerRadius(value: Length);
  get borderWidth(): number;
  set borderWidth(value: Length);
  get borderColor(): string;
  set borderColor(value: Color);
  get clip(): Rect | null;
  set clip(value: LookProps['clip']);
  clipToAllocation: boolean;
}
type TransformProps = Omit<TransformAccessors, 'pivot' | Lengths> & Record<Lengths, Length> & {
  pivot: readonly [number, number] | Point;
};
type Lengths = 'pivotZ' | 'translationX' | 'translationY' | 'translationZ' | 'z';
interface TransformAccessors {
  get pivot(): readonly [number, number];
  set pivot(value: readonly [number, number] | Point);
  pivotX: number;
  pivotY: number;
  get pivotZ(): number;
  set pivotZ(value: Length);
  scale: number;
  scaleX: number;
  scaleY: number;
  scaleZ: number;
  rotation: number;
  rotationX: number;
  rotationY: number;
  get translationX(): number;
  set translationX(value: Length);
  get translationY(): number;
  set translationY(value: Length);
  get translationZ(): number;
  set translationZ(value: Length);
  get z(): number;
  set z(value: Length);
  transform: ArrayLike<number> | null;
  childTransform: ArrayLike<number> | null;
}
interface BasicProps extends PaintingProps, InputProps, FocusProps, AccessibilityProps {
  name: string;
  visible: boolean;
  reactive: boolean;
  actions: readonly Action[];
}
interface AllProps extends BasicProps, AnimationProps, ContentProps, GeometryProps, LayoutProps, TransformProps, LookProps {}
type ActorProps = Partial<AllProps>;
interface ActorAccessors extends BasicProps, AnimationProps, ContentProps, GeometryAccessors, LayoutAccessors, TransformAccessors, LookAccessors {}
interface ActorSignals extends AnimationSignals, InputSignals, PaintingSignals, Notifications<ActorAccessors> {
  'child-added': Actor;
  'child-removed': Actor;
  destroy: Actor;
  'allocation-changed': Rect;
  'notify:mapped': boolean;
}
interface KeyframeTiming {
  at?: number;
  easing?: Easing;
}
type AnimateProps<Props = ActorProps> = { [Name in keyof Props]?: Props[Name] | readonly Props[Name][] } | readonly (Partial<Props> & KeyframeTiming)[];
type ObservedProps<Signals> = { [Name in keyof Signals as Name extends `notify:${infer Property}` ? Property : never]?: Signals[Name] };
interface AnimateOptions<Props = ActorProps> extends TimingOptions {
  from?: Partial<Props>;
  set?: Partial<Props>;
  name?: string;
}
type Notifications<Props> = { [Name in keyof Props & string as `notify:${Name}`]: Props[Name] };
declare class Observable<Signals extends object = object> extends Emitter<Signals> {
  set(props: object): this;
  animate(props: object, options?: AnimateOptions<object>): Transition;
}
interface AttachmentProps {
  name: string;
  enabled: boolean;
}
interface Attachment extends AttachmentProps {}
declare abstract class Attachment<Signals extends object = object> extends Observable<Signals> {
  constructor(props?: object);
  get actor(): Actor | null;
  toString(): string;
}
interface ActionProps extends AttachmentProps {
  enabled: boolean;
}
interface Action<Signals extends object = object> extends Attachment<Signals>, ActionProps {}
declare abstract class Action<Signals extends object = object> extends Attachment<Signals> {
  private subscribed;
  constructor(props?: Partial<ActionProps>);
  cancel(): void;
}
interface Volume {
  min: Vertex;
  max: Vertex;
}
type Feature = 'drawing' | 'accessibility' | 'cursor' | 'title' | 'fullscreen' | 'touch' | 'gamepad';
interface PlaybackProps {
  timeScale: number;
  paused: boolean;
  reducedMotion: boolean | 'auto';
}
declare const directions: readonly ['left', 'up', 'right', 'down', 'next', 'previous'];
type FocusDirection = (typeof directions)[number];
interface WindowProps {
  get keyFocus(): Actor;
  set keyFocus(actor: Actor | null);
  motionEvents: boolean;
  mergeMotion: boolean;
  focusRing: boolean;
  title: string;
  fullscreen: boolean;
}
interface StageProps extends PlaybackProps, WindowProps {
  fontSize: number;
  resolution: number;
  pixelRatio: number;
  textureBudget: number;
}
interface StageSignals extends ActorSignals, Notifications<StageProps> {
  error: unknown;
}
interface Stats {
  frames: number;
  actors: number;
  transitions: number;
  drawCalls: number;
  uploadedBytes: number;
  memoryBytes: number;
  phases: Record<Phase, number>;
}
interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}
interface Stage extends StageProps {
  set(props: ActorProps & Partial<StageProps>): this;
}
declare class Stage extends Actor<StageSignals> {
  readonly canvas: HTMLCanvasElement | OffscreenCanvas | null;
  private readonly times;
  private ticking;
  get stats(): Stats;
  tick(ms?: number): void;
  actorAt(x: number, y: number, mode?: 'reactive' | 'all'): Actor;
  inject(record: InputRecord): boolean;
  moveFocus(direction: FocusDirection): boolean;
  supports(feature: Feature): boolean;
  readPixels(area?: Rect): Pixels;
  destroy(): void;
}
type ChildPosition = number | {
  above: Actor;
} | {
  below: Actor;
};
interface Actor<Signals extends ActorSignals = ActorSignals> extends Observable<Signals>, ActorAccessors {
  animate(props: AnimateProps | AnimateProps<ObservedProps<Signals>>, options?: AnimateOptions | AnimateOptions<ObservedProps<Signals>>): Transition;
}
declare class Actor<Signals extends ActorSignals = ActorSignals> extends Observable<Signals> {
  readonly world: World;
  readonly entity: number;
  constructor(parent: Actor | World, props?: ActorProps);
  set(props: ActorProps): this;
  get stage(): Stage;
  get parent(): Actor | null;
  get children(): Actor[];
  get firstChild(): Actor | null;
  get lastChild(): Actor | null;
  get nextSibling(): Actor | null;
  get previousSibling(): Actor | null;
  get mapped(): boolean;
  get destroyed(): boolean;
  addChild<Child extends Actor>(child: Child, position?: ChildPosition): Child;
  protected addInternalChild<Child extends Actor>(child: Child, position?: ChildPosition): Child;
  removeChild(child: Actor): void;
  replaceChild(child: Actor, replacement: Actor): void;
  sortChildren(compare: (a: Actor, b: Actor) => number): void;
  raise(above?: Actor): void;
  lower(below?: Actor): void;
  contains(other: Actor | null): boolean;
  findByName(name: string): Actor | null;
  destroy(): void;
  get allocation(): Rect;
  preferredWidth(forHeight?: number): SizeRequest;
  preferredHeight(forWidth?: number): SizeRequest;
  measure?(axis: Axis, forSize: number | undefined): SizeRequest;
  createChildProperties?(child: Actor): Placement;
  queueRelayout(): void;
  addConstraint<Added extends Constraint>(constraint: Added): Added;
  removeConstraint(constraint: Constraint | string): void;
  getConstraint(name: string): Constraint | null;
  addEffect<Added extends Effect>(effect: Added): Added;
  removeEffect(effect: Effect | string): void;
  getEffect(name: string): Effect | null;
  paint?(painter: Painter): void;
  queueRedraw(): void;
  paintVolume(relativeTo?: Actor | 'screen'): Volume | null;
  addAction<Added extends Action>(action: Added): Added;
  removeAction(action: Action | string): void;
  getAction(name: string): Action | null;
  focus(): boolean;
  grabPointer(pointerId?: number): () => void;
  grabKeys(): () => void;
  stageVertices(): [Point, Point, Point, Point];
  localToStage(x: number, y: number, z?: number): Point;
  stageToLocal(x: number, y: number): Point | null;
  localToAncestor(ancestor: Actor, x: number, y: number, z?: number): Vertex;
  get paintOpacity(): number;
  addTransition<Added extends Timeline>(name: string, timeline: Added): Added;
  getTransition(name: string): Transition | Timeline | null;
  removeTransition(name: string): void;
  removeAllTransitions(): void;
  saveEasingState(state?: ImplicitTransition): void;
  restoreEasingState(): void;
  toString(): string;
  private relative;
}
export { AccessibleState, Action, ActionProps, Actor, ActorEvent, ActorFocusEvent, ActorKeyEvent, ActorPointerEvent, ActorProps, ActorSignals, ActorWheelEvent, Alignment, AnimateOptions, AnimateProps, Axis, Box, ChildPosition, Color, Constraint, ConstraintProps, ConstraintSignals, Content, Easing, EasingState, Effect, EffectProps, Feature, FillStyle, FocusDirection, GridLayout, GridLayoutProps, GridPlacementProps, ImplicitTransition, IsActor, KeyframeTiming, LayoutManager, LayoutManagerSignals, Length, ListenerOptions, Marker, Notifications, Observable, Orientation, Painter, Phase, Pixels, Placement, Point, Rect, Size, SizeRequest, Spring, SpringOptions, Stage, StageProps, StageSignals, Stats, TableLayout, TablePlacementProps, Timeline, TimelineProps, TimelineSignals, Transition, TransitionSignals, ValueType, Vertex, Volume, World, booleanType, colorType, enumType, integerType, lengthType, numberType, spring, stringType };
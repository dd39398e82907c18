import { AccessibleState, Action, ActionProps, Actor, ActorEvent, ActorFocusEvent, ActorKeyEvent, ActorPointerEvent, ActorProps, ActorSignals, ActorWheelEvent, Alignment, AnimateOptions, AnimateProps, Axis, Box, ChildPosition, Color, Constraint, ConstraintProps, ConstraintSignals, Content, Easing, EasingState, Effect, EffectProps, Feature, FillStyle, FocusDirection, GridLayout, GridLayoutProps, GridPlacementProps, ImplicitTransition, IsActor, KeyframeTiming, LayoutManager, LayoutManagerSignals, Length, ListenerOptions, Marker, Notifications, Observable, Orientation, Painter, Phase, Pixels, Placement, Point, Rect, Size, SizeRequest, Spring, SpringOptions, Stage, StageProps, StageSignals, Stats, TableLayout, TablePlacementProps, Timeline, TimelineProps, TimelineSignals, Transition, TransitionSignals, ValueType, Vertex, Volume, World, booleanType, colorType, enumType, integerType, lengthType, numberType, spring, stringType } from "./types/actor.js";
import { BlurInput, InputRecord, KeyInput, PointerInput, WheelInput } from "./types/input.js";
import { Endpoint } from "./types/messages.js";
type ErrorCode = 'invalid-value' | 'unknown-property' | 'unknown-easing' | 'not-animatable' | 'destroyed' | 'cycle' | 'wrong-stage' | 'not-a-child' | 'in-use' | 'busy' | 'limit' | 'unsupported' | 'load-failed' | 'shader' | 'script-syntax' | 'script-invalid';
declare class TroupeError extends Error {
  readonly name = "TroupeError";
  readonly code: ErrorCode;
  constructor(code: ErrorCode, message: string, options?: ErrorOptions);
}
interface PropertyDeclaration<Owner, T = unknown> {
  type: ValueType<T>;
  initial?: unknown;
  get?(owner: Owner): unknown;
  check?(owner: Owner, value: T): void;
  set?(owner: Owner, value: T): void;
  changed?(owner: Owner): void;
  expand?(value: T): Record<string, unknown>;
  parts?: readonly string[];
}
type PropertyDeclarations<Owner> = Record<string, PropertyDeclaration<Owner>>;
declare function defineProperties<Owner extends Observable>(type: {
  prototype: Owner;
}, declarations: PropertyDeclarations<Owner>): void;
interface StageOptions extends ActorProps, Partial<StageProps> {
  canvas?: HTMLCanvasElement | OffscreenCanvas;
  clock?: 'auto' | 'manual';
  signal?: AbortSignal;
}
declare function createStage(options?: StageOptions): Promise<Stage>;
type BindingHandler = (actor: Actor, event: ActorKeyEvent, action: string) => unknown;
declare class BindingPool {
  readonly name: string;
  static find(stage: Actor, name: string): BindingPool | null;
  static forClass(stage: Actor, type: abstract new (...values: never[]) => Actor, install?: (pool: BindingPool) => void): BindingPool;
  private readonly bindings;
  private readonly blocked;
  constructor(stage: Actor, name: string);
  install(action: string, shortcut: string, handler: BindingHandler): this;
  override(shortcut: string, handler: BindingHandler): this;
  remove(shortcut: string): void;
  findAction(shortcut: string): string | null;
  block(action: string): void;
  unblock(action: string): void;
  attach(actor: Actor): () => void;
  activate(event: ActorKeyEvent): boolean;
  toString(): string;
  private parse;
}
interface WorkerStageOptions extends Omit<StageOptions, 'canvas'> {
  port?: Endpoint;
}
declare function createWorkerStage(options?: WorkerStageOptions): Promise<Stage>;
interface GesturePoint {
  stageX: number;
  stageY: number;
  pressX: number;
  pressY: number;
  velocityX: number;
  velocityY: number;
}
interface Gesture extends GesturePoint {
  actor: Actor;
  points: readonly GesturePoint[];
  deltaX: number;
  deltaY: number;
  event: ActorPointerEvent;
}
type GestureAxis = 'both' | 'x' | 'y';
interface GestureActionProps extends ActionProps {
  points: number;
  threshold: number;
  cooperative: boolean;
}
interface GestureActionSignals extends Notifications<GestureActionProps> {
  'gesture-begin': Gesture;
  'gesture-progress': Gesture;
  'gesture-end': Gesture;
  'gesture-cancel': Gesture;
}
interface GestureAction<Signals extends GestureActionSignals = GestureActionSignals> extends Action<Signals>, GestureActionProps {}
declare class GestureAction<Signals extends GestureActionSignals = GestureActionSignals> extends Action<Signals> {
  private latest;
  private begun;
  private moved;
  constructor(props?: Partial<GestureActionProps>);
  get active(): boolean;
  get gesture(): Gesture | null;
  cancel(): void;
  protected recognizes(gesture: Gesture): boolean;
  protected onPress(_gesture: Gesture): void;
  protected onBegin(_gesture: Gesture): void;
  protected onProgress(_gesture: Gesture): void;
  protected onEnd(_gesture: Gesture): void;
  protected onCancel(_gesture: Gesture): void;
  private join;
  private finish;
}
interface ClickActionProps extends GestureActionProps {
  longPressDuration: number;
}
interface ClickActionSignals extends GestureActionSignals {
  clicked: {
    actor: Actor;
    event: ActorEvent;
  };
  'long-press-query': Gesture;
  'long-press': Gesture;
  'long-press-cancel': Gesture;
  'pressed-changed': boolean;
}
interface ClickAction extends ClickActionProps {}
declare class ClickAction extends GestureAction<ClickActionSignals> {
  private down;
  private long;
  private stopTimer;
  constructor(props?: Partial<ClickActionProps>);
  get pressed(): boolean;
  protected onPress(gesture: Gesture): void;
  protected recognizes(gesture: Gesture): boolean;
  protected onBegin(gesture: Gesture): void;
  protected onEnd(gesture: Gesture): void;
  protected onCancel(gesture: Gesture): void;
  private press;
  private endTimer;
}
interface DragActionProps extends GestureActionProps {
  axis: GestureAxis;
  area: Rect | null;
  handle: Actor | null;
}
interface DragActionSignals extends GestureActionSignals {
  'drag-begin': Gesture;
  'drag-progress': Gesture & Point;
  'drag-motion': Gesture & Point;
  'drag-end': Gesture & {
    cancelled: boolean;
    dropTarget: Actor | null;
  };
}
interface DragAction extends DragActionProps {}
declare class DragAction extends GestureAction<DragActionSignals> {
  private drops;
  private hold;
  constructor(props?: Partial<DragActionProps>);
  protected onBegin(gesture: Gesture): void;
  protected onProgress(gesture: Gesture): void;
  protected onEnd(gesture: Gesture): void;
  protected onCancel(gesture: Gesture): void;
  private end;
  private placeOf;
}
interface Drop {
  actor: Actor;
  dragged: Actor;
  stageX: number;
  stageY: number;
}
interface DropActionSignals {
  'can-drop': Drop;
  'over-in': Drop;
  'over-out': Drop;
  drop: Drop;
  'drop-cancel': Drop;
}
declare class DropAction extends Action<DropActionSignals> {}
interface PanActionProps extends GestureActionProps {
  axis: GestureAxis | 'auto';
  inertia: boolean;
  deceleration: number;
  accelerationFactor: number;
}
interface PanActionSignals extends GestureActionSignals {
  pan: {
    actor: Actor;
    deltaX: number;
    deltaY: number;
    coasting: boolean;
  };
  'pan-stopped': Actor;
}
interface PanAction extends PanActionProps {}
declare class PanAction extends GestureAction<PanActionSignals> {
  private along;
  private panning;
  private stopCoasting;
  constructor(props?: Partial<PanActionProps>);
  get coasting(): boolean;
  cancel(): void;
  protected recognizes(gesture: Gesture): boolean;
  protected onBegin(): void;
  protected onProgress(gesture: Gesture): void;
  protected onEnd(gesture: Gesture): void;
  protected onCancel(): void;
  private toLocal;
  private pan;
  private rest;
}
declare class PinchAction<Signals extends GestureActionSignals = GestureActionSignals> extends GestureAction<Signals> {
  protected onPress({
    actor,
    stageX,
    stageY
  }: Gesture): void;
}
interface RotateActionSignals extends GestureActionSignals {
  rotate: Gesture & {
    angle: number;
  };
}
declare class RotateAction extends PinchAction<RotateActionSignals> {
  private start;
  private angle;
  protected recognizes(gesture: Gesture): boolean;
  protected onBegin({
    actor
  }: Gesture): void;
  protected onProgress(gesture: Gesture): void;
}
interface SwipeActionProps extends GestureActionProps {
  axis: GestureAxis;
  distance: number;
}
interface SwipeActionSignals extends GestureActionSignals {
  swipe: Gesture & {
    direction: 'left' | 'right' | 'up' | 'down';
  };
}
interface SwipeAction extends SwipeActionProps {}
declare class SwipeAction extends GestureAction<SwipeActionSignals> {
  constructor(props?: Partial<SwipeActionProps>);
  protected onEnd(gesture: Gesture): void;
}
interface TapActionSignals extends GestureActionSignals {
  tap: Gesture;
}
declare class TapAction extends GestureAction<TapActionSignals> {
  protected recognizes({
    points,
    event
  }: Gesture): boolean;
  protected onEnd(gesture: Gesture): void;
}
interface ZoomActionProps extends GestureActionProps {
  axis: GestureAxis;
  minScale: number;
  maxScale: number;
}
interface ZoomActionSignals extends GestureActionSignals {
  zoom: {
    actor: Actor;
    factor: number;
    stageX: number;
    stageY: number;
  };
}
interface ZoomAction extends ZoomActionProps {}
declare class ZoomAction extends PinchAction<ZoomActionSignals> {
  private start;
  constructor(props?: Partial<ZoomActionProps>);
  protected recognizes(gesture: Gesture): boolean;
  protected onBegin({
    actor
  }: Gesture): void;
  protected onProgress(gesture: Gesture): void;
  private zoom;
}
interface ScrollActorProps {
  scrollMode: 'both' | 'horizontal' | 'vertical' | 'none';
  scrollX: number;
  scrollY: number;
}
interface ScrollActorSignals extends ActorSignals, Notifications<ScrollActorProps> {}
interface ScrollActor extends ScrollActorProps {}
declare class ScrollActor extends Actor<ScrollActorSignals> {
  readonly pan: PanAction;
  constructor(parent: Actor | World, props?: ActorProps & Partial<ScrollActorProps>);
  set(props: ActorProps & Partial<ScrollActorProps>): this;
  get maxScrollX(): number;
  get maxScrollY(): number;
  scrollBy(x: number, y: number): boolean;
  scrollTo(target: Point | readonly [number, number] | Actor, options?: AnimateOptions): Transition;
  private offsetShowing;
  private revealFocus;
  private scrollFor;
  private pressKey;
}
interface IntervalProps<T = unknown> {
  from: T | undefined;
  to: T | undefined;
}
interface Interval<T = unknown> extends IntervalProps<T> {}
declare class Interval<T = unknown> extends Observable<Notifications<IntervalProps<T>>> {
  constructor(props?: Partial<IntervalProps<T>>);
  valueAt(progress: number): T;
}
type Mix<T> = (from: T, to: T, progress: number) => T;
type TargetProps<T> = { [Name in keyof T]?: T[Name] extends number ? Length : T[Name] extends string ? Color : T[Name] };
declare function animate<T extends object>(stage: Actor, target: T, props: AnimateProps<TargetProps<NoInfer<T>>>, options?: AnimateOptions<TargetProps<NoInfer<T>>>): Transition;
declare function registerMix<T>(stage: Actor, type: string | (abstract new (...values: never[]) => T), mix: Mix<T>): void;
interface PropertyTransitionProps {
  propertyName: string;
  interval: Interval;
  from: unknown;
  to: unknown;
}
type Props = Partial<TimelineProps & PropertyTransitionProps>;
interface PropertyTransition extends PropertyTransitionProps {}
declare class PropertyTransition extends Timeline {
  constructor(target?: Observable | Props, props?: Props);
}
interface Keyframe extends KeyframeTiming {
  value: unknown;
}
interface KeyframeTransitionProps {
  keyframes: readonly Keyframe[];
}
interface KeyframeTransition extends KeyframeTransitionProps {}
declare class KeyframeTransition extends PropertyTransition {
  constructor(target?: Observable | (Props & Partial<KeyframeTransitionProps>), props?: Props & Partial<KeyframeTransitionProps>);
}
interface StatesProps extends Required<EasingState> {
  state: string | null;
  stage: Actor | null;
}
interface StatesSignals extends Notifications<StatesProps> {
  completed: string;
}
interface StateKeyOptions {
  source?: string | null;
  easing?: Easing;
  preDelay?: number;
  postDelay?: number;
}
interface States extends StatesProps {}
declare class States extends Observable<StatesSignals> {
  private readonly all;
  private current;
  private run;
  private home;
  constructor(props?: Partial<Omit<StatesProps, 'state'>>);
  get names(): string[];
  define<Props extends object = ActorProps>(state: string, target?: object, values?: NoInfer<Props>, options?: StateKeyOptions): this;
  setTransition(source: string | null, state: string, timing: EasingState): this;
  go(state: string): Promise<boolean>;
  warp(state: string): this;
  stop(): this;
  private named;
  private parseKeys;
  private enter;
}
interface StepOptions<Props = ActorProps> extends Omit<AnimateOptions<Props>, 'set' | 'name' | 'essential'> {
  at?: number;
  stagger?: number | ((index: number) => number);
}
declare class TransitionGroup extends Timeline {
  private readonly offsets;
  private readonly steps;
  private stepsEnd;
  private depth;
  get members(): Timeline[];
  add(member: Timeline, offset?: number): this;
  append(member: Timeline, gap?: number): this;
  remove(member: Timeline): this;
  to<Props extends object = ActorProps>(targets: object | readonly object[], props: AnimateProps<NoInfer<Props>>, options?: StepOptions<NoInfer<Props>>): this;
  private timingOf;
  private checkNesting;
}
interface SourceConstraintProps extends Omit<ConstraintProps, 'sources'> {
  source: Actor | null;
}
declare class SourceConstraint<Props extends SourceConstraintProps> extends Constraint<Notifications<Props> & Notifications<ConstraintProps>> {
  source: Actor | null;
  constructor(props?: Partial<Props>);
}
interface AlignConstraintProps extends SourceConstraintProps {
  axis: 'x' | 'y' | 'both';
  factor: number;
}
interface AlignConstraint extends Pick<AlignConstraintProps, 'axis' | 'factor'> {}
declare class AlignConstraint extends SourceConstraint<AlignConstraintProps> {}
interface BindConstraintProps extends SourceConstraintProps {
  coordinate: 'x' | 'y' | 'width' | 'height' | 'position' | 'size' | 'all';
  offset: Length;
}
interface BindConstraint extends Pick<BindConstraintProps, 'coordinate' | 'offset'> {}
declare class BindConstraint extends SourceConstraint<BindConstraintProps> {}
interface PathConstraintProps extends Omit<ConstraintProps, 'sources'> {
  path: string;
  offset: number;
}
interface PathConstraint extends Pick<PathConstraintProps, 'path' | 'offset'> {}
declare class PathConstraint extends Constraint<Notifications<PathConstraintProps & ConstraintProps>> {
  constructor(props?: Partial<PathConstraintProps>);
  constrain(_actor: Actor, slot: Rect): Rect;
}
declare const edges: readonly ['left', 'top', 'right', 'bottom'];
interface SnapConstraintProps extends SourceConstraintProps {
  fromEdge: (typeof edges)[number];
  toEdge: (typeof edges)[number];
  offset: Length;
}
interface SnapConstraint extends Pick<SnapConstraintProps, 'fromEdge' | 'toEdge' | 'offset'> {}
declare class SnapConstraint extends SourceConstraint<SnapConstraintProps> {}
type ColumnName = 'x' | 'y' | 'z' | 'width' | 'height' | `${'pivot' | 'scale' | 'translation'}${'X' | 'Y' | 'Z'}` | `rotation${'' | 'X' | 'Y'}` | 'opacity' | 'backgroundColor' | 'cornerRadius' | 'borderWidth' | 'borderColor';
type Columns = { readonly [Name in ColumnName]?: {
  [entity: number]: number;
  readonly length: number;
} };
declare function readColumns(world: World, entities: ArrayLike<number>, into: Columns): void;
declare function writeColumns(world: World, entities: ArrayLike<number>, from: Columns): void;
declare function getActor(world: World, entity: number): Actor | null;
type FrameSystem = (world: World, elapsed: number) => unknown;
declare function addSystem(world: World, phase: Phase, system: FrameSystem, options?: {
  signal?: AbortSignal;
}): () => void;
interface BinLayoutProps {
  xAlign: Alignment;
  yAlign: Alignment;
}
interface BinLayout extends BinLayoutProps {}
declare class BinLayout extends LayoutManager<LayoutManagerSignals & Notifications<BinLayoutProps>> {
  constructor(props?: Partial<BinLayoutProps>);
}
interface BoxLayoutProps {
  orientation: Orientation;
  spacing: Length;
  homogeneous: boolean;
  packStart: boolean;
}
interface BoxLayout extends BoxLayoutProps {}
declare class BoxLayout extends LayoutManager<LayoutManagerSignals & Notifications<BoxLayoutProps>> {
  constructor(props?: Partial<BoxLayoutProps>);
}
declare class FixedLayout extends LayoutManager {}
interface FlowLayoutProps {
  orientation: Orientation;
  columnSpacing: Length;
  rowSpacing: Length;
  snapToGrid: boolean;
  homogeneous: boolean;
  minColumnWidth: Length;
  maxColumnWidth: Length | 'none';
  minRowHeight: Length;
  maxRowHeight: Length | 'none';
}
interface FlowLayout extends FlowLayoutProps {}
declare class FlowLayout extends LayoutManager<LayoutManagerSignals & Notifications<FlowLayoutProps>> {
  constructor(props?: Partial<FlowLayoutProps>);
}
interface BlurEffectProps {
  radius: Length;
}
interface BlurEffect extends BlurEffectProps {
  get radius(): number;
  set radius(value: Length);
}
declare class BlurEffect extends Effect<BlurEffectProps> {}
interface BrightnessContrastEffectProps {
  brightness: number;
  contrast: number;
}
interface BrightnessContrastEffect extends BrightnessContrastEffectProps {}
declare class BrightnessContrastEffect extends Effect<BrightnessContrastEffectProps> {}
interface ColorizeEffectProps {
  tint: Color;
}
interface ColorizeEffect extends ColorizeEffectProps {}
declare class ColorizeEffect extends Effect<ColorizeEffectProps> {}
interface DesaturateEffectProps {
  factor: number;
}
interface DesaturateEffect extends DesaturateEffectProps {}
declare class DesaturateEffect extends Effect<DesaturateEffectProps> {}
type UniformValues = Record<string, number | readonly number[]>;
interface ShaderEffectProps {
  source: string;
}
interface ShaderEffect<Values extends UniformValues = UniformValues> extends Effect<ShaderEffectProps>, ShaderEffectProps {
  readonly uniforms: Observable<Notifications<Values>> & Values;
}
declare class ShaderEffect<Values extends UniformValues = UniformValues> extends Effect<ShaderEffectProps> {
  private failed;
  constructor(props?: Partial<EffectProps & ShaderEffectProps> & {
    uniforms?: Values;
  });
}
interface CloneProps extends ActorProps {
  source?: Actor | null;
}
interface Clone {
  source: Actor | null;
}
declare class Clone extends Actor<ActorSignals & {
  'notify:source': Actor | null;
}> {
  constructor(parent: Actor | World, props?: CloneProps);
  measure(axis: Axis, forSize: number | undefined): SizeRequest;
}
interface PaintOverlay {
  volumes?: boolean;
  damage?: boolean;
}
declare function setPaintOverlay(stage: Stage, overlay: PaintOverlay): void;
interface ProgressProps {
  progress: number;
}
type PlayOptions = Pick<AnimateOptions, 'duration' | 'delay' | 'easing'>;
interface Played extends ProgressProps {
  open(options?: PlayOptions): Transition;
  close(options?: PlayOptions): Transition;
}
declare abstract class Surface<Props extends object = object> extends Effect<Props> {
  pointAt(u: number, v: number): Vertex;
  extremes(): Volume;
}
declare abstract class MatrixSurface<Props extends object> extends Surface<Props & ProgressProps> implements Played {
  progress: number;
  get matrix(): number[];
  open(options?: PlayOptions): Transition;
  close(options?: PlayOptions): Transition;
  queueRedraw(): void;
}
interface BounceProps {
  initialScale: number;
  maximumScale: number;
  bounces: number;
}
interface Bounce extends BounceProps {}
declare class Bounce extends MatrixSurface<BounceProps> {}
interface GridSurfaceProps {
  columns: number;
  rows: number;
  wireframe: boolean;
}
declare abstract class GridSurface<Props extends object> extends Surface<Props & GridSurfaceProps> {
  columns: number;
  rows: number;
  wireframe: boolean;
  private stale;
  private readonly presenter;
  private readonly bounds;
  constructor(props?: Partial<EffectProps & Props & GridSurfaceProps>);
  extremes(): Volume;
  queueRedraw(): void;
  private finish;
  private show;
}
declare abstract class PlayedGrid<Props extends object> extends GridSurface<Props & ProgressProps> implements Played {
  progress: number;
  open(options?: PlayOptions): Transition;
  close(options?: PlayOptions): Transition;
}
interface DeformEffectProps {
  backColor: Color;
}
declare class DeformEffect<Props extends object = object> extends PlayedGrid<Props & DeformEffectProps> {
  backColor: Color;
  private flat;
  private vertices;
  deform?(vertices: Float32Array, width: number, height: number): void;
  private hasMoved;
}
interface GlideProps {
  distance: Length;
  rotateX: number;
  rotateY: number;
  originX: number;
  originY: number;
}
interface Glide extends GlideProps {
  get distance(): number;
  set distance(value: Length);
}
declare class Glide extends MatrixSurface<GlideProps> {}
type Place = Rect | readonly [x: number, y: number, width: number, height: number] | Actor | null;
interface MagicLampProps {
  icon: Place;
  bend: number;
  bendOffset: number;
  stretch: number;
  deformSpeed: number;
}
interface MagicLamp extends MagicLampProps {}
declare class MagicLamp extends PlayedGrid<MagicLampProps> {
  queueRedraw(): void;
}
interface PageTurnProps {
  angle: number;
  radius: Length;
  backColor: Color;
}
interface PageTurn extends PageTurnProps {
  get radius(): number;
  set radius(value: Length);
}
declare class PageTurn extends PlayedGrid<PageTurnProps> {}
interface WobblyProps {
  stiffness: number;
  friction: number;
  range: number;
}
interface Wobbly extends WobblyProps {}
declare class Wobbly extends GridSurface<WobblyProps> {
  private row;
  get moving(): boolean;
  grab(x: number, y: number): void;
  release(): void;
  queueRedraw(): void;
  private hold;
}
interface ZoomProps {
  from: Place;
}
interface Zoom extends ZoomProps {}
declare class Zoom extends MatrixSurface<ZoomProps> {}
declare const gravities: readonly ['fill', 'contain', 'cover', 'top-left', 'top', 'top-right', 'left', 'center', 'right', 'bottom-left', 'bottom', 'bottom-right'];
type Gravity = (typeof gravities)[number];
interface FittedProps {
  gravity: Gravity;
  repeat: 'none' | 'x' | 'y' | 'both';
  keepAspectRatio: boolean;
  get tint(): string;
  set tint(value: Color);
  minFilter: 'linear' | 'nearest' | 'trilinear';
  magFilter: 'linear' | 'nearest';
}
type FittedOptions = Partial<Omit<FittedProps, 'tint'> & {
  tint: Color;
}>;
interface FittedContent<Signals extends object = object> extends Content<Signals>, FittedProps {}
declare abstract class FittedContent<Signals extends object = object> extends Content<Signals> {}
interface CanvasDrawing {
  context: OffscreenCanvasRenderingContext2D;
  width: number;
  height: number;
  area: Rect;
}
interface CanvasAccessors {
  draw: ((drawing: CanvasDrawing) => void) | null;
  width: number | 'auto';
  height: number | 'auto';
}
interface CanvasContentProps extends FittedOptions, Partial<CanvasAccessors> {}
interface CanvasContentSignals extends Notifications<FittedProps & CanvasAccessors> {
  draw: CanvasDrawing;
}
interface CanvasContent extends FittedContent<CanvasContentSignals>, CanvasAccessors {}
declare class CanvasContent extends FittedContent<CanvasContentSignals> {
  private readonly regions;
  constructor(props?: CanvasContentProps);
  set(props: CanvasContentProps): this;
  invalidate(area?: Rect | readonly [number, number, number, number]): void;
}
type Drawable = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;
interface RawPixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
  format?: 'rgb' | 'rgba';
  stride?: number;
}
type ReadySource = Drawable | VideoFrame | RawPixels;
type ImageSource = string | URL | Blob | ReadySource | ImageContent;
interface ImageAccessors {
  source: ImageSource | null;
  get frame(): Rect | null;
  set frame(value: Rect | readonly [number, number, number, number] | null);
  get slice(): readonly number[] | null;
  set slice(value: number | readonly number[] | null);
  density: number;
}
interface ImageContentProps extends FittedOptions, Partial<Pick<ImageAccessors, 'source' | 'density'>> {
  frame?: Rect | readonly [number, number, number, number] | null;
  slice?: number | readonly number[] | null;
}
interface ImageContentSignals extends Notifications<FittedProps & ImageAccessors> {
  loaded: ImageContent;
  error: TroupeError;
}
interface ImageContent extends FittedContent<ImageContentSignals>, ImageAccessors {}
declare class ImageContent extends FittedContent<ImageContentSignals> {
  error: TroupeError | null;
  private picture;
  private latest;
  private outcome;
  private told;
  constructor(props?: ImageContentProps);
  set(props: ImageContentProps): this;
  get width(): number;
  get height(): number;
  get ready(): Promise<boolean>;
  invalidate(): void;
  private holdPart;
  private part;
  private fail;
  private show;
  private open;
}
interface TextCanvas {
  getContext(kind: '2d'): unknown;
}
interface TextSpan {
  text: string;
  font?: string;
  fontStyle?: 'normal' | 'italic' | 'oblique';
  fontWeight?: 'normal' | 'bold' | number;
  fontSize?: Length;
  fontFamily?: string;
  color?: Color;
  backgroundColor?: Color;
  underline?: boolean;
  strikethrough?: boolean;
  rise?: number;
}
declare const inputModes: readonly ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search'];
interface PlainProps$1 {
  editable: boolean;
  selectable: boolean;
  multiline: boolean;
  password: boolean;
  passwordChar: string;
  placeholder: string;
  maxLength: number;
  inputMode: (typeof inputModes)[number];
  caret: number;
  selectionAnchor: number;
  caretWidth: number;
  caretBlink: boolean;
}
interface FieldProps extends PlainProps$1 {
  caretColor: Color;
  selectionColor: Color;
  selectedTextColor: Color;
}
interface FieldAccessors extends PlainProps$1 {
  get caretColor(): string;
  set caretColor(value: Color);
  get selectionColor(): string;
  set selectionColor(value: Color);
  get selectedTextColor(): string;
  set selectedTextColor(value: Color);
}
type WrapMode = 'word' | 'char' | 'word-char';
type Ellipsize = 'none' | 'start' | 'middle' | 'end';
type TextAlign = 'start' | 'center' | 'end' | 'left' | 'right' | 'justify';
interface PlainProps {
  text: string;
  spans: readonly (string | TextSpan)[];
  font: string;
  textAlign: TextAlign;
  lineHeight: number | 'normal';
  letterSpacing: number;
  wrap: boolean;
  wrapMode: WrapMode;
  ellipsize: Ellipsize;
  maxLines: number;
  rasterScale: number;
}
interface DisplayProps extends PlainProps {
  color: Color;
}
interface DisplayAccessors extends PlainProps {
  get color(): string;
  set color(value: Color);
}
type TextProps = ActorProps & Partial<DisplayProps & FieldProps>;
interface TextSignals extends ActorSignals, Notifications<DisplayAccessors & FieldAccessors> {
  input: string;
}
interface Text extends DisplayAccessors, FieldAccessors {}
declare class Text extends Actor<TextSignals> {
  static useCanvas(stage: Stage, canvas: TextCanvas): void;
  private knownView;
  constructor(parent: Actor | World, props?: TextProps);
  set(props: TextProps): this;
  get lines(): string[];
  get truncated(): boolean;
  get selectedText(): string;
  get preedit(): string;
  select(anchor: number, caret?: number): void;
  offsetAt(x: number, y: number): number;
  caretRect(offset?: number): Rect;
}
interface ScriptOptions {
  handlers?: Readonly<Record<string, (payload: never, object: never) => unknown>>;
  types?: Readonly<Record<string, new (world: World) => object>>;
  baseUrl?: string | URL;
}
type ScriptSource = string | ArrayBuffer | ArrayBufferView | object;
declare function decodeScript(bytes: ArrayBuffer | ArrayBufferView): string;
interface Script {
  get<T extends object = Actor>(id: string): T;
  readonly ids: readonly string[];
  readonly ready: Promise<void>;
  destroy(): void;
}
declare function loadScript(parent: Actor | World, source: ScriptSource, options?: ScriptOptions): Script;
declare class ScriptError extends TroupeError {
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly path: readonly (string | number)[];
  readonly reason: string;
}
export { type AccessibleState, type Action, type ActionProps, Actor, type ActorEvent, type ActorFocusEvent, type ActorKeyEvent, type ActorPointerEvent, type ActorProps, type ActorSignals, type ActorWheelEvent, AlignConstraint, type AlignConstraintProps, type Alignment, type AnimateOptions, type AnimateProps, type Axis, BinLayout, type BinLayoutProps, BindConstraint, type BindConstraintProps, type BindingHandler, BindingPool, BlurEffect, type BlurEffectProps, type BlurInput, Bounce, type BounceProps, Box, BoxLayout, type BoxLayoutProps, BrightnessContrastEffect, type BrightnessContrastEffectProps, CanvasContent, type CanvasContentProps, type CanvasContentSignals, type CanvasDrawing, type ChildPosition, ClickAction, type ClickActionProps, type ClickActionSignals, Clone, type CloneProps, type Color, ColorizeEffect, type ColorizeEffectProps, type ColumnName, type Columns, Constraint, type ConstraintProps, type ConstraintSignals, type Content, DeformEffect, type DeformEffectProps, DesaturateEffect, type DesaturateEffectProps, DragAction, type DragActionProps, type DragActionSignals, type Drop, DropAction, type DropActionSignals, type Easing, type EasingState, Effect, type EffectProps, type Endpoint, type ErrorCode, type Feature, type FillStyle, FixedLayout, FlowLayout, type FlowLayoutProps, type FocusDirection, type FrameSystem, type Gesture, GestureAction, type GestureActionProps, type GestureActionSignals, type GestureAxis, type GesturePoint, Glide, type GlideProps, type Gravity, GridLayout, type GridLayoutProps, type GridPlacementProps, type GridSurfaceProps, ImageContent, type ImageContentProps, type ImageContentSignals, type ImageSource, type ImplicitTransition, type InputRecord, Interval, type IntervalProps, IsActor, type KeyInput, type Keyframe, KeyframeTransition, type KeyframeTransitionProps, LayoutManager, type LayoutManagerSignals, type Length, type ListenerOptions, MagicLamp, type MagicLampProps, type Marker, type Mix, type Notifications, type Observable, type Orientation, PageTurn, type PageTurnProps, type PaintOverlay, type Painter, PanAction, type PanActionProps, type PanActionSignals, PathConstraint, type PathConstraintProps, type Phase, type Pixels, type Place, Placement, type PlayOptions, Point, type PointerInput, type ProgressProps, type PropertyDeclaration, PropertyTransition, type PropertyTransitionProps, type RawPixels, Rect, RotateAction, type RotateActionSignals, type Script, ScriptError, type ScriptOptions, type ScriptSource, ScrollActor, type ScrollActorProps, type ScrollActorSignals, ShaderEffect, type ShaderEffectProps, Size, type SizeRequest, SnapConstraint, type SnapConstraintProps, type Spring, type SpringOptions, type Stage, type StageOptions, type StageProps, type StageSignals, type StateKeyOptions, States, type StatesProps, type StatesSignals, type Stats, type StepOptions, type Surface, SwipeAction, type SwipeActionProps, type SwipeActionSignals, TableLayout, type TablePlacementProps, TapAction, type TapActionSignals, Text, type TextCanvas, type TextProps, type TextSignals, type TextSpan, Timeline, type TimelineProps, type TimelineSignals, type Transition, TransitionGroup, type TransitionSignals, TroupeError, type ValueType, Vertex, type Volume, type WheelInput, Wobbly, type WobblyProps, type WorkerStageOptions, type World, Zoom, ZoomAction, type ZoomActionProps, type ZoomActionSignals, type ZoomProps, addSystem, animate, booleanType, colorType, createStage, createWorkerStage, decodeScript, defineProperties, enumType, getActor, integerType, lengthType, loadScript, numberType, readColumns, registerMix, setPaintOverlay, spring, stringType, writeColumns };
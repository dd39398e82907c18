export { type ErrorCode, TroupeError } from '../base/error.ts';
export type { BlurInput, InputRecord, KeyInput, PointerInput, WheelInput } from '../components/input.ts';
export type { Feature } from '../components/page.ts';
export type { Phase } from '../components/phases.ts';
export { type EntityWorld as World, IsActor } from '../components/world/entities.ts';
export type { Axis, SizeRequest } from '../systems/layout/call-outs.ts';
export type { ScriptOptions } from './addons/script/load.ts';
export { loadScript, type Script } from './addons/script/load-script.ts';
export { ScriptError } from './addons/script/script-error.ts';
export { decodeScript, type ScriptSource } from './addons/script/source.ts';
export type { Endpoint } from './addons/worker/messages.ts';
export { createWorkerStage, type WorkerStageOptions } from './addons/worker/worker-stage.ts';
export { assignedValue } from './core/assigned-value.ts';
export type { ChildPosition } from './core/tree.ts';
export { Actor } from './facade/actor.ts';
export type { ActorProps, ActorSignals, WithProps } from './facade/actor-props.ts';
export { Clone, type CloneProps } from './facade/clone.ts';
export { createStage, type StageOptions } from './facade/create-stage.ts';
export { Ellipse, type EllipseProps, type EllipseSignals } from './facade/ellipse.ts';
export { Flipbook, type FlipbookProps, type FlipbookSignals } from './facade/flipbook.ts';
export { ScrollActor, type ScrollActorSignals } from './facade/scroll-actor.ts';
export { Shape, type ShapeProps, type ShapeSignals } from './facade/shape.ts';
export type { SnapshotOptions } from './facade/snapshot.ts';
export type { Pixels, Stage, StageProps, StageSignals, Stats } from './facade/stage.ts';
export { Text, type TextProps, type TextSignals } from './facade/text.ts';
export type { AccessibleState } from './features/accessibility/index.ts';
export type { Action, ActionProps, Gesture, GestureAxis, GesturePoint } from './features/actions/index.ts';
export {
  ClickAction,
  type ClickActionProps,
  type ClickActionSignals,
  DragAction,
  type DragActionProps,
  type DragActionSignals,
  type Drop,
  DropAction,
  type DropActionSignals,
  GestureAction,
  type GestureActionProps,
  type GestureActionSignals,
  PanAction,
  type PanActionProps,
  type PanActionSignals,
  RotateAction,
  type RotateActionSignals,
  SwipeAction,
  type SwipeActionProps,
  type SwipeActionSignals,
  TapAction,
  type TapActionSignals,
  ZoomAction,
  type ZoomActionProps,
  type ZoomActionSignals,
} from './features/actions/index.ts';
export type {
  AnimateOptions,
  AnimateProps,
  Easing,
  EasingState,
  ImplicitTransition,
  Marker,
  Mix,
  Observable,
  TimelineProps,
  TimelineSignals,
  Transition,
  TransitionSignals,
} from './features/animation/index.ts';
export {
  animate,
  Interval,
  type IntervalProps,
  type Keyframe,
  KeyframeTransition,
  type KeyframeTransitionProps,
  PropertyTransition,
  type PropertyTransitionProps,
  registerMix,
  type Spring,
  type SpringOptions,
  type StateKeyOptions,
  States,
  type StatesProps,
  type StatesSignals,
  type StepOptions,
  spring,
  Timeline,
  TransitionGroup,
} from './features/animation/index.ts';
export {
  type AssetManifest,
  type AssetOptions,
  type Assets,
  BitmapFont,
  type BitmapGlyph,
  type LoadAssetsOptions,
  loadAssets,
  type SpriteAnimation,
  type SpriteFrame,
  type SpriteProps,
  SpriteSheet,
  unloadAssets,
} from './features/assets/index.ts';
export {
  AlignConstraint,
  type AlignConstraintProps,
  BindConstraint,
  type BindConstraintProps,
  Constraint,
  type ConstraintProps,
  type ConstraintSignals,
  PathConstraint,
  type PathConstraintProps,
  SnapConstraint,
  type SnapConstraintProps,
} from './features/constraints/index.ts';
export type { Content, Gravity, RawPixels } from './features/content/index.ts';
export {
  CanvasContent,
  type CanvasContentProps,
  type CanvasContentSignals,
  type CanvasDrawing,
  ImageContent,
  type ImageContentProps,
  type ImageContentSignals,
  type ImageSource,
  TextureContent,
  type TextureContentProps,
} from './features/content/index.ts';
export {
  addSystem,
  type ColumnName,
  type Columns,
  type FrameSystem,
  getActor,
  readColumns,
  writeColumns,
} from './features/ecs/index.ts';
export {
  BackdropBlurEffect,
  type BackdropBlurEffectProps,
  BlurEffect,
  type BlurEffectProps,
  BrightnessContrastEffect,
  type BrightnessContrastEffectProps,
  ColorizeEffect,
  type ColorizeEffectProps,
  DesaturateEffect,
  type DesaturateEffectProps,
  DropShadowEffect,
  type DropShadowEffectProps,
  Effect,
  type EffectProps,
  ShaderEffect,
  type ShaderEffectProps,
} from './features/effects/index.ts';
export type {
  ActorEvent,
  ActorFocusEvent,
  ActorKeyEvent,
  ActorPointerEvent,
  ActorWheelEvent,
} from './features/events/index.ts';
export type { FocusDirection } from './features/focus/index.ts';
export { type BindingHandler, BindingPool } from './features/focus/index.ts';
export type { StateStyles } from './features/interaction/index.ts';
export type { Alignment, ChildNotification, Orientation } from './features/layout/index.ts';
export {
  BinLayout,
  type BinLayoutProps,
  BoxLayout,
  type BoxLayoutProps,
  FixedLayout,
  FlexLayout,
  type FlexLayoutProps,
  type FlexPlacementProps,
  FlowLayout,
  type FlowLayoutProps,
  GridLayout,
  type GridLayoutProps,
  type GridPlacementProps,
  LayoutManager,
  type LayoutManagerSignals,
  Placement,
  TableLayout,
  type TablePlacementProps,
} from './features/layout/index.ts';
export type { FillStyle, Painter } from './features/painting/index.ts';
export { type PaintOverlay, setPaintOverlay } from './features/painting/index.ts';
export type { ScrollActorProps } from './features/scroll/index.ts';
export type { GridSurfaceProps, Place, PlayOptions, ProgressProps, Surface } from './features/surfaces/index.ts';
export {
  Bounce,
  type BounceProps,
  DeformEffect,
  type DeformEffectProps,
  Glide,
  type GlideProps,
  MagicLamp,
  type MagicLampProps,
  PageTurn,
  type PageTurnProps,
  Wobbly,
  type WobblyProps,
  Zoom,
  type ZoomProps,
} from './features/surfaces/index.ts';
export type { ImageSpan, TextCanvas, TextOutline, TextShadow, TextSpan } from './features/text/index.ts';
export { hasListeners, type ListenerOptions } from './objects/emitter.ts';
export { listProperties, type PropertyInfo } from './objects/list-properties.ts';
export { defineProperties, type PropertyDeclaration } from './objects/property.ts';
export type { Notifications } from './objects/property-object.ts';
export { defineSignals } from './objects/signal-names.ts';
export type { BoxShadow } from './values/box-shadow.ts';
export { type Color, colorType } from './values/color.ts';
export { Box, Point, Rect, Size, Vertex, Volume } from './values/geometry/index.ts';
export { type Length, lengthType } from './values/length.ts';
export type { Percentage } from './values/percentage.ts';
export { booleanType, enumType, integerType, numberType, stringType, type ValueType } from './values/value-type.ts';

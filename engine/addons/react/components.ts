// A component for each of the engine's classes. The calls are marked as pure, so a bundler drops those that are unused.
import * as troupe from '../../index.ts';
import { component } from './element-type.ts';

// Actors
/**
 * An `Actor`, with its properties and signals as props.
 * @example <Actor width={120} height={160} backgroundColor="tomato" onClicked={play} />
 */
export const Actor = /* @__PURE__ */ component(troupe.Actor);
/**
 * A `Clone`, with its properties and signals as props.
 * @example <Clone source={card} scaleY={-1} opacity={0.3} />
 */
export const Clone = /* @__PURE__ */ component(troupe.Clone);
/**
 * An `Ellipse`, with its properties and signals as props.
 * @example <Ellipse width={48} height={48} stroke="gold" sweep={270} />
 */
export const Ellipse = /* @__PURE__ */ component(troupe.Ellipse);
/**
 * A `Flipbook`, with its properties and signals as props.
 * @example <Flipbook {...sheet.animation('walk')} playing />
 */
export const Flipbook = /* @__PURE__ */ component(troupe.Flipbook);
/**
 * A `ScrollActor`, with its properties and signals as props.
 * @example <ScrollActor height={200}><Actor width={200} height={900} /></ScrollActor>
 */
export const ScrollActor = /* @__PURE__ */ component(troupe.ScrollActor);
/**
 * A `Shape`, with its properties and signals as props.
 * @example <Shape path="M 4 13 l 5 5 l 11 -12" stroke="green" />
 */
export const Shape = /* @__PURE__ */ component(troupe.Shape);
/**
 * A `Text`, with its properties and signals as props.
 * @example <Text color="gold">Ready</Text>
 */
export const Text = /* @__PURE__ */ component(troupe.Text);

// Layout managers
/**
 * Gives the actor around it a `BinLayout`.
 * @example <Actor><BinLayout xAlign="end" /></Actor>
 */
export const BinLayout = /* @__PURE__ */ component(troupe.BinLayout);
/**
 * Gives the actor around it a `BoxLayout`.
 * @example <Actor><BoxLayout spacing={8} /></Actor>
 */
export const BoxLayout = /* @__PURE__ */ component(troupe.BoxLayout);
/**
 * Gives the actor around it a `FixedLayout`.
 * @example <Actor><FixedLayout /></Actor>
 */
export const FixedLayout = /* @__PURE__ */ component(troupe.FixedLayout);
/**
 * Gives the actor around it a `FlexLayout`.
 * @example <Actor><FlexLayout direction="column" gap={8} /></Actor>
 */
export const FlexLayout = /* @__PURE__ */ component(troupe.FlexLayout);
/**
 * Gives the actor around it a `FlowLayout`.
 * @example <Actor><FlowLayout columnSpacing={8} /></Actor>
 */
export const FlowLayout = /* @__PURE__ */ component(troupe.FlowLayout);
/**
 * Gives the actor around it a `GridLayout`.
 * @example <Actor><GridLayout rowSpacing={4} /></Actor>
 */
export const GridLayout = /* @__PURE__ */ component(troupe.GridLayout);
/**
 * Gives the actor around it a `TableLayout`.
 * @example <Actor><TableLayout columnSpacing={8} /></Actor>
 */
export const TableLayout = /* @__PURE__ */ component(troupe.TableLayout);

// Constraints
/**
 * Gives the actor around it an `AlignConstraint`.
 * @example <Actor><AlignConstraint source={card} axis="both" factor={0.5} /></Actor>
 */
export const AlignConstraint = /* @__PURE__ */ component(troupe.AlignConstraint);
/**
 * Gives the actor around it a `BindConstraint`.
 * @example <Actor><BindConstraint source={card} coordinate="size" /></Actor>
 */
export const BindConstraint = /* @__PURE__ */ component(troupe.BindConstraint);
/**
 * Gives the actor around it a `PathConstraint`.
 * @example <Actor><PathConstraint path="M 0 0 Q 100 -80 200 0" offset={0.5} /></Actor>
 */
export const PathConstraint = /* @__PURE__ */ component(troupe.PathConstraint);
/**
 * Gives the actor around it a `SnapConstraint`.
 * @example <Actor><SnapConstraint source={card} fromEdge="top" toEdge="bottom" /></Actor>
 */
export const SnapConstraint = /* @__PURE__ */ component(troupe.SnapConstraint);

// Actions
/**
 * Gives the actor around it a `ClickAction`.
 * @example <Actor><ClickAction onLongPress={play} /></Actor>
 */
export const ClickAction = /* @__PURE__ */ component(troupe.ClickAction);
/**
 * Gives the actor around it a `DragAction`.
 * @example <Actor><DragAction axis="x" /></Actor>
 */
export const DragAction = /* @__PURE__ */ component(troupe.DragAction);
/**
 * Gives the actor around it a `DropAction`.
 * @example <Actor><DropAction onDrop={({ dragged }) => console.log(dragged.name)} /></Actor>
 */
export const DropAction = /* @__PURE__ */ component(troupe.DropAction);
/**
 * Gives the actor around it a `GestureAction`.
 * @example <Actor><GestureAction onGestureEnd={play} /></Actor>
 */
export const GestureAction = /* @__PURE__ */ component(troupe.GestureAction);
/**
 * Gives the actor around it a `PanAction`.
 * @example <Actor><PanAction inertia /></Actor>
 */
export const PanAction = /* @__PURE__ */ component(troupe.PanAction);
/**
 * Gives the actor around it a `RotateAction`.
 * @example <Actor><RotateAction /></Actor>
 */
export const RotateAction = /* @__PURE__ */ component(troupe.RotateAction);
/**
 * Gives the actor around it a `SwipeAction`.
 * @example <Actor><SwipeAction onSwipe={({ direction }) => console.log(direction)} /></Actor>
 */
export const SwipeAction = /* @__PURE__ */ component(troupe.SwipeAction);
/**
 * Gives the actor around it a `TapAction`.
 * @example <Actor><TapAction onTap={play} /></Actor>
 */
export const TapAction = /* @__PURE__ */ component(troupe.TapAction);
/**
 * Gives the actor around it a `ZoomAction`.
 * @example <Actor><ZoomAction maxScale={4} /></Actor>
 */
export const ZoomAction = /* @__PURE__ */ component(troupe.ZoomAction);

// Effects and surfaces
/**
 * Gives the actor around it a `BackdropBlurEffect`.
 * @example <Actor><BackdropBlurEffect radius={12} /></Actor>
 */
export const BackdropBlurEffect = /* @__PURE__ */ component(troupe.BackdropBlurEffect);
/**
 * Gives the actor around it a `BlurEffect`.
 * @example <Actor><BlurEffect radius={6} /></Actor>
 */
export const BlurEffect = /* @__PURE__ */ component(troupe.BlurEffect);
/**
 * Gives the actor around it a `BrightnessContrastEffect`.
 * @example <Actor><BrightnessContrastEffect brightness={1.2} /></Actor>
 */
export const BrightnessContrastEffect = /* @__PURE__ */ component(troupe.BrightnessContrastEffect);
/**
 * Gives the actor around it a `ColorizeEffect`.
 * @example <Actor><ColorizeEffect tint="lightblue" /></Actor>
 */
export const ColorizeEffect = /* @__PURE__ */ component(troupe.ColorizeEffect);
/**
 * Gives the actor around it a `DesaturateEffect`.
 * @example <Actor><DesaturateEffect factor={0.8} /></Actor>
 */
export const DesaturateEffect = /* @__PURE__ */ component(troupe.DesaturateEffect);
/**
 * Gives the actor around it a `DropShadowEffect`.
 * @example <Actor><DropShadowEffect y={4} blur={3} /></Actor>
 */
export const DropShadowEffect = /* @__PURE__ */ component(troupe.DropShadowEffect);
/**
 * Gives the actor around it a `ShaderEffect`.
 * @example <Actor><ShaderEffect source="vec4 effect(vec2 uv) { return actor(uv) * uv.x; }" /></Actor>
 */
export const ShaderEffect = /* @__PURE__ */ component(troupe.ShaderEffect);
/**
 * Gives the actor around it a `Bounce`.
 * @example <Actor><Bounce progress={0.5} /></Actor>
 */
export const Bounce = /* @__PURE__ */ component(troupe.Bounce);
/**
 * Gives the actor around it a `DeformEffect`.
 * @example <Actor><DeformEffect wireframe /></Actor>
 */
export const DeformEffect = /* @__PURE__ */ component(troupe.DeformEffect);
/**
 * Gives the actor around it a `Glide`.
 * @example <Actor><Glide distance={200} progress={0.5} /></Actor>
 */
export const Glide = /* @__PURE__ */ component(troupe.Glide);
/**
 * Gives the actor around it a `MagicLamp`.
 * @example <Actor><MagicLamp icon={dockButton} progress={0.5} /></Actor>
 */
export const MagicLamp = /* @__PURE__ */ component(troupe.MagicLamp);
/**
 * Gives the actor around it a `PageTurn`.
 * @example <Actor><PageTurn progress={0.5} /></Actor>
 */
export const PageTurn = /* @__PURE__ */ component(troupe.PageTurn);
/**
 * Gives the actor around it a `Wobbly`.
 * @example <Actor><Wobbly friction={5} /></Actor>
 */
export const Wobbly = /* @__PURE__ */ component(troupe.Wobbly);
/**
 * Gives the actor around it a `Zoom`.
 * @example <Actor><Zoom from={dockButton} progress={0.5} /></Actor>
 */
export const Zoom = /* @__PURE__ */ component(troupe.Zoom);

// Contents
/**
 * Gives the actor around it a `CanvasContent`.
 * @example <Actor><CanvasContent draw={({ context }) => context.fillRect(0, 0, 8, 8)} /></Actor>
 */
export const CanvasContent = /* @__PURE__ */ component(troupe.CanvasContent);
/**
 * Gives the actor around it an `ImageContent`.
 * @example <Actor><ImageContent source="photo.jpg" /></Actor>
 */
export const ImageContent = /* @__PURE__ */ component(troupe.ImageContent);

// A component for each of the engine's classes. The calls are marked as pure, so a bundler drops those that are unused.
import * as troupe from '../../index.ts';
import { component } from './element-type.ts';

// Actors
export const Actor = /* @__PURE__ */ component(troupe.Actor);
export const Clone = /* @__PURE__ */ component(troupe.Clone);
export const Ellipse = /* @__PURE__ */ component(troupe.Ellipse);
export const Flipbook = /* @__PURE__ */ component(troupe.Flipbook);
export const ScrollActor = /* @__PURE__ */ component(troupe.ScrollActor);
export const Shape = /* @__PURE__ */ component(troupe.Shape);
export const Text = /* @__PURE__ */ component(troupe.Text);

// Layout managers
export const BinLayout = /* @__PURE__ */ component(troupe.BinLayout);
export const BoxLayout = /* @__PURE__ */ component(troupe.BoxLayout);
export const FixedLayout = /* @__PURE__ */ component(troupe.FixedLayout);
export const FlexLayout = /* @__PURE__ */ component(troupe.FlexLayout);
export const FlowLayout = /* @__PURE__ */ component(troupe.FlowLayout);
export const GridLayout = /* @__PURE__ */ component(troupe.GridLayout);
export const TableLayout = /* @__PURE__ */ component(troupe.TableLayout);

// Constraints
export const AlignConstraint = /* @__PURE__ */ component(troupe.AlignConstraint);
export const BindConstraint = /* @__PURE__ */ component(troupe.BindConstraint);
export const PathConstraint = /* @__PURE__ */ component(troupe.PathConstraint);
export const SnapConstraint = /* @__PURE__ */ component(troupe.SnapConstraint);

// Actions
export const ClickAction = /* @__PURE__ */ component(troupe.ClickAction);
export const DragAction = /* @__PURE__ */ component(troupe.DragAction);
export const DropAction = /* @__PURE__ */ component(troupe.DropAction);
export const GestureAction = /* @__PURE__ */ component(troupe.GestureAction);
export const PanAction = /* @__PURE__ */ component(troupe.PanAction);
export const RotateAction = /* @__PURE__ */ component(troupe.RotateAction);
export const SwipeAction = /* @__PURE__ */ component(troupe.SwipeAction);
export const TapAction = /* @__PURE__ */ component(troupe.TapAction);
export const ZoomAction = /* @__PURE__ */ component(troupe.ZoomAction);

// Effects and surfaces
export const BackdropBlurEffect = /* @__PURE__ */ component(troupe.BackdropBlurEffect);
export const BlurEffect = /* @__PURE__ */ component(troupe.BlurEffect);
export const BrightnessContrastEffect = /* @__PURE__ */ component(troupe.BrightnessContrastEffect);
export const ColorizeEffect = /* @__PURE__ */ component(troupe.ColorizeEffect);
export const DesaturateEffect = /* @__PURE__ */ component(troupe.DesaturateEffect);
export const DropShadowEffect = /* @__PURE__ */ component(troupe.DropShadowEffect);
export const ShaderEffect = /* @__PURE__ */ component(troupe.ShaderEffect);
export const Bounce = /* @__PURE__ */ component(troupe.Bounce);
export const DeformEffect = /* @__PURE__ */ component(troupe.DeformEffect);
export const Glide = /* @__PURE__ */ component(troupe.Glide);
export const MagicLamp = /* @__PURE__ */ component(troupe.MagicLamp);
export const PageTurn = /* @__PURE__ */ component(troupe.PageTurn);
export const Wobbly = /* @__PURE__ */ component(troupe.Wobbly);
export const Zoom = /* @__PURE__ */ component(troupe.Zoom);

// Contents
export const CanvasContent = /* @__PURE__ */ component(troupe.CanvasContent);
export const ImageContent = /* @__PURE__ */ component(troupe.ImageContent);

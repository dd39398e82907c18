// Lifts a dialog, a menu, a list or a tooltip out of its parent and above the scene, and keeps it on the stage.
import { type Actor, type ActorProps, addSystem, Box, type Rect } from '../../index.ts';
import { isRightToLeft } from './keys.ts';
import { ownerOf, popupOwners } from './theme/inheritance.ts';
import { animatePart } from './timing.ts';

/** The `zIndex` of dialogs and menus, of which the latest is on top. Toasts and tooltips lie above them. */
export const POPUP_Z_INDEX = 1e6;

/** The pixels that a popup keeps from the stage's edges. */
const STAGE_MARGIN = 8;

/** The open dialogs. A popup that belongs to one goes into it, where the focus and screen readers can reach it. */
export const openDialogs = new WeakSet<Actor>();

/** The properties of a closed popup. `layer` puts it above those of a lower one. */
export const closedPopup = (role: string, layer = 0): ActorProps => ({
  role,
  visible: false,
  reactive: true,
  cursor: 'default',
  ignoreLayout: true,
  zIndex: POPUP_Z_INDEX + layer,
});

/** A popup that can be shown and closed. */
interface Popup extends Actor {
  readonly open: boolean;
  show(): unknown;
  close(): void;
}

/** Makes a popup's `visible` another way to show and close it. */
export function followVisible(popup: Popup): void {
  const follow = () => popup.visible === popup.open || (popup.open ? popup.close() : popup.show());
  popup.on('notify:visible', () => void follow());
  follow();
}

/** How a popup is lifted. */
interface LiftOptions {
  /** The actor that it belongs to. */
  owner: Actor;
  /** The actor that it goes into. By default that is the dialog that its owner is in, or else the stage. */
  host?: Actor;
  /**
   * Returns where its top left corner should be on the stage, given the part of the stage that it may use. It is called
   * in every frame, and may limit the popup's size first.
   */
  place(room: Rect): [x: number, y: number];
  /** Is called when its owner is hidden, or leaves the stage. */
  dismiss?(): void;
}

function hostFor(owner: Actor): Actor {
  for (let at: Actor | null = owner; at; at = ownerOf(at)) if (openDialogs.has(at)) return at;
  return owner.stage;
}

/** Moves a popup to where `place` says, and as far from there as it takes to be wholly on the stage. */
function position(popup: Actor, place: LiftOptions['place'], maxWidth: number): void {
  const { stage } = popup;
  const [width, height] = [stage.width, stage.height].map((side) => Math.max(0, side - 2 * STAGE_MARGIN));
  popup.maxWidth = Math.min(width, maxWidth);
  const [x, y] = place({ x: STAGE_MARGIN, y: STAGE_MARGIN, width, height });
  const hold = (start: number, spare: number) =>
    Math.round(Math.max(STAGE_MARGIN, Math.min(start, STAGE_MARGIN + spare)));
  const point = popup.parent?.stageToLocal(hold(x, width - popup.width), hold(y, height - popup.height));
  if (point) popup.set({ x: point.x, y: point.y });
}

/** Shows a popup above the scene. Returns the function that hides it, and gives it back to its parent. */
export function lift(popup: Actor, { owner, host = hostFor(owner), place, dismiss }: LiftOptions): () => void {
  const { parent, maxWidth, maxHeight, textDirection, opacity } = popup;
  const follow = () => {
    if (textDirection === 'inherit') popup.textDirection = isRightToLeft(owner) ? 'rtl' : 'ltr';
    position(popup, place, typeof maxWidth === 'number' ? maxWidth : Infinity);
  };
  popupOwners.set(popup, owner);
  host.addChild(popup);
  const ends = [
    addSystem(popup.world, 'layout', follow),
    owner.on('notify:mapped', (mapped) => mapped || dismiss?.()),
    owner.on('destroy', () => popup.destroy()),
    popup.on('destroy', () => stopFollowing()),
  ];
  const stopFollowing = () => {
    for (const end of ends) end();
  };
  follow();
  const fade = animatePart(popup, popup, { opacity: [0, opacity] });
  return () => {
    stopFollowing();
    fade.finish();
    if (!popup.destroyed) popup.visible = false;
    // Hiding it moves the focus, and a listener may have destroyed it or shown it again.
    if (popup.destroyed || popup.visible) return;
    popup.set({ maxWidth, maxHeight, textDirection });
    if (parent) parent.addChild(popup);
    else popup.parent?.removeChild(popup);
    popupOwners.delete(popup);
  };
}

/** The upright rectangle around an actor on the stage. */
export const rectOnStage = (actor: Actor): Rect => Box.toRect(Box.fromVertices(actor.stageVertices()));

/** The pixels between a list and the actor that it drops from. */
const DROP_GAP = 4;

/**
 * Places a list below a rectangle, or above it if it fits better there, and limits its height to that side's room.
 * `contentHeight` is that of all its rows.
 */
export function dropFrom(anchor: Rect, list: Actor, contentHeight: number, room: Rect): [number, number] {
  const below = room.y + room.height - anchor.y - anchor.height - DROP_GAP;
  const above = anchor.y - DROP_GAP - room.y;
  const wholeHeight = list.paddingTop + contentHeight + list.paddingBottom;
  const isAbove = wholeHeight > below && above > below;
  list.maxHeight = Math.max(0, Math.min(room.height, isAbove ? above : below));
  const x = isRightToLeft(list) ? anchor.x + anchor.width - list.width : anchor.x;
  return [x, isAbove ? anchor.y - DROP_GAP - list.height : anchor.y + anchor.height + DROP_GAP];
}

/** Calls `dismiss` at a press outside some actors. The press goes on to its target. Returns the function that ends this. */
export function onPressOutside(actors: readonly Actor[], dismiss: () => void): () => void {
  const onPress = ({ target }: { target: Actor }) => actors.some((actor) => actor.contains(target)) || dismiss();
  return actors[0].stage.on('pointerdown', onPress, { capture: true });
}

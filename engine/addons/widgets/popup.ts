// What dialogs, menus, lists, toasts and tooltips have in common. lift.ts puts them above the scene.
import type { Actor, ActorProps } from '../../index.ts';
import { isRightToLeft } from './keys.ts';
import type { Surroundings } from './lift.ts';

/** The `zIndex` of dialogs and menus, of which the latest is on top. Toasts and tooltips lie above them. */
export const POPUP_Z_INDEX = 1e6;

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
  const follow = () => {
    if (popup.destroyed || popup.visible === popup.open) return;
    if (popup.open) popup.close();
    else popup.show();
    // One that has refused to open, such as a tooltip with nothing to say, must not show inside its parent.
    if (!popup.destroyed && !popup.open) popup.visible = false;
  };
  popup.on('notify:visible', follow);
  follow();
}

/** The pixels between a list and the actor that it drops from. */
const DROP_GAP = 4;

/**
 * Places a list below its anchor, or above it if it fits better there, and limits its height to that side's room.
 * `contentHeight` is that of all its rows.
 */
export function dropDown(
  { room, anchor, limitHeight }: Surroundings,
  list: Actor,
  contentHeight: number,
): [number, number] {
  const below = room.y + room.height - anchor.y - anchor.height - DROP_GAP;
  const above = anchor.y - DROP_GAP - room.y;
  const wholeHeight = list.paddingTop + contentHeight + list.paddingBottom;
  const isAbove = wholeHeight > below && above > below;
  limitHeight(Math.max(0, Math.min(room.height, isAbove ? above : below)));
  const x = isRightToLeft(list) ? anchor.x + anchor.width - list.width : anchor.x;
  return [x, isAbove ? anchor.y - DROP_GAP - list.height : anchor.y + anchor.height + DROP_GAP];
}

/** Calls `dismiss` at a press outside some actors. The press goes on to its target. Returns the function that ends this. */
export function onPressOutside(actors: readonly Actor[], dismiss: () => void): () => void {
  const onPress = ({ target }: { target: Actor }) => actors.some((actor) => actor.contains(target)) || dismiss();
  return actors[0].stage.on('pointerdown', onPress, { capture: true });
}

// Lifts a dialog, a menu, a list or a tooltip out of its parent and above the scene, and keeps it on the stage.
//
// An open popup lies in a holder, an actor that shows nothing. The holder has the scale and the text direction of the
// place that the popup came from, so those properties of the popup itself stay its user's.
import { Actor, addSystem, assignedValue, Box, type Rect } from '../../index.ts';
import { isRightToLeft } from './keys.ts';
import { ownerOf, popupOwners } from './theme/inheritance.ts';
import { animatePart } from './timing.ts';

/** The pixels that a popup keeps from the stage's edges. */
const STAGE_MARGIN = 8;
/** The least scale that a popup gets. An ancestor may grow from 0, and the stage's size is divided by the scale. */
const MIN_SCALE = 0.01;

/** The open dialogs. A popup that belongs to one goes into it, where the focus and screen readers can reach it. */
export const openDialogs = new WeakSet<Actor>();

/** For each holder, the parent that its popup goes back to. */
const homes = new WeakMap<Actor, Actor | null>();

/** What a popup is placed among. Lengths are in the popup's own pixels, from the stage's top left corner. */
export interface Surroundings {
  /** The part of the stage that it may use. */
  room: Rect;
  /** The rectangle that it belongs to. */
  anchor: Rect;
  /** Keeps it from being taller than this. A lower `maxHeight` of its own still holds. */
  limitHeight(height: number): void;
}

/** How a popup is lifted. */
interface LiftOptions {
  /** The actor that it belongs to. */
  owner: Actor;
  /** The actor that it goes into. By default that is the dialog that its owner is in, or else the stage. */
  host?: Actor;
  /** The rectangle of the stage that it belongs to. By default that is the upright one around its owner. */
  anchor?: Rect;
  /** Returns the actor among whose children it would have the right scale. By default that is its owner. */
  scaledBy?(): Actor;
  /** Returns where its top left corner should be. It is called in every frame. */
  place(surroundings: Surroundings): [x: number, y: number];
  /** Is called when its owner is hidden, or leaves the stage. */
  dismiss?(): void;
}

function hostFor(owner: Actor): Actor {
  for (let at: Actor | null = owner; at; at = ownerOf(at)) if (openDialogs.has(at)) return at;
  return owner.stage;
}

const matrixScale = (matrix: ArrayLike<number>): number =>
  Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[4], matrix[5]));

/**
 * How many of the stage's pixels a pixel among an actor's children covers. Of two axes the larger counts, so that what
 * is mirrored or squeezed does not distort a popup. Rotation and perspective do not count.
 */
export function scaleInside(actor: Actor | null): number {
  let scale = 1;
  for (let at = actor; at && !at.destroyed; at = at.parent) {
    const { transform, childTransform, scaleX, scaleY } = at;
    scale *= transform ? matrixScale(transform) : Math.max(Math.abs(scaleX), Math.abs(scaleY));
    if (childTransform) scale *= matrixScale(childTransform);
  }
  return Math.max(MIN_SCALE, scale);
}

/** Lowers a popup's `maxWidth` or `maxHeight` while it is open, and remembers what its user has assigned. */
class SizeLimit {
  /** While the limit is lowered: the user's value, that value in pixels, and what the property reads as now. */
  #lowered: { assigned: unknown; ownPixels: number; reading: unknown } | undefined;

  constructor(
    private readonly popup: Actor,
    private readonly name: 'maxWidth' | 'maxHeight',
  ) {}

  lowerTo(pixels: number): void {
    const { popup, name } = this;
    const reading = popup[name];
    // If it reads otherwise than it was left, the user has assigned it since.
    const { assigned, ownPixels } =
      this.#lowered?.reading === reading
        ? this.#lowered
        : { assigned: assignedValue(popup, name), ownPixels: reading === 'none' ? Infinity : reading };
    if (ownPixels <= pixels) this.restore();
    else {
      popup[name] = pixels;
      this.#lowered = { assigned, ownPixels, reading: popup[name] };
    }
  }

  restore(): void {
    const { popup, name } = this;
    const lowered = this.#lowered;
    this.#lowered = undefined;
    if (!popup.destroyed && lowered?.reading === popup[name]) popup.set({ [name]: lowered.assigned });
  }
}

/** Gives a holder its scale, and moves its popup to where `place` says, or as near as is wholly on the stage. */
function arrange(popup: Actor, holder: Actor, [widthLimit, heightLimit]: SizeLimit[], options: LiftOptions): void {
  const { stage, zIndex } = popup;
  const { owner, scaledBy, place } = options;
  const host = holder.parent ?? stage;
  const scale = scaleInside(scaledBy?.() ?? owner);
  const ownScale = scale / scaleInside(host);
  // A popup's percentages are of its holder, which is as large as the host.
  const size = { width: host.width / ownScale, height: host.height / ownScale };
  holder.set({ ...size, scale: ownScale, zIndex, textDirection: isRightToLeft(owner) ? 'rtl' : 'ltr' });

  const [width, height] = [stage.width, stage.height].map((side) => Math.max(0, side / scale - 2 * STAGE_MARGIN));
  const rect = options.anchor ?? Box.toRect(Box.fromVertices(owner.stageVertices()));
  widthLimit.lowerTo(width);
  const [x, y] = place({
    room: { x: STAGE_MARGIN, y: STAGE_MARGIN, width, height },
    anchor: { x: rect.x / scale, y: rect.y / scale, width: rect.width / scale, height: rect.height / scale },
    limitHeight: (most) => heightLimit.lowerTo(most),
  });
  const toStage = (start: number, spare: number) =>
    Math.round(scale * Math.max(STAGE_MARGIN, Math.min(start, STAGE_MARGIN + spare)));
  const point = holder.stageToLocal(toStage(x, width - popup.width), toStage(y, height - popup.height));
  if (point) popup.set({ x: point.x, y: point.y });
}

/** Takes a closed popup out of its holder, and gives it back to its parent. */
function sendHome(popup: Actor, holder: Actor): void {
  const home = homes.get(holder);
  popupOwners.delete(popup);
  if (home?.destroyed) popup.destroy();
  else if (home) home.addChild(popup);
  else holder.removeChild(popup);
}

/** Shows a popup above the scene. Returns the function that hides it, and gives it back to its parent. */
export function lift(popup: Actor, options: LiftOptions): () => void {
  const { owner, host = hostFor(owner), dismiss } = options;
  const { parent, opacity, zIndex } = popup;
  const holder = new Actor(host, { x: 0, y: 0, ignoreLayout: true, zIndex });
  // A popup that is shown again as it closes is still in its last holder.
  homes.set(holder, parent && homes.has(parent) ? (homes.get(parent) ?? null) : parent);
  popupOwners.set(popup, owner);
  holder.addChild(popup);
  const limits = [new SizeLimit(popup, 'maxWidth'), new SizeLimit(popup, 'maxHeight')];
  const follow = () => arrange(popup, holder, limits, options);
  const ends = [
    addSystem(popup.world, 'layout', follow),
    owner.on('notify:mapped', (mapped) => mapped || dismiss?.()),
    owner.on('destroy', () => popup.destroy()),
    popup.on('destroy', () => {
      stopFollowing();
      holder.destroy();
    }),
  ];
  const stopFollowing = () => {
    for (const end of ends) end();
  };
  follow();
  // The popup itself is still hidden. Its class shows it once it counts as open.
  const fade = animatePart(popup, popup, { opacity: [0, opacity] }, holder.mapped);
  return () => {
    stopFollowing();
    fade.finish();
    for (const limit of limits) limit.restore();
    if (!popup.destroyed) popup.visible = false;
    // Hiding it moves the focus, and a listener may have destroyed it or shown it again.
    if (!popup.destroyed && popup.parent === holder) sendHome(popup, holder);
    holder.destroy();
  };
}

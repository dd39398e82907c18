// Finds the actor that an arrow key leads to. As in CSS Spatial Navigation, a view that scrolls is searched first.
import { type Box, boxAround, intersect } from '../../../base/box.ts';
import { nearestInDirection } from '../../../systems/input/spatial-navigation.ts';
import type { Actor, ScrollActor } from '../../core/handles.ts';
import { pathOf } from '../events/index.ts';

/** The axis (0 is x, 1 is y) and the sign of each direction on the screen. */
export const SCREEN_DIRECTIONS = {
  left: { axis: 0, sign: -1 },
  right: { axis: 0, sign: 1 },
  up: { axis: 1, sign: -1 },
  down: { axis: 1, sign: 1 },
};

/** A direction on the screen. */
export type ScreenDirection = keyof typeof SCREEN_DIRECTIONS;

const boundsOf = (actor: Actor) => boxAround(actor.stageVertices());

const isView = (actor: Actor): actor is ScrollActor => '$scroller' in actor;

/** Whether an actor is a view that has more to show along the axis of a direction. */
export const scrollsAlong = (actor: Actor, direction: ScreenDirection): boolean =>
  isView(actor) && (SCREEN_DIRECTIONS[direction].axis ? actor.maxScrollY : actor.maxScrollX) > 0;

/** The part of a box that would show if it were scrolled just far enough into a view. */
function scrolledInto(box: Box, view: Box): Box {
  const shift = (axis: number) => Math.max(view[axis] - box[axis], Math.min(0, view[axis + 2] - box[axis + 2]));
  const shifted = box.map((edge, side) => edge + shift(side % 2));
  return intersect(shifted, view);
}

/** Where an actor counts as lying when seen from another, and the view that hides it from there, if one does. */
function seenFrom(from: Actor, actor: Actor) {
  const views = pathOf(actor.parent).filter(
    (above) => isView(above) && above.clipToAllocation && !above.contains(from),
  );
  let box = boundsOf(actor);
  let hiddenBy: Actor | undefined;
  for (const view of views) {
    const bounds = boundsOf(view);
    const [left, top, right, bottom] = intersect(box, bounds);
    if (left >= right || top >= bottom) hiddenBy = view;
    box = scrolledInto(box, bounds);
  }
  return { actor, box, views, hiddenBy };
}

/** The candidate nearest to an actor in a direction. `leaving` is an ancestor that the focus is on its way out of. */
export function nearestOnScreen(
  from: Actor,
  candidates: Actor[],
  direction: ScreenDirection,
  leaving?: Actor,
): Actor | undefined {
  const { axis, sign } = SCREEN_DIRECTIONS[direction];
  const all = candidates.filter((actor) => actor !== from && !leaving?.contains(actor)).map((to) => seenFrom(from, to));
  // The focus enters a view at an actor that shows, if there is one.
  const entered = new Set(all.flatMap(({ views, hiddenBy }) => (hiddenBy ? [] : views)));
  const seen = all.filter(({ hiddenBy }) => !hiddenBy || !entered.has(hiddenBy));
  const start = leaving ? scrolledInto(boundsOf(from), boundsOf(leaving)) : boundsOf(from);
  const boxes = seen.map(({ box }) => box);
  return seen[nearestInDirection(start, boxes, axis, sign)]?.actor;
}

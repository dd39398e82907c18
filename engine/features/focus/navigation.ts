import type { Actor, Stage } from '../../core/handles.ts';
import { enumType, parseValue } from '../../values/value-type.ts';
import { pathOf } from '../events/index.ts';
import { nearestOnScreen, SCREEN_DIRECTIONS, type ScreenDirection, scrollsAlong } from './directional.ts';
import { type Focus, focus } from './focus.ts';

const DIRECTIONS = ['left', 'up', 'right', 'down', 'next', 'previous'] as const;

/** Where to move the focus: in a direction on the screen, or along the tab order. */
export type FocusDirection = (typeof DIRECTIONS)[number];

/** An actor that makes its descendants only as they come into view, such as a list, and so must find the next one itself. */
interface VirtualContainer extends Actor {
  /** Offers `pick` the cell that holds `from` and then those in a direction. Returns the first actor that it picks. */
  $findFocus(from: Actor, direction: FocusDirection, pick: (cell: Actor) => Actor | undefined): Actor | undefined;
  /** Whether `$findFocus` would find an actor in another cell. It scrolls nothing. */
  $canFindFocus(from: Actor, direction: FocusDirection, pick: (cell: Actor) => Actor | undefined): boolean;
}

const isVirtual = (actor: Actor): actor is VirtualContainer => '$findFocus' in actor;

/** An actor's ancestors within the focus scope, the innermost first. */
const containersOf = (state: Focus, actor: Actor) => pathOf(actor.parent).filter((at) => state.scope.contains(at));

/** The actor that the keys go on from: the focused one, or the one that has lost the focus but still shows in its place. */
function originOf({ focused, scope, startingPoint: { actor, anchor } }: Focus): Actor | undefined {
  if (focused !== scope) return focused;
  return !scope.parent && actor?.mapped && actor.entity === anchor ? actor : undefined;
}

/** The tab stop that is one step from the place where the stage's focus was lost. */
function stopFromLostPlace(state: Focus, step: number): Actor | undefined {
  const { scope, tabOrder, startingPoint } = state;
  if (scope.parent || !startingPoint.anchor) return undefined;
  const origin = originOf(state);
  if (origin) return tabOrder.next(origin, scope, step);
  const anchor = scope.$world.handles[startingPoint.anchor] as Actor;
  if (step < 0 && state.isUserFocusable(anchor) && anchor.tabIndex === 0) return anchor;
  return tabOrder.nextInTree(anchor, scope, step);
}

/** The actor that Tab (a step of 1) or Shift+Tab (−1) would focus. Undefined if the focus would leave the stage. */
export function nextTabStop(state: Focus, step: number): Actor | undefined {
  const { focused, scope, tabOrder } = state;
  if (focused === scope && !state.isUserFocusable(scope)) {
    return stopFromLostPlace(state, step) ?? tabOrder.entry(scope, step);
  }
  const next = tabOrder.next(focused, scope, step);
  // A focus scope wraps round. After the stage's last stop, the focus goes on to the rest of the page.
  return next || !scope.parent ? next : (tabOrder.entry(scope, step) ?? focused);
}

/** The virtual containers in which Tab looks first, each with the arguments of its `$findFocus`. */
function virtualSearches(state: Focus, direction: 'next' | 'previous') {
  const from = originOf(state);
  if (!from || from.tabIndex > 0) return [];
  const step = direction === 'next' ? 1 : -1;
  const pick = (cell: Actor) => state.tabOrder.nextInTree(cell.contains(from) ? from : undefined, cell, step);
  return containersOf(state, from)
    .filter(isVirtual)
    .map((container) => ({ container, from, pick }));
}

/** Whether a virtual container around the focus has another tab stop. To find out, it may fill cells that are out of view. */
export function hasVirtualTabStop(state: Focus, direction: 'next' | 'previous'): boolean {
  const searches = virtualSearches(state, direction);
  return searches.some(({ container, from, pick }) => container.$canFindFocus(from, direction, pick));
}

/** The next tab stop, which a virtual container may have to make first. */
function findInTabOrder(state: Focus, direction: 'next' | 'previous'): Actor | undefined {
  for (const { container, from, pick } of virtualSearches(state, direction)) {
    const next = container.$findFocus(from, direction, pick);
    if (next) return next;
  }
  return nextTabStop(state, direction === 'next' ? 1 : -1);
}

/** The focusable actor that lies next in a direction. The focus leaves a view only when that has no more. */
function findOnScreen(state: Focus, direction: ScreenDirection): Actor | undefined {
  const from = originOf(state);
  if (!from) {
    // An actor that has gone has no box, so its neighbours in the tree stand in for those on the screen.
    const { sign } = SCREEN_DIRECTIONS[direction];
    const neighbor = stopFromLostPlace(state, sign) ?? stopFromLostPlace(state, -sign);
    return neighbor ?? state.userFocusableActors().find((actor) => actor !== state.focused);
  }
  let leaving: Actor | undefined;
  const nearestIn = (root: Actor) => nearestOnScreen(from, state.userFocusableActors(root), direction, leaving);
  const pick = (cell: Actor) =>
    nearestIn(cell) ?? (cell.contains(from) ? undefined : state.userFocusableActors(cell)[0]);
  for (const container of containersOf(state, from)) {
    if (!isVirtual(container) && !scrollsAlong(container, direction)) continue;
    const next = isVirtual(container) ? container.$findFocus(from, direction, pick) : nearestIn(container);
    if (next) return next;
    leaving = container;
  }
  return nearestIn(state.scope);
}

/** Moves the focus to the next focusable actor in a direction. Returns false if there is none. */
export function moveFocus(stage: Stage, direction: FocusDirection): boolean {
  stage.$liveEntity();
  parseValue(enumType(DIRECTIONS), direction, stage, 'direction');
  const state = stage.$world.resource(focus);
  const next =
    direction === 'next' || direction === 'previous'
      ? findInTabOrder(state, direction)
      : findOnScreen(state, direction);
  if (next) state.moveTo(next, 'request');
  return !!next;
}

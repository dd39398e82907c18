import { boxAround } from '../../../base/box.ts';
import { nearestInDirection } from '../../../systems/input/spatial-navigation.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { enumType, parseValue } from '../../values/value-type.ts';
import { type Focus, focus } from './focus.ts';

const DIRECTIONS = ['left', 'up', 'right', 'down', 'next', 'previous'] as const;

/** Where to move the focus: in a direction on the screen, or along the tab order. */
export type FocusDirection = (typeof DIRECTIONS)[number];

/** The axis (0 is x, 1 is y) and the sign of each direction on the screen. */
const SCREEN_DIRECTIONS = {
  left: { axis: 0, sign: -1 },
  right: { axis: 0, sign: 1 },
  up: { axis: 1, sign: -1 },
  down: { axis: 1, sign: 1 },
};

/** The actor that Tab (a step of 1) or Shift+Tab (−1) would focus. Undefined if the focus would leave the stage. */
export function nextTabStop(state: Focus, step: number): Actor | undefined {
  const { focused, scope, tabOrder } = state;
  if (focused === scope && !state.isUserFocusable(scope)) return tabOrder.entry(scope, step);
  const next = tabOrder.next(focused, scope, step);
  // A focus scope wraps round. After the stage's last stop, the focus goes on to the rest of the page.
  return next || !scope.parent ? next : (tabOrder.entry(scope, step) ?? focused);
}

/** The focusable actor that is nearest to the focused one in a direction on the screen. */
function nearestOnScreen(state: Focus, direction: keyof typeof SCREEN_DIRECTIONS): Actor | undefined {
  const { focused } = state;
  const { axis, sign } = SCREEN_DIRECTIONS[direction];
  const candidates = state.userFocusableActors().filter((actor) => actor !== focused);
  if (focused === state.scope) return candidates[0];
  const boundsOf = (actor: Actor) => boxAround(actor.stageVertices());
  return candidates[nearestInDirection(boundsOf(focused), candidates.map(boundsOf), axis, sign)];
}

/** Moves the focus to the next focusable actor in a direction. Returns false if there is none. */
export function moveFocus(stage: Stage, direction: FocusDirection): boolean {
  stage.$liveEntity();
  parseValue(enumType(DIRECTIONS), direction, stage, 'direction');
  const state = stage.$world.resource(focus);
  const next =
    direction === 'next' || direction === 'previous'
      ? nextTabStop(state, direction === 'next' ? 1 : -1)
      : nearestOnScreen(state, direction);
  if (next) state.moveTo(next, 'request');
  return !!next;
}

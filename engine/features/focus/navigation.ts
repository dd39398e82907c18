import { boxAround } from '../../../base/box.ts';
import { nextInDirection } from '../../../systems/input/direction.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { enumType, parseValue } from '../../values/value-type.ts';
import { Cause, type Focus, focus } from './focus.ts';

const directions = ['left', 'up', 'right', 'down', 'next', 'previous'] as const;

/** Where to move the focus: on the screen, or along the tab order. */
export type FocusDirection = (typeof directions)[number];

/** The stop after (1) or before (−1) the one that has the focus, if there is one. */
export function nextStop(state: Focus, step: number): Actor | undefined {
  const { actor, scope } = state;
  const stops = state.stops(actor === scope && !state.offers(actor) ? undefined : actor);
  const at = stops.indexOf(actor);
  if (at < 0) return stops.at(step > 0 ? 0 : -1);
  // Only a scope wraps round. From the stage's last stop, the focus goes on to the page.
  return stops[scope.parent ? (at + step + stops.length) % stops.length : at + step];
}

function neighbour(state: Focus, side: number): Actor | undefined {
  const { actor } = state;
  const others = state.candidates().filter((other) => other !== actor);
  if (actor === state.scope) return others[0];
  const [from, ...boxes] = [actor, ...others].map((each) => boxAround(each.stageVertices()));
  return others[nextInDirection(from, boxes, side % 2, side < 2 ? -1 : 1)];
}

/** Moves the focus to the next focusable actor in a direction. Returns false if there is none. */
export function moveFocus(stage: Stage, direction: FocusDirection): boolean {
  stage.$liveEntity();
  const side = directions.indexOf(parseValue(enumType(directions), direction, stage, 'direction'));
  const state = stage.$world.resource(focus);
  const next = side < 4 ? neighbour(state, side) : nextStop(state, direction === 'next' ? 1 : -1);
  if (next) state.move(next, Cause.code);
  return !!next;
}

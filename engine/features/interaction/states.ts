// What the user is doing with an actor. Nothing is stored for it: each state is read from the pointers and the focus.
import type { Actor, Text } from '../../core/handles.ts';
import { focus, isDisabled } from '../focus/index.ts';
import { pointers } from '../input/index.ts';

/** One bit for each state. Where the styles of two states give the same property, the higher bit wins. */
export const State = { hovered: 1, focusVisible: 2, checked: 4, pressed: 8, disabled: 16 } as const;

/** The name of a state. */
export type StateName = keyof typeof State;

/** For each state, whether an actor is in it. */
export const isIn: Record<StateName, (actor: Actor) => boolean> = {
  hovered: (actor) => !!actor.$world.existing(pointers)?.hovers(actor) && !isDisabled(actor),
  focusVisible(actor) {
    const state = actor.$world.existing(focus);
    // The stage has the focus only while nothing else does, and does not show it.
    if (actor.entity === actor.$world.stage) return false;
    // As in CSS, a text field shows the focus however it got it.
    return (
      state?.focused === actor && (!state.lastInputWasPointer || ('$textView' in actor && (actor as Text).editable))
    );
  },
  checked: ({ accessibleState }) => !!accessibleState?.checked,
  pressed(actor) {
    const { $world: world } = actor;
    const isHeld = world.existing(pointers)?.presses(actor) || actor.contains(world.existing(focus)?.pressed ?? null);
    return isHeld && !isDisabled(actor);
  },
  disabled: isDisabled,
};

const STATE_NAMES = Object.keys(State) as StateName[];

/** The `State` bits of an actor, among those that are asked for. */
export const statesOf = (actor: Actor, wanted: number): number =>
  STATE_NAMES.reduce((bits, name) => (wanted & State[name] && isIn[name](actor) ? bits | State[name] : bits), 0);

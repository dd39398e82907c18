import { TroupeError } from '../../components/world/error.ts';
import type { Actor } from '../actors/actor.ts';
import { Life } from '../actors/life.ts';
import type { PropertyDeclarations } from '../objects/property.ts';
import { listType } from '../values/value-type.ts';
import type { Action } from './action.ts';

/** An actor's actions. */
export interface ActionsProps {
  /** How it answers input. Gaining one makes it reactive. */
  actions: readonly Action[];
}

/** The declaration of `actions`. It knows actions by their shape, so that they stay out of a bundle that has none. */
export const actionsProperties = (): PropertyDeclarations<Actor> => ({
  actions: {
    type: listType('a list of actions, such as new ClickAction()', (action) => (action as Action)?.subscribe),
    initial: [],
    check(actor, actions: Action[]) {
      const taken = actions.find((action) => action.actor && action.actor !== actor);
      if (!taken) return;
      throw new TroupeError(
        'in-use',
        `${actor} cannot take the ${taken} of ${taken.actor}. Remove it, or make another.`,
      );
    },
    set(actor, actions: Action[]) {
      const before = actor.actions;
      actor.store('actions', Object.freeze([...new Set(actions)]));
      for (const action of before) if (!actions.includes(action)) action.attach(null);
      for (const action of actions) {
        // An action lets go at `destroy`, which a dying actor has sent already.
        if (action.actor || actor.life !== Life.alive) continue;
        action.attach(actor);
        actor.reactive = true;
      }
    },
  },
});

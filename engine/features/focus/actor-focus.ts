import { TroupeError } from '../../../base/error.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, integerType, or } from '../../values/value-type.ts';
import { Cause, focus } from './focus.ts';
import { keys } from './keys.ts';

/** How an actor takes the key focus. */
export interface FocusProps {
  /** Whether Tab, the arrows and a press can give it the focus. By default, whether its role is that of a control. */
  focusable: boolean;
  /** As in HTML: positive values come first in the tab order, 0 is tree order, and −1 leaves it out. */
  tabIndex: number;
  /** While it is showing, the focus stays inside it. When it is hidden or destroyed, the focus returns. */
  focusScope: boolean;
}

const CONTROLS =
  /^(button|checkbox|combobox|link|menuitem.*|option|radio|s(earchbox|lider|pinbutton|witch)|t(ab|extbox|reeitem))$/;

/** Notes whether an actor is focusable, after a change of that or of its role. */
export function refreshFocusable(actor: Actor): void {
  const { $world: world, entity } = actor;
  if (actor.focusable) {
    world.resource(keys);
    world.resource(focus).focusable.add(entity);
  } else world.existing(focus)?.focusable.delete(entity);
}

/** The declarations of the focus properties. */
export const focusProperties = (): PropertyDeclarations<Actor> => ({
  focusable: {
    type: booleanType,
    get: (actor) => actor.$stored('focusable') ?? CONTROLS.test(actor.role),
    changed: refreshFocusable,
  },
  tabIndex: { type: integerType({ min: -1, max: 32767 }), initial: 0 },
  focusScope: {
    type: booleanType,
    initial: false,
    changed(actor) {
      actor.$world.resource(keys);
      const state = actor.$world.resource(focus);
      state.scopes[actor.focusScope ? 'add' : 'delete'](actor);
      state.observer?.scopeChanged(actor);
      // A new actor may yet be hidden by its next property, and an empty one has nothing to focus.
      if (actor.firstChild || !actor.focusScope) state.settle();
      else state.settleSoon();
    },
  },
});

/** Gives an actor the focus if it is showing and inside the current scope. Returns whether it has it then. */
export function focusActor(actor: Actor): boolean {
  actor.$liveEntity();
  actor.$world.resource(keys);
  const state = actor.$world.resource(focus);
  if (state.admits(actor)) state.move(actor, Cause.code);
  return state.actor === actor;
}

/** The declaration of a stage's `keyFocus`. */
export const keyFocusProperty = (): PropertyDeclaration<Stage, Actor | null> => ({
  type: or(actorType, null),
  get: (stage) => stage.$world.existing(focus)?.actor ?? stage,
  check(stage, actor) {
    if (!actor || actor === stage) return;
    requireActor(stage, actor);
    const state = stage.$world.resource(focus);
    if (state.admits(actor)) return;
    const why = actor.mapped ? `outside the focus scope ${state.scope}` : 'not showing';
    throw new TroupeError('invalid-value', `${stage}: keyFocus cannot be ${actor} while that is ${why}.`);
  },
  set: (stage, actor) => focusActor(actor && actor !== stage ? actor : stage.$world.resource(focus).scope),
});

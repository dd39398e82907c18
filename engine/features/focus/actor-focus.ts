import { TroupeError } from '../../../base/error.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, integerType, or } from '../../values/value-type.ts';
import { focus } from './focus.ts';
import { keyboard } from './keyboard.ts';

/** How an actor takes the key focus. */
export interface FocusProps {
  /**
   * Whether the user can focus the actor with Tab, the arrow keys or a press.
   * @default true if its `role` is that of a control, such as `'button'`
   */
  focusable: boolean;
  /**
   * Its place in the tab order, as in HTML: positive values come first, 0 is tree order, and −1 leaves it out.
   * @default 0
   */
  tabIndex: number;
  /**
   * Whether the focus stays inside the actor while it shows. When it is hidden or destroyed, the focus goes back.
   * @default false
   */
  focusScope: boolean;
  /**
   * Whether the browser outlines the actor while it has the focus. Turn it off to draw a highlight of your own.
   * @default true
   */
  focusRing: boolean;
}

/** The ARIA roles that make an actor focusable by default. */
const CONTROL_ROLES = new Set([
  'button',
  'checkbox',
  'combobox',
  'link',
  'menuitem',
  'menuitemcheckbox',
  'menuitemradio',
  'option',
  'radio',
  'searchbox',
  'slider',
  'spinbutton',
  'switch',
  'tab',
  'textbox',
  'treeitem',
]);

/** An actor's first role. ARIA ignores case, and allows a list in which the later roles are fallbacks. */
export const mainRoleOf = ({ role }: Actor): string => role.trim().split(/\s/)[0].toLowerCase();

/** The largest `tabindex` that HTML allows. */
const MAX_TAB_INDEX = 32767;

/** Updates an actor's place in the tab order, after a change of its `focusable`, `tabIndex`, `role` or state. */
export function refreshFocusable(actor: Actor): void {
  const { $world: world } = actor;
  if (actor.focusable) world.resource(keyboard);
  world.existing(focus)?.updateFocusable(actor);
}

/** An actor's own `focusRing`. It is kept under another key, since a subclass may declare that name for itself. */
export const hasFocusRing = (actor: Actor): boolean => actor.$stored('$focusRing') ?? true;

/** The declarations of `FocusProps`. */
export const focusProperties = (): PropertyDeclarations<Actor> => ({
  focusable: {
    type: booleanType,
    get: (actor) => actor.$stored('focusable') ?? CONTROL_ROLES.has(mainRoleOf(actor)),
    changed: refreshFocusable,
  },
  tabIndex: { type: integerType({ min: -1, max: MAX_TAB_INDEX }), initial: 0, changed: refreshFocusable },
  focusScope: {
    type: booleanType,
    initial: false,
    changed(actor) {
      actor.$world.resource(keyboard);
      actor.$world.resource(focus).updateScope(actor);
    },
  },
  focusRing: {
    type: booleanType,
    get: hasFocusRing,
    set: (actor, shown) => actor.$store('$focusRing', shown),
    changed: (actor) => actor.$world.existing(focus)?.observer?.actorChanged(actor),
  },
});

/** Gives an actor the focus if it is showing, enabled and inside the current scope. Returns whether it has the focus then. */
export function focusActor(actor: Actor): boolean {
  actor.$liveEntity();
  actor.$world.resource(keyboard);
  const state = actor.$world.resource(focus);
  if (state.canHaveFocus(actor)) state.moveTo(actor, 'request');
  return state.focused === actor;
}

/** The declaration of a stage's `keyFocus`. */
export const keyFocusProperty = (): PropertyDeclaration<Stage, Actor | null> => ({
  type: or(actorType, null),
  get: (stage) => stage.$world.existing(focus)?.focused ?? stage,
  check(stage, actor) {
    if (!actor || actor === stage) return;
    requireActor(stage, actor);
    const state = stage.$world.resource(focus);
    if (state.canHaveFocus(actor)) return;
    const obstacle = state.scope.contains(actor) ? 'disabled' : `outside the focus scope ${state.scope}`;
    const reason = actor.mapped ? obstacle : 'not showing';
    throw new TroupeError('invalid-value', `${stage}: keyFocus cannot be ${actor} while that is ${reason}.`);
  },
  // Clearing the focus gives it to the current scope, which is the stage unless a dialog is open.
  set: (stage, actor) => focusActor(actor && actor !== stage ? actor : stage.$world.resource(focus).scope),
});

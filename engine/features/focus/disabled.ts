import type { Actor } from '../../core/handles.ts';

/** Whether an actor is disabled, so that the user cannot focus, activate or operate it. */
export const isDisabled = (actor: Actor): boolean => !!actor.accessibleState?.disabled;

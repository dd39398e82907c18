import type { Actor } from '../../core/handles.ts';

/** Whether the user cannot focus, activate or operate an actor. As in ARIA, disabling an actor disables its descendants. */
export function isDisabled(actor: Actor): boolean {
  for (let at: Actor | null = actor; at; at = at.parent) if (at.accessibleState?.disabled) return true;
  return false;
}

import { createContext, use, useSyncExternalStore } from 'react';
import type { Game } from '../rules/game.ts';
import type { WorldView } from '../world/view.ts';

interface Arena {
  game: Game;
  view: WorldView;
}

/** It is given above `<Stage>`, and reaches the components inside. */
export const ArenaContext = createContext<Arena | null>(null);

/** The game and its view. The component renders again at each of the game's events, and not in each frame. */
export function useArena(): Arena {
  const arena = use(ArenaContext);
  if (!arena) throw new Error('The HUD must be inside an ArenaContext.');
  useSyncExternalStore(arena.game.subscribe, () => arena.game.revision);
  return arena;
}

import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Stage } from 'troupe-engine/react';
import { createShell, element } from '../shell/index.ts';
import { listenToKeys, listenToPointers } from './controls.ts';
import { ArenaContext } from './hud/context.ts';
import { Hud } from './hud/hud.tsx';
import { Game } from './rules/game.ts';
import { WorldView } from './world/view.ts';

// The game and its three.js view know nothing of Troupe or React.
const { canvas, panel } = createShell();
const game = new Game();
const view = new WorldView(canvas, game);
listenToKeys(game);
listenToPointers(canvas, game, view);

// The HUD is a second canvas over the first. With `passThrough`, input that misses its controls reaches the game.
const overlay = element('div', { className: 'overlay' });
canvas.after(overlay);
createRoot(overlay).render(
  <StrictMode>
    <ArenaContext value={{ game, view }}>
      <Stage passThrough reducedMotion="auto">
        <Hud />
      </Stage>
    </ArenaContext>
  </StrictMode>,
);

panel.heading('How to play');
panel.note('Press or drag on the ground to walk, or press the minimap. You shoot at the nearest monster by yourself.');
panel.legend('Keyboard', { Walk: 'W A S D, arrows', 'Nova, Dash, Mend': '1, 2, 3', Pause: 'Escape' });

// The game's own input, in plain DOM listeners. They get no pointer that the HUD has taken.
import { ABILITIES } from './rules/abilities.ts';
import type { Game } from './rules/game.ts';
import type { WorldView } from './world/view.ts';

/** Walking, the abilities and pausing. Keys go by their place, so they serve any keyboard layout. */
export function listenToKeys(game: Game): void {
  const held = new Set<string>();
  const isHeld = (...codes: string[]) => Number(codes.some((code) => held.has(code)));
  const steer = () =>
    game.steering.set(
      isHeld('KeyD', 'ArrowRight') - isHeld('KeyA', 'ArrowLeft'),
      isHeld('KeyS', 'ArrowDown') - isHeld('KeyW', 'ArrowUp'),
    );

  addEventListener('keydown', ({ code, repeat, ctrlKey, metaKey, altKey }) => {
    if (repeat || ctrlKey || metaKey || altKey) return;
    held.add(code);
    steer();
    if (code === 'Escape') game.setPaused(game.phase === 'playing');
    const ability = ABILITIES.find(({ key }) => code === `Digit${key}`);
    if (ability) game.cast(ability);
  });
  addEventListener('keyup', ({ code }) => {
    held.delete(code);
    steer();
  });
  // A window without the focus hears of no key's release.
  addEventListener('blur', () => {
    held.clear();
    steer();
    game.setPaused(true);
  });
}

/** A press on the ground sends the hero there, and he follows a pointer that is dragged. */
export function listenToPointers(canvas: HTMLCanvasElement, game: Game, view: WorldView): void {
  const follow = ({ offsetX, offsetY }: PointerEvent) => game.walkTo(view.groundAt(offsetX, offsetY));
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener('pointermove', (event) => canvas.hasPointerCapture(event.pointerId) && follow(event));
}

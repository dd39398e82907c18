import { Actor, type Stage } from 'troupe-engine';
import type { Panel } from '../shell/index.ts';

/** Fills `root`, which is `WIDTH` × `HEIGHT` unless the scene resizes it, and adds its controls to the panel. */
export type Scene = (root: Actor, panel: Panel) => void;

/** The size that scenes are drawn for. */
export const [WIDTH, HEIGHT] = [720, 540];

/** An actor of that size, which is scaled to fit the stage. */
export function createRoot(stage: Stage): Actor {
  const root = new Actor(stage, { width: WIDTH, height: HEIGHT });
  const fit = () => {
    const { width, height } = root;
    const scale = Math.max(0.1, Math.min((stage.width - 32) / width, (stage.height - 32) / height, 1.5));
    root.set({
      scale,
      translationX: Math.round((stage.width - width * scale) / 2),
      translationY: Math.round((stage.height - height * scale) / 2),
    });
  };
  root.on('destroy', stage.on('allocation-changed', fit));
  root.on('allocation-changed', fit);
  fit();
  return root;
}

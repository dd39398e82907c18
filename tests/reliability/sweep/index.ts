import { actorSweeps } from './actors.ts';
import { contentSweeps } from './contents.ts';
import { effectSweeps } from './effects.ts';
import { layoutSweeps } from './layouts.ts';
import { widgetSweeps } from './widgets.ts';

/** The sweeps, by topic. scenes.ts says how one is written. */
export const sweeps = {
  actors: actorSweeps,
  layouts: layoutSweeps,
  contents: contentSweeps,
  effects: effectSweeps,
  widgets: widgetSweeps,
};

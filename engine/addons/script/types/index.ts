import type { ScriptTypes } from '../script-type.ts';
import { actorTypes } from './actors.ts';
import { animationTypes } from './animation.ts';
import { constraintTypes } from './constraints.ts';
import { contentTypes } from './contents.ts';
import { effectTypes } from './effects.ts';
import { flipbookTypes } from './flipbook.ts';
import { inertTypes } from './inert.ts';
import { inputTypes } from './input.ts';
import { layoutTypes } from './layouts.ts';
import { stateTypes } from './states.ts';
import { textTypes } from './text.ts';
import { timelineTypes } from './timelines.ts';

/** Every type that a file may name, one topic a line. */
export const builtInTypes: ScriptTypes = {
  ...actorTypes,
  ...timelineTypes,
  ...animationTypes,
  ...stateTypes,
  ...inertTypes,
  ...inputTypes,
  ...layoutTypes,
  ...constraintTypes,
  ...contentTypes,
  ...flipbookTypes,
  ...effectTypes,
  ...textTypes,
};

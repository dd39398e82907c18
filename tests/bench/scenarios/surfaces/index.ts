import { type Goal, type Scenario, timesBelow } from '../../scenario.ts';
import type { Windows } from './windows.ts';

const canvas = { width: 1024, height: 768 };
const COUNT = 200;
const PLANES = 'PixiJS plane meshes';
const SHADERS = 'PixiJS, own vertex shaders';

/** A window whose content was painted again would take a draw of its own. */
const fewDraws: Goal = { claim: 'draw calls a surface', value: (of) => of('Troupe').drawCalls / COUNT, atMost: 0.05 };

function scenario(name: string, surface: Windows['surface'], what: string, side = 32): Scenario {
  const options: Windows = { ...canvas, surface, count: COUNT, side };
  const entry = (name: string, file: string) => ({ name, module: new URL(file, import.meta.url), options });
  const inShader = surface === 'wobbly' || surface === 'pageTurn';
  return {
    name,
    description: `${COUNT} windows of ${side} × ${side} vertices ${what}`,
    entries: [
      entry('Troupe', './troupe.ts'),
      entry(PLANES, './pixi-planes.ts'),
      ...(inShader ? [entry(SHADERS, './pixi-shaders.ts')] : []),
    ],
    goals: [timesBelow('median', [PLANES], 3), ...(inShader ? [timesBelow('median', [SHADERS], 1)] : []), fewDraws],
    // All do a little work for each of few objects, which takes the compilers many frames to optimise.
    // The loops over vertices are most of the last two scenes, and are optimised sooner.
    frames: { warmUp: surface === 'ripple' || surface === 'flag' ? 60 : 160, timed: 41 },
    canvas,
    samePicture: true,
  };
}

export default [
  scenario('surfaces', 'lamp', 'pour through magic lamps'),
  scenario('surfaces-wobbly', 'wobbly', 'wobble as they are dragged', 20),
  scenario('surfaces-page-turn', 'pageTurn', 'turn like pages'),
  scenario('surfaces-ripple', 'ripple', "ripple in their plane, by the application's own JavaScript"),
  scenario('surfaces-flag', 'flag', "wave in depth with shading, by the application's own JavaScript"),
];

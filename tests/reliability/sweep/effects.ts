/** The sweeps of effects and bent surfaces. */
import * as troupe from 'troupe-engine';
import { card, FLAGS } from './scenes.ts';

const sweep = (Effect, base, values) => ({
  scenes: [(parent, props) => card(parent, { effects: [new Effect({ ...base, ...props })] }).effects[0]],
  values,
});

class Ripple extends troupe.DeformEffect {
  deform(vertices) {
    for (let at = 0; at < vertices.length; at++) vertices[at] += 4 * this.progress * Math.sin(at);
  }
}

class Mirrored extends troupe.DeformEffect {
  deform(vertices) {
    for (let at = 0; at < vertices.length; at += 4) vertices[at] = 44 - vertices[at];
  }
}

const shader = (body) => `vec4 effect(vec2 uv) { return ${body}; }`;
const enabled = FLAGS;
const progress = [1, 0.6, 0.3, 0];
const grid = { columns: [2, 7], rows: [2, 7] };
const places = [[70, 60, 9, 9], [0, 60, 9, 9], ({ two }) => two];

export const effectSweeps = [
  sweep(troupe.BlurEffect, {}, { enabled, radius: [0, 1, 4] }),
  sweep(troupe.BrightnessContrastEffect, {}, { brightness: [1, 1.5], contrast: [1, 0.5] }),
  sweep(troupe.ColorizeEffect, {}, { tint: ['red', 'blue'] }),
  sweep(troupe.DesaturateEffect, {}, { factor: [0, 0.5, 1] }),
  sweep(troupe.DropShadowEffect, { x: 5 }, { x: [0, 12], y: [0, -12], blur: [0, 4], color: ['black', 'red'] }),
  sweep(troupe.ShaderEffect, {}, { source: [shader('actor(uv)'), shader('actor(uv).bgra')] }),
  sweep(troupe.ShaderEffect, { source: shader('vec4(1.0, 0.0, 0.0, 1.0)') }, { overhang: [0, 9] }),
  {
    scenes: [
      (parent, props) =>
        card(parent, { backgroundColor: '#fff2', effects: [new troupe.BackdropBlurEffect(props)] }).effects[0],
    ],
    values: { enabled, radius: [0, 2, 6] },
  },
  sweep(
    troupe.Bounce,
    { progress: 0.3 },
    { enabled, progress, initialScale: [0.7, 0.1], maximumScale: [1.2, 2], bounces: [1, 3] },
  ),
  sweep(
    troupe.Glide,
    { progress: 0.5, rotateX: 50, rotateY: 50 },
    { progress, distance: [0, 40], rotateX: [0, 70], rotateY: [0, 70], originX: [0, 1], originY: [0, 1] },
  ),
  sweep(troupe.Zoom, { progress: 0.5, from: places[0] }, { progress, from: places }),
  sweep(
    troupe.MagicLamp,
    { progress: 0.6, icon: places[0], rows: 9 },
    {
      progress,
      icon: places,
      rows: grid.rows,
      bend: [10, 2],
      bendOffset: [0.5, 0.1],
      stretch: [0.45, 0.9],
      deformSpeed: [2.3, 1],
    },
  ),
  sweep(troupe.MagicLamp, { progress: 0.6, icon: places[0], rows: 4, wireframe: true }, { columns: grid.columns }),
  sweep(
    troupe.PageTurn,
    { progress: 0.5, radius: 5, columns: 9, rows: 9, angle: 20 },
    { ...grid, enabled, progress, angle: [0, 60], radius: [3, 9], backColor: ['red', 'blue'], wireframe: FLAGS },
  ),
  sweep(Mirrored, {}, { backColor: ['red', 'blue'] }),
  sweep(Ripple, { columns: 3, rows: 3 }, { ...grid, progress, wireframe: FLAGS }),
];

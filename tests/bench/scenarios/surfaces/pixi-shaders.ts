// PixiJS's meshes with vertex shaders of the application's own. They share one grid, and a frame only sets uniforms.
import { type Geometry, UniformGroup } from 'pixi.js';
import { Jelly } from './jelly.ts';
import { type CreateSurface, createGrid, createScene, createShadedMesh } from './pixi-windows.ts';
import { closedAt, roll, type Windows } from './windows.ts';

const PATCH = `
uniform vec2 uControls[16];
vec4 weights(float t) {
  float s = 1.0 - t;
  return vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
}
vec4 bend() {
  vec4 across = weights(aUV.x), down = weights(aUV.y);
  vec2 point = vec2(0);
  for (int i = 0; i < 16; i++) point += uControls[i] * across[i & 3] * down[i >> 2];
  return vec4(point, 0, 1);
}`;

const ROLL = `
uniform vec4 uBox;
uniform float uClosed;
vec4 bend() {
  const float radius = float(${roll.radius}), turn = radians(float(${roll.angle})), halfTurn = radians(180.0);
  const vec2 toward = vec2(cos(turn), sin(turn));
  vec2 point = aUV * uBox.zw;
  float past = max(dot(point - (1.0 - uClosed) * uBox.zw, toward), 0.0), angle = min(past / radius, halfTurn);
  point += toward * (radius * (sin(angle) + angle) - 2.0 * past);
  return vec4(uBox.xy + point, radius * (1.0 - cos(angle)), 1.0 - 0.4 * sin(angle));
}`;

let grid: Geometry | undefined;

const wobbly: CreateSurface = (window, texture, options) => {
  const jelly = new Jelly(window);
  const shape = new UniformGroup({ uControls: { type: 'vec2<f32>', size: 16, value: jelly.controls } });
  return [createShadedMesh(options, grid, texture, PATCH, { shape }), (time) => jelly.step(time)];
};

const pageTurn: CreateSurface = (window, texture, options) => {
  const { x, y, width, height } = window.box;
  const shape = new UniformGroup({
    uBox: { type: 'vec4<f32>', value: new Float32Array([x, y, width, height]) },
    uClosed: { type: 'f32', value: 0 },
  });
  return [
    createShadedMesh(options, grid, texture, ROLL, { shape }),
    (time) => {
      shape.uniforms.uClosed = closedAt(window, time);
    },
  ];
};

export default function create(options: Windows, canvas: HTMLCanvasElement) {
  grid = createGrid(options.side);
  return createScene(options, canvas, options.surface === 'wobbly' ? wobbly : pageTurn);
}

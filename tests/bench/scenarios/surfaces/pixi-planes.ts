// PixiJS's meshes, whose vertices a JavaScript loop writes. Whatever is the same along a row or a column is worked out once.
import { MeshPlane } from 'pixi.js';
import { Jelly } from './jelly.ts';
import { type CreateSurface, createGrid, createScene, createShadedMesh } from './pixi-windows.ts';
import { closedAt, funnel, roll, sampleWave, type Window, type Windows, waveSize } from './windows.ts';

/** Makes the function that writes a window's vertices for a time. */
type CreateWriter = (window: Window, side: number) => (vertices: Float32Array, time: number) => void;

const { bend, bendOffset, stretch, deformSpeed } = funnel;
const sigmoid = (t: number) => 1 / (1 + Math.exp(-bend * (t - bendOffset)));
const [low, high] = [sigmoid(0), sigmoid(1)];

const lamp: CreateWriter = (window, side) => (positions, time) => {
  const { box, icon } = window;
  const poured = closedAt(window, time);
  for (let row = 0, at = 0; row < side; row++) {
    const v = row / (side - 1);
    const rest = box.y + v * box.height;
    const y = rest + (icon.y + v * icon.height - rest) * Math.min(1, poured / (1 - v * stretch));
    const t = Math.min(1, (y - box.y) / (icon.y - box.y)) * Math.min(1, poured * deformSpeed);
    const share = (sigmoid(t) - low) / (high - low);
    const left = box.x + (icon.x - box.x) * share;
    const gap = (box.width + (icon.width - box.width) * share) / (side - 1);
    for (let column = 0; column < side; column++) {
      positions[at++] = left + gap * column;
      positions[at++] = y;
    }
  }
};

const wobbly: CreateWriter = (window, side) => {
  const jelly = new Jelly(window);
  const curve = new Float64Array(8);
  const weights = Float64Array.from({ length: 4 * side }, (_, at) => {
    const [t, power] = [(at >> 2) / (side - 1), at & 3];
    return (power % 3 ? 3 : 1) * t ** power * (1 - t) ** (3 - power);
  });
  return (positions, time) => {
    jelly.step(time);
    const { controls } = jelly;
    for (let row = 0, at = 0; row < 4 * side; row += 4) {
      for (let i = 0; i < 8; i++) {
        const upper = weights[row] * controls[i] + weights[row + 1] * controls[i + 8];
        curve[i] = upper + weights[row + 2] * controls[i + 16] + weights[row + 3] * controls[i + 24];
      }
      for (let column = 0; column < 4 * side; column += 4) {
        const a = weights[column];
        const b = weights[column + 1];
        const c = weights[column + 2];
        const d = weights[column + 3];
        positions[at++] = a * curve[0] + b * curve[2] + c * curve[4] + d * curve[6];
        positions[at++] = a * curve[1] + b * curve[3] + c * curve[5] + d * curve[7];
      }
    }
  };
};

const towardX = Math.cos((roll.angle * Math.PI) / 180);
const towardY = Math.sin((roll.angle * Math.PI) / 180);

const pageTurn: CreateWriter = (window, side) => (vertices, time) => {
  const { box } = window;
  const { radius } = roll;
  const axis = (1 - closedAt(window, time)) * (towardX * box.width + towardY * box.height);
  const gap = box.width / (side - 1);
  for (let row = 0, at = 0; row < side; row++) {
    const y = (box.height * row) / (side - 1);
    for (let column = 0; column < side; column++) {
      const x = gap * column;
      const past = x * towardX + y * towardY - axis;
      let shift = 0;
      let z = 0;
      let upright = 0;
      if (past >= Math.PI * radius) {
        shift = Math.PI * radius - 2 * past;
        z = 2 * radius;
      } else if (past > 0) {
        upright = Math.sin(past / radius);
        shift = radius * upright - past;
        z = radius * (1 - Math.cos(past / radius));
      }
      vertices[at++] = box.x + x + shift * towardX;
      vertices[at++] = box.y + y + shift * towardY;
      vertices[at++] = z;
      vertices[at++] = 1 - 0.4 * upright;
    }
  }
};

/** The wave moves no vertex sideways, so each x is written once. `lanes` is the numbers in a vertex. */
const waving =
  (lanes: number): CreateWriter =>
  (window, side) => {
    const { box } = window;
    const wave = new Float32Array(2 * side);
    let isPlaced = false;
    return (vertices, time) => {
      for (let i = 0; !isPlaced && i < side * side; i++) {
        vertices[lanes * i] = box.x + (box.width * (i % side)) / (side - 1);
      }
      isPlaced = true;
      sampleWave(wave, closedAt(window, time));
      for (let row = 0, at = 0; row < side; row++) {
        const y = box.y + (box.height * row) / (side - 1);
        for (let column = 0; column < side; column++, at += lanes) {
          vertices[at + 1] = y + waveSize.y * wave[2 * column];
          if (lanes === 2) continue;
          vertices[at + 2] = waveSize.z * wave[2 * column + 1];
          vertices[at + 3] = 1 + waveSize.brightness * wave[2 * column];
        }
      }
    };
  };

const writers = { lamp, wobbly, pageTurn, ripple: waving(2), flag: waving(4) };

const createSurface: CreateSurface = (window, texture, options) => {
  const { surface, side } = options;
  const write = writers[surface](window, side);
  const hasDepth = surface === 'pageTurn' || surface === 'flag';
  const glsl = 'in vec4 aVertex; vec4 bend() { return aVertex; }';
  const mesh = hasDepth
    ? createShadedMesh(options, createGrid(side, new Float32Array(4 * side * side)), texture, glsl)
    : new MeshPlane({ texture, verticesX: side, verticesY: side });
  const buffer = mesh.geometry.getBuffer(hasDepth ? 'aVertex' : 'aPosition');
  return [
    mesh,
    (time) => {
      write(buffer.data as Float32Array, time);
      buffer.update();
    },
  ];
};

export default (options: Windows, canvas: HTMLCanvasElement) => createScene(options, canvas, createSurface);

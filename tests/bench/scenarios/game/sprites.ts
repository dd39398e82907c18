// The data of the sprite scenes, which every engine reads.
import { jewels, palette } from '../../../../demos/shell/palette.ts';
import { createRandom, times } from '../../sequences.ts';

export const canvas = { width: 800, height: 600 };

/** A sprite's width and height in pixels. */
export const SIDE = 8;

/** A sprite's top left corner, and the index of its frame on the sheet. */
export interface Placement {
  x: number;
  y: number;
  frame: number;
}

/** The frames' rectangles on the sheet. The gaps keep a filter from reading the neighbouring frame. */
export const frameRects = jewels.map((_, frame) => ({ x: 1 + frame * (SIDE + 2), y: 1, width: SIDE, height: SIDE }));

/** The frames' colours as 0xRRGGBB. */
export const colors = jewels.map((color) => Number.parseInt(color.slice(1), 16));

/** Draws the sheet. Each frame is a square of its own colour, with a dark corner that shows its rotation. */
export function drawSheet(): OffscreenCanvas {
  const sheet = new OffscreenCanvas(64, 16);
  const context = sheet.getContext('2d');
  for (const [frame, { x, y }] of frameRects.entries()) {
    context.fillStyle = jewels[frame];
    context.fillRect(x - 1, y - 1, SIDE + 2, SIDE + 2);
    context.fillStyle = palette.line;
    context.fillRect(x + 1, y + 1, 3, 3);
  }
  return sheet;
}

/** Places sprites at random whole pixels, leaving the stage's top row free. */
export function scatter(count: number, random = createRandom()): Placement[] {
  return times(count, () => ({
    x: random(canvas.width - SIDE),
    y: SIDE + random(canvas.height - 2 * SIDE),
    frame: random(frameRects.length),
  }));
}

/** Moves `count` points by up to `speed` whole pixels a step on each axis. They bounce off the stage's edges. */
export function createWalkers(count: number, speed = 3) {
  const random = createRandom();
  const placements = scatter(count, random);
  const [x, y] = (['x', 'y'] as const).map((axis) => Int32Array.from(placements, (placement) => placement[axis]));
  const [velocityX, velocityY] = [x, y].map((axis) => axis.map(() => random(2 * speed + 1) - speed));
  function move(positions: Int32Array, velocities: Int32Array, limit: number): void {
    for (let i = 0; i < count; i++) {
      const next = positions[i] + velocities[i];
      if (next < 0 || next > limit) velocities[i] = -velocities[i];
      positions[i] += velocities[i];
    }
  }
  function step(): void {
    move(x, velocityX, canvas.width - SIDE);
    move(y, velocityY, canvas.height - SIDE);
  }
  return { placements, x, y, step };
}

/** A value from 0 to 1 that differs from sprite to sprite, and from one frame to the next. */
export const pulse = (index: number, frame: number) => ((index + 7 * frame) & 31) / 31;

/**
 * A flipbook's frames in each 16 ms step of the clock, from 1/8 to 1/2: that is 8 to 31 frames a second. Sums of these
 * fractions are exact, so that the engines turn each frame in the same step.
 */
export const flipbookSpeed = (index: number) => (4 + (index % 13)) / 32;

/** Orders by y, then by index, because the engines break ties differently. It is exact as a 32-bit float. */
export const depth = (y: number, index: number) => y + index / 8192;

/** The milliseconds in which a sprite would reach its target, if that stood still. */
export const RETARGET_DURATION = 300;

/**
 * Ten of the `placements`, spread through the paint order, are hidden one by one and then shown again. They stand
 * uncovered in the top row, so that each toggle shows in the picture.
 */
export function blinkers(count: number) {
  const indices = times(10, (turn) => Math.floor(((turn + 0.5) * count) / 10));
  const placements = scatter(count);
  for (const [turn, index] of indices.entries()) Object.assign(placements[index], { x: turn * 10 * SIDE, y: 0 });
  return { placements, toggledAt: (frame: number) => indices[frame % indices.length] };
}

/** The milliseconds that a short-lived object lasts, which is a whole number of frames. */
export const LIFETIME = 160;
const LIFETIME_FRAMES = 10;

/**
 * Returns a function that destroys the objects whose lifetime is over, and spawns `count` new ones. Each is given a
 * target that it reaches in steps of whole pixels.
 */
export function createEmitter<Item>(
  count: number,
  spawn: (from: Placement, to: { x: number; y: number }) => Item,
  destroy: (item: Item) => void,
) {
  const random = createRandom(7);
  const generations: Item[][] = [];
  const travel = () => (random(7) - 3) * LIFETIME_FRAMES;
  return () => {
    if (generations.length === LIFETIME_FRAMES) generations.shift().forEach(destroy);
    generations.push(scatter(count, random).map((from) => spawn(from, { x: from.x + travel(), y: from.y + travel() })));
  };
}

/** The offsets of the parents that sprites are moved between. They differ, so that a move shows in the picture. */
export const parentOffsets = times(10, (index) => ({ x: 3 * index - 15, y: 15 - 3 * index }));

/** The tile map's size in tiles. */
export const map = { columns: 400, rows: 250 };

/** The map's tiles, row by row. */
export function tiles(): Placement[] {
  const random = createRandom();
  return times(map.columns * map.rows, (index) => ({
    x: (index % map.columns) * SIDE,
    y: Math.floor(index / map.columns) * SIDE,
    frame: random(frameRects.length),
  }));
}

/** The map's position. It moves by 12 and 6 pixels a frame, and turns round at its far edge, after 200 frames. */
export function mapPosition(frame: number) {
  const steps = 200 - Math.abs((frame % 400) - 200);
  return { x: -12 * steps, y: -6 * steps };
}

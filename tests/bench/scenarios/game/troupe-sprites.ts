// Troupe's sprite scenes. pixi-sprites.ts has the same ones, in the same order.
import { Actor, CanvasContent, Flipbook, type Stage } from 'troupe-engine';
import { createRandom } from '../../sequences.ts';
import { drawGauge, gauge } from './gauges.ts';
import type { SceneOptions } from './index.ts';
import { grid } from './labels.ts';
import {
  blinkers,
  colors,
  createEmitter,
  createWalkers,
  depth,
  flipbookSpeed,
  LIFETIME,
  mapPosition,
  parentOffsets,
  pulse,
  RETARGET_DURATION,
  SIDE,
  scatter,
  tiles,
} from './sprites.ts';
import { addSprite, addSprites, frames } from './troupe-sheet.ts';

export function assign(stage: Stage, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = addSprites(stage, placements);
  return () => {
    step();
    for (let i = 0; i < count; i++) {
      sprites[i].x = x[i];
      sprites[i].y = y[i];
    }
  };
}

export function flipbook(stage: Stage, { count }: SceneOptions) {
  const sprites = addSprites(stage, scatter(count));
  return (frame: number) => {
    for (let i = 0; i < count; i++) sprites[i].content = frames[(i + frame) % frames.length];
  };
}

export function flipbooks(stage: Stage, { count }: SceneOptions) {
  for (const [index, placement] of scatter(count).entries()) {
    new Flipbook(stage, { ...placement, frames, fps: (flipbookSpeed(index) * 1000) / 16, playing: true });
  }
  return () => {};
}

export function depthSort(stage: Stage, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = placements.map(({ frame }) => new Actor(stage, { content: frames[frame], zIndex: 0 }));
  return () => {
    step();
    for (let i = 0; i < count; i++) {
      sprites[i].x = x[i];
      sprites[i].y = y[i];
      sprites[i].zIndex = depth(y[i], i);
    }
  };
}

export function retarget(stage: Stage, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count, 8);
  const sprites = addSprites(stage, placements);
  const timing = { duration: RETARGET_DURATION, easing: 'ease-out-quad' } as const;
  return () => {
    step();
    for (let i = 0; i < count; i++) sprites[i].animate({ x: x[i], y: y[i] }, timing);
  };
}

export function churn(stage: Stage, { count, perFrame }: SceneOptions) {
  addSprites(stage, scatter(count));
  const timing = { duration: LIFETIME, easing: 'linear' } as const;
  return createEmitter(
    perFrame,
    (from, to) => {
      const sprite = addSprite(stage, from);
      sprite.animate(to, timing);
      return sprite;
    },
    (sprite) => sprite.destroy(),
  );
}

export function blink(stage: Stage, { count }: SceneOptions) {
  const { placements, toggledAt } = blinkers(count);
  const sprites = addSprites(stage, placements);
  return (frame: number) => {
    const sprite = sprites[toggledAt(frame)];
    sprite.visible = !sprite.visible;
  };
}

export function tileMap(stage: Stage) {
  const map = new Actor(stage);
  addSprites(map, tiles());
  return (frame: number) => {
    const { x, y } = mapPosition(frame);
    map.x = x;
    map.y = y;
  };
}

export function properties(stage: Stage, { count }: SceneOptions) {
  const sprites = addSprites(stage, scatter(count));
  for (const sprite of sprites) sprite.pivot = [0.5, 0.5];
  return (frame: number) => {
    for (let i = 0; i < count; i++) {
      const level = pulse(i, frame);
      sprites[i].rotation = 360 * level;
      sprites[i].scale = 0.5 + level;
      sprites[i].opacity = 1 - level / 2;
    }
  };
}

export function color(stage: Stage, { count }: SceneOptions) {
  const boxes = scatter(count).map(({ x, y }) => new Actor(stage, { x, y, width: SIDE, height: SIDE }));
  return (frame: number) => {
    for (let i = 0; i < count; i++) boxes[i].backgroundColor = colors[(i + frame) % colors.length];
  };
}

export function set(stage: Stage, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = addSprites(stage, placements);
  return (frame: number) => {
    step();
    for (let i = 0; i < count; i++) sprites[i].set({ x: x[i], y: y[i], opacity: 1 - pulse(i, frame) / 2 });
  };
}

export function reparent(stage: Stage, { count, perFrame }: SceneOptions) {
  const parents = parentOffsets.map((offset) => new Actor(stage, offset));
  const sprites = scatter(count).map((placement, i) => addSprite(parents[i % parents.length], placement));
  const random = createRandom(7);
  return () => {
    for (let i = 0; i < perFrame; i++) parents[random(parents.length)].addChild(sprites[random(count)]);
  };
}

export function canvases(stage: Stage, { count }: SceneOptions) {
  let shownFrame = 0;
  const contents = grid(count, 10).map((cell, index) => {
    const content = new CanvasContent({ draw: ({ context }) => drawGauge(context, index, shownFrame) });
    new Actor(stage, { ...cell, ...gauge, content });
    return content;
  });
  return (frame: number) => {
    shownFrame = frame;
    for (const content of contents) content.invalidate();
  };
}

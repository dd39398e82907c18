// PixiJS's sprite scenes. troupe-sprites.ts has the same ones, in the same order.
import { AnimatedSprite, Container, Sprite, Texture, type Ticker } from 'pixi.js';
import { gsap, takeGsapClock } from '../../gsap.ts';
import { createRandom, times } from '../../sequences.ts';
import { drawGauge, gauge } from './gauges.ts';
import type { SceneOptions } from './index.ts';
import { grid } from './labels.ts';
import { addSprite, addSprites, frames } from './pixi-sheet.ts';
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

const addRenderGroup = (parent: Container) => parent.addChild(new Container({ isRenderGroup: true }));

export function assign(stage: Container, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = addSprites(stage, placements);
  return () => {
    step();
    for (let i = 0; i < count; i++) sprites[i].position.set(x[i], y[i]);
  };
}

export function flipbook(stage: Container, { count }: SceneOptions) {
  const sprites = addSprites(stage, scatter(count));
  return (frame: number) => {
    for (let i = 0; i < count; i++) sprites[i].texture = frames[(i + frame) % frames.length];
  };
}

/** A plain loop updates the sprites, which is faster than one listener of the ticker for each. */
export function flipbooks(stage: Container, { count }: SceneOptions) {
  const sprites = scatter(count).map(({ x, y, frame }, index) => {
    const sprite = stage.addChild(new AnimatedSprite(frames, false));
    sprite.position.set(x, y);
    sprite.animationSpeed = flipbookSpeed(index);
    sprite.gotoAndPlay(frame);
    return sprite;
  });
  const ticker = { deltaTime: 0 } as Ticker;
  return (_: number, ms: number) => {
    ticker.deltaTime = ms / 16;
    for (let i = 0; i < count; i++) sprites[i].update(ticker);
  };
}

export function depthSort(stage: Container, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = addSprites(stage, placements);
  stage.sortableChildren = true;
  return () => {
    step();
    for (let i = 0; i < count; i++) {
      sprites[i].position.set(x[i], y[i]);
      sprites[i].zIndex = depth(y[i], i);
    }
  };
}

export function retarget(stage: Container, { count }: SceneOptions) {
  const advanceTweens = takeGsapClock();
  const { placements, x, y, step } = createWalkers(count, 8);
  const sprites = addSprites(stage, placements);
  const timing = { duration: RETARGET_DURATION / 1000, ease: 'power1.out' };
  const [xTo, yTo] = ['x', 'y'].map((axis) => sprites.map((sprite) => gsap.quickTo(sprite, axis, timing)));
  return (_frame: number, ms: number) => {
    step();
    for (let i = 0; i < count; i++) {
      xTo[i](x[i]);
      yTo[i](y[i]);
    }
    advanceTweens(ms);
  };
}

/** With `grouped`, the still sprites are a render group, whose batch is not rebuilt when the others come and go. */
export function churn(stage: Container, { count, perFrame, grouped }: SceneOptions) {
  const advanceTweens = takeGsapClock();
  addSprites(grouped ? addRenderGroup(stage) : stage, scatter(count));
  const emit = createEmitter(
    perFrame,
    (from, { x, y }) => {
      const sprite = addSprite(stage, from);
      return { sprite, tween: gsap.to(sprite, { x, y, duration: LIFETIME / 1000, ease: 'none' }) };
    },
    ({ sprite, tween }) => {
      tween.kill();
      sprite.destroy();
    },
  );
  return (_frame: number, ms: number) => {
    emit();
    advanceTweens(ms);
  };
}

/** With `grouped`, each thousand sprites are a render group, so a toggle rebuilds only that group's batch. */
export function blink(stage: Container, { count, grouped }: SceneOptions) {
  const { placements, toggledAt } = blinkers(count);
  const parents = times(Math.ceil(count / 1000), () => (grouped ? addRenderGroup(stage) : stage));
  const sprites = placements.map((placement, i) => addSprite(parents[Math.floor(i / 1000)], placement));
  return (frame: number) => {
    const sprite = sprites[toggledAt(frame)];
    sprite.visible = !sprite.visible;
  };
}

export function tileMap(stage: Container) {
  const map = addRenderGroup(stage);
  addSprites(map, tiles());
  return (frame: number) => {
    const { x, y } = mapPosition(frame);
    map.position.set(x, y);
  };
}

export function properties(stage: Container, { count }: SceneOptions) {
  const sprites = addSprites(stage, scatter(count));
  for (const sprite of sprites) {
    sprite.anchor.set(0.5);
    sprite.position.set(sprite.x + SIDE / 2, sprite.y + SIDE / 2);
  }
  return (frame: number) => {
    for (let i = 0; i < count; i++) {
      const level = pulse(i, frame);
      sprites[i].rotation = 2 * Math.PI * level;
      sprites[i].scale.set(0.5 + level);
      sprites[i].alpha = 1 - level / 2;
    }
  };
}

export function color(stage: Container, { count }: SceneOptions) {
  const square = { texture: Texture.WHITE, width: SIDE, height: SIDE };
  const boxes = scatter(count).map(({ x, y }) => stage.addChild(new Sprite({ ...square, x, y })));
  return (frame: number) => {
    for (let i = 0; i < count; i++) boxes[i].tint = colors[(i + frame) % colors.length];
  };
}

/** PixiJS has no call that sets several properties, so it assigns them. */
export function set(stage: Container, { count }: SceneOptions) {
  const { placements, x, y, step } = createWalkers(count);
  const sprites = addSprites(stage, placements);
  return (frame: number) => {
    step();
    for (let i = 0; i < count; i++) {
      sprites[i].position.set(x[i], y[i]);
      sprites[i].alpha = 1 - pulse(i, frame) / 2;
    }
  };
}

export function reparent(stage: Container, { count, perFrame }: SceneOptions) {
  const parents = parentOffsets.map((offset) => stage.addChild(new Container(offset)));
  const sprites = scatter(count).map((placement, i) => addSprite(parents[i % parents.length], placement));
  const random = createRandom(7);
  return () => {
    for (let i = 0; i < perFrame; i++) parents[random(parents.length)].addChild(sprites[random(count)]);
  };
}

/** With `software`, the canvases keep their pixels in main memory, and are not drawn on the GPU. */
export function canvases(stage: Container, { count, software }: SceneOptions) {
  const gauges = grid(count, 10).map((cell) => {
    const canvas = new OffscreenCanvas(gauge.width, gauge.height);
    const context = canvas.getContext('2d', { willReadFrequently: software });
    const { texture } = stage.addChild(new Sprite({ ...cell, texture: Texture.from(canvas) }));
    return { context, source: texture.source };
  });
  return (frame: number) => {
    for (const [index, { context, source }] of gauges.entries()) {
      context.clearRect(0, 0, gauge.width, gauge.height);
      drawGauge(context, index, frame);
      source.update();
    }
  };
}

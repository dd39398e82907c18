import { type Container, Rectangle, Sprite, Texture } from 'pixi.js';
import { drawSheet, frameRects, type Placement } from './sprites.ts';

const { source } = Texture.from(drawSheet());

/** One texture for each frame of the sheet. They share a source, so they share a batch. */
export const frames = frameRects.map(
  ({ x, y, width, height }) => new Texture({ source, frame: new Rectangle(x, y, width, height) }),
);

/** Adds a sprite that shows a frame of the sheet. The constructor is faster without an object of options. */
export function addSprite(parent: Container, { x, y, frame }: Placement): Sprite {
  const sprite = new Sprite(frames[frame]);
  sprite.position.set(x, y);
  return parent.addChild(sprite);
}

export const addSprites = (parent: Container, placements: Placement[]) =>
  placements.map((placement) => addSprite(parent, placement));

import { Container, DEG_TO_RAD, Sprite, Texture } from 'pixi.js';
import { type Swarm, squares } from '../../../../demos/stress/swarm.ts';

/** Tweens `target` back and forth for ever. The library may keep and change `values`. */
type Tween = (target: Container, values: Record<string, number>, duration: number) => void;

/** Builds the swarm as tinted sprites of one texture, which PixiJS draws in one batch. */
export function buildSprites(stage: Container, swarm: Swarm, tween: Tween): void {
  let parent = stage;
  for (const { family, x, y, side, color, opacity, to, duration } of squares(swarm)) {
    if (family) {
      parent = stage.addChild(new Container());
      parent.position.set(family.x, family.y);
      tween(parent, { rotation: family.turn * DEG_TO_RAD }, family.duration);
    }
    const half = side / 2;
    const sprite = parent.addChild(new Sprite(Texture.WHITE));
    sprite.anchor.set(0.5);
    sprite.setSize(side);
    sprite.position.set(x + half, y + half);
    sprite.tint = color;
    sprite.alpha = opacity;
    if (to)
      tween(
        sprite,
        { x: to.x + half, y: to.y + half, rotation: to.rotation * DEG_TO_RAD, alpha: to.opacity },
        duration,
      );
  }
}

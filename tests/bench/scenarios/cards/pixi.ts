import { BitmapFont, BitmapText, Container, Graphics, Rectangle, Sprite, Text, Texture } from 'pixi.js';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import { card, cards, drawIcons, icon, label, motion, view } from './cards.ts';

/** How the list is written. */
export interface Technique {
  /** The labels are drawn from one glyph atlas, and not from a texture each. */
  bitmapText: boolean;
  /** The list is a render group, which is moved on the GPU, so its children's vertices are left alone. */
  renderGroup: boolean;
  /** The application hides the rows that are out of view. */
  culled: boolean;
}

/** PixiJS measures a font by its ink and Troupe by its line box, so its baseline lies this much higher in a label. */
const BASELINE_GAP = 2;

/** Packs the background and the icons into one texture, as a sprite sheet would have them. */
function packSheet() {
  const canvas = new OffscreenCanvas(2048, 64);
  const context = canvas.getContext('2d');
  context.fillStyle = card.color;
  context.roundRect(0, 0, card.width, card.height, card.radius);
  context.fill();
  const images = drawIcons();
  const left = (index: number) => 128 + 32 * index;
  for (const [index, image] of images.entries()) context.drawImage(image, left(index), 0);
  const { source } = Texture.from(canvas);
  const cut = (x: number, width: number, height: number) =>
    new Texture({ source, frame: new Rectangle(x, 0, width, height) });
  const icons = images.map((_, index) => cut(left(index), icon.side, icon.side));
  return { background: cut(0, card.width, card.height), icons };
}

export default async function create(technique: Technique, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { stage, render } = await createPixi(canvas);
  const { background, icons } = packSheet();
  const style = { fontFamily: label.family, fontSize: label.size, fill: label.color };
  if (technique.bitmapText) BitmapFont.install({ name: 'label', style, chars: ['Card ', ['0', '9']] });
  const viewport = stage.addChild(new Container({ x: view.x, y: view.y }));
  viewport.mask = viewport.addChild(new Graphics().rect(0, 0, view.width, view.height).fill('white'));
  const list = viewport.addChild(new Container({ isRenderGroup: technique.renderGroup }));
  const rows = new Map<number, Container>();
  for (const { x, y, text, icon: index } of cards()) {
    if (!rows.has(y)) rows.set(y, list.addChild(new Container({ y })));
    const props = { x: label.x, y: label.y + BASELINE_GAP, text };
    rows
      .get(y)
      .addChild(new Container({ x }))
      .addChild(
        new Sprite(background),
        new Sprite({ texture: icons[index], x: icon.x, y: icon.y }),
        technique.bitmapText
          ? new BitmapText({ ...props, style: { fontFamily: 'label', fontSize: label.size } })
          : new Text({ ...props, style }),
      );
  }
  let time = 0;
  const frame = (ms: number) => {
    time += ms;
    list.y = -Math.round(motion.distance * (1 - Math.abs(((time / motion.duration) % 2) - 1)));
    if (technique.culled)
      for (const row of list.children) row.visible = row.y + list.y > -card.height && row.y + list.y < view.height;
    render();
  };
  return { frame };
}
